// Runs the restarts of a method. There are thousands a second, too many to report. So each is first played unseen, and
// played again for a watcher if it has raised the best size or falls on a sample that thins as the run goes on.
import {
  type Attempt,
  type Depth,
  Game,
  heaviestClique,
  PlainRestarts,
  PracticalRestarts,
  type Restarts,
} from '../../../dynamics';
import { worth } from '../../../graph/graph';
import { type Random, seededRandom } from '../../../graph/random';
import { runToEnd, type Steps } from '../../../graph/steps';
import type { Run } from '../../run';
import type { Slice, Stage } from '../../stage';
import { AttemptRunner, type Played } from './attemptRunner';
import { type Region, WORK_PER_REGION } from './regions';

export type RestartMethod = 'ariadne' | 'replicator' | 'hedge';

/** How many first steps of an attempt are all reported. No attempt of `ariadne` is longer than that. */
const DETAIL = { ariadne: 1000, replicator: 30, hedge: 30 };
/** The sample holds each of the first attempts, and after those each is this many times as far on as the last. */
const SAMPLED_AT_FIRST = 40;
const SAMPLING = 1.1;
/** Between samples, the end of an attempt is reported after this much work, so that a watcher sees the count rise. */
const HEARTBEAT_WORK = 50_000_000;
/** Once told to stop, the search spends no more than this on reporting its last attempt. */
const MOST_WORK_AFTER_STOP = 100_000_000;

export class RestartSearch implements Stage {
  isDone = false;
  private readonly random: Random;
  private readonly runner: AttemptRunner;
  private readonly steps: Steps<void>;
  private stoppedAtWork?: number;
  private nextSample = 1;
  private reportedAt = 0;
  /** Reports the end of the latest attempt, if that has not been done. */
  private reportLatest?: () => void;

  constructor(
    private readonly run: Run,
    private readonly method: RestartMethod,
    regions: Iterable<Region>,
    capacity: number,
    /** The search ends after this much of the game's work, or when the run is answered. */
    private readonly budget: number,
    private readonly depth: Depth = 'converge',
  ) {
    this.random = seededRandom(run.seed);
    this.runner = new AttemptRunner(run, new Game(capacity));
    this.steps = this.search(regions);
  }

  private get work(): number {
    return this.runner.work;
  }

  advance(work: number): Slice {
    const before = this.work;
    while (!this.isDone && this.work < before + work) this.isDone = this.steps.next().done ?? false;
    return { work: this.work - before };
  }

  /** Ends the search. An attempt that is cut off still has a state to round. */
  stop(): void {
    if (this.isDone) return;
    this.stoppedAtWork = this.work;
    runToEnd(this.steps);
    this.isDone = true;
  }

  close(): void {
    this.isDone = true;
    this.runner.game.close();
  }

  private get mustStop(): boolean {
    return this.stoppedAtWork !== undefined || this.runner.game.work >= this.budget;
  }

  private *search(regions: Iterable<Region>): Steps<void> {
    const { run, runner, method, random } = this;
    const { game } = runner;
    for (const region of regions) {
      game.work += WORK_PER_REGION;
      if (worth(run.graph, region.vertices) > run.best) {
        game.load(run.graph, region.vertices);
        const restarts =
          method === 'ariadne'
            ? new PracticalRestarts(game, random, run.tuning.hedge ? this.depth : 'none')
            : new PlainRestarts(game, random, method);
        const regionEnd = game.work + region.work;
        let previous: readonly number[] = [];
        do previous = yield* this.attempt(restarts, previous);
        while (game.work < regionEnd && !run.isAnswered && !this.mustStop);
      }
      if (run.isAnswered || this.mustStop) break;
      yield* runner.pause();
    }
    this.reportLatest?.();
  }

  /** Returns the clique on which the attempt ended, as members of the region. */
  private *attempt(restarts: Restarts, previous: readonly number[]): Steps<readonly number[]> {
    const { runner, run } = this;
    const { game } = runner;
    const { region } = game;
    const { best } = run;
    const k = Math.max(2, run.clique.length + 1);
    const inGraph = (members: readonly number[]): number[] => members.map((member) => region[member]);
    const beatsBest = (members: readonly number[]): boolean =>
      (game.isWeighted ? worth(run.graph, inGraph(members)) : members.length) > best;
    const attempt = restarts.next(k, previous, (members) =>
      game.isWeighted ? beatsBest(members) : members.length >= k,
    );
    const played = yield* runner.play(attempt, () => this.mustStop);
    const { stoppedAt } = played;
    const clique = stoppedAt ? heaviestClique(stoppedAt.state, stoppedAt.anchors) : (played.clique ?? []);
    const isBetter = beatsBest(clique);
    const isReported = run.host.isWatched && (yield* this.reportSteps(attempt, played, isBetter));
    runner.count(played);
    if (run.host.isWatched) this.reportLatest = () => runner.reportEnd(attempt, played, inGraph(clique));
    if (isReported || game.work - this.reportedAt >= HEARTBEAT_WORK) {
      this.reportLatest?.();
      this.reportLatest = undefined;
      this.reportedAt = game.work;
    }
    if (isBetter) run.offer(inGraph(clique), this.method);
    // Making an attempt costs about this much besides its moves.
    game.work += 3000;
    return clique;
  }

  /** Plays the attempt again for the watcher if it is worth seeing, and returns whether it was. */
  private *reportSteps(attempt: Attempt, played: Played, isBetter: boolean): Steps<boolean> {
    const number = this.runner.attempts + 1;
    const isSampled = number >= this.nextSample && !played.stoppedAt;
    if (isSampled) this.nextSample = number < SAMPLED_AT_FIRST ? number + 1 : number * SAMPLING;
    if (!isSampled && !isBetter) return false;
    const isCutOff = (steps: number): boolean =>
      (played.stoppedAt !== undefined && steps >= played.steps) ||
      this.work - (this.stoppedAtWork ?? Infinity) > MOST_WORK_AFTER_STOP;
    yield* this.runner.playAgain(attempt, DETAIL[this.method], isCutOff);
    return true;
  }
}
