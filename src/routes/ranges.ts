import { sum } from '../core/collections';
import { InputError } from '../core/errors';
import { quoted, rounded } from '../core/text';
import { item, lowestOf, type Network, type Process } from './network';
import { Programme, type Solver, type Term } from './programme';

/** The sizes that a process can have if it is built. */
export interface SizeRange {
  readonly process: number;
  readonly from: number;
  readonly to: number;
}

/** For each chemical, the processes that touch it and their rates. */
export function termsByChemical({ chemicals, processes }: Network): Term[][] {
  const terms = chemicals.map((): Term[] => []);
  processes.forEach(({ flows, build }, index) => {
    if (build !== 'never') for (const { chemical, rate } of flows) item(terms, chemical).push([index, rate]);
  });
  return terms;
}

const MOST_PASSES = 12;

/** A process can take no more than can be bought and made, and give no more than can be sold and used. */
export function sizeLimits(network: Network): number[] {
  const largest = network.processes.map(({ max, build }) => (build === 'never' ? 0 : max));
  const byChemical = termsByChemical(network);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    network.chemicals.forEach(({ supply, demand }, chemical) => {
      const terms = item(byChemical, chemical);
      const most = (sign: number): number =>
        sum(terms.map(([index, rate]) => (sign * rate > 0 ? sign * rate * item(largest, index) : 0)));
      const [toTake, toGive] = [supply + most(1), demand + most(-1)];
      for (const [index, rate] of terms) {
        const size = Math.min(item(largest, index), (rate < 0 ? toTake : toGive) / Math.abs(rate));
        largest[index] = size < item(network.processes, index).min * (1 - 1e-9) ? 0 : size;
      }
    });
  }
  return largest;
}

/** Inside a recycle only a linear programme finds the limit. */
function largestSize(network: Network, largest: readonly number[], process: number, solver: Solver): number {
  const programme = new Programme();
  largest.forEach((upper, index) => programme.column(index === process ? 1 : 0, upper));
  termsByChemical(network).forEach((terms, index) => {
    const { supply, demand } = item(network.chemicals, index);
    programme.row(-supply, terms, demand);
  });
  return solver(programme, { seconds: network.timeLimit, gap: 0, cutoff: -Infinity }).bound;
}

function requireSoundCosts({ name, capex, opex }: Process, from: number, to: number): void {
  if (lowestOf(capex, from, to) < 0) {
    throw new InputError(
      `The capex of ${quoted(name)} is negative somewhere between sizes ${rounded(from)} and ${rounded(to)}. Mend its curve or its size range.`,
    );
  }
  if (from === 0 && opex.c < 0)
    throw new InputError(`${quoted(name)} would earn its negative Opex c at size 0. Give it a Min size.`);
}

/** A limit above this is more likely a stand-in for "none", and would cost the solver its precision. */
const LOOSE = 1e4;
/** A ratio can be at its best at a vanishing size, and a process that must be built has to have some size. */
export const LEAST_SHARE = 1e-3;

/** The processes that can be built at all, each with a finite range of sizes. */
export function sizeRanges(network: Network, solver: Solver, deadline: number): SizeRange[] {
  const { processes, objective } = network;
  const largest = sizeLimits(network);
  return processes.flatMap((own, process) => {
    const loose = item(largest, process);
    if (loose === Infinity || (loose > LOOSE && Date.now() < deadline))
      largest[process] = Math.min(loose, largestSize(network, largest, process, solver));
    const reach = item(largest, process);
    if (reach === Infinity) {
      throw new InputError(
        `Nothing limits the size of ${quoted(own.name)}, so any profit from it is unbounded. Give it a Max size, or limit a Supply or Demand.`,
      );
    }
    if (reach <= 0 || reach < own.min * (1 - 1e-9)) {
      if (own.build !== 'always') return [];
      throw new InputError(`${quoted(own.name)} is always built, but Supply or Demand rules out its Min size.`);
    }
    const to = Math.max(reach, own.min);
    const from = own.min === 0 && (objective !== 'profit' || own.build === 'always') ? LEAST_SHARE * to : own.min;
    requireSoundCosts(own, from, to);
    return [{ process, from, to }];
  });
}
