import { rounded } from '../core/text';
import { naming, vastSizes } from './checks';
import { economicsOf, formsOf, type Economics } from './economics';
import { balancesOf, builtIn, item, type Network, type Sizes } from './network';
import { PROVED_GAP } from './objectives';
import type { Ranking } from './search';

export const BUILD_NOTHING = 'Build nothing';

export interface Route extends Economics {
  readonly rank: number;
  /** Empty for building nothing. */
  readonly processes: readonly { readonly name: string; readonly size: number }[];
  /** One for each process of the study. */
  readonly sizes: Sizes;
  /** No route in this place could score more by the objective. Infinity if nothing is proved. */
  readonly bound: number;
  /** The bound less the score, over the larger of the two in size. Undefined if nothing is proved. */
  readonly gap?: number;
  /** The gap is within the search's tolerance. */
  readonly proved: boolean;
  readonly notes: readonly string[];
}

export interface RoutesResult {
  /** Best first. */
  readonly routes: readonly Route[];
  /** About the study as a whole. */
  readonly warnings: readonly string[];
}

export function gapText({ proved, gap }: Route): string {
  if (proved) return 'Proved best for its place.';
  return gap === undefined
    ? 'Not proved: the search stopped before it had a bound.'
    : `Not proved: a better route may exist, within a gap of ${rounded(Number((100 * gap).toPrecision(2)))}%.`;
}

export function describeRoutes(network: Network, ranking: Ranking): RoutesResult {
  const forms = formsOf(network);
  const routes = ranking.map(({ sizes, score, bound }, place): Route => {
    const gap = bound === Infinity ? undefined : (bound - score) / (Math.max(Math.abs(bound), Math.abs(score)) || 1);
    const unpriced = balancesOf(network, sizes).flatMap(({ chemical, sold }) =>
      sold > 0 && !chemical.utility && chemical.givenYears.length === 0 ? [chemical] : [],
    );
    return {
      rank: place + 1,
      processes: builtIn(sizes).map((index) => ({
        name: item(network.processes, index).name,
        size: item(sizes, index),
      })),
      ...{ sizes, ...economicsOf(network, forms, sizes), bound, gap },
      proved: gap !== undefined && gap <= PROVED_GAP[network.objective],
      notes: unpriced.length > 0 ? [`Left over, with no price: ${naming(unpriced)}.`] : [],
    };
  });
  return { routes, warnings: [...vastSizes(network), ...network.warnings] };
}
