// Culberson's iterated greedy, on the pairs that may share a part. Each round takes time only for those, so it suits a very
// dense graph to colour, or a sparse one to split into cliques.
import { type Adjacency, density } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import { complementInSteps } from '../../graph/subgraph';
import { regroupCliques } from '../../search/independent/cliqueCover';
import { Budgets } from '../../search/tuning';
import type { Technique } from '../../solve/techniques/technique';
import type { ColouringView } from '../ledger';
import { membersOf, partsOf } from '../parts';
import { colouringShare, type OnColours } from './technique';

const budgets = new Budgets({
  mostGreedyDensity: [0.08, 'Iterated greedy joins in if at most this share of the pairs may have one colour.'],
});

export const iteratedGreedy: Technique<OnColours> = {
  name: 'iteratedGreedy',
  summary: 'Colour greedily again and again, class by class.',
  budgets,
  share(situation) {
    const isDense = 1 - density(situation.view.graph) <= budgets.of(situation.environment).mostGreedyDensity;
    return isDense ? colouringShare(situation, iteratedGreedy.name, 0.5) : 0;
  },
  *start({ view, seed }) {
    yield* iterateGreedily(view, yield* complementInSteps(view.graph), seed);
  },
};

/** The parts are cliques of `compatible`. */
export function* iterateGreedily(view: ColouringView, compatible: Adjacency, seed: number): Steps<void> {
  const random = seededRandom(seed);
  for (let round = 0, parts = membersOf(view.best); ; round++) {
    if (view.best.count < parts.length) parts = membersOf(view.best);
    parts = yield* regroupCliques(compatible, parts, round, random);
    yield 100 * compatible.vertexCount;
    if (parts.length < view.best.count) view.offer(partsOf(parts, compatible.vertexCount).partOf, iteratedGreedy.name);
  }
}
