// The stages that run the dynamics of src/dynamics: as a method of their own, or briefly at the start of `auto`. When
// someone watches `auto`, ../../watched.ts runs them in full instead.
import type { Cores } from '../../../graph/cores';
import type { Environment } from '../../environment';
import type { Stage } from '../../stage';
import type { View } from '../../view';
import { densestCore, regionCapacity, regionsOf } from './regions';
import { type RestartMethod, RestartSearch, type RestartSetting } from './restarts';

/** When nobody watches, `auto` has time for a few restarts on a core of this size. Local search does more with more. */
const BRIEF_VERTICES = 100;

/** One of the dynamics as a whole method. `work` replaces the default budget, for measurements that must repeat. */
export function dynamicsMethod(
  view: View,
  environment: Environment,
  cores: Cores,
  method: RestartMethod,
  work = workOf(view, environment),
): Stage {
  environment.enter(method);
  return searchEverywhere(view, environment, cores, { method, seed: environment.seed, work });
}

export function searchEverywhere(
  view: View,
  environment: Environment,
  cores: Cores,
  setting: RestartSetting,
): RestartSearch {
  const { graph } = view;
  const capacity = regionCapacity(cores, environment.tuning);
  const regions = graph.vertexCount > 0 ? regionsOf(graph, cores, capacity, () => (graph.weights ? 0 : view.best)) : [];
  return new RestartSearch(view, environment, regions, capacity, setting);
}

/** The attempts do not converge here, because compiling the barriers would take longer than most proofs. */
export function briefDynamics(view: View, environment: Environment, cores: Cores): Stage {
  environment.enter('ariadne');
  const vertices = densestCore(cores, BRIEF_VERTICES);
  const { seed, tuning } = environment;
  const setting = { method: 'ariadne', seed, work: tuning.briefWork, depth: 'anneal' } as const;
  return new RestartSearch(view, environment, [{ vertices, work: setting.work }], vertices.length, setting);
}

function workOf({ graph }: View, { hasTimeLimit, tuning }: Environment): number {
  if (hasTimeLimit) return Number.POSITIVE_INFINITY;
  return Math.min(tuning.mostPatience, tuning.dynamicsWorkPerPair * graph.vertexCount ** 2);
}
