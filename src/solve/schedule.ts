// The order of the stages, and how much work each gets. The amounts are in search/tuning.ts, and docs/search.md tells
// the same story in words. To add a stage, read stage.ts, and then give it a turn here.

import type { Cores } from '../graph/cores';
import { degree, density } from '../graph/graph';
import { MOST_COMPLEMENTED } from '../graph/subgraph';
import { type Plan, plainPlan } from '../search/exact/plan';
import { isTooSparse } from '../search/exact/sparseBranches';
import { byComponents, type Case } from '../search/independent/decomposition';
import { ConflictTurns } from './conflictTurns';
import { areSparse } from './problem';
import type { Run } from './run';
import { beside, complete, Scheduler, type Turns, turn } from './scheduler';
import { StepStage } from './stage';
import { ListingStage } from './stages/all/index';
import { colourWholeGraph } from './stages/colouring';
import type { Conflicts } from './stages/conflicts/conflicts';
import { eliminate } from './stages/conflicts/elimination';
import { briefDynamics, dynamicsMethod } from './stages/dynamics/index';
import { WatchedDynamics } from './stages/dynamics/watched';
import { ExactStage } from './stages/exact';
import { GroupStage } from './stages/group';
import { Groups } from './stages/groups';
import { isNearlyTight, seekTransversal, tabuSearch } from './stages/local';
import { Planner } from './stages/planning';
import { complementLate, reduce, rootOf } from './stages/reduce';

export function* schedule(run: Run): Turns {
  const { method } = run;
  // There are no cores if the graph is left uncomplemented.
  const cores = yield* complete(reduce(run));
  if (method === 'auto' || method === 'exact') yield* prove(run, cores);
  else if (method !== 'local') yield turn(dynamicsMethod(run, method, cores ?? (yield* complete(complementLate(run)))));
  else if (cores) yield* complete(tabuSearch(run, cores, patienceOf(run)));
  else yield* untilAnswered(run, searchConflicts(run));
  if (run.host.isWatched) yield* complete(colourWholeGraph(run));
}

function* prove(run: Run, cores: Cores | undefined): Turns {
  const { tuning } = run;
  const isAuto = run.method === 'auto';
  const watched = isAuto && run.host.isWatched ? yield* complete(WatchedDynamics.prepare(run, cores)) : undefined;
  if (watched) {
    run.enter('ariadne');
    yield turn(watched, tuning.watchedFirstWork);
    yield beside(watched, tuning.watchedShare);
  } else if (
    isAuto &&
    tuning.briefDynamics &&
    cores &&
    !run.graph.weights &&
    !run.isAnswered &&
    !run.resumed?.problem
  ) {
    yield turn(briefDynamics(run, cores));
  }
  yield* untilAnswered(run, search(run, cores));
  if (watched?.isBehind) {
    run.enter('ariadne');
    yield turn(watched, tuning.watchedTieWork);
  }
  watched?.stop();
  if (run.options.all && run.isAnswered) yield turn(new ListingStage(run, schedule));
}

function* untilAnswered(run: Run, turns: Turns): Turns {
  const count = (work: number): void => {
    run.spent += work;
  };
  if (!run.isAnswered) yield turn(new Scheduler(turns, () => run.isAnswered, count));
}

/** Searches the whole graph or, if it falls apart, each group of its vertices. */
function* search(run: Run, cores: Cores | undefined): Turns {
  if (run.resumed?.cases) return yield* searchGroups(run, new Groups(run, run.resumed.cases));
  const { graph, tuning } = run;
  const isAuto = run.method === 'auto';
  let cases: Case[] | undefined;
  if (!cores) {
    cases = byComponents(graph, tuning);
    if (cases && isAuto) yield* searchBeforeSplit(run, cases);
    if (!cases && isAuto) yield* searchConflicts(run);
    if (!cases && (!isAuto || graph.vertexCount <= MOST_COMPLEMENTED))
      yield* searchCliques(run, yield* complete(complementLate(run)));
  } else if (
    isAuto &&
    !run.options.complement &&
    !run.resumed?.plan &&
    areSparse(graph.vertexCount, 1 - density(graph), tuning)
  ) {
    // A clique of a very dense graph is an independent set of sparse conflicts, which is what a group's run seeks.
    cases = [{ chosen: [], groups: [cores.order.toSorted()] }];
  } else yield* searchCliques(run, cores);
  if (cases) yield* searchGroups(run, Groups.starting(run, cases));
}

function* searchCliques(run: Run, cores: Cores): Turns {
  const exact = new ExactStage(run);
  try {
    const planner = new Planner(run, cores, exact.searcher);
    const finders = new Finders(run, cores, planner);
    const root = rootOf(run, cores);
    // A sparse graph needs no first try: its search starts in the densest core, and soon finds good cliques by itself.
    const isSparse = isTooSparse(run.graph, root.candidates);
    const plan = run.resumed?.plan ?? (isSparse ? plainPlan([root]) : yield* firstTry(run, exact, planner, finders));
    if (Array.isArray(plan)) {
      exact.close();
      return yield* searchGroups(run, Groups.starting(run, plan));
    }
    yield* complete(exact.follow(plan, { isSparse }));
    yield* takeTurns(run, exact, finders, isSparse);
  } finally {
    exact.close();
  }
}

/** Short turns in plain degree order, which is all that most graphs need, and then a plan for the rest. */
function* firstTry(run: Run, exact: ExactStage, planner: Planner, finders: Finders): Turns<Plan | Case[]> {
  const { tuning } = run;
  yield* complete(exact.tryOut(plainPlan([planner.root()])));
  yield turn(exact, tuning.firstExactWork);
  const before = run.floor;
  yield* finders.turns(tuning.firstLocalWork);
  if (run.floor > before) yield* complete(exact.tryOut(plainPlan([planner.root()])));
  yield turn(exact, tuning.secondExactWork);
  const components = yield* complete(planner.components());
  if (components) return components;

  const triples = planner.root().candidates.length ** 3;
  const second = Math.min(tuning.mostSecondLocalWork, tuning.secondLocalWorkPerTriple * triples);
  let left = yield* complete(exact.sample(tuning.slice / 2));
  if (left > tuning.lastTryWork) yield* finders.startElimination();
  if (left > tuning.hopelessWork && planner.hasFewConflicts) {
    if (run.upperBound > (1 + tuning.looseGap) * run.floor) yield* complete(planner.communities(left));
    yield* finders.examineConflicts();
  }
  if (left > tuning.hopelessWork) yield* boundByStructure(planner, left);
  const secondLocalWork = Math.max(tuning.secondLocalWork, finders.conflicts ? 0 : second);
  yield* finders.turns(Math.min(secondLocalWork, tuning.shareBeforePlan * left));

  const planningCost = tuning.planningWorkPerPair * planner.root().candidates.length ** 2;
  left = yield* complete(exact.sample((tuning.lastTryWork + planningCost) / 200));
  if (left >= tuning.lastTryWork + planningCost) return yield* plan(run, exact, planner, finders, left);
  yield* complete(planner.communities(left));
  // An early estimate can be far too low, as on lattices. So the search goes on for a while and is estimated again.
  yield turn(exact, tuning.lastTryWork);
  left = yield* complete(exact.sample((tuning.lastTryWork + planningCost) / 30));
  const begun = plainPlan(exact.searcher.describe());
  if (left < planningCost) return begun;
  const chosen = yield* plan(run, exact, planner, finders, Math.max(left, tuning.lastTryWork));
  return !Array.isArray(chosen) && chosen.resorts && !chosen.usesSymmetry ? begun : chosen;
}

/** Two bounds that can spare a search of `work`. Communities go first if they are cheaper, and else may wait. */
function* boundByStructure(planner: Planner, work: number): Turns {
  if (planner.hasFewConflicts) yield* complete(planner.communities(work));
  if (planner.mayColour) yield* complete(planner.colour());
}

/** Decides how to search a graph that looks to need `work` in plain degree order. */
function* plan(run: Run, exact: ExactStage, planner: Planner, finders: Finders, work: number): Turns<Plan | Case[]> {
  const { tuning } = run;
  let left = work;
  yield* boundByStructure(planner, left);
  if (finders.seeksTransversal && tuning.colourOrder) {
    // So near its bound, a search in colour order is often over at once.
    yield* complete(exact.tryOut(yield* complete(planner.inColourOrder())));
    yield turn(exact, tuning.secondExactWork);
    left = Math.min(left, yield* complete(exact.sample(tuning.slice)));
  }
  if (finders.seeksTransversal) yield* finders.turns(Math.min(tuning.transversalWork, tuning.shareBeforePlan * left));
  yield* complete(planner.communities(left));
  const cases = yield* complete(planner.separator(left));
  if (cases) yield* finders.examineConflicts();
  // HiGHS would have to close each case of a separator, and does better on the whole.
  return cases && !finders.conflicts?.isForHighs ? cases : yield* complete(planner.plan());
}

/** The long proof, in which the search for a better clique gets a turn whenever it has fallen well behind its share. */
function* takeTurns(run: Run, exact: ExactStage, finders: Finders, isSparse: boolean): Turns {
  const { tuning, work } = run;
  const allowance = (): number =>
    Math.min(
      (finders.seeksTransversal ? tuning.tightLocalShare : tuning.localShare) * (work.exact + exact.remaining),
      tuning.mostLocalLead * work.exact,
      Math.max(tuning.ampleLocalWork, tuning.lateLocalShare * work.exact),
    );
  while (!exact.isDone) {
    yield turn(exact, tuning.slice);
    if (exact.isDone || !exact.hasProgressed) continue;
    if (!isSparse) yield* finders.conflictsIfDue(exact.remaining);
    const end = allowance();
    if (!finders.isUsed || end <= finders.setUpWork + (1 + tuning.localTurnGrowth) * work.local) continue;
    while (!exact.isDone && work.local < Math.min(end, allowance())) {
      const before = run.best;
      yield* finders.turns(tuning.slice);
      if (run.best > before) yield* complete(exact.estimate());
      // A turn without work lets it keep its helpers busy.
      yield turn(exact, 0);
    }
  }
}

/** The stages that look for a better clique instead of a proof, and the shares that they get. */
class Finders {
  readonly isUsed: boolean;
  /** The searches on conflicts, once those have been found fit for them. */
  conflicts?: ConflictTurns;
  private tabu?: StepStage;
  private transversal?: StepStage;
  private elimination?: StepStage;
  private mayExamine: boolean;

  constructor(
    private readonly run: Run,
    private readonly cores: Cores,
    private readonly planner: Planner,
  ) {
    this.isUsed = run.method === 'auto' && run.tuning.localSearch && !run.resumed?.isPart;
    this.mayExamine = this.isUsed;
  }

  get seeksTransversal(): boolean {
    const { run, planner, transversal } = this;
    return run.tuning.transversal && planner.mayColour && isNearlyTight(run) && !transversal?.isDone;
  }

  get setUpWork(): number {
    const { tuning, graph } = this.run;
    return this.tabu ? 0 : tuning.localSetUp + tuning.localSetUpPerEdge * graph.edgeCount;
  }

  /** Does nothing if elimination has begun before. */
  *startElimination(): Turns {
    const { run, planner } = this;
    if (this.elimination || run.method !== 'auto' || run.resumed?.isPart) return;
    const conflicts = yield* complete(planner.conflictsIfDense());
    if (conflicts) this.elimination = yield* eliminateBeside(run, conflicts);
  }

  /** Gives the searches on conflicts a short turn, if a few cliques for each vertex cover those. It does so only once. */
  *examineConflicts(): Turns {
    const { run, planner, mayExamine } = this;
    this.mayExamine = false;
    const conflicts = mayExamine && (yield* complete(planner.conflictsIfDense()));
    if (!conflicts) return;
    yield* this.startElimination();
    const options = { patience: run.tuning.mostPatience, mayUseThreads: false, elimination: this.elimination };
    const turns = new ConflictTurns(run, conflicts, options);
    if (yield* turns.examine()) this.conflicts = turns;
  }

  /** Interrupts a proof that looks to need `remaining` more work, if it is time for that. */
  *conflictsIfDue(remaining: number): Turns {
    if (this.run.spent >= this.run.tuning.workBeforeConflicts) yield* this.examineConflicts();
    if (this.conflicts?.isDue(remaining)) yield* this.conflicts.round();
  }

  *turns(work: number): Turns {
    const { run, planner } = this;
    const { slice, transversalShare } = run.tuning;
    for (let left = work; this.isUsed && left > 0; left -= slice) {
      const share = this.tabu && this.seeksTransversal ? transversalShare : 0;
      this.tabu ??= new StepStage(tabuSearch(run, this.cores));
      yield turn(this.tabu, (1 - share) * Math.min(left, slice));
      if (share === 0) continue;
      this.transversal ??= new StepStage(seekTransversal(run, yield* complete(planner.colour())));
      yield turn(this.transversal, share * Math.min(left, slice));
    }
  }
}

/** Groups take turns that grow, so that a time limit leaves none without a good set. */
function* searchGroups(run: Run, groups: Groups): Turns {
  const { firstGroupWork, groupTurnGrowth } = run.tuning;
  try {
    for (groups.addUp(); groups.open.length > 0; groups.addUp()) {
      for (const group of groups.open.sort((a, b) => a.turns - b.turns || a.vertices.length - b.vertices.length)) {
        if (group.state !== 'open') continue;
        const stage = new GroupStage(run, groups, group, schedule);
        yield turn(stage, stage.isAlone ? Infinity : firstGroupWork * groupTurnGrowth ** group.turns);
        stage.stop();
        yield turn(stage);
      }
    }
  } finally {
    groups.addUp();
  }
}

/** Searches a graph that is left uncomplemented, until that is spent or the exact search should join in. */
function* searchConflicts(run: Run): Turns {
  const { graph, tuning, work } = run;
  const elimination = yield* eliminateBeside(run, { graph });
  const conflicts = new ConflictTurns(run, { graph }, { patience: patienceOf(run), mayUseThreads: true, elimination });
  const fits = run.method === 'auto' && graph.vertexCount <= MOST_COMPLEMENTED;
  while (!conflicts.isSpent && !(fits && work.conflicts >= tuning.workBeforeComplement)) yield* conflicts.round();
  conflicts.close();
  yield turn(elimination);
}

/** Lets elimination run beside the turns that follow, once they have shown that the graph is not easy. */
function* eliminateBeside(run: Run, conflicts: Conflicts): Turns<StepStage> {
  const { tuning } = run;
  const { vertexCount, edgeCount } = conflicts.graph;
  const stage = new StepStage(eliminate(run, conflicts));
  const wait = Math.max(tuning.workBeforeElimination, tuning.eliminationWaitPerEntry * (vertexCount + edgeCount));
  yield beside(stage, tuning.eliminationShare, wait);
  return stage;
}

/** Large components cannot all be proved soon, so one local search first gives them all a good set. */
function* searchBeforeSplit(run: Run, [{ groups }]: Case[]): Turns {
  const { graph, tuning } = run;
  const large = groups.filter(({ length }) => length >= tuning.largeComponent);
  const entries = large.reduce((sum, group) => group.reduce((own, v) => own + 1 + degree(graph, v) / 2, sum), 0);
  if (entries === 0) return;
  const conflicts = new ConflictTurns(run, { graph }, { patience: tuning.mostPatience, mayUseThreads: true });
  yield* conflicts.search(tuning.shortSetWorkPerEntry * entries - run.work.conflicts);
  conflicts.close();
}

/** How much fruitless work ends a local search that nothing else would end. With a time limit, it uses all of that. */
function patienceOf({ options, tuning, graph, problem }: Run): number {
  if (options.timeLimit !== undefined) return Number.POSITIVE_INFINITY;
  if (problem.isUncomplemented) return tuning.mostPatience;
  return Math.min(tuning.mostPatience, tuning.leastPatience + tuning.patiencePerEdge * graph.edgeCount);
}
