import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { exampleStudy } from '../../src/routes/example';
import { highsSolver } from '../../src/routes/highs';
import { findRoutes } from '../../src/routes/library';
import { readNetwork } from '../../src/routes/read';
import { describeRoutes } from '../../src/routes/routes';
import { searchRoutes } from '../../src/routes/search';
import { smallSolver } from '../../src/routes/small-solver';
import { madeUpStudy } from '../../tools/bench/cases/routes';
import { exhaustiveSearch, isFeasible, onePlant, PROCESS_HEADER, randomNetwork, scores, sizesOf } from './support';

const highs = highsSolver(await loadHighs());
const search = (study, solver = highs) => {
  const network = readNetwork(study);
  return describeRoutes(network, searchRoutes(network, solver)).routes;
};
const namesOf = ({ processes }) => processes.map(({ name }) => name).join();

describe("the thesis's example", () => {
  const without = (names, options = {}) => {
    const study = exampleStudy();
    const processes = study.processes.map((row, index) => [
      index ? (names.includes(row[0]) ? 'never' : null) : 'Build',
      ...row,
    ]);
    return { ...study, processes, options: { ...study.options, ...options } };
  };

  it('gives the sizes of Table 18', async () => {
    const { routes } = await findRoutes(without(['A2', 'D2', 'B1', 'B2']));
    expect(sizesOf(routes[0])).toEqual({ D1: 1.82, E: 2 });
    expect(routes.map((route) => sizesOf(route))).toContainEqual({ A1: 2, C: 1.6, E: 1.44 });
  });

  it('gives the sizes of Table 19 once power is worth making', () => {
    const options = { 'energy price': 20 };
    expect(sizesOf(search(without(['A1', 'A2', 'D2'], options))[0])).toEqual({ D1: 1.82, E: 2, B2: 1.09 });
    // B1's 1.6 burns 0.8 t/h: that takes the lignin yield of Table 16, 0.4, where Figure A2 prints 0.2.
    const wood = without(['A2', 'D1', 'D2'], options);
    const flows = wood.flows.map((row) => (row.join() === 'A1,Lignin,0.2' ? ['A1', 'Lignin', 0.4] : row));
    expect(sizesOf(search({ ...wood, flows })[0])).toEqual({ A1: 2, C: 1.6, E: 1.44, B1: 1.6 });
    expect(sizesOf(search(wood)[0])).toEqual({ A1: 2, C: 1.6, E: 1.44, B1: 0.8 });
  });
});

const OBJECTIVES = ['profit', 'return', 'value added'];

describe.each([
  ['HiGHS', highs, OBJECTIVES],
  ['HiGHS without the tree', (programme, limits) => highs(programme, limits), ['profit']],
  ['the small solver', smallSolver, OBJECTIVES],
])('against exhaustive search, %s', (_, solver, objectives) => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('agrees on network %i', (seed) => {
    const network = randomNetwork(seed);
    const ranked = exhaustiveSearch(network);
    for (const objective of objectives) {
      const routes = search({ ...network.study, options: { ...network.study.options, objective } }, solver);
      const wanted = ranked(objective)
        .filter(({ score }) => score > -Infinity)
        .slice(0, 5);
      expect(new Set(routes.map(namesOf)).size).toBe(wanted.length);
      routes.forEach((route, place) => {
        const built = route.processes.map(({ name }) => network.processes.find((own) => own.name === name));
        const sizes = route.processes.map(({ size }) => size);
        const score = built.length > 0 ? scores(network.chemicals, built, sizes)[objective] : 0;
        const { score: best, names } = wanted[place];
        expect(isFeasible(network.chemicals, built, sizes)).toBe(true);
        expect(route.proved, `${objective} ${place} ${route.gap}`).toBe(true);
        expect(
          { profit: route.profit, return: route.return, 'value added': route.valueAdded }[objective] ?? 0,
        ).toBeCloseTo(score, Math.abs(score) > 1e4 ? 0 : 4);
        expect(route.bound).toBeGreaterThanOrEqual(best - 1e-8 * Math.abs(best));
        // Value added, and a negative return, can also peak between corners.
        if (objective === 'value added' || (objective === 'return' && best < 0))
          expect(score).toBeGreaterThanOrEqual(best - 1e-4 * Math.abs(best));
        else expect([namesOf(route), score / (best || 1)]).toEqual([names, expect.closeTo(best ? 1 : 0, 6)]);
      });
    }
  });
});

describe('past the thesis', () => {
  const ferment = (...row) => ({ processes: [PROCESS_HEADER, ['Ferment', ...row]] });

  it('stops short of the largest size where costs bend upwards', () => {
    // 24.6M x - (10M x^2 + 4M x + 3M) peaks at x = 1.03.
    const [best] = search(onePlant(ferment(0.5, 2, 1e7, 4e6, 3e6, null, null)));
    expect(best.processes[0].size).toBeCloseTo(1.03, 3);
    expect(best.profit).toBeCloseTo(20.6e6 ** 2 / 4e7 - 3e6, -1);
  });

  it('finds the size of the best return between the limits', () => {
    // x / (1M x^2 + 2M) peaks at the root of 2.
    const [best] = search(onePlant({ ...ferment(0.5, 2, 1e6, null, 2e6, null, null), options: 'objective=return' }));
    expect(best.processes[0].size).toBeCloseTo(Math.SQRT2, 2);
  });

  it('builds nothing where everything loses money, and shows the nearest miss', () => {
    const routes = search(onePlant({ options: 'years=2' }));
    expect(routes.map((route) => [sizesOf(route), Math.round(route.profit)])).toEqual([
      [{}, 0],
      [{ Ferment: 0.5 }, 0.5 * (2 * 1.64e6 - 4e6) - 3e6],
    ]);
  });

  it('leaves out a process whose feed is too scarce for its least size', () => {
    expect(search(onePlant(ferment(3, 5, null, 4e6, null, null, null))).map(namesOf)).toEqual(['']);
  });

  it('closes a recycle that only the fresh feed limits', () => {
    const [best] = search({
      chemicals: [
        ['Chemical', 'Price', 'Supply', 'Demand'],
        ['Feed', 100, 3],
        ['Crude', null, null, 0],
        ['Product', 500],
      ],
      processes: [
        ['Process', 'Capex b'],
        ['React', 1e5],
        ['Split', 1e5],
      ],
      flows: [
        ['Process', 'Chemical', 'Rate'],
        ['React', 'Feed', -1],
        ['React', 'Crude', 1],
        ['Split', 'Crude', -1],
        ['Split', 'Feed', 0.7],
        ['Split', 'Product', 0.3],
      ],
    });
    expect(sizesOf(best)).toEqual({ React: 10, Split: 10 });
  });

  it('burns a side stream for the steam that cannot be bought', () => {
    const { chemicals, flows } = onePlant();
    const [best] = search({
      chemicals: [...chemicals, ['Residue'], ['Steam', 20, null, 'none']],
      processes: [
        ['Process', 'Max size', 'Capex b', 'Steam'],
        ['Ferment', 2, 4e6, 3],
        ['Boiler', 9, 1e6, -4],
      ],
      flows: [...flows, ['Ferment', 'Residue', 1], ['Boiler', 'Residue', -1]],
    });
    expect(sizesOf(best)).toEqual({ Ferment: 2, Boiler: 1.5 });
    expect(best.profit).toBeCloseTo(2 * (15 * 1.64e6 - 4e6) - 1.5e6, 2);
  });

  it('counts an add-on that loses money only if it has a real size', () => {
    const { chemicals, processes, flows } = onePlant();
    const study = (min, options = '') => ({
      chemicals: [...chemicals, ['Syrup', 300]],
      processes: [...processes, ['Boil', min, 1, null, 1e5, null, null, null]],
      flows: [...flows, ['Boil', 'Sugar', -1], ['Boil', 'Syrup', 1]],
      options,
    });
    for (const min of [null, 0.001]) expect(search(study(min)).map(namesOf)).toEqual(['Ferment', '']);
    expect(search(study(0.2)).map(namesOf)).toEqual(['Ferment', 'Ferment,Boil', '', 'Boil']);
    expect(search(study(0.2, 'add-ons=skip')).map(namesOf)).toEqual(['Ferment', '']);
  });

  it('takes prices by year, grows the others and discounts from the end of each year', () => {
    const chemicals = [
      ['Chemical', 'Price', 'Supply', 'Year 3'],
      ['Sugar', 400, 10],
      ['Ethanol', 950, null, 2000],
    ];
    const [, plant] = search(onePlant({ chemicals, options: 'years=4; hours=1000; interest=25%; price growth=10%' }));
    const margins = [950 * 1.9 - 1600, 1045 * 1.9 - 1760, 2000 * 1.9 - 1936, 2200 * 1.9 - 2129.6];
    const worth = margins.reduce((total, margin, year) => total + (1000 * margin) / 1.25 ** (year + 1), 0);
    expect(plant.profit).toBeCloseTo(0.5 * (worth - 4e6) - 3e6, 2);
  });

  it('keeps to the tech limit, and builds what must be built', async () => {
    const processes = (build) => [
      ['Process', 'Min size', 'Max size', 'Capex b', 'Tech factor', 'Build'],
      ['Ferment', 1, 2, 9e7, 6, build],
    ];
    const limited = await findRoutes(onePlant({ processes: processes(null), options: 'tech limit=5' }));
    expect([limited.routes.map(namesOf), limited.warnings]).toEqual([
      [''],
      ['Left out by the tech limit of 5: "Ferment".'],
    ]);
    expect(search(onePlant({ processes: processes('always') })).map((route) => sizesOf(route))).toEqual([
      { Ferment: 1 },
    ]);
  });

  it('warns of a size that only a vast limit holds, proved or not', async () => {
    const { chemicals, flows } = onePlant();
    const study = (gas) => ({
      chemicals: [...chemicals, ['Gas', 30, gas], ['Steam', 5]],
      processes: [
        ['Process', 'Max size', 'Capex b', 'Capex c', 'Steam'],
        ['Ferment', 2, 4e6, 3e6, 3],
        ['Boiler', null, 1e5, 1e5, -4],
      ],
      flows: [...flows, ['Boiler', 'Gas', -1]],
    });
    const [sound, vast] = [await findRoutes(study(1e6)), await findRoutes(study(1e12))];
    expect([sizesOf(sound.routes[0]), sound.warnings]).toEqual([{ Ferment: 2, Boiler: 1.5 }, []]);
    expect(vast.routes[0].proved).toBe(false);
    for (const { warnings } of [vast, await findRoutes(study(1e9))])
      expect(warnings).toEqual([expect.stringMatching(/size allowed to "Boiler" is too large/)]);
    const held = onePlant({ chemicals: [chemicals[0], ['Sugar', 400, 1e12], chemicals[2]] });
    expect((await findRoutes(held)).warnings).toEqual([]);
  });

  it('gives a true bound when time runs out', () => {
    const study = madeUpStudy(1, 5);
    const [best] = search({ ...study, options: 'routes=1' });
    // A solver that is cut off after its first answer.
    const network = readNetwork({ ...study, options: 'time limit=0.001' });
    const ranking = searchRoutes(network, (programme, limits) =>
      highs(programme, { ...limits, seconds: 60, gap: 0.5 }),
    );
    const [early] = describeRoutes(network, ranking).routes;
    expect(early.proved).toBe(false);
    expect(early.profit).toBeLessThanOrEqual(best.profit * (1 + 1e-6));
    expect(early.bound).toBeGreaterThanOrEqual(best.profit);
    expect(early.gap).toBeCloseTo(1 - early.profit / early.bound, 9);
  });
});
