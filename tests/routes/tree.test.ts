import loadHighs from 'highs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { highsSolver } from '../../src/routes/highs';
import { readNetwork } from '../../src/routes/read';
import { describeRoutes } from '../../src/routes/routes';
import { searchRoutes } from '../../src/routes/search';
import { madeUpStudy } from '../../tools/bench/cases/routes';
import { draws } from '../../tools/bench/measure';
import { exhaustiveSearch, onePlant, randomNetwork } from './support';

const highs = highsSolver(await loadHighs());
const search = (study, solver) => {
  const network = readNetwork(study);
  return describeRoutes(network, searchRoutes(network, solver)).routes;
};

const withoutTree = (programme, limits) => highs(programme, limits);
/** It proves nothing with whole numbers, so every proof is the tree's. */
const treeAlone = (wrap = (resolve) => resolve) =>
  Object.assign(
    (programme, limits) =>
      programme.columns.some(({ whole }) => whole) ? { bound: Infinity } : highs(programme, limits),
    { holding: (programme, work) => highs.holding(programme, (resolve) => work(wrap(resolve))) },
  );

/** 34 processes, some with no least size, no fixed cost, a straight or subsidised curve, or no largest size. */
function awkwardStudy(seed) {
  const draw = draws(seed * 31337);
  const study = madeUpStudy(0.5, seed);
  const [header, ...rows] = study.processes;
  const processes = rows.map(([name, min, max, a, b, c, opexB, opexC, ...utilities]) => {
    const kind = Math.floor(8 * draw());
    if (kind === 0 || kind === 1) min = [0, 0.001][kind];
    if (kind === 2) [min, c, opexC] = [0, 0, 0];
    if (kind === 3) [c, opexC] = [-0.2 * b, 0];
    if (kind === 4) [max, a] = [1000, 0];
    return [name, min, max, a, b, c, opexB, opexC, ...utilities];
  });
  const options = `interest=10%; energy price=80; steam price=20; routes=7; add-ons=${seed % 3 ? 'list' : 'skip'}`;
  return { ...study, processes: [header, ...processes], options };
}

describe('the tree', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9])('proves what the mixed-integer search finds, on network %i', (seed) => {
    const study = awkwardStudy(seed);
    const [routes, wanted] = [search(study, treeAlone()), search(study, withoutTree)];
    expect(routes.map(({ proved }) => proved)).toEqual(Array(7).fill(true));
    expect(routes.map(({ sizes }) => sizes)).toEqual(
      wanted.map(({ sizes }) => sizes.map((size) => expect.closeTo(size, 7))),
    );
  });

  it('tells of its routes and true bounds on the way', () => {
    const network = readNetwork(awkwardStudy(1));
    const [best] = search(awkwardStudy(1), withoutTree);
    let clock = Date.now();
    vi.spyOn(Date, 'now').mockImplementation(() => (clock += 10));
    onTestFinished(() => vi.restoreAllMocks());
    const told = [];
    searchRoutes(network, treeAlone(), ([first]) => told.push(first));
    expect(told.some(({ score, bound }) => score > 0 && bound > 1.0001 * best.profit)).toBe(true);
    for (const { bound } of told) expect(bound).toBeGreaterThanOrEqual(best.profit - 1);
  });

  it.each([1, 2, 3, 4, 5, 6])('keeps its bounds true when the solver fails, on network %i', (seed) => {
    const network = randomNetwork(seed);
    const wanted = exhaustiveSearch(network)('profit');
    const failing = (first) => (resolve) => {
      let calls = 0;
      return (columns) => (++calls >= first && calls <= first + 1 ? 'failed' : resolve(columns));
    };
    for (const first of [1, 2, 3, 4, 6, 9]) {
      search(network.study, treeAlone(failing(first))).forEach(({ bound }, place) =>
        expect(bound).toBeGreaterThanOrEqual(wanted[place].score - 1),
      );
      const helped = Object.assign((...given) => highs(...given), { holding: treeAlone(failing(first)).holding });
      expect(search(network.study, helped).map(({ profit }) => profit)).toEqual(
        wanted.slice(0, 5).map(({ score }) => expect.closeTo(score, 0)),
      );
    }
  });
});

it.each([
  ['the tree', treeAlone()],
  ['the mixed-integer search', withoutTree],
])('lists twin processes apart and not together, by %s', (_, solver) => {
  // Either turns all 10 t/h of sugar into 2.5 x (15 x 1.64M - 4M), and any split between them earns the same.
  const { flows } = onePlant();
  const routes = search(
    onePlant({
      processes: [['Process', 'Max size', 'Capex b'], ...['Ferment', 'Twin'].map((name) => [name, 9, 4e6])],
      flows: [...flows, ...flows.slice(1).map(([, ...flow]) => ['Twin', ...flow])],
    }),
    solver,
  );
  expect(routes.map(({ processes }) => processes.map(({ name }) => name).join()).sort()).toEqual([
    '',
    'Ferment',
    'Twin',
  ]);
  expect(routes.map(({ profit }) => Math.round(profit))).toEqual([51.5e6, 51.5e6, 0]);
});
