// Has HiGHS (Huangfu and Hall, 2018) solve the linear programme, and then branch and cut from the best set known. HiGHS
// cannot pause, so this runs on a helper thread, which is simply ended if the run is stopped. What it sends depends on
// counts of iterations and never on the clock.
import type { Highs, ModelData } from 'highs';
import type { Adjacency } from '../../graph/graph';
import { weightsOf } from './prices';
import type { Rows } from './rows';

export interface ToHighs {
  readonly rows: Rows;
  /** A flag for each vertex. */
  readonly set: Uint8Array;
  readonly mostWork: number;
  readonly seed: number;
}

/** Each has the work done since the last. */
export interface FromHighs {
  readonly work: number;
  /** The dual solution of the linear programme. */
  readonly prices?: Float64Array;
  readonly set?: readonly number[];
  /** The bound of branch and cut. It rests on floating-point arithmetic, and nothing checks it. */
  readonly bound?: number;
  /** With the last message: whether the search is complete. */
  readonly isClosed?: boolean;
}

/** HiGHS's tolerances are absolute, so the weights are scaled by a power of 2 until the best set weighs about this. */
const SCALED_VALUE = 2 ** 20;
/**
 * HiGHS cannot be expected to tell apart two sets that differ by less than this share, which is a thousand times its own
 * tolerance. That is no bound on its error: a slip in its pruning can lose a whole unit of weight.
 */
export const TOLERANCE = 1e-9;
/** The work of an iteration for each row and column, in the simplex alone and with the cuts of the search. */
const WORK_PER_ITERATION = { simplex: 10, search: 120 };
/** Our own local search has found a good set already, so HiGHS spends its time on the proof. */
const SEARCH_OPTIONS = {
  mip_rel_gap: 0,
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 0,
  // So good a set fixes a few more vertices at every step, and a restart for each repeats the costly cuts of the root.
  mip_allow_restart: false,
};

export class HighsHelper {
  readonly isBusy = false;

  constructor(
    private readonly highs: Highs,
    private readonly graph: Adjacency,
    private readonly post: (message: FromHighs) => void,
  ) {}

  receive(request: ToHighs): void {
    try {
      this.solve(request);
    } catch (error) {
      // This build aborts on any C++ exception. On a valid model the only one that HiGHS throws is for lack of memory.
      const isAborted = error instanceof WebAssembly.RuntimeError && error.message.startsWith('Aborted(');
      throw isAborted ? new Error('it ran out of memory', { cause: error }) : error;
    }
  }

  work(): void {}

  private solve(request: ToHighs): void {
    const { highs, post } = this;
    const weights = weightsOf(this.graph);
    const value = weights.reduce((sum, weight, v) => sum + weight * request.set[v], 0);
    const heaviest = weights.reduce((a, b) => Math.max(a, b), value);
    const scale = 2 ** Math.round(Math.log2(SCALED_VALUE / heaviest));
    const data = modelOf(highs, request.rows, weights, scale);
    const size = data.numRows + data.numCols;
    highs.withModel(data, (model) => {
      model.options.set({ output_flag: false });
      model.run();
      const prices = model.getSolution().rowDual.map((dual) => Math.abs(dual) / scale);
      post({ prices, work: WORK_PER_ITERATION.simplex * size * Number(model.info.get('simplex_iteration_count')) });
    });
    highs.withModel({ ...data, integrality: new Int32Array(data.numCols).fill(1) }, (model) => {
      model.options.set({ ...SEARCH_OPTIONS, output_flag: false, random_seed: request.seed % 2 ** 31 });
      model.setSolution({ colValue: Float64Array.from(request.set) });
      const { callbackType, modelStatus } = highs.constants;
      let reported = 0;
      model.run({
        [callbackType.mipImprovingSolution]: ({ data }) => void post({ work: 0, set: membersOf(data.mip_solution) }),
        [callbackType.mipInterrupt]: (event) => {
          const { mip_total_lp_iterations: iterations = 0, mip_dual_bound: bound = Infinity } = event.data;
          const work = WORK_PER_ITERATION.search * size * Number(iterations);
          if (work > reported) post({ work: work - reported, bound: bound / scale });
          reported = Math.max(reported, work);
          if (work >= request.mostWork) event.interrupt();
        },
      });
      const isClosed = model.getModelStatus() === modelStatus.optimal;
      if (!isClosed && reported < request.mostWork)
        throw new Error(`HiGHS gave up with status ${model.getModelStatus()}`);
      post({ work: 0, isClosed, ...(isClosed && { set: membersOf(model.getSolution().colValue) }) });
    });
  }
}

function modelOf(highs: Highs, { starts, members, limits }: Rows, weights: Float64Array, scale: number): ModelData {
  const [numCols, numRows] = [weights.length, starts.length - 1];
  const filled = (length: number, value: number): Float64Array => new Float64Array(length).fill(value);
  return {
    numCols,
    numRows,
    sense: highs.constants.objectiveSense.maximize,
    colCost: weights.map((weight) => weight * scale),
    colLower: filled(numCols, 0),
    colUpper: filled(numCols, 1),
    rowLower: filled(numRows, -highs.infinity),
    rowUpper: limits,
    matrix: { format: 'csr', numRows, numCols, starts, indices: members, values: filled(members.length, 1) },
  };
}

function membersOf(shares: Float64Array = new Float64Array()): number[] {
  return [...shares.keys()].filter((v) => shares[v] > 0.5);
}
