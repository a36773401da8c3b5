import { InputError } from '../../../src/core/errors';
import type { Value } from '../../../src/core/values';
import { gridOf, MAX_COLUMNS, MAX_GRID_ROWS, tooLarge, type Cell, type Grid } from '../../../src/import/grid';
import { formatted } from '../../../src/import/number-format';
import { runInExcel } from '../run';

/** Keeps each answer well under the 5 MB that Excel on the web allows. */
const CELLS_A_SYNC = 20_000;
const HIDDEN = { text: 'Some of the rows are hidden or filtered out. They are imported too.', warning: true };
const STRUCK = {
  text: 'Some of the cells are struck out. They are imported too: delete what no longer applies.',
  warning: true,
};

/** The used part of the selection. With one cell selected, that of its whole sheet. */
export function readSelection(): Promise<Grid> {
  return runInExcel(async (context) => {
    const selected = context.workbook.getSelectedRange().load('rowCount,columnCount');
    const sheet = selected.worksheet.load('name');
    await context.sync();
    const within = selected.rowCount * selected.columnCount === 1 ? sheet : selected;
    const used = within.getUsedRangeOrNullObject(true).load('rowIndex,columnIndex,rowCount,columnCount,rowHidden');
    await context.sync();
    if (used.isNullObject) throw new InputError('The selection is empty. Select the list with its header row.');
    const { rowIndex, columnIndex, rowCount, columnCount } = used;
    if (rowCount > MAX_GRID_ROWS || columnCount > MAX_COLUMNS) throw tooLarge();

    const font = used.format.font.load('strikethrough');
    const cells: Cell[][] = [];
    const step = Math.floor(CELLS_A_SYNC / columnCount);
    for (let row = 0; row < rowCount; row += step) {
      const block = sheet.getRangeByIndexes(rowIndex + row, columnIndex, Math.min(step, rowCount - row), columnCount);
      block.load('values,numberFormat');
      await context.sync();
      (block.values as Value[][]).forEach((values, down) => {
        const formats = block.numberFormat[down] as string[];
        cells.push(
          values.map((value, across) => (typeof value === 'number' ? formatted(value, formats[across] ?? '') : value)),
        );
      });
    }
    // Excel gives null where only some rows are hidden, or some cells struck out.
    return {
      ...gridOf(cells, rowIndex + 1),
      name: sheet.name,
      left: columnIndex,
      notes: [...(used.rowHidden === false ? [] : [HIDDEN]), ...(font.strikethrough === false ? [] : [STRUCK])],
    };
  });
}
