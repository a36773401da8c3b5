import { InputError } from '../core/errors';
import { rounded } from '../core/text';
import type { Value } from '../core/values';
import { MAX_ROWS } from '../estimate/fields';

/** A number whose format says something: a date, a currency, a unit or leading zeros. */
export interface Formatted {
  readonly shown: string;
  readonly date: boolean;
}
export type Cell = Value | Formatted;

export interface GridRow {
  /** Its number in the sheet or file, from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
  readonly hidden?: boolean;
  /** Some of its text is struck out. */
  readonly struck?: boolean;
}

/** What the user must be told. A warning is about something that may change the cost. */
export interface Note {
  readonly text: string;
  readonly warning?: boolean;
}

/** Cells from any source. Only rows with something in them are kept. */
export interface Grid {
  /** Of the sheet. */
  readonly name?: string;
  readonly hidden?: boolean;
  readonly rows: readonly GridRow[];
  /** The sheet's column of the first cell, from 0. */
  readonly left?: number;
  readonly delimiter?: string;
  /** Cells that are merged down a column. */
  readonly merges?: readonly { readonly column: number; readonly first: number; readonly last: number }[];
  /** Reading stopped at a limit of size. */
  readonly cut?: boolean;
  readonly notes?: readonly Note[];
}

/** Room for a heading or a subtotal beside every item. */
export const MAX_GRID_ROWS = 2 * MAX_ROWS;
export const MAX_COLUMNS = 200;
const LONGEST_TEXT = 1000;

export const tooLarge = (): InputError =>
  new InputError(
    `The list has over ${rounded(MAX_GRID_ROWS)} rows or ${MAX_COLUMNS} columns; the limit is ${MAX_ROWS} items. Split it into parts.`,
  );

/** A cell on one line, without the invisible characters that copying leaves. */
export function textOf(cell: Cell): string {
  if (typeof cell === 'string') {
    const text = cell.slice(0, LONGEST_TEXT);
    if (!/[^ -~]| {2}/.test(text)) return text.trim();
    return text
      .normalize('NFC')
      .replace(/[\u00ad\u200b\u200e\u200f\ufeff]/g, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
  }
  return cell === null || cell === undefined ? '' : typeof cell === 'object' ? cell.shown : String(cell);
}

export const isDate = (cell: Cell): boolean => typeof cell === 'object' && cell !== null && cell.date;

/** What people write for "does not apply". */
export const isNothing = (text: string): boolean => /^([-–—_.:/]*|n\.?\/?a\.?|none|nil|[[(]-?[\])])$/i.test(text);

export const hasContent = (cells: readonly Cell[]): boolean => cells.some((cell) => textOf(cell) !== '');

/** A block of cells whose first row is on `firstLine`. */
export function gridOf(cells: readonly (readonly Cell[])[], firstLine = 1): Grid {
  return { rows: cells.flatMap((own, index) => (hasContent(own) ? [{ line: firstLine + index, cells: own }] : [])) };
}

/** "row 4" or "rows 4, 9 and 12 more". */
export function rowsText(lines: readonly number[], most = 6): string {
  const more = lines.length > most ? ` and ${lines.length - most} more` : '';
  return `${lines.length > 1 ? 'rows' : 'row'} ${lines.slice(0, most).join(', ')}${more}`;
}
