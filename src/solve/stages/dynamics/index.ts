// The stage that runs the dynamics of src/dynamics.
import { type Cores, findCores } from '../../../graph/cores';
import type { Run } from '../../run';
import { runPaper } from './paper';
import { densestCore, MOST_REGION_VERTICES, regionCapacity, regionsOf } from './regions';
import { type RestartMethod, RestartSearch } from './restarts';

/** Without a time limit a method gets this much work for each pair of vertices, up to about two seconds in all. */
const WORK_PER_PAIR = 50_000;
const MOST_WORK = 2e9;
/** The stage's core is small enough to leave this much work for each pair of its vertices. */
const STAGE_WORK_PER_PAIR = 40;
const LEAST_STAGE_VERTICES = 100;

/** One of the dynamics as a whole method. `work` replaces the default budget, for measurements that must repeat. */
export async function runDynamicsMethod(
  run: Run,
  method: RestartMethod | 'paper',
  known?: Cores,
  work = defaultWork(run),
): Promise<void> {
  if (method === 'paper') return runPaper(run);
  if (run.graph.vertexCount === 0) return;
  const cores = known ?? findCores(run.graph);
  const regions = regionsOf(run.graph, cores, () => run.best);
  await new RestartSearch(run, method, regionCapacity(cores), false).search(regions, work);
}

/** The `ariadne` stage of `auto`, on the densest core of an unweighted graph. A unit of `work` is roughly a nanosecond. */
export async function runDynamicsStage(run: Run, cores: Cores, work: number): Promise<void> {
  const affordable = Math.max(LEAST_STAGE_VERTICES, Math.floor(Math.sqrt(work / STAGE_WORK_PER_PAIR)));
  const size = Math.min(run.graph.vertexCount, affordable, MOST_REGION_VERTICES);
  const core = { vertices: densestCore(cores, size), work };
  await new RestartSearch(run, 'ariadne', size, true).search([core], work);
}

function defaultWork({ graph, options }: Run): number {
  return Number.isFinite(options.timeLimit) ? Infinity : Math.min(MOST_WORK, WORK_PER_PAIR * graph.vertexCount ** 2);
}
