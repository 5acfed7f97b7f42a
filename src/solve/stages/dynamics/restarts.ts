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
import type { Environment } from '../../environment';
import type { Slice, Stage } from '../../stage';
import type { View } from '../../view';
import { AttemptRunner, type Played } from './attemptRunner';
import { type Region, WORK_PER_REGION } from './regions';

export type RestartMethod = 'ariadne' | 'replicator' | 'hedge';

export interface RestartSetting {
  readonly method: RestartMethod;
  readonly seed: number;
  /** The search ends after this much of the game's work, or when the question is settled. */
  readonly work: number;
  readonly depth?: Depth;
}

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
    private readonly view: View,
    private readonly environment: Environment,
    regions: Iterable<Region>,
    capacity: number,
    private readonly setting: RestartSetting,
  ) {
    this.random = seededRandom(setting.seed);
    this.runner = new AttemptRunner(view, environment, new Game(capacity));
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
    return this.stoppedAtWork !== undefined || this.runner.game.work >= this.setting.work;
  }

  private *search(regions: Iterable<Region>): Steps<void> {
    const { view, environment, runner, random } = this;
    const { method, depth = 'converge' } = this.setting;
    const { game } = runner;
    for (const region of regions) {
      game.work += WORK_PER_REGION;
      if (worth(view.graph, region.vertices) > view.best) {
        game.load(view.graph, region.vertices);
        const restarts =
          method === 'ariadne'
            ? new PracticalRestarts(game, random, environment.tuning.hedge ? depth : 'none')
            : new PlainRestarts(game, random, method);
        const regionEnd = game.work + region.work;
        let previous: readonly number[] = [];
        do previous = yield* this.attempt(restarts, previous);
        while (game.work < regionEnd && !view.isSettled && !this.mustStop);
      }
      if (view.isSettled || this.mustStop) break;
      yield* runner.pause();
    }
    this.reportLatest?.();
  }

  /** Returns the clique on which the attempt ended, as members of the region. */
  private *attempt(restarts: Restarts, previous: readonly number[]): Steps<readonly number[]> {
    const { runner, view } = this;
    const { isWatched } = this.environment.host;
    const { game } = runner;
    const { region } = game;
    const { best } = view;
    const k = Math.max(2, view.startingSet.length + 1);
    const inGraph = (members: readonly number[]): number[] => members.map((member) => region[member]);
    const beatsBest = (members: readonly number[]): boolean =>
      (game.isWeighted ? worth(view.graph, inGraph(members)) : members.length) > best;
    const attempt = restarts.next(k, previous, (members) =>
      game.isWeighted ? beatsBest(members) : members.length >= k,
    );
    const played = yield* runner.play(attempt, () => this.mustStop);
    const { stoppedAt } = played;
    const clique = stoppedAt ? heaviestClique(stoppedAt.state, stoppedAt.anchors) : (played.clique ?? []);
    const isBetter = beatsBest(clique);
    const isReported = isWatched && (yield* this.reportSteps(attempt, played, isBetter));
    runner.count(played);
    if (isWatched) this.reportLatest = () => runner.reportEnd(attempt, played, inGraph(clique));
    if (isReported || game.work - this.reportedAt >= HEARTBEAT_WORK) {
      this.reportLatest?.();
      this.reportLatest = undefined;
      this.reportedAt = game.work;
    }
    if (isBetter) view.offer(inGraph(clique), this.setting.method);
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
    yield* this.runner.playAgain(attempt, DETAIL[this.setting.method], isCutOff);
    return true;
  }
}
