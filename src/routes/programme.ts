/** A column and its coefficient. */
export type Term = readonly [column: number, coefficient: number];

export interface Row {
  readonly terms: readonly Term[];
  readonly lower: number;
  readonly upper: number;
}

/** Gains are scaled to this, so that the solver's tolerances mean the same in any currency. */
export const LARGEST_GAIN = 1e6;
/** The solver cannot tell scaled gains apart that are nearer than this. */
export const SAME_GAIN = 1e-11 * LARGEST_GAIN;

/** A mixed-integer linear programme to maximise. No column goes below zero. */
export class Programme {
  readonly columns: { gain: number; upper: number; whole: boolean }[] = [];
  readonly rows: Row[] = [];

  column(gain: number, upper = 1, whole = false): number {
    return this.columns.push({ gain, upper, whole }) - 1;
  }

  /** Keeps one column from exceeding another. */
  atMost(column: number, limit: number): void {
    // prettier-ignore
    this.row(-Infinity, [[column, 1], [limit, -1]], 0);
  }

  /** Rows are scaled alike, so that the solver's tolerances mean the same in any units. */
  row(lower: number, given: readonly Term[], upper: number): void {
    const terms = given.filter(([, coefficient]) => coefficient !== 0);
    if (terms.length === 0 && lower <= 0 && upper >= 0) return;
    const scale = terms.reduce((largest, [, own]) => Math.max(largest, Math.abs(own)), 0) || 1;
    this.rows.push({
      terms: terms.map(([column, own]) => [column, own / scale]),
      lower: lower / scale,
      upper: upper / scale,
    });
  }
}

export interface Limits {
  readonly seconds: number;
  /** The relative gap at which to stop. */
  readonly gap: number;
  /** Solutions that gain no more than this are of no interest. */
  readonly cutoff: number;
  /** Told of better solutions on the way. */
  readonly improved?: (solution: Solution) => void;
}

export interface Solution {
  /** Of the columns; undefined if no solution was found. */
  readonly values?: ArrayLike<number>;
  /** No solution gains more. -Infinity if there is none at all, Infinity if nothing is proved. */
  readonly bound: number;
}

/** A gain and limits for each column. */
export type Columns = Readonly<Record<'gains' | 'lower' | 'upper', readonly number[]>>;

export interface Vertex {
  readonly values: readonly number[];
  /** What a unit more of each row's limit would gain. */
  readonly duals: readonly number[];
}

/** Solves a linear programme with other columns, starting from its last answer. */
export type Resolve = (columns: Columns) => Vertex | 'infeasible' | 'failed';

export interface Solver {
  (programme: Programme, limits: Limits): Solution;
  /** Holds a linear programme for the length of `work`. Not every solver can. */
  readonly holding?: <T>(programme: Programme, work: (resolve: Resolve) => T) => T;
}
