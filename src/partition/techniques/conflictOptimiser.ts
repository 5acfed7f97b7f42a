// Takes away small colour classes, and lets the conflict optimiser repair the rest. It is the best on geometric graphs.
import { seededRandom } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import { optimiseConflicts } from '../../search/colouring/conflictOptimiser';
import { recolour } from '../../search/colouring/recolour';
import { Budgets } from '../../search/tuning';
import type { Technique } from '../../solve/techniques/technique';
import { membersOf, partsOf } from '../parts';
import { colouringShare, type OnColours, whileWanted } from './technique';

const budgets = new Budgets({
  optimiserWorkPerChoice: [
    20_000,
    'The conflict optimiser first starts again after this much for each vertex and colour.',
  ],
});
const GROWTH = 1.5;
/** A target below this share of the best count is not aimed at. */
const NEAR_TARGET = 0.55;
/** Aiming at the bound works soon or seldom. */
const EARLY_PASSES = 40;

export const conflictOptimiser: Technique<OnColours> = {
  name: 'conflictOptimiser',
  summary: 'Seek a colouring with one colour fewer by weighting the vertices that are hard to colour.',
  budgets,
  share: (situation) => colouringShare(situation, conflictOptimiser.name, 0.7),
  start: (facts) => dropColours(facts, conflictOptimiser.name, facts.seed, () => facts.view.best.count - 1),
};

/** A graph with a hidden colouring often gives in to the lower bound sooner than to a few colours more. */
export const optimiserAtBound: Technique<OnColours> = {
  name: 'optimiserAtBound',
  summary: 'Let the conflict optimiser aim straight at the lower bound.',
  share(situation) {
    const { view, earlierPasses } = situation;
    const isNear = view.target > NEAR_TARGET * view.best.count;
    return isNear ? colouringShare(situation, optimiserAtBound.name, earlierPasses < EARLY_PASSES ? 2 : 0.4) : 0;
  },
  start: (facts) => dropColours(facts, optimiserAtBound.name, facts.seed + 1, () => facts.view.target),
};

function* dropColours({ view, environment }: OnColours, name: string, seed: number, aim: () => number): Steps<void> {
  const { graph } = view;
  const random = seededRandom(seed);
  for (let patience = budgets.of(environment).optimiserWorkPerChoice; ; ) {
    const count = aim();
    const classes = membersOf(view.best).map((members) => ({ members, rank: members.length * (1 + random()) }));
    const bySize = classes.sort((a, b) => b.rank - a.rank).map(({ members }) => members);
    const steps = recolour(graph, count, partsOf(bySize, graph.vertexCount).partOf, (core, _, start) =>
      optimiseConflicts(core, count, start, random, patience * core.vertexCount * count),
    );
    const ended = yield* whileWanted(steps, () => aim() === count);
    if (ended?.outcome) view.offer(ended.outcome, name);
    else if (ended) patience *= GROWTH;
    yield 100 * graph.vertexCount + 10 * graph.neighbours.length;
  }
}
