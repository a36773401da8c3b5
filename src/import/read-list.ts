import { groupBy } from '../core/collections';
import { attempt, InputError } from '../core/errors';
import { capitalised, listed, quoted } from '../core/text';
import { roleOf, type EquipmentRow } from '../estimate/equipment-list';
import { requireSize } from '../estimate/fields';
import type { OwnData } from '../own-data/rows';
import { RowCells, type ColumnsByRole } from './cells';
import { mapColumns, type Column, type ColumnChoices } from './columns';
import { doubtText, Inquiry, type Answers, type Doubt } from './doubts';
import { MAX_GRID_ROWS, rowsText, textOf, tooLarge, type Grid, type GridRow, type Note } from './grid';
import type { Role } from './headers';
import { readItem, type ImportedItem } from './item';
import { layoutOf, type Layout } from './layout';
import { namingOf } from './naming';
import { numberIn } from './numbers';
import { sortRows, type OtherRow } from './row-kinds';

/** The user's decisions in the review. Reading again with more of them leaves fewer doubts. */
export interface Choices extends ColumnChoices {
  /** 0 for a list with no header. */
  readonly headerLine?: number;
  readonly answers?: Answers;
  /** Lines that are items although they look like totals or headings. */
  readonly keptLines?: ReadonlySet<number>;
  /** Its equipment is known by name. */
  readonly own?: OwnData;
}

export interface ImportedList {
  readonly headerLine: number;
  readonly columns: readonly Column[];
  /** Why no row could be read. */
  readonly faults: readonly string[];
  readonly items: readonly ImportedItem[];
  /** The rows under the header that are no items. */
  readonly others: readonly OtherRow[];
  /** The answered doubts that left a row out. */
  readonly dismissed: readonly { readonly line: number; readonly doubt: Doubt }[];
  readonly notes: readonly Note[];
}

const [KEEP, LEAVE_OUT] = ['Keep it as an item', 'Leave the row out'] as const;
const SHARED: readonly (Role | undefined)[] = [
  'equipment',
  'type',
  'unit',
  'material',
  'pressure',
  'section',
  'quoteYear',
  'quoteCurrency',
];

/** A cell that is merged down holds for each of its rows. A count, size or quote might be for all of them together. */
function unmerged(rows: readonly GridRow[], { merges = [] }: Grid, columns: readonly Column[]): readonly GridRow[] {
  if (merges.length === 0) return rows;
  const byColumn = groupBy(
    [...merges].sort((a, b) => a.first - b.first),
    ({ column }) => column,
  );
  const copies = rows.map((row) => ({ ...row, cells: [...row.cells] }));
  for (const { index } of columns.filter(({ role }) => SHARED.includes(role))) {
    const starts = new Map(byColumn.get(index)?.map(({ first, last }) => [first, last]));
    let held: { last: number; cell: GridRow['cells'][number] } | undefined;
    for (const { line, cells } of copies) {
      const last = starts.get(line);
      if (last !== undefined) held = { last, cell: cells[index] };
      else if (held && line <= held.last) cells[index] = held.cell;
    }
  }
  return copies;
}

/** An unquoted comma, as in 1,200, splits a cell and moves those after it. */
function isShifted({ cells }: GridRow, { delimiter }: Grid, { headerRows }: Layout): boolean {
  const width = headerRows[0]?.cells.length ?? Infinity;
  if (delimiter !== ',' || cells.length <= width) return false;
  const texts = cells.map(textOf);
  return (
    texts.slice(width).some(Boolean) ||
    texts.some((text, index) => /^\d+$/.test(text) && /^\d{3}\b/.test(texts[index + 1] ?? ''))
  );
}

/** Follows the quotes down the list, to notice a total that is not labelled as one. */
function totalWatcher(): (cells: RowCells) => boolean {
  let [all, lately, count, names] = [0, 0, 0, 0];
  return (cells) => {
    const entry = cells.first('quote') ?? cells.first('total quote');
    if (!entry) return false;
    const read = attempt(() => numberIn(entry.text.replace(/^[^\d]+|[^\d]+$/g, '') || '?', entry.mark));
    const amount = read instanceof InputError ? 0 : read;
    const named = (['tag', 'equipment', 'description'] as const).filter((role) => cells.first(role)).length;
    const adds = count > 1 && amount > 0 && [all, lately].some((total) => Math.abs(total - amount) < 1);
    if (named === 0 || (adds && named < names)) {
      lately = 0;
      return true;
    }
    [all, lately, count, names] = [all + amount, lately + amount, count + 1, Math.max(names, named)];
    return false;
  };
}

function readItems(
  rows: readonly GridRow[],
  grid: Grid,
  layout: Layout,
  columns: ColumnsByRole,
  { answers = new Map(), own }: Choices,
): Pick<ImportedList, 'items' | 'dismissed'> {
  const mayBeTotal = totalWatcher();
  const [items, dismissed]: [ImportedItem[], { line: number; doubt: Doubt }[]] = [[], []];
  for (const row of rows) {
    const [cells, inquiry] = [new RowCells(row.cells, columns), new Inquiry(answers)];
    const filled = row.cells.map(textOf).filter(Boolean);
    const ask = (cause: string): string | undefined =>
      inquiry.choose('row', String(row.line), cause, [LEAVE_OUT, KEEP]);
    const answer = isShifted(row, grid, layout)
      ? ask('It has more cells than the header. Put quotes round any value with a comma in it.')
      : mayBeTotal(cells)
        ? ask('It looks like a total of the quotes above it. Label it "Total", or give it a tag and a name.')
        : filled.length === 1 &&
          layout.headers.length > 1 &&
          !namingOf(cells, own).equipment &&
          !/\d/.test(cells.text('equipment')) &&
          ask(`It holds only ${quoted(filled[0])}. Complete or delete it.`);
    const [doubt] = inquiry.answered;
    if (answer === LEAVE_OUT && doubt) dismissed.push({ line: row.line, doubt });
    else items.push(readItem(cells, row.line, inquiry, own));
  }
  return { items, dismissed };
}

/** Without a Section column, the heading above an item is its section. */
function withSections(items: readonly ImportedItem[], others: readonly OtherRow[]): ImportedItem[] {
  const headings = others.filter(({ kind }) => kind === 'heading');
  let next = 0;
  return items.map((item) => {
    while ((headings[next]?.line ?? Infinity) < item.row.line) next++;
    const section = headings[next - 1]?.text.replace(/:$/, '');
    if (!section) return item;
    const apart = {
      text: `Under the heading ${quoted(section)}, it is not counted as process equipment.`,
      warning: true,
    };
    return {
      ...item,
      row: { ...item.row, section },
      notes: roleOf(section) === 'process' ? item.notes : [...item.notes, apart],
    };
  });
}

function notesOn({ above }: Layout, rows: readonly GridRow[], others: readonly OtherRow[]): Note[] {
  const lines = (some: readonly { line: number }[]): string => rowsText(some.map(({ line }) => line));
  const [hidden, struck] = [rows.filter((row) => row.hidden), rows.filter((row) => row.struck)];
  const left = [...groupBy(others, ({ kind }) => kind)].map(([kind, own]) => {
    const examples = listed(
      own.slice(0, 3).map(({ text }) => quoted(text)),
      'and',
    );
    // A heading cannot be told from an item that has only a name of its own.
    return {
      text: `Left out as a ${kind}: ${lines(own)} (${examples}).`,
      warning: kind === 'heading',
    };
  });
  const isItemLike = ({ cells }: GridRow): boolean =>
    cells.filter((cell) => textOf(cell)).length > 3 && cells.some((cell) => /^\d+$/.test(textOf(cell)));
  return [
    ...(above.length > 0
      ? [{ text: `Left out as a title, above the header: ${lines(above)}.`, warning: above.some(isItemLike) }]
      : []),
    ...left,
    ...(hidden.length > 0 ? [{ text: `Hidden in the sheet, but imported: ${lines(hidden)}.`, warning: true }] : []),
    ...(struck.length > 0
      ? [
          {
            text: `Struck out in the sheet, but imported: ${lines(struck)}. Delete what no longer applies.`,
            warning: true,
          },
        ]
      : []),
  ];
}

/** The one reader of equipment lists, whatever they came from. It throws only for a list that no choice can mend. */
export function importList(grid: Grid, choices: Choices = {}): ImportedList {
  if (grid.cut || grid.rows.length > MAX_GRID_ROWS) throw tooLarge();
  if (grid.rows.length === 0) throw new InputError('It is empty. A list has a header row, and a row for each item.');
  const layout = layoutOf(grid, choices.headerLine);
  const { items: rows, others } = sortRows(layout, (line) => choices.keptLines?.has(line) ?? false);
  requireSize(rows.length, 'The list');
  const { columns, notes, faults } = mapColumns(grid, { headers: layout.headers, body: rows }, choices);
  if (faults.length === 0 && rows.length === 0)
    faults.push('It has no rows under its header. Give the header row and the items.');
  const byRole = groupBy(columns, ({ role }) => role);
  const { items, dismissed } = readItems(
    faults.length > 0 ? [] : unmerged(rows, grid, columns),
    grid,
    layout,
    byRole,
    choices,
  );
  return {
    headerLine: layout.headerLine,
    columns,
    faults,
    items: byRole.has('section') ? items : withSections(items, others),
    others,
    dismissed,
    notes: [...(grid.notes ?? []), ...notes, ...notesOn(layout, rows, others)],
  };
}

/** Each distinct note once: those on the list, then those on its rows, with the rows. */
export function allNotes({ notes, items }: ImportedList): Note[] {
  const onRows = items.flatMap(({ row, notes: own }) => own.map((note) => ({ ...note, line: row.line })));
  return [
    ...notes,
    ...[...groupBy(onRows, ({ text }) => text)].map(([text, same]) => ({
      text: `${capitalised(rowsText(same.map(({ line }) => line)))}: ${text}`,
      warning: same[0]?.warning,
    })),
  ];
}

/**
 * The rows, for a reader that has no review step. The engine refuses a row that is in doubt, and `refusal` says why
 * better than the engine can.
 */
export function unreviewedRows({ faults, items }: ImportedList): EquipmentRow[] {
  if (faults.length > 0) throw new InputError(faults.join(' '));
  return items.map(({ row, doubts }) =>
    doubts.length > 0 ? { ...row, refusal: doubts.map(doubtText).join(' ') } : row,
  );
}
