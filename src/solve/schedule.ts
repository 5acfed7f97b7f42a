// The outline of a run. It opens in a fixed order: restate the question, let the dynamics go first, and see what kind of
// graph is left. A dense one then gets firstTry.ts, and one that falls apart gets a run for each group. The rest of the
// work is given out by the table in techniques/index.ts. docs/search.md tells the same story in words.

import { degree, density } from '../graph/graph';
import { plainPlan } from '../search/exact/plan';
import { isTooSparse } from '../search/exact/sparseBranches';
import { byComponents, type Case } from '../search/independent/decomposition';
import { CliqueFinders } from './cliqueFinders';
import { GroupStage } from './components/groupStage';
import { Groups } from './components/groups';
import { ConflictRounds } from './conflictRounds';
import { DenseConflicts } from './denseConflicts';
import type { Environment } from './environment';
import { firstTry } from './firstTry';
import { ListingStage } from './listing/index';
import { areSparse } from './problem';
import { complementLate, type Peeled, type Restated, restate } from './restate';
import type { Run } from './run';
import { beside, complete, Scheduler, type Turns, turn } from './scheduler';
import { briefDynamics, dynamicsMethod } from './stages/dynamics/index';
import { paperMethod } from './stages/dynamics/paper';
import { ExactStage } from './stages/exact';
import { Planner } from './stages/planner';
import { eliminateBeside } from './techniques/elimination';
import { searchByTabu } from './techniques/tabuSearch';
import type { View } from './view';
import { WatchedDynamics } from './watched';
import { colourWholeGraph } from './wholeColouring';

/** A `start` is a good set of a graph that no rule reduces. */
export function* schedule(run: Run, start?: readonly number[]): Turns {
  const { environment } = run;
  const { method } = environment;
  const restated = yield* complete(restate(run, start));
  if (method === 'auto' || method === 'exact') yield* prove(run, restated);
  else if (method === 'local') yield* searchLocally(run, restated);
  else {
    const { view, cores } = restated.cores ? restated : yield* complete(complementLate(run));
    if (method === 'paper') yield turn(paperMethod(view, environment, cores, run.options.literal));
    else yield turn(dynamicsMethod(view, environment, cores, method));
  }
  if (run.host.isWatched) yield* complete(colourWholeGraph(run));
}

function* searchLocally(run: Run, { view, cores }: Restated): Turns {
  const { environment } = run;
  if (cores) yield* complete(searchByTabu(view, environment, cores, patienceOf(view, environment)));
  else yield* untilSettled(run, searchConflicts(view, environment));
}

function* prove(run: Run, restated: Restated): Turns {
  const { view, cores } = restated;
  const { environment } = run;
  const { tuning } = environment;
  const isAuto = environment.method === 'auto';
  const watched = isAuto && run.host.isWatched ? yield* complete(WatchedDynamics.prepare(run, cores)) : undefined;
  const mayBeBrief = isAuto && tuning.briefDynamics && !view.graph.weights && !run.resumed?.problem;
  if (watched) {
    environment.enter('ariadne');
    yield turn(watched, tuning.watchedFirstWork);
    yield beside(watched, tuning.watchedShare);
  } else if (cores && mayBeBrief && !run.isSettled) yield turn(briefDynamics(view, environment, cores));
  yield* untilSettled(run, search(run, restated));
  if (watched?.isBehind) {
    environment.enter('ariadne');
    yield turn(watched, tuning.watchedTieWork);
  }
  watched?.stop();
  if (run.options.all && run.isSettled) yield turn(new ListingStage(run, schedule));
}

function* untilSettled(run: Run, turns: Turns): Turns {
  const count = (work: number): void => {
    run.environment.spent += work;
  };
  if (!run.isSettled) yield turn(new Scheduler(turns, () => run.isSettled, count));
}

function* search(run: Run, { view, cores }: Restated): Turns {
  const { environment, resumed } = run;
  if (resumed?.cases) return yield* searchGroups(run, Groups.resuming(view, environment, resumed.cases));
  if (!cores) return yield* searchIndependentSets(run, view);
  const isVeryDense = areSparse(view.graph.vertexCount, 1 - density(view.graph), environment.tuning);
  if (isVeryDense && environment.method === 'auto' && !run.options.complement && !resumed?.plan) {
    // A clique of a very dense graph is an independent set of sparse conflicts, which is what a group's run seeks.
    yield* searchGroups(run, Groups.starting(view, environment, [{ chosen: [], groups: [cores.order.toSorted()] }]));
  } else yield* searchCliques(run, { view, cores });
}

/** Searches a graph that was left uncomplemented, since it falls apart or its conflicts are few. */
function* searchIndependentSets(run: Run, view: View): Turns {
  const { environment } = run;
  const isAuto = environment.method === 'auto';
  const cases = byComponents(view.graph, environment.tuning);
  if (cases) {
    if (isAuto) yield* searchBeforeSplit(view, environment, cases);
    return yield* searchGroups(run, Groups.starting(view, environment, cases));
  }
  if (isAuto) yield* searchConflicts(view, environment);
  if (!isAuto || view.graph.vertexCount <= environment.tuning.mostComplemented)
    yield* searchCliques(run, yield* complete(complementLate(run)));
}

/** The exact search, between whose slices the other techniques get what they are due. */
function* searchCliques(run: Run, { view, cores }: Peeled): Turns {
  const { environment } = run;
  const exact = new ExactStage(view, environment);
  try {
    const planner = new Planner(view, environment, cores);
    const finders = new CliqueFinders(view, environment, cores, planner);
    const conflicts = new DenseConflicts(view, environment, planner);
    const root = planner.root();
    // A sparse graph needs no first try: its search starts in the densest core, and soon finds good cliques by itself.
    const isSparse = isTooSparse(exact.searcher, root.candidates);
    const stages = { view, environment, exact, planner, finders, conflicts };
    const plan = run.resumed?.plan ?? (isSparse ? plainPlan([root]) : yield* firstTry(stages));
    if (Array.isArray(plan)) {
      exact.close();
      return yield* searchGroups(run, Groups.starting(view, environment, plan));
    }
    yield* complete(exact.follow(plan, { isSparse }));
    while (!exact.isDone) {
      yield turn(exact, environment.tuning.slice);
      if (exact.isDone || !exact.hasProgressed) continue;
      if (!isSparse) yield* conflicts.roundIfDue(exact.remaining);
      yield* finders.catchUp(exact);
    }
  } finally {
    exact.close();
  }
}

/** Rounds on conflicts, until they are spent or the exact search should join in. */
function* searchConflicts(view: View, environment: Environment): Turns {
  const { tuning, work } = environment;
  const eliminating = yield* eliminateBeside(view, environment);
  const setting = { hasExactSearch: false, patience: patienceOf(view, environment), eliminating };
  const rounds = new ConflictRounds(view, environment, setting);
  const fits = environment.method === 'auto' && view.graph.vertexCount <= tuning.mostComplemented;
  while (!rounds.isSpent && !(fits && work.conflicts >= tuning.workBeforeComplement)) yield* rounds.round();
  rounds.close();
  yield turn(eliminating);
}

/** Large components cannot all be proved soon, so one local search first gives them all a good set. */
function* searchBeforeSplit(view: View, environment: Environment, [{ groups }]: Case[]): Turns {
  const { tuning, work } = environment;
  const large = groups.filter(({ length }) => length >= tuning.largeComponent);
  const entries = large.reduce((sum, group) => group.reduce((own, v) => own + 1 + degree(view.graph, v) / 2, sum), 0);
  const rounds = new ConflictRounds(view, environment, { hasExactSearch: false, patience: tuning.mostPatience });
  yield* rounds.searchBriefly(entries, work.conflicts);
  rounds.close();
}

/** Groups take turns that grow, so that a time limit leaves none without a good set. */
function* searchGroups(run: Run, groups: Groups): Turns {
  const { firstGroupWork, groupTurnGrowth } = run.environment.tuning;
  try {
    for (groups.addUp(); groups.open.length > 0; groups.addUp()) {
      for (const group of groups.open.sort((a, b) => a.turns - b.turns || a.vertices.length - b.vertices.length)) {
        if (group.state !== 'open') continue;
        const stage = new GroupStage(run, groups, group, schedule);
        yield turn(stage, stage.isAlone ? Infinity : firstGroupWork * (1 + groupTurnGrowth) ** group.turns);
        stage.stop();
        yield turn(stage);
      }
    }
  } finally {
    groups.addUp();
  }
}

/** How much fruitless work ends a local search that nothing else would end. With a time limit, it uses all of that. */
function patienceOf({ graph, seeks }: View, { hasTimeLimit, tuning }: Environment): number {
  if (hasTimeLimit) return Number.POSITIVE_INFINITY;
  if (seeks === 'independent-set') return tuning.mostPatience;
  return Math.min(tuning.mostPatience, tuning.leastPatience + tuning.patiencePerEdge * graph.edgeCount);
}
