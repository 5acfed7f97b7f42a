import { type Cores, findCores } from '../graph/cores';
import { runPaper } from './dynamicsPaper';
import { densestCore, MOST_REGION_VERTICES, regionCapacity, regionsOf } from './dynamicsRegions';
import { type RestartMethod, RestartSearch } from './dynamicsRestarts';
import type { Run } from './run';

/** Without a time limit a method gets this much work for each pair of vertices, up to about two seconds in all. */
const WORK_PER_PAIR = 50_000;
const MOST_WORK = 2e9;
/** The stage's core is small enough to leave this much work for each pair of its vertices. */
const STAGE_WORK_PER_PAIR = 40;
const LEAST_STAGE_VERTICES = 100;
const SAMPLING = 1.2;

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
  const search = new RestartSearch(run, method, regionCapacity(cores), SAMPLING);
  await search.search(
    regionsOf(run.graph, cores, () => search.best.length),
    work,
  );
  if (method === 'ariadne' && (await wantsRetrace(run))) await search.retraceBest(cores);
}

/** The `ariadne` stage of `auto`, on the densest core. A unit of `work` is roughly a nanosecond. */
export async function runDynamicsStage(run: Run, cores: Cores, work: number): Promise<void> {
  const { edgeCount, vertexCount } = run.graph;
  const needsClique = run.host.showDynamics && run.clique.length < 2;
  if (edgeCount === 0 || (run.isAnswered && !run.host.showDynamics)) return;
  const affordable = Math.max(LEAST_STAGE_VERTICES, Math.floor(Math.sqrt(work / STAGE_WORK_PER_PAIR)));
  const size = Math.min(vertexCount, affordable, MOST_REGION_VERTICES);
  const search = new RestartSearch(run, 'ariadne', size, Infinity);
  if (!run.isAnswered || needsClique) await search.search([{ vertices: densestCore(cores, size), work }], work);
  if (await wantsRetrace(run)) await search.retraceBest(cores);
}

function defaultWork({ graph, options }: Run): number {
  return Number.isFinite(options.timeLimit) ? Infinity : Math.min(MOST_WORK, WORK_PER_PAIR * graph.vertexCount ** 2);
}

async function wantsRetrace(run: Run): Promise<boolean> {
  return run.host.showDynamics === true && run.isWatched && (await run.mayContinue());
}
