import { beforeAll, expect, it } from 'vitest';
import { calculateEstimate } from '../../src/estimate/estimate';
import { importList } from '../../src/import/read-list';
import { generateEstimate, loadEstimate } from '../../taskpane/excel/estimates';
import { addItems } from '../../taskpane/excel/import/add-items';
import { readSelection } from '../../taskpane/excel/import/read-selection';
import { startScent } from '../support/host';
import { sheetTools } from '../support/sheets';
import { fromText, rowsOf } from './support';

let host;
const { value, messages } = sheetTools(() => host);
beforeAll(async () => void (host = await startScent()));

const select = (address) =>
  Excel.run(async (context) => context.workbook.worksheets.getItem('Sheet1').getRange(address).select());

it('reads the used part of a selection, or the sheet of a single cell', async () => {
  await select('A1');
  await expect(readSelection()).rejects.toThrow(/selection is empty/);
  await host.type('Sheet1!C3:E5', [
    ['Item', 'Type', 'Area (m²)'],
    ["'1-2", 'air cooler', '=100*3'],
    ['E-2', 'HX, U-tube', 80],
  ]);
  expect(importList(await readSelection()).items.map(({ row }) => row)).toEqual([
    { line: 4, tag: '1-2', equipment: 'air cooler', size: 300, unit: 'm2' },
    { line: 5, tag: 'E-2', equipment: 'U-tube heat exchanger', size: 80, unit: 'm2' },
  ]);
  await select('A1:F4');
  const { items, columns } = importList(await readSelection());
  expect([items.length, columns[0].letter]).toEqual([1, 'C']);
});

it('warns of a selection with a struck-out cell', async () => {
  await select('C3:E5');
  expect((await readSelection()).notes).toEqual([]);
  await Excel.run(async (context) => {
    context.workbook.worksheets.getItem('Sheet1').getRange('D5').format.font.strikethrough = true;
  });
  expect((await readSelection()).notes).toEqual([{ text: expect.stringMatching(/struck out/), warning: true }]);
});

it('adds more items than there are spare rows, as text, and leaves a row in doubt broken', async () => {
  const tags = ['=1+1', '-A1', '1-2', '<b>', ...Array.from({ length: 26 }, (_, index) => `E-${index}`)];
  const [first, ...more] = rowsOf(
    fromText(['Tag;Type;Size', ...tags.map((tag) => `${tag};HX, U-tube;80,5 m²`)].join('\n')),
  );
  const id = await generateEstimate({ equipment: [first] });
  const { line } = await addItems(id, more);
  await host.settle();
  const { equipment } = await loadEstimate(id);
  expect(equipment.map(({ tag }) => tag)).toEqual(tags);
  expect(equipment.map((row) => row.line)).toEqual(tags.map((_, index) => line - 1 + index));
  const expected = calculateEstimate({ equipment: [first, ...more] }).values.number('Fixed-capital investment');
  expect(value('SCENT_1_Fixed_capital_investment')).toBeCloseTo(expected, 2);

  await addItems(id, rowsOf(fromText('Tag;Type;Size;Quote\nP-1;pump;5 kW;\nX-1;skid;;1.200\nX-2;skid;;1,200')));
  await host.settle();
  expect(value('SCENT_1_Fixed_capital_investment')).toBe('incomplete');
  expect(messages().join('\n')).toMatch(/P-1[^]*X-1[^]*X-2/);
});
