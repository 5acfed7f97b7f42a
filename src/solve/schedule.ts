// The order of the stages, and how much work each gets. The amounts are in search/tuning.ts, and docs/search.md tells
// the same story in words. To add a stage, read stage.ts, and then give it a turn here.
import type { Cores } from '../graph/cores';
import { type Plan, plainPlan } from '../search/exact/plan';
import { isTooSparse } from '../search/exact/sparseBranches';
import { byComponents, type Case } from '../search/independent/decomposition';
import type { Run } from './run';
import { beside, complete, Scheduler, type Turns, turn } from './scheduler';
import { StepStage } from './stage';
import { ListingStage } from './stages/all/index';
import { colourWholeGraph } from './stages/colouring';
import { briefDynamics, dynamicsMethod } from './stages/dynamics/index';
import { WatchedDynamics } from './stages/dynamics/watched';
import { ExactStage } from './stages/exact';
import { GroupStage } from './stages/group';
import { Groups } from './stages/groups';
import { annealing, coverByCliques, isNearlyTight, seekTransversal, tabuSearch } from './stages/local';
import { Planner } from './stages/planning';
import { reduce, refuseUncomplemented, rootOf } from './stages/reduce';

export function* schedule(run: Run): Turns {
  const { method } = run;
  // There are no cores if the graph is left uncomplemented.
  const cores = yield* complete(reduce(run));
  if (method === 'auto' || method === 'exact') yield* prove(run, cores);
  else if (!cores) yield* untilAnswered(run, searchConflicts(run));
  else if (method === 'local') yield* complete(tabuSearch(run, cores, patienceOf(run)));
  else yield turn(dynamicsMethod(run, method, cores));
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
  if (!run.isAnswered) yield turn(new Scheduler(turns, () => run.isAnswered));
}

/** Searches the whole graph or, if it falls apart, each group of its vertices. */
function* search(run: Run, cores: Cores | undefined): Turns {
  if (run.resumed?.cases) return yield* searchGroups(run, new Groups(run, run.resumed.cases));
  const cases = cores ? yield* searchCliques(run, cores) : run.tuning.components && byComponents(run.graph);
  if (cases) yield* searchGroups(run, Groups.starting(run, cases));
  else if (!cores) yield* searchConflicts(run);
}

/** Returns the cases into which the graph falls apart, if it does, instead of searching them. */
function* searchCliques(run: Run, cores: Cores): Turns<Case[] | undefined> {
  const exact = new ExactStage(run);
  try {
    const planner = new Planner(run, cores, exact.searcher);
    const finders = new Finders(run, cores, planner);
    const root = rootOf(run, cores);
    // A sparse graph needs no first try: its search starts in the densest core, and soon finds good cliques by itself.
    const isSparse = isTooSparse(run.graph, root.candidates);
    const plan = run.resumed?.plan ?? (isSparse ? plainPlan([root]) : yield* firstTry(run, exact, planner, finders));
    if (Array.isArray(plan)) return plan;
    yield* complete(exact.follow(plan, { isSparse }));
    yield* takeTurns(run, exact, finders);
    return undefined;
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
  if (left > tuning.hopelessWork) yield* boundByStructure(planner, left);
  yield* finders.turns(Math.min(Math.max(tuning.secondLocalWork, second), tuning.shareBeforePlan * left));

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
  return (yield* complete(planner.separator(left))) ?? (yield* complete(planner.plan()));
}

/** The long proof, in which the search for a better clique gets a turn whenever it has fallen well behind its share. */
function* takeTurns(run: Run, exact: ExactStage, finders: Finders): Turns {
  const { tuning, work } = run;
  const allowance = (): number =>
    Math.min(
      (finders.seeksTransversal ? tuning.tightLocalShare : tuning.localShare) * (work.exact + exact.remaining),
      tuning.mostLocalLead * work.exact,
      Math.max(tuning.ampleLocalWork, tuning.lateLocalShare * work.exact),
    );
  while (!exact.isDone) {
    yield turn(exact, tuning.slice);
    const end = allowance();
    if (!finders.isUsed || !exact.hasProgressed || end <= finders.setUpWork + (1 + tuning.localTurnGrowth) * work.local)
      continue;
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
  private tabu?: StepStage;
  private transversal?: StepStage;

  constructor(
    private readonly run: Run,
    private readonly cores: Cores,
    private readonly planner: Planner,
  ) {
    this.isUsed = run.method === 'auto' && run.tuning.localSearch && !run.resumed?.isPart;
  }

  get seeksTransversal(): boolean {
    return this.planner.mayColour && isNearlyTight(this.run) && !this.transversal?.isDone;
  }

  get setUpWork(): number {
    const { tuning, graph } = this.run;
    return this.tabu ? 0 : tuning.localSetUp + tuning.localSetUpPerEdge * graph.edgeCount;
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
      for (const group of groups.open.sort((a, b) => a.turns - b.turns)) {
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

/** For an independent set of a graph that is too large to complement: a large set, and a cover that may prove it. */
function* searchConflicts(run: Run): Turns {
  const { graph, tuning } = run;
  const note = refuseUncomplemented(run);
  try {
    const local = new StepStage(annealing(run, patienceOf(run)));
    yield turn(local, tuning.firstSetWorkPerEntry * (graph.vertexCount + graph.edgeCount));
    const cover = graph.weights ? undefined : yield* complete(coverByCliques(run));
    let transversal: StepStage | undefined;
    while (!local.isDone) {
      const share = cover && isNearlyTight(run) ? tuning.transversalShare : 0;
      yield turn(local, (1 - share) * 10 * tuning.slice);
      if (!cover || share === 0) continue;
      transversal ??= new StepStage(seekTransversal(run, cover));
      yield turn(transversal, share * 10 * tuning.slice);
    }
  } finally {
    if (!run.isAnswered) run.notes.push(note);
  }
}

/** How much fruitless work ends a local search that nothing else would end. With a time limit, it uses all of that. */
function patienceOf({ options, tuning, graph, problem }: Run): number {
  if (options.timeLimit !== undefined) return Number.POSITIVE_INFINITY;
  if (problem.isUncomplemented) return tuning.mostPatience;
  return Math.min(tuning.mostPatience, tuning.leastPatience + tuning.patiencePerEdge * graph.edgeCount);
}
