import { sum } from '../core/collections';
import { required } from '../core/errors';
import type { Form } from './economics';
import { curveAt, item, type Curve, type Network, type Sizes } from './network';
import { LARGEST_GAIN, Programme, SAME_GAIN, type Limits, type Solution, type Solver, type Term } from './programme';
import type { SizeRange } from './ranges';

/** The weights of the processes that are built must add up to `least` or more. */
export interface Rule {
  readonly weights: ReadonlyMap<number, number>;
  readonly least: number;
}

export interface Question {
  readonly goal: Form;
  /** Only these processes, and all of them. */
  readonly only?: readonly number[];
  readonly rules: readonly Rule[];
  /** Must not be above zero. It has no curves. */
  readonly cap?: Form;
}

export interface Answer {
  readonly sizes?: Sizes;
  readonly bound: number;
}

/** A process in the programme. Its size is the sum of the terms. */
interface Columns extends SizeRange {
  readonly built: number;
  readonly size: readonly Term[];
}

const SAME_SIZE = 1e-7;

/**
 * Replaces each curve by straight lines that never under-rate a route: chords where it bends up (economies of scale)
 * and tangents where it bends down. So the solver's bound holds for the true curves. The lines touch the curves at
 * every size that `refine` has been given.
 */
export class Relaxation {
  private readonly points: Map<number, number[]>;

  constructor(
    private readonly network: Network,
    readonly ranges: readonly SizeRange[],
    private readonly solver: Solver,
  ) {
    this.points = new Map(ranges.map(({ process, from, to }) => [process, [from, to]]));
  }

  /** Tells whether any line has moved. */
  refine({ curves }: Form, sizes: Sizes): boolean {
    let moved = false;
    for (const [process, points] of this.points) {
      const size = item(sizes, process);
      if (size === 0 || !curves?.[process]?.a || points.some((own) => Math.abs(own - size) <= SAME_SIZE * size))
        continue;
      points.push(size);
      points.sort((a, b) => a - b);
      moved = true;
    }
    return moved;
  }

  /** The size climbs from its least through stretches that fill one after another. */
  private addProcess(programme: Programme, range: SizeRange, curve: Curve): Columns {
    const points = this.points.get(range.process) ?? [];
    const ends = curve.a > 0 ? points : [range.from, range.to];
    const built = programme.column(curveAt(curve, range.from), 1, true);
    const size: Term[] = [[built, range.from]];
    ends.slice(1).forEach((to, index) => {
      const from = item(ends, index);
      const bend = Math.min(0, curve.a) * (to - from) ** 2;
      const entered = index === 0 ? built : programme.column(0, 1, true);
      const filled = programme.column(curveAt(curve, to) - curveAt(curve, from) - bend);
      if (index > 0) programme.atMost(entered, item(size, index)[0]);
      programme.atMost(filled, entered);
      size.push([filled, to - from]);
      if (bend === 0) return;
      const square = programme.column(bend);
      for (const share of [0.25, 0.5, 0.75, ...points.slice(1).map((point) => (point - from) / (to - from))])
        // prettier-ignore
        programme.row(0, [[square, 1], [filled, -2 * share], [built, share ** 2]], Infinity);
    });
    return { ...range, built, size };
  }

  /** Where the goal tells buying from selling, each has a column, and nothing is bought to be sold again. */
  private addBalances(programme: Programme, columns: ReadonlyMap<number, Columns>, { goal, cap }: Question): void {
    const { chemicals, processes } = this.network;
    const balances = chemicals.map(() => ({ terms: [] as Term[], made: 0, used: 0 }));
    for (const own of columns.values()) {
      for (const { chemical, rate } of item(processes, own.process).flows) {
        const balance = item(balances, chemical);
        balance[rate > 0 ? 'made' : 'used'] += Math.abs(rate) * own.to;
        balance.terms.push(...own.size.map(([column, length]): Term => [column, rate * length]));
      }
    }
    const capped: Term[] = [];
    balances.forEach(({ terms, made, used }, index) => {
      const { supply, demand, utility } = item(chemicals, index);
      const most = { bought: Math.min(supply, used), sold: Math.min(demand, made) };
      if (terms.length === 0) return;
      if (utility || !(goal.bought ?? goal.sold)) {
        if (supply < used || demand < made) programme.row(-most.bought, terms, most.sold);
        return;
      }
      const [bought = 0, sold = 0] = (['bought', 'sold'] as const).map((side) => {
        const column = programme.column(most[side] * (goal[side]?.[index] ?? 0));
        capped.push([column, most[side] * (cap?.[side]?.[index] ?? 0)]);
        return column;
      });
      programme.row(0, [...terms, [bought, most.bought], [sold, -most.sold]], 0);
      if (most.bought === 0 || most.sold === 0) return;
      const selling = programme.column(0, 1, true);
      programme.atMost(sold, selling);
      // prettier-ignore
      programme.row(-Infinity, [[bought, 1], [selling, 1]], 1);
    });
    programme.row(-Infinity, capped, 0);
  }

  private sizesFrom(columns: ReadonlyMap<number, Columns>, values: ArrayLike<number>): Sizes {
    const share = (column: number): number => ((values[column] ?? 0) < 1e-11 ? 0 : (values[column] ?? 0));
    return this.network.processes.map((_, process) => {
      const own = columns.get(process);
      if (!own || share(own.built) < 0.5) return 0;
      const size = own.from + sum(own.size.slice(1).map(([column, length]) => length * share(column)));
      return Number(Math.min(own.to, size).toPrecision(12));
    });
  }

  /** The best route by the straight lines, and a bound on the true goal. */
  solve(question: Question, limits: Omit<Limits, 'improved'>, improved?: (answer: Answer) => void): Answer {
    const { goal, only, rules } = question;
    const programme = new Programme();
    const columns = new Map<number, Columns>();
    for (const range of this.ranges) {
      const { process } = range;
      if (only && !only.includes(process)) continue;
      const own = this.addProcess(programme, range, goal.curves?.[process] ?? { a: 0, b: 0, c: 0 });
      columns.set(process, own);
      if (only || item(this.network.processes, process).build === 'always') programme.row(1, [[own.built, 1]], 1);
    }
    this.addBalances(programme, columns, question);
    for (const { weights, least } of rules) {
      const terms = [...weights].map(([process, weight]): Term => [
        required(columns.get(process), 'process').built,
        weight,
      ]);
      if (sum(terms.map(([, weight]) => Math.max(0, weight))) < least) return { bound: -Infinity };
      programme.row(least, terms, Infinity);
    }
    if (columns.size === 0) return { bound: -Infinity };

    const scale = programme.columns.reduce((most, { gain }) => Math.max(most, Math.abs(gain)), 0) / LARGEST_GAIN || 1;
    for (const column of programme.columns) column.gain /= scale;
    const cutoff = limits.cutoff / scale;
    // What lies within the solver's own precision of the cutoff has not beaten it.
    const answer = ({ values, bound }: Solution): Answer => ({
      sizes: values && this.sizesFrom(columns, values),
      bound: Math.abs(bound - cutoff) <= SAME_GAIN ? limits.cutoff : bound * scale,
    });
    return answer(
      this.solver(programme, { ...limits, cutoff, improved: improved && ((own) => improved(answer(own))) }),
    );
  }
}
