// A clique cover divides the vertices into cliques of conflicts. An independent set has at most one vertex in each, so
// without weights their number is a bound. maxSat.ts and transversal.ts go on from a cover that is nearly tight.
import { improvePartition, partitionIntoCliques } from '../../search/independent/cliqueCover';
import { Budgets } from '../../search/tuning';
import type { View } from '../view';
import type { OnConflicts, Technique } from './technique';

export type Parts = readonly (readonly number[])[];

const budgets = new Budgets({
  cliqueCoverGap: [0.08, 'A small clique cover is sought once the bound is within this share of the best set.'],
  firstCliqueCoverWork: [400_000_000, 'The first turn of the search for a clique cover, which is all that most need.'],
  cliqueCoverShare: [0.2, 'Later, the search for a clique cover gets this much for each unit of local search.'],
  cliqueCoverPatience: [300_000_000, 'A clique cover is improved until this much work brings no gain.'],
});

export const cliqueCover: Technique<OnConflicts, Parts> = {
  name: 'cliqueCover',
  summary: 'Bound an unweighted set by a small clique cover of the conflicts.',
  budgets,
  share({ view, environment, step, stageOf }) {
    const { cliqueCoverGap, firstCliqueCoverWork, cliqueCoverShare } = budgets.of(environment);
    if (view.graph.weights || view.upperBound > (1 + cliqueCoverGap) * view.best) return 0;
    return stageOf(cliqueCover) ? cliqueCoverShare : firstCliqueCoverWork / step;
  },
  *start({ view, environment }) {
    const { graph } = view;
    const first = yield* partitionIntoCliques(graph);
    const { cliqueCoverPatience } = budgets.of(environment);
    const cliques = environment.tuning.iteratedColouring
      ? yield* improvePartition(graph, first, cliqueCoverPatience)
      : first;
    view.bound(cliques.length, { technique: cliqueCover.name, kind: 'colouring', colours: cliques.length });
    return cliques;
  },
};

/** Whether the best set comes so near a bound that one which meets it may well exist. */
export function isNearlyTight({ best }: View, bound: number): boolean {
  return bound - best <= 3 + bound / 50;
}
