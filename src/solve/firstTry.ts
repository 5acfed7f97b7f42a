// The opening on a dense graph: short turns in plain degree order, which is all that most graphs need, and then a plan
// for the rest. This is a script and not a row of the table, because each step is taken once, and only if the estimate
// that the step before has left shows that it would pay. Shares that repeat cannot say that.
import { type Plan, plainPlan } from '../search/exact/plan';
import type { Case } from '../search/independent/decomposition';
import { Budgets } from '../search/tuning';
import type { CliqueFinders } from './cliqueFinders';
import type { DenseConflicts } from './denseConflicts';
import type { Environment } from './environment';
import { complete, type Turns, turn } from './scheduler';
import type { ExactStage } from './stages/exact';
import type { Planner } from './stages/planner';
import type { View } from './view';

export const FIRST_TRY_BUDGETS = new Budgets({
  firstExactWork: [300_000, 'The first turn of the exact search, which proves most small graphs.'],
  firstLocalWork: [2_000_000, 'The first turn of local search, which finds planted cliques.'],
  secondExactWork: [3_000_000, 'The second turn of the exact search, and its try in the order of a colouring.'],
  hopelessWork: [
    10_000_000_000,
    'If a proof in degree order looks to need more than this, a better bound is sought at once.',
  ],
  looseGap: [
    0.4,
    'If the bound is more than this share above the best clique, communities go before the linear programme.',
  ],
  secondLocalWork: [8_000_000, 'The second turn of local search, so that no plan is made for too small a clique.'],
  secondLocalWorkPerTriple: [
    0.025,
    'A large graph is slow to plan, so local search first gets this for each triple of vertices.',
  ],
  mostSecondLocalWork: [
    500_000_000,
    'However large the graph, the second turn of local search is no longer than this.',
  ],
  transversalWork: [100_000_000, 'The most that the search for a vertex of each colour gets before planning.'],
  shareBeforePlan: [
    0.1,
    "No later turn of local search before the plan gets more than this share of the proof's estimate.",
  ],
  planningWorkPerPair: [400, 'What a plan is taken to cost, for each pair of candidates.'],
  lastTryWork: [
    60_000_000,
    'A proof that looks to need less than this beyond the cost of a plan gets this much without one.',
  ],
});

/** The stages of one search for a clique. */
export interface CliqueSearch {
  readonly view: View;
  readonly environment: Environment;
  readonly exact: ExactStage;
  readonly planner: Planner;
  readonly finders: CliqueFinders;
  readonly conflicts: DenseConflicts;
}

/** Returns the plan of the long proof or, if the graph falls apart, its cases. */
export function* firstTry(search: CliqueSearch): Turns<Plan | Case[]> {
  const { view, environment, exact, planner, finders } = search;
  const { firstExactWork, firstLocalWork, secondExactWork } = FIRST_TRY_BUDGETS.of(environment);
  yield* complete(exact.tryOut(plainPlan([planner.root()])));
  yield turn(exact, firstExactWork);
  const before = view.floor;
  yield* finders.firstTurn(firstLocalWork);
  if (view.floor > before) yield* complete(exact.tryOut(plainPlan([planner.root()])));
  yield turn(exact, secondExactWork);
  const components = yield* complete(planner.components());
  if (components) return components;
  yield* narrowGap(search);
  return yield* planIfItPays(search);
}

/** Looks for a better bound and a better clique, each in proportion to what the proof would cost without them. */
function* narrowGap({ view, environment, exact, planner, finders, conflicts }: CliqueSearch): Turns {
  const budgets = FIRST_TRY_BUDGETS.of(environment);
  const triples = planner.root().candidates.length ** 3;
  const left = yield* complete(exact.sample(environment.tuning.slice / 2));
  if (left > budgets.lastTryWork) yield* conflicts.startElimination();
  if (left > budgets.hopelessWork && planner.hasFewConflicts) {
    // The linear programme mends little of a colouring that is far off.
    if (view.upperBound > (1 + budgets.looseGap) * view.floor) yield* complete(planner.communities(left));
    yield* conflicts.examine();
  }
  if (left > budgets.hopelessWork) yield* boundByStructure(planner, left);
  const forSize = conflicts.rounds
    ? 0
    : Math.min(budgets.mostSecondLocalWork, budgets.secondLocalWorkPerTriple * triples);
  yield* finders.turns(Math.min(Math.max(budgets.secondLocalWork, forSize), budgets.shareBeforePlan * left));
}

function* planIfItPays(search: CliqueSearch): Turns<Plan | Case[]> {
  const { exact, planner } = search;
  const { lastTryWork, planningWorkPerPair } = FIRST_TRY_BUDGETS.of(search.environment);
  const planningCost = planningWorkPerPair * planner.root().candidates.length ** 2;
  let left = yield* complete(exact.sample((lastTryWork + planningCost) / 200));
  if (left >= lastTryWork + planningCost) return yield* plan(search, left);
  yield* complete(planner.communities(left));
  // An early estimate can be far too low, as on lattices. So the search goes on for a while and is estimated again.
  yield turn(exact, lastTryWork);
  left = yield* complete(exact.sample((lastTryWork + planningCost) / 30));
  const begun = plainPlan(exact.searcher.describe());
  if (left < planningCost) return begun;
  const chosen = yield* plan(search, Math.max(left, lastTryWork));
  return !Array.isArray(chosen) && chosen.resorts && !chosen.usesSymmetry ? begun : chosen;
}

/** Decides how to search a graph that looks to need `work` in plain degree order. */
function* plan({ environment, exact, planner, finders, conflicts }: CliqueSearch, work: number): Turns<Plan | Case[]> {
  const { tuning } = environment;
  const { secondExactWork, transversalWork, shareBeforePlan } = FIRST_TRY_BUDGETS.of(environment);
  let left = work;
  yield* boundByStructure(planner, left);
  if (finders.seeksTransversal && tuning.colourOrder) {
    // So near its bound, a search in colour order is often over at once.
    yield* complete(exact.tryOut(yield* complete(planner.inColourOrder())));
    yield turn(exact, secondExactWork);
    left = Math.min(left, yield* complete(exact.sample(tuning.slice)));
  }
  if (finders.seeksTransversal) yield* finders.turns(Math.min(transversalWork, shareBeforePlan * left));
  yield* complete(planner.communities(left));
  const cases = yield* complete(planner.separator(left));
  if (cases) yield* conflicts.examine();
  // HiGHS would have to close each case of a separator, and does better on the whole.
  return cases && !conflicts.rounds?.isForHighs ? cases : yield* complete(planner.plan(exact.searcher));
}

/** Two bounds that can spare a search of `work`. Communities go first if they are cheaper, and else may wait. */
function* boundByStructure(planner: Planner, work: number): Turns {
  if (planner.hasFewConflicts) yield* complete(planner.communities(work));
  if (planner.mayColour) yield* complete(planner.colour());
}
