import { economicsOf, type Forms } from './economics';
import { balancesOf, builtIn, item, withinLimits, type Network, type Sizes } from './network';
import type { SizeRange } from './ranges';
import type { Rule } from './relaxation';

export interface Candidate {
  readonly sizes: Sizes;
  readonly built: readonly number[];
  /** By the objective, from the true curves. */
  readonly score: number;
}

const TRIVIAL_SHARE = 0.01;

/** Adding it to a route at a loss makes no new route. That always holds where it could be added at next to no size. */
export function isAddOn({ processes, skipAddOns }: Network, index: number): boolean {
  const { min, max } = item(processes, index);
  return skipAddOns || min === 0 || (max < Infinity && min < TRIVIAL_SHARE * max);
}

/** Of two routes that differ by rounding alone, the one with fewer processes comes first. */
const meritOf = ({ score, built }: Candidate): number => score - 1e-12 * Math.abs(score) * built.length;

const SCORES = { profit: 'profit', return: 'return', 'value added': 'valueAdded' } as const;

/** The best sizes seen for each set of processes, and the routes that have been listed. */
export class Pool {
  listed: readonly Candidate[] = [];
  private readonly seen = new Map<string, Candidate>();

  constructor(
    private readonly network: Network,
    private readonly forms: Forms,
    private readonly ranges: readonly SizeRange[],
  ) {
    if (network.processes.every(({ build }) => build !== 'always'))
      this.seen.set('', { sizes: network.processes.map(() => 0), built: [], score: 0 });
  }

  /** Undefined for sizes that break a limit, whatever the solver says of them, or that have no score. */
  assess(sizes: Sizes): Candidate | undefined {
    const score = economicsOf(this.network, this.forms, sizes)[SCORES[this.network.objective]];
    const sound = score !== undefined && balancesOf(this.network, sizes).every(withinLimits);
    return sound ? { sizes, built: builtIn(sizes), score } : undefined;
  }

  offer(sizes: Sizes): void {
    const candidate = this.assess(sizes);
    if (candidate && candidate.score > (this.bestOf(candidate.built)?.score ?? -Infinity))
      this.seen.set(candidate.built.join(), candidate);
  }

  bestOf(built: readonly number[]): Candidate | undefined {
    return this.seen.get(built.join());
  }

  /** Whether every route that builds all of `surely`, and otherwise only from `maybe`, is `earlier` with add-ons. */
  repeats(earlier: Candidate, surely: readonly number[], maybe: readonly number[] = surely): boolean {
    return (
      earlier.built.every((index) => surely.includes(index)) &&
      maybe.every((index) => isAddOn(this.network, index) || earlier.built.includes(index))
    );
  }

  /** The best candidates that are distinct from each other and from `listed`. */
  ranking(count: number, listed: readonly Candidate[] = []): Candidate[] {
    const routes = [...listed];
    for (const own of [...this.seen.values()].sort(
      (a, b) => meritOf(b) - meritOf(a) || a.built.length - b.built.length,
    )) {
      if (routes.length === listed.length + count) break;
      if (!routes.some((earlier) => this.repeats(earlier, own.built))) routes.push(own);
    }
    return routes.slice(listed.length);
  }

  /** The best candidate that is distinct from those listed. */
  best(): Candidate | undefined {
    return this.ranking(1, this.listed)[0];
  }

  /** An earlier route gives way if it turns out to be this one with add-ons that gain nothing. */
  list(route: Candidate): void {
    const stands = (earlier: Candidate): boolean =>
      meritOf(earlier) > meritOf(route) || !this.repeats(route, earlier.built);
    this.listed = [...this.listed.filter(stands), route];
  }

  /** The same test for the solver: a route drops a process of each listed one, or adds more than an add-on. */
  rules(): Rule[] {
    const sizeable = this.ranges.filter(({ process }) => !isAddOn(this.network, process));
    return this.listed.map(({ built }) => ({
      weights: new Map([
        ...sizeable.map(({ process }) => [process, 1] as const),
        ...built.map((process) => [process, -1] as const),
      ]),
      least: 1 - built.length,
    }));
  }
}
