import { InputError } from '../core/errors';
import { naming } from './checks';
import { economicsOf, formsOf, type Forms } from './economics';
import { balancesOf, item, type Network, type Sizes } from './network';
import { HUNTS } from './objectives';
import { Pool, type Candidate } from './pool';
import type { Solver } from './programme';
import { sizeRanges } from './ranges';
import { Relaxation } from './relaxation';
import { searchTree } from './tree';

/** The best routes so far, best first, as plain data. */
export type Ranking = readonly {
  readonly sizes: Sizes;
  readonly score: number;
  /** No route in this place could score more. */
  readonly bound: number;
}[];

/** A ratio is often the same at any scale. Of such equals, the largest is taken if it earns more. */
function enlarged(network: Network, forms: Forms, pool: Pool, candidate: Candidate): Candidate {
  const { sizes, built, score } = candidate;
  const factor = Math.min(
    ...built.map((index) => item(network.processes, index).max / item(sizes, index)),
    ...balancesOf(network, sizes).flatMap(({ chemical, bought, sold }) =>
      bought > 0 ? [chemical.supply / bought] : sold > 0 ? [chemical.demand / sold] : [],
    ),
  );
  if (network.objective === 'profit' || factor <= 1 || factor === Infinity) return candidate;
  const large = pool.assess(sizes.map((size) => Number((size * factor).toPrecision(12))));
  const profitOf = (own: Sizes): number => economicsOf(network, forms, own).profit;
  const asGood = large && large.score >= score - 1e-9 * Math.abs(score) && profitOf(large.sizes) > profitOf(sizes);
  return asGood ? large : candidate;
}

/** The best route gets this share of the time limit, and the others share what it leaves. */
const FIRST_SHARE = 0.6;
/** The tree may use this much of it beforehand. */
const TREE_SHARE = 0.2;
const PROGRESS_MS = 200;

/**
 * Finds the best distinct routes. The places that the tree leaves unproved are hunted one after another. `progress` is
 * told of the ranking so far.
 */
export function searchRoutes(network: Network, solver: Solver, progress?: (ranking: Ranking) => void): Ranking {
  const start = Date.now();
  const end = start + network.timeLimit * 1000;
  const forms = formsOf(network);
  const ranges = sizeRanges(network, solver, end);
  const pool = new Pool(network, forms, ranges);
  const relaxation = new Relaxation(network, ranges, solver);
  const bounds: number[] = [];

  // A bound found with any k routes set aside holds for place k + 1 and below, so the order of finding does not matter.
  const ranking = (): Ranking =>
    pool.ranking(network.count).map((route, place) => {
      const { sizes, score } = enlarged(network, forms, pool, route);
      return { sizes, score, bound: Math.max(score, Math.min(...bounds.slice(0, place + 1))) };
    });

  let told = 0;
  /** Takes a bound on the first place that is not yet listed. */
  const report = (bound: number): void => {
    const place = pool.listed.length;
    bounds[place] = Math.min(bounds[place] ?? Infinity, bound);
    if (!progress || Date.now() - told < PROGRESS_MS) return;
    progress(ranking());
    told = Date.now();
  };
  const known = (): number => pool.best()?.score ?? -Infinity;

  const unseen = searchTree({
    ...{ network, forms, ranges, pool, solver },
    deadline: start + TREE_SHARE * (end - start),
    report: (bound) => report(Math.max(known(), bound)),
  });
  for (let place = 0; place < network.count && (place === 0 || Date.now() < end); place = pool.listed.length) {
    const left = network.count - place;
    const share = place === 0 && left > 1 ? FIRST_SHARE : 1 / left;
    const deadline = Date.now() + share * (end - Date.now());
    report(Math.max(known(), unseen));
    if (unseen > known()) report(HUNTS[network.objective]({ network, forms, relaxation, pool, deadline, report }));
    const found = pool.best();
    if (!found) break;
    pool.list(found);
  }

  if (pool.listed.length > 0) return ranking();
  const forced = naming(network.processes.filter(({ build }) => build === 'always'));
  throw new InputError(
    bounds[0] === -Infinity
      ? `No route with ${forced} keeps to the limits. Set Build to optional, or ease a Min size, Supply or Demand.`
      : `No route with ${forced} was found in ${network.timeLimit} s. Raise the time limit.`,
  );
}
