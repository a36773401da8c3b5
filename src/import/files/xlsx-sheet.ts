import { hasContent, MAX_COLUMNS, MAX_GRID_ROWS, rowsText, type Cell, type Grid, type GridRow } from '../grid';
import { formatted } from '../number-format';
import { isTrue, visitXml, type Attributes, type Visitor } from './xml';

export interface Text {
  readonly text: string;
  /** Some of it is struck out. */
  readonly struck: boolean;
}

export interface Style {
  /** Of numbers. */
  readonly format: string;
  readonly struck: boolean;
}

/** What a workbook's sheets share. */
export interface Shared {
  readonly strings: readonly Text[];
  readonly styles: readonly Style[];
  /** Added to a date's number, where the workbook counts from 1904. */
  readonly dateShift: number;
}

/** An element of a font that strikes its text out. */
export const strikes = (name: string, { val = '1' }: Attributes): boolean => name === 'strike' && isTrue(val);

/** Gathers the runs of a shared or inline string, without its phonetic guide. */
export function stringReader(): Required<Pick<Visitor, 'open' | 'close'>> & { take: () => Text } {
  let [runs, phonetic, struck] = ['', false, false];
  return {
    open: (name, attributes) => {
      phonetic ||= name === 'rPh';
      struck ||= strikes(name, attributes);
    },
    close: (name, text) => {
      if (name === 'rPh') phonetic = false;
      else if (name === 't' && !phonetic) runs += text;
    },
    take: () => {
      const text = runs.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
      const taken = { text, struck };
      [runs, struck] = ['', false];
      return taken;
    },
  };
}

function placeOf(reference: string): { column: number; line: number } {
  let [column, at] = [0, 0];
  for (; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return { column: column - 1, line: Number(reference.slice(at)) };
}

/** It reads as an error cell, so that a formula with no saved result never passes for an empty cell. */
const UNCALCULATED = '#UNCALCULATED!';

function cellOf({ t: type, s: style }: Attributes, value: string, { strings, styles, dateShift }: Shared): Cell {
  if (type === 's') return strings[Number(value)]?.text ?? '#REF!';
  if (type === 'b') return isTrue(value);
  if (type === 'd') return { shown: value.slice(0, 10), date: true };
  if (type === 'str' || type === 'e' || !Number.isFinite(Number(value))) return value;
  const format = styles[Number(style ?? 0)]?.format ?? '';
  const cell = formatted(Number(value), format);
  return dateShift && typeof cell === 'object' && cell?.date ? formatted(Number(value) + dateShift, format) : cell;
}

export function readSheet(bytes: Uint8Array, shared: Shared): Grid {
  const rows: GridRow[] = [];
  const merges: { column: number; first: number; last: number }[] = [];
  const uncalculated = new Set<number>();
  const inline = stringReader();
  let row: { line: number; cells: Cell[]; hidden: boolean; struck?: boolean } = { line: 0, cells: [], hidden: false };
  let cell: Attributes = {};
  let [column, value, formula, cut] = [-1, '', false, false];

  const closeCell = (): void => {
    const { text, struck } = inline.take();
    const lacking = formula && !value && !text && cell.t !== 'str';
    if (lacking) uncalculated.add(row.line);
    const content = lacking ? UNCALCULATED : text || (value && cellOf(cell, value, shared));
    if (content === '') return;
    const string = cell.t === 's' ? shared.strings[Number(value)] : undefined;
    if (struck || string?.struck || shared.styles[Number(cell.s ?? 0)]?.struck) row.struck = true;
    if (column < MAX_COLUMNS) row.cells[column] = content;
    else cut = true;
  };
  visitXml(bytes, {
    done: () => rows.length > MAX_GRID_ROWS,
    open: (name, attributes) => {
      if (name === 'c') {
        [cell, value, formula] = [attributes, '', false];
        column = attributes.r ? placeOf(attributes.r).column : column + 1;
      } else if (name === 'row') {
        row = { line: Number(attributes.r) || row.line + 1, cells: [], hidden: isTrue(attributes.hidden) };
        column = -1;
      } else if (name === 'mergeCell') {
        const [from, to] = (attributes.ref ?? '').split(':').map(placeOf);
        if (from && to && to.line > from.line) merges.push({ column: from.column, first: from.line, last: to.line });
      } else inline.open(name, attributes);
    },
    close: (name, text) => {
      if (name === 'v') value = text;
      else if (name === 'c') closeCell();
      else if (name === 'f') formula = true;
      else if (name !== 'row') inline.close(name, text);
      else if (hasContent(row.cells)) rows.push({ ...row, cells: [...row.cells] });
    },
  });
  const text = `Formulas have no saved result in ${rowsText([...uncalculated])}. Open the file in Excel and save it again.`;
  return {
    rows,
    merges,
    cut: cut || rows.length > MAX_GRID_ROWS,
    notes: uncalculated.size > 0 ? [{ text, warning: true }] : [],
  };
}
