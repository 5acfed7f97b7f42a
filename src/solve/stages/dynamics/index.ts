// The stage that runs the dynamics of src/dynamics: as a method of their own, or briefly at the start of `auto`. When
// someone watches `auto`, besideProof.ts runs them in full instead.
import { type Cores, findCores } from '../../../graph/cores';
import type { Run } from '../../run';
import { runPaper } from './paper';
import { densestCore, regionCapacity, regionsOf } from './regions';
import { type RestartMethod, RestartSearch } from './restarts';

/** Without a time limit a method gets this much work for each pair of vertices, up to about two seconds in all. */
const WORK_PER_PAIR = 50_000;
const MOST_WORK = 2e9;
const SLICE_WORK = 1_000_000;
/** When nobody watches, `auto` has time for a few restarts on a small core. Local search does more with any more. */
const BRIEF = { vertices: 100, work: 100_000 };

/** One of the dynamics as a whole method. `work` replaces the default budget, for measurements that must repeat. */
export async function runDynamicsMethod(
  run: Run,
  method: RestartMethod | 'paper',
  cores = findCores(run.graph),
  work = defaultWork(run),
): Promise<void> {
  if (method === 'paper') return runPaper(run, cores);
  if (run.graph.vertexCount === 0) return;
  const search = searchEverywhere(run, method, cores, work);
  do search.advanceTo(search.work + SLICE_WORK);
  while (!search.isOver && (await run.mayContinue()));
  search.stop();
}

/** The restarts of a method on all of a graph, which must have a vertex. */
export function searchEverywhere(run: Run, method: RestartMethod, cores: Cores, work: number): RestartSearch {
  return new RestartSearch(
    run,
    method,
    regionsOf(run.graph, cores, () => run.best),
    regionCapacity(cores),
    work,
  );
}

/** The attempts do not converge here, because compiling the barriers would take longer than most proofs. */
export function runDynamicsBriefly(run: Run, cores: Cores, work = BRIEF.work): void {
  run.enter('ariadne');
  const vertices = densestCore(cores, BRIEF.vertices);
  new RestartSearch(run, 'ariadne', [{ vertices, work }], vertices.length, work, false).advanceTo(Infinity);
}

function defaultWork({ graph, options }: Run): number {
  return Number.isFinite(options.timeLimit) ? Infinity : Math.min(MOST_WORK, WORK_PER_PAIR * graph.vertexCount ** 2);
}
