// Runs one attempt of the dynamics at a time, counts attempts and steps, and reports them as events.
import { type Attempt, describeMove, type Ending, type Game, type Level, type Move, massOf } from '../../../dynamics';
import type { Steps } from '../../../graph/steps';
import type { Environment } from '../../environment';
import type { IterationEvent } from '../../events';
import type { View } from '../../view';

/** The runner pauses after about this much work, which is short enough for a tenth of another search's slice. */
const WORK_BETWEEN_PAUSES = 100_000;
const WORK_PER_REPORT = 40_000;
const WORK_PER_REPORTED_VERTEX = 500;
/** The heaviest vertices are reported with their shares: this many or, for a large clique, more up to a limit. */
const REPORTED_VERTICES = { least: 200, most: 500, outsiders: 50 };
const SHARE_DIGITS = 3;
const NEGLIGIBLE_SHARE = 1e-6;

export interface Played extends Ending {
  readonly steps: number;
  /** The last move, if the attempt was cut off there. */
  readonly stoppedAt?: Move;
}

export class AttemptRunner {
  /** The attempts and the steps that have been counted. */
  attempts = 0;
  private steps = 0;
  /** Reporting is kept apart from the game's own work, so that watching changes no attempt. */
  private reportingWork = 0;
  private pausedAt = 0;

  constructor(
    private readonly view: View,
    private readonly environment: Environment,
    readonly game: Game,
  ) {}

  /** All the work so far, reporting included. */
  get work(): number {
    return this.game.work + this.reportingWork;
  }

  /** Pauses if enough work has been done since the last pause. */
  *pause(): Steps<void> {
    const work = this.work - this.pausedAt;
    if (work < WORK_BETWEEN_PAUSES) return;
    this.pausedAt = this.work;
    yield work;
  }

  /** Plays an attempt to its end, or until `isCutOff`, which hears of each move and the steps so far. */
  *play(attempt: Attempt, isCutOff: (move: Move, steps: number) => boolean): Steps<Played> {
    const moves = attempt.play();
    for (let steps = 0; ; ) {
      const next = moves.next();
      if (next.done) return { steps, ...next.value };
      steps += next.value.steps ?? 1;
      yield* this.pause();
      if (isCutOff(next.value, steps)) return { outcome: 'stopped', steps, stoppedAt: next.value };
    }
  }

  /** As `play`, and reports the first `detail` steps, later ones at a stride that grows in proportion, and the last. */
  *playAndReport(attempt: Attempt, detail: number, isCutOff: (steps: number) => boolean): Steps<Played> {
    let due = 1;
    let skipped: Move | undefined;
    const played = yield* this.play(attempt, (move, steps) => {
      skipped = steps < due ? move : undefined;
      if (!skipped) {
        this.reportMove(move, attempt.k, steps);
        due = steps + Math.ceil(steps / detail);
      }
      return isCutOff(steps);
    });
    if (skipped) this.reportMove(skipped, attempt.k, played.steps);
    return played;
  }

  /** Plays an attempt a second time in order to report it. That counts as reporting, and not as the game's work. */
  *playAgain(attempt: Attempt, detail: number, isCutOff: (steps: number) => boolean): Steps<void> {
    const { game } = this;
    const before = game.work;
    yield* this.playAndReport(attempt, detail, isCutOff);
    this.reportingWork += game.work - before;
    game.work = before;
  }

  /** Counts an attempt, once it has been played for the last time. */
  count({ steps }: Played): void {
    this.attempts++;
    this.steps += steps;
  }

  /** Reports the end of the attempt that was counted last. `clique` holds vertices of the view's graph. */
  reportEnd(attempt: Attempt, played: Played, clique: readonly number[]): void {
    const { view, steps: step, attempts } = this;
    const { labels, value } = view.describe(clique);
    this.environment.report({
      type: 'level',
      step,
      ...levelOf(attempt, played),
      attempt: attempts,
      anchors: attempt.anchors,
      clique: clique.length > 0 ? labels : [],
      ...(view.graph.weights && { weight: value }),
    });
  }

  private reportMove(move: Move, k: number, steps: number): void {
    const { game } = this;
    const before = game.work;
    const iteration = describeMove(move, k, this.steps + steps);
    const mass = this.heaviest(move, iteration.rounded);
    const held = move.anchors?.map((member) => this.view.labelOf(game.region[member]));
    this.environment.report({ type: 'iteration', ...iteration, mass, ...(held?.length && { held }) });
    this.reportingWork +=
      game.work - before + WORK_PER_REPORT + WORK_PER_REPORTED_VERTEX * mass.shares.length + 60 * game.size;
    game.work = before;
  }

  private heaviest(move: Move, cliqueSize: number): NonNullable<IterationEvent['mass']> {
    const { least, most, outsiders } = REPORTED_VERTICES;
    const count = Math.min(most, Math.max(least, cliqueSize + outsiders));
    const { members, shares } = massOf(move);
    const lightest = Math.max(NEGLIGIBLE_SHARE, shares.toSorted().at(-count) ?? 0);
    const kept = [...members.keys()]
      .filter((i) => shares[i] >= lightest)
      .sort((a, b) => shares[b] - shares[a])
      .slice(0, count);
    return {
      vertices: kept.map((i) => this.view.labelOf(this.game.region[members[i]])),
      shares: kept.map((i) => Number(shares[i].toPrecision(SHARE_DIGITS))),
    };
  }
}

export function levelOf({ k }: Attempt, { outcome, steps, note }: Played): Level {
  return { k, outcome, steps, ...(note && { note }) };
}
