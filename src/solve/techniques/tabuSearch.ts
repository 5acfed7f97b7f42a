// Tabu search for a better clique, among the vertices that such a clique can use. The search is in src/search/local.
import type { Cores } from '../../graph/cores';
import { LocalSearch } from '../../search/local/localSearch';
import type { Environment } from '../environment';
import type { StageSteps } from '../stage';
import { usefulVertices } from '../stages/firstBounds';
import type { View } from '../view';
import { improve, seedOf } from './improve';
import type { OnCliques, Technique } from './technique';

export const tabuSearch: Technique<OnCliques> = {
  name: 'localSearch',
  summary: 'Let tabu search take turns with the exact search.',
  share: () => 1,
  start: ({ view, environment, cores }) => searchByTabu(view, environment, cores),
};

/** Goes on until `patience` work has brought nothing better. */
export function* searchByTabu(whole: View, environment: Environment, cores: Cores, patience?: number): StageSteps {
  const view = whole.among(usefulVertices(whole.graph, cores, whole.floor).toSorted());
  const { graph } = view;
  const search = new LocalSearch(
    graph,
    seedOf(environment),
    graph === whole.graph ? cores : undefined,
    environment.tuning,
  );
  yield* improve(view, environment, search, { patience, setUpWork: 2 * graph.edgeCount });
}
