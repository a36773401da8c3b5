import type { Highs, ModelData } from 'highs';
import type { Programme, Resolve, Solver } from './programme';

/** HiGHS minimises, so gains go in as negative costs. */
function modelOf({ columns, rows }: Programme): ModelData {
  const starts = [0];
  for (const { terms } of rows) starts.push((starts.at(-1) ?? 0) + terms.length);
  const terms = rows.flatMap((row) => row.terms);
  const [numCols, numRows] = [columns.length, rows.length];
  return {
    ...{ numCols, numRows },
    colCost: columns.map(({ gain }) => -gain),
    colLower: columns.map(() => 0),
    colUpper: columns.map(({ upper }) => upper),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    integrality: columns.map(({ whole }) => (whole ? 1 : 0)),
    matrix: {
      ...{ format: 'csr', numRows, numCols, starts },
      indices: terms.map(([column]) => column),
      values: terms.map(([, coefficient]) => coefficient),
    },
  };
}

/** A search solves many programmes, and on small ones these steps of HiGHS cost more than they save. */
const SMALL = {
  presolve: 'off',
  mip_pscost_minreliable: 0,
  mip_allow_restart: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};
const MOST_SMALL_COLUMNS = 400;

function solving(highs: Highs): Solver {
  const { modelStatus, solutionStatus, callbackType } = highs.constants;
  return (programme, { seconds, gap, cutoff, improved }) =>
    highs.withModel(modelOf(programme), (model) => {
      const mixed = programme.columns.some(({ whole }) => whole);
      model.options.set({
        output_flag: false,
        time_limit: seconds,
        mip_rel_gap: gap,
        mip_feasibility_tolerance: 1e-8,
        mip_detect_symmetry: false,
        mip_heuristic_run_feasibility_jump: false,
        ...(programme.columns.length <= MOST_SMALL_COLUMNS && SMALL),
        ...(mixed && Number.isFinite(cutoff) && { objective_bound: -cutoff }),
      });
      const { modelStatus: status } = model.run(
        improved && {
          [callbackType.mipImprovingSolution]: ({ data }) =>
            void improved({ values: data.mip_solution, bound: Math.max(cutoff, -(data.mip_dual_bound ?? -Infinity)) }),
        },
      );
      if (status === modelStatus.infeasible || status === modelStatus.objectiveBound) return { bound: cutoff };
      const found = model.info.get('primal_solution_status') === solutionStatus.feasible;
      const values = found ? model.getSolution().colValue : undefined;
      if (status === modelStatus.optimal && !mixed) return { values, bound: -model.getObjectiveValue() };
      const proved = mixed && (status === modelStatus.optimal || status === modelStatus.timeLimit);
      return { values, bound: proved ? Math.max(cutoff, -Number(model.info.get('mip_dual_bound'))) : Infinity };
    });
}

function holding<T>(highs: Highs, programme: Programme, work: (resolve: Resolve) => T): T {
  const { modelStatus } = highs.constants;
  const all = { kind: 'range', from: 0, to: programme.columns.length - 1 } as const;
  const negated = (values: ArrayLike<number>): number[] => Array.from(values).map((own) => -own);
  return highs.withModel(modelOf(programme), (model) => {
    // Presolve would throw the last basis away.
    model.options.set({ output_flag: false, presolve: 'off', primal_feasibility_tolerance: 1e-9 });
    return work(({ gains, lower, upper }) => {
      model.changeColsCost(all, negated(gains));
      model.changeColsBounds(all, lower, upper);
      const status = model.raw.run().status < 0 ? modelStatus.solveError : model.getModelStatus();
      if (status !== modelStatus.optimal) return status === modelStatus.infeasible ? 'infeasible' : 'failed';
      const { colValue, rowDual } = model.getSolution();
      return { values: Array.from(colValue), duals: negated(rowDual) };
    });
  });
}

export function highsSolver(highs: Highs): Solver {
  return Object.assign(solving(highs), {
    holding: <T>(programme: Programme, work: (resolve: Resolve) => T): T => holding(highs, programme, work),
  });
}
