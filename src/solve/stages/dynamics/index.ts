// The stages that run the dynamics of src/dynamics: as a method of their own, or briefly at the start of `auto`. When
// someone watches `auto`, watched.ts runs them in full instead.
import type { Cores } from '../../../graph/cores';
import type { Run } from '../../run';
import { type Stage, WindingDownStage } from '../../stage';
import { runPaper } from './paper';
import { densestCore, regionCapacity, regionsOf } from './regions';
import { type RestartMethod, RestartSearch } from './restarts';

/** When nobody watches, `auto` has time for a few restarts on a core of this size. Local search does more with more. */
const BRIEF_VERTICES = 100;

/** One of the dynamics as a whole method. `work` replaces the default budget, for measurements that must repeat. */
export function dynamicsMethod(run: Run, method: RestartMethod | 'paper', cores: Cores, work = workOf(run)): Stage {
  run.enter(method);
  return method === 'paper' ? new WindingDownStage(runPaper(run, cores)) : searchEverywhere(run, method, cores, work);
}

export function searchEverywhere(run: Run, method: RestartMethod, cores: Cores, work: number): RestartSearch {
  const regions = regionsOf(run.graph, cores, () => (run.graph.weights ? 0 : run.best));
  return new RestartSearch(run, method, run.graph.vertexCount > 0 ? regions : [], regionCapacity(cores), work);
}

/** The attempts do not converge here, because compiling the barriers would take longer than most proofs. */
export function briefDynamics(run: Run, cores: Cores): Stage {
  run.enter('ariadne');
  const vertices = densestCore(cores, BRIEF_VERTICES);
  const work = run.tuning.briefWork;
  return new RestartSearch(run, 'ariadne', [{ vertices, work }], vertices.length, work, 'anneal');
}

function workOf({ graph, options, tuning }: Run): number {
  if (Number.isFinite(options.timeLimit)) return Number.POSITIVE_INFINITY;
  return Math.min(tuning.mostPatience, tuning.dynamicsWorkPerPair * graph.vertexCount ** 2);
}
