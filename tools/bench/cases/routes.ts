import { median } from '../../../src/core/collections';
import type { Value } from '../../../src/core/values';
import type { RouteStudy } from '../../../src/routes/fields';
import { findRoutes } from '../../../src/routes/library';
import type { RoutesResult } from '../../../src/routes/routes';
import { draws, seconds, type BenchCase, type Measurement } from '../measure';

/**
 * The thesis's test had 86 chemicals, 14 of them feeds, and 68 processes; its data is not printed. This one has that
 * size `times` over, in one network with scarce feeds, limited markets, by-products, recycles and economies of scale.
 */
export function madeUpStudy(times: number, seed: number): RouteStudy {
  const draw = draws(seed * 7919);
  const between = (low: number, high: number): number => low + (high - low) * draw();
  const among = (from: number, to: number): number => Math.floor(between(from, to));
  const [feeds, all] = [14 * times, 86 * times];
  const chemicals = Array.from({ length: all }, (_, index): Value[] => {
    const price = between(0.6, 1.4) * (200 + (1300 * index) / all);
    if (index < feeds) return [`C${index}`, price, between(2, 10), null];
    return draw() < 0.25 ? [`C${index}`, null, null, null] : [`C${index}`, price, null, between(1, 6)];
  });
  const available = Array.from({ length: feeds }, (_, index) => index);
  const flows: Value[][] = [];
  const processes = Array.from({ length: 68 * times }, (_, index): Value[] => {
    const name = `P${index}`;
    const pick = (): number => available[among(0, available.length)] ?? 0;
    const [feed, second, product] = [pick(), pick(), among(feeds, all)];
    flows.push([name, `C${feed}`, -between(1, 3)], [name, `C${product}`, between(0.8, 1.8)]);
    if (draw() < 0.4) flows.push([name, `C${second}`, -between(0.1, 0.6)]);
    if (draw() < 0.6) flows.push([name, `C${among(0, all)}`, between(0.1, 0.6)]);
    available.push(product);
    const slope = between(2e6, 12e6);
    const capex = [-slope * between(0.02, 0.1), slope, between(2e6, 15e6)];
    return [name, 0.5, between(2, 4), ...capex, between(1e5, 6e5), between(5e4, 3e5), between(0, 2), between(0, 2)];
  });
  return {
    chemicals: [['Chemical', 'Price', 'Supply', 'Demand'], ...chemicals],
    processes: [
      ['Process', 'Min size', 'Max size', 'Capex a', 'Capex b', 'Capex c', 'Opex b', 'Opex c', 'Energy', 'Steam'],
      ...processes,
    ],
    flows: [['Process', 'Chemical', 'Rate'], ...flows],
  };
}

const TIME_LIMIT = 30;

/** Every tenth process costs more a tonne the larger it is, which takes the slower search. */
function withDiseconomies(study: RouteStudy): RouteStudy {
  const processes = (study.processes as Value[][]).map((row, index) =>
    row.map((cell, column) => (index % 10 === 1 && column === 3 ? -Number(cell) : cell)),
  );
  return { ...study, processes };
}

async function search(study: RouteStudy, objective = 'profit'): Promise<{ time: number; gaps: number[] }> {
  const options = `objective=${objective}; interest=10%; energy price=80; steam price=20; time limit=${TIME_LIMIT}`;
  let result: RoutesResult | undefined;
  const time = await seconds(async () => (result = await findRoutes({ ...study, options })));
  return { time, gaps: result?.routes.map(({ gap = Infinity }) => 100 * gap) ?? [] };
}

const MORE_NETWORKS = 50;

export const measure: BenchCase = async (): Promise<Measurement[]> => {
  const study = madeUpStudy(1, 1);
  const first = await search(study);
  const others = [];
  for (let seed = 2; seed < 2 + MORE_NETWORKS; seed++) others.push(await search(madeUpStudy(1, seed)));
  const [bending, byReturn, byValue, middling, large] = [
    await search(withDiseconomies(study)),
    await search(study, 'return'),
    await search(study, 'value added'),
    await search(madeUpStudy(3, 1)),
    await search(madeUpStudy(10, 1)),
  ];
  const [small, big] = ['86 chemicals and 68 processes', '860 chemicals and 680 processes'];
  const worstGap = Math.max(...[first, ...others].flatMap(({ gaps }) => gaps));
  const times = others.map(({ time }) => time);
  return [
    { what: `${small}, five routes, with loading the solver`, value: first.time, unit: 's', target: 1 },
    { what: `${small}, median of ${MORE_NETWORKS} more networks`, value: median(times), unit: 's' },
    { what: `${small}, slowest of them`, value: Math.max(...times), unit: 's', target: 1 },
    { what: `${small}, widest gap`, value: worstGap, unit: '%', target: 0.0001 },
    { what: `${small}, with diseconomies of scale`, value: bending.time, unit: 's' },
    { what: `${small}, by return`, value: byReturn.time, unit: 's' },
    { what: `${small}, by value added`, value: byValue.time, unit: 's' },
    { what: '258 chemicals and 204 processes', value: middling.time, unit: 's' },
    { what: `${big}, with a limit of ${TIME_LIMIT} s`, value: large.time, unit: 's', target: TIME_LIMIT + 1 },
    { what: `${big}, gap of the best route`, value: large.gaps[0] ?? Infinity, unit: '%' },
    { what: `${big}, gap of the fifth route`, value: large.gaps[4] ?? Infinity, unit: '%' },
  ];
};
