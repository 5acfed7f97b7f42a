// Closes the gap between the best set and a nearly tight clique cover with a SAT solver. The search is in
// src/search/clauses.
import { searchByMaxSat } from '../../search/clauses/maxSat';
import { Budgets } from '../../search/tuning';
import { bySum } from '../ground';
import { cliqueCover, isNearlyTight } from './cliqueCover';
import { flagsOf } from './flags';
import type { OnConflicts, Technique } from './technique';

const budgets = new Budgets({
  maxSatShare: [4, 'On a nearly tight clique cover, the SAT solver gets this much for each unit of local search.'],
});

export const maxSat: Technique<OnConflicts> = {
  name: 'maxSat',
  summary: 'Close the gap to a nearly tight clique cover with a SAT solver.',
  budgets,
  share({ view, environment, outcomeOf }) {
    const cliques = outcomeOf(cliqueCover);
    const isDue = cliques && environment.method === 'auto' && isNearlyTight(view, cliques.length);
    return isDue ? budgets.of(environment).maxSatShare : 0;
  },
  *start({ view, outcomeOf }) {
    const onBound = (bound: number): void => view.bound(bound, bySum(maxSat.name));
    const start = flagsOf(view.graph, view.startingSet);
    view.offer(yield* searchByMaxSat(view.graph, outcomeOf(cliqueCover) ?? [], start, onBound), 'exact');
  },
};
