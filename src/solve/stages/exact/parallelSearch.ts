// Runs the exact search for a run, and reports its bounds and its progress.
import { HelperPool } from '../../../search/exact/helperPool';
import { boundOfOpen } from '../../../search/exact/openBound';
import type { Plan } from '../../../search/exact/plan';
import type { Searcher } from '../../../search/exact/searcher';
import type { Run } from '../../run';

const SLICE_WORK = 1_500_000;
const FIRST_UPDATE_WORK = 50_000_000;
const UPDATE_WORK = 200_000_000;
const ESTIMATE_WORK = 1_000_000;
/** A deep stack has thousands of subproblems to bound, and a stop or a time limit waits for them. */
const MOST_BOUND_WORK = 100_000_000;
/** On a graph of more edges than this, any bound on the open subproblems would keep them waiting too long. */
const MOST_BOUNDED_EDGES = 4_000_000;
/**
 * On a large graph an update of the progress is costly, so updates are spaced to take at most this share of the work.
 */
const UPDATE_SHARE = 0.04;
const UPDATE_WORK_PER_EDGE = 3;
/** Starting a thread costs about as much as this, so helpers wait until more than that is left. */
const HELPER_WORK = 150_000_000;
const LAST_REPORT_MS = 50;

/** What a search is after. */
export interface SearchGoal {
  /** Every clique above the floor is wanted, so finding one does not raise it. */
  readonly keepsTies: boolean;
  /** Closing the whole plan shows that nothing beats the floor. */
  readonly proves: boolean;
  floor(): number;
  onFound(clique: readonly number[]): void;
}

/** Works through a plan in slices, on as many threads as pay, and keeps the run's bound and estimate up to date. */
export class ParallelSearch {
  /** The estimated work left, as of the last estimate. */
  remaining = 0;
  private readonly helpers: HelperPool;
  private readonly workOffset: number;
  private readonly startedAt: { readonly seconds: number; readonly work: number };
  private nextUpdate: number;
  private smoothedTotal = 0;
  private estimatedAtFloor = Number.NaN;
  private hasHelpers = false;

  constructor(
    private readonly run: Run,
    private readonly searcher: Searcher,
    private readonly start: Plan,
    private readonly goal: SearchGoal,
    earlierWork: number,
  ) {
    const strategy = { resorts: start.resorts, keepsTies: goal.keepsTies };
    searcher.restart(strategy, start.open);
    this.startedAt = { seconds: run.seconds, work: earlierWork };
    this.workOffset = earlierWork - searcher.work;
    this.nextUpdate =
      earlierWork + Math.max(FIRST_UPDATE_WORK, (UPDATE_WORK_PER_EDGE * run.graph.edgeCount) / UPDATE_SHARE);
    this.helpers = new HelperPool(searcher, strategy, {
      onFound: (clique) => goal.onFound(clique),
      onLost: (reason) => run.notes.push(`A helper thread was lost (${reason}). The others took over its work.`),
    });
  }

  get work(): number {
    return this.workOffset + this.searcher.work + this.helpers.work;
  }

  get branches(): number {
    return this.searcher.kernel.branches + this.helpers.branches;
  }

  get isFinished(): boolean {
    return this.searcher.isIdle && !this.helpers.isBusy;
  }

  /** What is still open. */
  get plan(): Plan {
    return { ...this.start, open: [...this.searcher.describe(), ...this.helpers.open] };
  }

  /**
   * Runs `drive`, which calls `advance` for as long as it likes. Then it collects the helpers' last reports, ends their
   * threads, and lowers the upper bound once more.
   */
  async withHelpers(drive: () => Promise<void>): Promise<void> {
    const { run, helpers } = this;
    try {
      await drive();
      if (!run.isAnswered || this.goal.keepsTies) helpers.poll();
      const end = run.host.now() + LAST_REPORT_MS;
      while (helpers.isAwaited && helpers.isBusy && run.host.now() < end) await run.host.yieldToEventLoop(true);
    } finally {
      helpers.close();
    }
    // Whoever stops a search wants it to end now, more than a slightly better bound.
    if (!run.isAnswered && (this.isFinished || !run.host.isCancelled())) this.tighten();
  }

  /** Searches for a millisecond or two. */
  async advance(): Promise<void> {
    const { searcher } = this;
    await this.syncHelpers(searcher.isIdle);
    const clique = searcher.run(SLICE_WORK);
    if (clique) this.goal.onFound(clique);
    if (this.work >= this.nextUpdate && !this.isFinished) this.updateProgress();
  }

  /**
   * Passes the floor on to the helpers and keeps them busy. Call it between slices of any other work on this thread.
   */
  async syncHelpers(isIdle = false): Promise<void> {
    if (this.hasHelpers) await this.run.host.yieldToEventLoop(isIdle);
    this.searcher.setFloor(this.goal.floor());
    this.helpers.setFloor(this.goal.floor());
    this.helpers.balance();
  }

  /** Brings `remaining` up to date. */
  estimate(): number {
    const floor = this.goal.floor();
    this.searcher.setFloor(floor);
    const total = this.work + this.searcher.estimateRemaining(ESTIMATE_WORK) + this.helpers.remaining;
    // A higher floor makes older estimates void.
    this.smoothedTotal = floor === this.estimatedAtFloor ? 0.7 * this.smoothedTotal + 0.3 * total : total;
    this.estimatedAtFloor = floor;
    this.remaining = Math.max(this.smoothedTotal - this.work, (total - this.work) / 2);
    return this.remaining;
  }

  /** Estimates the work left, lowers the upper bound, and calls for helpers if they would pay. */
  updateProgress(): void {
    const { run, searcher } = this;
    const before = searcher.kernel.work;
    this.estimate();
    this.tighten();
    const pace = (run.seconds - this.startedAt.seconds) / Math.max(1, this.work - this.startedAt.work);
    // The first slices run before the kernel is optimised, so their pace says little.
    const isPaced = this.work - this.startedAt.work >= FIRST_UPDATE_WORK;
    const done = this.work / Math.max(1, this.work + this.remaining);
    run.reportBounds({ done, ...(isPaced && { secondsLeft: pace * this.remaining }) });
    const pause = Math.min(UPDATE_WORK, Math.max(FIRST_UPDATE_WORK, this.work));
    const cost = searcher.kernel.work - before + UPDATE_WORK_PER_EDGE * run.graph.edgeCount;
    this.nextUpdate = this.work + Math.max(pause, cost / UPDATE_SHARE);
    if (this.remaining > HELPER_WORK) this.startHelpers();
  }

  private tighten(): void {
    const { run, searcher, goal } = this;
    if (goal.proves && (this.isFinished || run.graph.edgeCount <= MOST_BOUNDED_EDGES))
      run.tighten(boundOfOpen(searcher.kernel, this.plan, goal.floor(), MOST_BOUND_WORK), { kind: 'search' });
  }

  private startHelpers(): void {
    const { host, options, notes } = this.run;
    const count = (options.threads ?? host.threads?.cores ?? 1) - 1;
    if (this.hasHelpers || !host.threads || count === 0) return;
    this.hasHelpers = true;
    const room = host.threads.room ?? count;
    if (room < count)
      notes.push(`Only ${room + 1} of ${count + 1} threads fit in this process's addresses (ulimit -v).`);
    this.helpers.start(Math.min(count, room), host.threads.start);
  }
}
