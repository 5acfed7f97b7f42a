// The stage of the exact search. It works through a plan on as many threads as pay, and keeps the view's bound and its
// estimate up to date. The search itself is in src/search/exact.
import type { Adjacency } from '../../graph/graph';
import { runToEnd, type Steps } from '../../graph/steps';
import { HelperPool } from '../../search/exact/helperPool';
import { boundOfOpen } from '../../search/exact/openBound';
import { type Plan, plainPlan } from '../../search/exact/plan';
import { Searcher } from '../../search/exact/searcher';
import type { Progress } from '../checkpoint/format';
import type { Environment } from '../environment';
import { BY_SEARCH } from '../ground';
import type { Slice, Stage } from '../stage';
import { View } from '../view';

/** Updates of the progress grow rarer, up to this many times the first wait. They cost at most this share of the work. */
const UPDATES = { mostGrowth: 4, workPerEdge: 3, share: 0.04 };
const ESTIMATE_WORK = 1_000_000;
/** A deep stack has thousands of subproblems to bound, and a stop or a time limit waits for them. */
const MOST_BOUND_WORK = 100_000_000;

/** A search for every clique of `graph` above a fixed floor, instead of a view's best. */
interface Ties {
  readonly graph: Adjacency;
  readonly floor: number;
  offer(clique: readonly number[]): void;
}

export class ExactStage implements Stage {
  readonly searcher: Searcher;
  isDone = false;
  /** It has done some work that a checkpoint would keep. */
  hasProgressed = false;
  /** The estimated work left, as of the last estimate. */
  remaining = 0;
  /** Both are absent during a first try. Once the stage is closed, the plan holds what was still open. */
  private plan?: Plan;
  private helpers?: HelperPool;
  private hasThreads = false;
  private state: 'running' | 'stopping' | 'closed' = 'running';
  private readonly counted = { work: 0, branches: 0 };
  private startedAt = { seconds: 0, work: 0 };
  private nextUpdate = Number.POSITIVE_INFINITY;
  private smoothed = { total: 0, floor: Number.NaN };

  constructor(
    private readonly sought: View | Ties,
    private readonly environment: Environment,
  ) {
    this.searcher = new Searcher(sought.graph, environment.tuning);
  }

  /** Begins a first try, which has no helpers and which a checkpoint does not keep. */
  *tryOut({ open, resorts }: Plan): Steps<void> {
    this.searcher.restart({ resorts, keepsTies: false }, open);
    yield* this.searcher.load();
    // Opening the root of a large graph must not use up the turn that follows.
    yield this.advance(1).work;
  }

  /** Begins the search proper. An estimate is costly on a sparse graph, so there the first one waits a while. */
  follow(plan: Plan, { isSparse }: { isSparse: boolean }): Steps<void> {
    const { environment, searcher } = this;
    const strategy = { resorts: plan.resorts, keepsTies: this.view === undefined };
    searcher.restart(strategy, plan.open);
    this.plan = plan;
    this.helpers = new HelperPool(searcher, strategy, {
      onFound: (clique) => this.sought.offer(clique, 'exact'),
      onLost: (reason) => environment.noteLostHelper(reason),
    });
    this.startedAt = { seconds: environment.seconds, work: environment.work.exact };
    this.nextUpdate = isSparse ? environment.work.exact + this.workBeforeUpdate(0, 0) : 0;
    return searcher.load();
  }

  advance(work: number): Slice {
    const { environment, searcher, helpers } = this;
    if (this.state === 'stopping') {
      this.isDone = !(helpers?.isAwaited && helpers.isBusy);
      return { work: 0, helpers: this.isDone ? undefined : 'awaited' };
    }
    const before = searcher.totalWork;
    searcher.setFloor(this.floor);
    helpers?.setFloor(this.floor);
    helpers?.balance();
    if (work > 0) {
      environment.enter('exact');
      const clique = searcher.run(work);
      if (clique) this.sought.offer(clique, 'exact');
    }
    this.count();
    this.isDone = searcher.isIdle && !helpers?.isBusy;
    if (this.isDone) this.tighten();
    const isRecorded = this.plan !== undefined && work > 0 && !searcher.isSplitting;
    if (isRecorded && !this.isDone && environment.work.exact >= this.nextUpdate) this.updateProgress();
    this.hasProgressed ||= isRecorded;
    const waiting = searcher.isIdle && work > 0 ? 'awaited' : 'busy';
    return { work: searcher.totalWork - before, isRecorded, helpers: this.hasThreads ? waiting : undefined };
  }

  progress(): Progress {
    return this.plan ? { plan: this.open, remaining: this.remaining } : {};
  }

  stop(): void {
    if (this.state === 'running') this.state = 'stopping';
    this.helpers?.poll();
  }

  close(): void {
    if (this.state === 'closed') return;
    const { environment } = this;
    this.helpers?.close();
    this.count();
    this.plan &&= this.open;
    this.state = 'closed';
    this.isDone = true;
    // Whoever cancels a search wants it to end now, more than a slightly better bound.
    if (this.plan && (this.plan.open.length === 0 || environment.interruption !== 'cancelled')) this.tighten();
    this.searcher.kernel.close();
  }

  /** The work that this thread has left, from samples that take about `budget`. */
  *sample(budget: number): Steps<number> {
    const { searcher } = this;
    const before = searcher.totalWork;
    searcher.setFloor(this.floor);
    const remaining = searcher.estimateRemaining(budget);
    yield searcher.totalWork - before;
    return remaining;
  }

  /** Brings `remaining` up to date. */
  *estimate(): Steps<void> {
    const { floor, smoothed } = this;
    const done = this.environment.work.exact;
    const total = done + (yield* this.sample(ESTIMATE_WORK)) + (this.helpers?.remaining ?? 0);
    // A higher floor makes older estimates void.
    this.smoothed = { floor, total: floor === smoothed.floor ? 0.7 * smoothed.total + 0.3 * total : total };
    this.remaining = Math.max(this.smoothed.total - done, (total - done) / 2);
  }

  private get floor(): number {
    return this.sought.floor;
  }

  private get view(): View | undefined {
    return this.sought instanceof View ? this.sought : undefined;
  }

  private get open(): Plan {
    const plan = this.plan ?? plainPlan([]);
    if (this.state === 'closed') return plan;
    return { ...plan, open: [...this.searcher.describe(), ...(this.helpers?.open ?? [])] };
  }

  /** Adds what all threads have done since the last call to the run's totals. */
  private count(): void {
    const { environment, searcher, helpers, counted } = this;
    const work = searcher.work + (helpers?.work ?? 0);
    const branches = searcher.kernel.branches + (helpers?.branches ?? 0);
    environment.work.exact += work - counted.work;
    if (environment.branches !== undefined && this.view) environment.branches += branches - counted.branches;
    [counted.work, counted.branches] = [work, branches];
  }

  /** Estimates the work left, lowers the upper bound, and calls for helpers if they would pay. */
  private updateProgress(): void {
    const { environment, searcher, startedAt } = this;
    const before = searcher.totalWork;
    runToEnd(this.estimate());
    this.tighten();
    const work = environment.work.exact;
    const pace = (environment.seconds - startedAt.seconds) / Math.max(1, work - startedAt.work);
    // The first slices run before the kernel is optimised, so their pace says little.
    const secondsLeft =
      work - startedAt.work >= environment.tuning.workBeforeUpdate ? pace * this.remaining : undefined;
    environment.reportEstimate({
      done: work / Math.max(1, work + this.remaining),
      ...(secondsLeft && { secondsLeft }),
    });
    this.nextUpdate = work + this.workBeforeUpdate(work, searcher.totalWork - before);
    if (this.remaining > environment.tuning.helperWork) this.startHelpers();
  }

  private workBeforeUpdate(workSoFar: number, costOfLast: number): number {
    const cost = costOfLast + UPDATES.workPerEdge * this.searcher.graph.edgeCount;
    const first = this.environment.tuning.workBeforeUpdate;
    return Math.max(first, Math.min(UPDATES.mostGrowth * first, workSoFar), cost / UPDATES.share);
  }

  /** A search for ties shows nothing about the best clique. A part's bound would count for nothing, and takes a while. */
  private tighten(): void {
    const { view, searcher, environment } = this;
    if (!view || view.isPart || view.isSettled) return;
    const isClosed = searcher.isIdle && !this.helpers?.isBusy;
    if (view.graph.edgeCount > environment.tuning.mostBoundedEdges && !isClosed) return;
    view.bound(boundOfOpen(searcher.kernel, this.open, view.floor, MOST_BOUND_WORK), BY_SEARCH);
  }

  private startHelpers(): void {
    const { environment, searcher } = this;
    const count = this.hasThreads ? 0 : environment.helperCount();
    this.hasThreads ||= count > 0;
    this.helpers?.start(count, (listener) => environment.startHelper('exact', searcher.graph, listener));
  }
}
