// If a colouring, or a clique cover of the conflicts, has hardly more parts than the best set has members, then a set
// with one vertex in each part may well exist. It would meet the bound, and so save the whole proof. A local search that
// looks only at such choices finds it far sooner than a general one.
import { TransversalSearch } from '../../search/independent/transversalSearch';
import { Budgets } from '../../search/tuning';
import type { Environment } from '../environment';
import type { StageSteps } from '../stage';
import type { View } from '../view';
import { cliqueCover, isNearlyTight, type Parts } from './cliqueCover';
import { improve, seedOf } from './improve';
import type { OnCliques, OnConflicts, Situation, Technique } from './technique';

const budgets = new Budgets({
  transversalShare: [4, 'The search for one vertex in each part gets this much for each unit of general local search.'],
});

const TRANSVERSAL = {
  name: 'transversal',
  summary: 'Seek a set with one vertex of each colour, if a colouring nearly meets the best set.',
  budgets,
};

export const transversalOfColours: Technique<OnCliques> = {
  ...TRANSVERSAL,
  // Colouring takes a while, and the first turns of tabu search and of the exact search often make it needless.
  share: (situation) =>
    situation.earlierPasses > 0 && seeksColours(situation) ? budgets.of(situation.environment).transversalShare : 0,
  prepare: ({ planner }) => planner.colour(),
  *start({ planner, environment }) {
    const { conflicts, cliques } = yield* planner.colour();
    yield* seek(conflicts, environment, cliques, false);
  },
};

export const transversalOfCliques: Technique<OnConflicts> = {
  ...TRANSVERSAL,
  share: (situation) => (seeksCliques(situation) ? budgets.of(situation.environment).transversalShare : 0),
  start: ({ view, environment, outcomeOf }) => seek(view, environment, outcomeOf(cliqueCover) ?? [], true),
};

export function seeksColours({ view, planner, isOver }: Situation<OnCliques>): boolean {
  return !isOver(transversalOfColours) && planner.mayColour && isNearlyTight(view, view.upperBound);
}

/** Beside an exact search, `transversalOfColours` does this job. */
export function seeksCliques({ view, hasExactSearch, outcomeOf, isOver }: Situation<OnConflicts>): boolean {
  const isPossible = (outcomeOf(cliqueCover)?.length ?? Number.POSITIVE_INFINITY) <= view.upperBound;
  return !isOver(transversalOfCliques) && !hasExactSearch && isPossible && isNearlyTight(view, view.upperBound);
}

/** Goes on for as long as the bound allows that there is such a set. */
function* seek(view: View, environment: Environment, cliques: Parts, isRecorded: boolean): StageSteps {
  const isPossible = (): boolean => cliques.length <= view.upperBound;
  if (!isPossible()) return;
  const search = new TransversalSearch(view.graph, cliques, seedOf(environment), environment.tuning);
  yield* improve(view, environment, search, { isPossible, isRecorded, setUpWork: 20 * view.graph.edgeCount });
}
