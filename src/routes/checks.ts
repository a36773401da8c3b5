import { InputError } from '../core/errors';
import { listed, quoted } from '../core/text';
import { item, type Network, type Process } from './network';
import { sizeLimits } from './ranges';

const MOST_NAMED = 3;

/** `"A", "B", "C" and 4 more`. */
export function naming(items: readonly { name: string }[]): string {
  const names = items.slice(0, MOST_NAMED).map(({ name }) => quoted(name));
  return listed(items.length > MOST_NAMED ? [...names, `${items.length - MOST_NAMED} more`] : names, 'and');
}

const madeBy = (processes: readonly Process[]): Set<number> =>
  new Set(processes.flatMap(({ flows }) => flows.flatMap(({ chemical, rate }) => (rate > 0 ? [chemical] : []))));

/**
 * Leaves out the processes that lack a feed, and those that then lack theirs. A feed that no row supplies at all is
 * named: in an error if nothing is left to build, otherwise in a warning.
 */
export function withoutUnfed(network: Network): Network {
  const { chemicals, processes } = network;
  const lacking = ({ flows }: Process, made: Set<number>): number[] =>
    flows.flatMap(({ chemical, rate }) =>
      rate < 0 && item(chemicals, chemical).supply === 0 && !made.has(chemical) ? [chemical] : [],
    );
  const allowed = processes.filter(({ build }) => build !== 'never');
  let [fed, before] = [allowed, Infinity];
  while (fed.length < before) {
    const made = madeBy(fed);
    before = fed.length;
    fed = fed.filter((process) => {
      const [feed] = lacking(process, made);
      if (feed === undefined || process.build !== 'always') return feed === undefined;
      throw new InputError(
        `${quoted(process.name)} is always built, but nothing supplies ${quoted(item(chemicals, feed).name)}. Give it a Supply, or allow a process that makes it.`,
      );
    });
  }

  const madeAtAll = madeBy(processes);
  const starved = allowed.filter((process) => lacking(process, madeAtAll).length > 0);
  const warnings = [...network.warnings];
  if (starved.length > 0) {
    const feeds = [...new Set(starved.flatMap((process) => lacking(process, madeAtAll)))];
    const message = `Nothing supplies ${naming(feeds.map((feed) => item(chemicals, feed)))}, so ${naming(starved)} cannot be built. Enter a Supply, or add a process that makes it.`;
    if (fed.length === 0) throw new InputError(message);
    warnings.unshift(message);
  }
  const kept = new Set(fed);
  return {
    ...network,
    warnings,
    processes: processes.map((own) => (kept.has(own) ? own : { ...own, build: 'never' })),
  };
}

/** A stand-in for "no limit". Beside it, a real size is lost in the solver's rounding. */
const VAST = 1e7;

/** Names the processes whose size only such a limit holds. */
export function vastSizes(network: Network): string[] {
  const limits = sizeLimits(network);
  const vast = network.processes.filter((_, index) => item(limits, index) >= VAST && item(limits, index) < Infinity);
  return vast.length > 0
    ? [
        `Routes may be missed: the size allowed to ${naming(vast)} is too large for the solver's precision. Enter a realistic Max size.`,
      ]
    : [];
}
