import { Button, Spinner, Text } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { exampleStudy, type NamedStudy } from '../../../src/routes/example';
import { BLANK_STUDY } from '../../../src/workbook/routes/study-workbook';
import { ActionStatus } from '../../components/action-status';
import { Disclosure } from '../../components/disclosure';
import { Note, Stack } from '../../components/layout';
import { Notice } from '../../components/notice';
import { generateStudy } from '../../excel/routes/studies';
import { useAction } from '../../hooks/use-action';
import { Search } from './search';
import { StudyChooser, useStudies } from './use-studies';

const EXAMPLE_NOTE =
  'Ethanol from woodchips or sugarcane, from Appendix 3 of a biorefinery thesis. Its figures are hypothetical, and its returns unrealistic.';

export default function StudyView(): ReactNode {
  const [studies, action] = [useStudies(), useAction()];
  const { all, current, error, refresh } = studies;
  if (!all) return <Spinner size="small" label="Reading the workbook" />;
  const start = (study: NamedStudy, about = ''): Promise<void> =>
    action.run('Writing the sheets', async ({ progress }) => refresh(await generateStudy(study, about, progress)));
  const starters = (
    <Stack>
      <Button
        appearance={current ? 'secondary' : 'primary'}
        disabledFocusable={action.busy}
        onClick={() => start(exampleStudy(), EXAMPLE_NOTE)}
      >
        Start with the example
      </Button>
      <Button disabledFocusable={action.busy} onClick={() => start(BLANK_STUDY)}>
        Start a blank study
      </Button>
      <Note>This adds four sheets. The example has eight processes for ethanol from woodchips or sugarcane.</Note>
    </Stack>
  );
  return (
    <Stack>
      {error && <Notice intent="error">{error}</Notice>}
      {current ? (
        <>
          <StudyChooser studies={studies} />
          <Search key={current.id} study={current} refresh={refresh} />
          <Disclosure title="Start another study">{starters}</Disclosure>
        </>
      ) : (
        <>
          <Text>
            List chemicals, processes and the flows between them. SCENT finds the best sets of processes to build, with
            their sizes.
          </Text>
          {starters}
        </>
      )}
      <ActionStatus action={action} />
    </Stack>
  );
}
