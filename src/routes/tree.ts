import { best } from '../core/collections';
import { balanced, leastOf, LEFT_OUT, NOISE, priced, worthwhile, type Box, type Span } from './box';
import { Branching, type Node } from './branching';
import type { Forms } from './economics';
import { builtIn, curveAt, item, type Curve, type Network, type Sizes } from './network';
import { isAddOn, type Candidate, type Pool } from './pool';
import { LARGEST_GAIN, Programme, SAME_GAIN, type Resolve, type Solver, type Term } from './programme';
import { termsByChemical, type SizeRange } from './ranges';

export interface TreeSearch {
  readonly network: Network;
  readonly forms: Forms;
  readonly ranges: readonly SizeRange[];
  readonly pool: Pool;
  readonly solver: Solver;
  readonly deadline: number;
  /** Told on the way of a bound on the routes that are not in the pool. */
  readonly report: (unseen: number) => void;
}

/** Past either of these, the cuts of HiGHS's own search are quicker. */
const MOST_PROCESSES = 250;
const MOST_SOLVED = 10_000;
/** A bound that leads by less than this share is rounding. */
const SAME_SCORE = 1e-8;

/** The lowest straight line over a curve that bends up. It starts at the origin while the process may be left out. */
function lineOver(curve: Curve, { built, from, to }: Span): Curve {
  if (built) return { a: 0, b: curve.b + curve.a * (from + to), c: curve.c - curve.a * from * to };
  const slopeTo = (size: number): number => (size > 0 ? curveAt(curve, size) / size : -Infinity);
  // A fixed cost over a vanishing size would cost the solver its precision.
  return { a: 0, b: to > 0 ? Math.max(slopeTo(from), slopeTo(to), -1e3 * LARGEST_GAIN) : 0, c: 0 };
}

/** Branch and bound on the processes and their sizes, with one tree for all places of the ranking. */
class Tree {
  private solved = 0;
  private readonly branching: Branching;
  private leaders: Candidate[];
  /** A route that was given up may score this much. */
  private dropped = -Infinity;

  constructor(
    private readonly search: TreeSearch,
    private readonly root: Box,
    private readonly gains: readonly Curve[],
    /** The money in a unit of gain. */
    private readonly scale: number,
    private readonly resolve: Resolve,
  ) {
    this.branching = new Branching(search.ranges.map(({ process }) => isAddOn(search.network, process)));
    this.leaders = search.pool.ranking(search.network.count);
  }

  /** The score of the last place. */
  private get last(): number {
    return this.leaders[this.search.network.count - 1]?.score ?? -Infinity;
  }

  private processesIn({ spans }: Box, chosen: (span: Span) => boolean): number[] {
    return this.search.ranges.filter((_, column) => chosen(item(spans, column))).map(({ process }) => process);
  }

  /** What a route in the box has to gain: more than the last place, and more than a route that it would only repeat. */
  private cutoff(box: Box): number {
    const surely = this.processesIn(box, ({ built }) => built);
    const maybe = this.processesIn(box, ({ to }) => to > 0);
    const repeated = this.leaders.find((leader) => this.search.pool.repeats(leader, surely, maybe));
    if (!repeated) this.dropped = Math.max(this.dropped, this.last);
    return (repeated?.score ?? this.last) / this.scale;
  }

  private sizesAt(shares: readonly number[]): Sizes {
    const sizes = this.search.network.processes.map(() => 0);
    this.search.ranges.forEach(({ process, from, to }, column) => {
      const share = item(shares, column);
      if (share > NOISE) sizes[process] = Number(Math.min(to, Math.max(from, share * to)).toPrecision(12));
    });
    return sizes;
  }

  private solve(spans: readonly Span[], gains: readonly number[]): ReturnType<Resolve> {
    this.solved++;
    return this.resolve({ gains, lower: spans.map(leastOf), upper: spans.map(({ to }) => to) });
  }

  /** A box's walls are not real limits, so a good route is moved uphill to a corner of the real ones first. */
  private offer(shares: readonly number[], gain: number): void {
    const { pool, network } = this.search;
    const rival = Math.max(this.last, pool.bestOf(builtIn(this.sizesAt(shares)))?.score ?? -Infinity);
    if (gain <= rival / this.scale + SAME_GAIN) return;
    const corner = this.solve(
      this.root.spans.map((span, column) => (item(shares, column) > NOISE ? { ...span, built: true } : LEFT_OUT)),
      this.gains.map(({ a, b }, column) => 2 * a * item(shares, column) + b),
    );
    if (typeof corner === 'string') return;
    pool.offer(this.sizesAt(corner.values));
    this.leaders = pool.ranking(network.count);
  }

  /** Undefined if the box is empty, or beyond the solver. `ceiling` is the bound that is known for it. */
  private visit(given: Box, ceiling: number): Node | undefined {
    const box = balanced(given);
    if (!box) return undefined;
    const lines = box.spans.map((span, column) => lineOver(item(this.gains, column), span));
    const vertex = this.solve(
      box.spans,
      lines.map(({ b }) => b),
    );
    if (vertex === 'failed') this.dropped = Math.max(this.dropped, ceiling * this.scale);
    if (typeof vertex === 'string') return undefined;
    const shares = vertex.values;
    let [gain, buildable] = [0, true];
    const errors = box.spans.map(({ built, from }, column) => {
      const share = item(shares, column);
      if (share <= NOISE && !built) return 0;
      const own = curveAt(item(this.gains, column), share);
      if (share > NOISE) gain += own;
      if (share < item(this.root.spans, column).from - NOISE) buildable = false;
      return Math.max(curveAt(item(lines, column), share) - own, share < from - NOISE ? 2 * SAME_GAIN : 0);
    });
    if (buildable) this.offer(shares, gain);
    return { ...priced(box, this.gains, vertex.duals), shares, errors };
  }

  /** Dives from the box with the highest bound. Gives the bound of what is left when it stops. */
  private grow(): number {
    const root = this.visit(this.root, Infinity);
    const waiting = root ? [root] : [];
    const leads = (bound: number, cutoff: number): boolean => bound - cutoff > SAME_GAIN + SAME_SCORE * Math.abs(bound);
    let diving: Node | undefined;
    for (;;) {
      const node = diving ?? best(waiting, ({ bound }) => -bound)[0];
      if (!node || this.solved > MOST_SOLVED || Date.now() >= this.search.deadline)
        return waiting.reduce((highest, { bound }) => Math.max(highest, bound * this.scale), -Infinity);
      if (!diving) this.search.report(Math.max(this.dropped, node.bound * this.scale));
      waiting.splice(waiting.indexOf(node), 1);
      diving = undefined;
      const cutoff = this.cutoff(node);
      if (!leads(node.bound, cutoff)) continue;
      const rest = worthwhile(node, cutoff);
      const children = this.branching.split(node, rest, (part) => this.visit(part, node.bound));
      if (children) waiting.push(...children);
      else if (leads(node.bound, this.cutoff(rest))) this.dropped = Math.max(this.dropped, node.bound * this.scale);
      [diving] = best(children ?? [], ({ bound }) => -bound);
    }
  }

  /**
   * A new leader can turn others into its add-ons. That lowers the last place, and what was given up against the higher
   * one is searched again.
   */
  run(): number {
    for (;;) {
      const before = this.leaders;
      this.dropped = -Infinity;
      const left = this.grow();
      if (left > -Infinity || this.dropped <= this.last || this.leaders === before) return Math.max(left, this.dropped);
    }
  }
}

/**
 * Fills the pool with the best routes by profit, where no cost curve bends upwards. Gives a bound on every route that
 * is neither in the pool nor a repeat of one that is; Infinity where the tree does not apply.
 */
export function searchTree(search: TreeSearch): number {
  const { network, forms, ranges, solver } = search;
  const curves = ranges.map(({ process, to }): Curve => {
    const { a, b, c } = item(forms.profit.curves ?? [], process);
    return { a: a * to * to, b: b * to, c };
  });
  const suited = ranges.length > 0 && ranges.length <= MOST_PROCESSES && curves.every(({ a }) => a >= 0);
  if (network.objective !== 'profit' || !suited || !solver.holding) return Infinity;
  const scale = Math.max(...curves.flatMap(({ a, b, c }) => [a, b, c].map(Math.abs))) / LARGEST_GAIN || 1;
  const gains = curves.map(({ a, b, c }) => ({ a: a / scale, b: b / scale, c: c / scale }));

  const programme = new Programme();
  const columns = new Map(ranges.map(({ process, to }) => [process, { column: programme.column(0), to }]));
  termsByChemical(network).forEach((flows, chemical) => {
    const { supply, demand } = item(network.chemicals, chemical);
    const terms = flows.flatMap(([process, rate]): Term[] => {
      const own = columns.get(process);
      return own ? [[own.column, rate * own.to]] : [];
    });
    const most = (sign: number): number => terms.reduce((total, [, rate]) => total + Math.max(0, sign * rate), 0);
    if (most(-1) > supply || most(1) > demand) programme.row(-supply, terms, demand);
  });
  const spans = ranges.map(({ process, from, to }) => ({
    built: item(network.processes, process).build === 'always',
    from: from / to,
    to: 1,
  }));
  const root = { spans, rows: programme.rows };
  return solver.holding(programme, (resolve) => new Tree(search, root, gains, scale, resolve).run());
}
