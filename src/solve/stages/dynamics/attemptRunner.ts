// Runs one attempt of the dynamics at a time, and reports its moves as events.
import { describeMove, massOf } from '../../../dynamics/diagnostics';
import type { Game } from '../../../dynamics/game';
import type { Level } from '../../../dynamics/iteration';
import type { Attempt, Ending, Move } from '../../../dynamics/move';
import type { Run } from '../../run';

/** Roughly a millisecond. */
const WORK_BETWEEN_CHECKS = 1e6;
const WORK_PER_REPORT = 1e5;
const MOST_MASS_VERTICES = 200;
const SHARE_DIGITS = 3;
const NEGLIGIBLE_SHARE = 1e-9;

/** Steps count on through all the stages of a run. */
const stepCounts = new WeakMap<Run, number>();

export interface Played extends Ending {
  readonly steps: number;
  /** The last move, if the attempt was cut off there. */
  readonly stoppedAt?: Move;
}

/** Plays attempts for a run: it lets the host yieldToEventLoop, stops when told to, and turns moves into events. */
export class AttemptRunner {
  private checkedAt = 0;

  constructor(
    private readonly run: Run,
    readonly game: Game,
    /** A retrace is marked as such in its events, and heeds only cancellation. */
    private readonly isRetrace = false,
  ) {}

  /** Adds an attempt's steps to the run's count, once it has been played for the last time. */
  count({ steps }: Played): void {
    stepCounts.set(this.run, this.step + steps);
  }

  private get step(): number {
    return stepCounts.get(this.run) ?? 0;
  }

  /** Whether a check is due. Awaiting after each of thousands of short attempts would cost more than they do. */
  get isDue(): boolean {
    return Math.abs(this.game.work - this.checkedAt) >= WORK_BETWEEN_CHECKS;
  }

  async mayContinue(): Promise<boolean> {
    this.checkedAt = this.game.work;
    return (await this.run.mayContinue()) || (this.isRetrace && !this.run.host.isCancelled());
  }

  /** Plays to the end, or until the run is interrupted or the game's work reaches `workLimit`. */
  async play(attempt: Attempt, onMove?: (move: Move, steps: number) => void, workLimit = Infinity): Promise<Played> {
    const moves = attempt.play();
    for (let steps = 0; ; ) {
      const next = moves.next();
      if (next.done) return { ...next.value, steps };
      steps += next.value.steps ?? 1;
      onMove?.(next.value, steps);
      if (this.game.work >= workLimit) return { outcome: 'budget', steps, stoppedAt: next.value };
      if (this.isDue && !(await this.mayContinue())) return { outcome: 'stopped', steps, stoppedAt: next.value };
    }
  }

  /**
   * Plays and reports: the first `detail` steps, later ones at a stride that grows in proportion, the last one and
   * the level's end. Reports add no work, so watching changes no result.
   */
  async show(attempt: Attempt, detail: number, workLimit = Infinity): Promise<Played> {
    const { k } = attempt;
    let due = 1;
    let skipped: Move | undefined;
    const onMove = (move: Move, steps: number): void => {
      skipped = steps < due ? move : undefined;
      if (skipped) return;
      this.reportMove(move, k, steps);
      due = steps + Math.ceil(steps / detail);
    };
    const played = await this.play(attempt, onMove, workLimit);
    if (skipped) this.reportMove(skipped, k, played.steps);
    this.report({ type: 'level', step: this.step + played.steps, ...levelOf(attempt, played) });
    return played;
  }

  private report(event: Parameters<Run['report']>[0]): void {
    this.run.report(this.isRetrace ? { ...event, retrace: true } : event);
  }

  private reportMove(move: Move, k: number, steps: number): void {
    const { work } = this.game;
    const heaviest = massOf(move).slice(0, MOST_MASS_VERTICES);
    const vertices = heaviest.map(({ vertex }) => this.run.labelOf(vertex));
    const shares = heaviest.map(({ share }) =>
      share < NEGLIGIBLE_SHARE ? 0 : Number(share.toPrecision(SHARE_DIGITS)),
    );
    this.report({ type: 'iteration', ...describeMove(move, k, this.step + steps), mass: { vertices, shares } });
    // A report costs the budget nothing, but it brings the next check closer.
    this.checkedAt -= WORK_PER_REPORT + this.game.work - work;
    this.game.work = work;
  }
}

export function levelOf({ k }: Attempt, { outcome, steps, note }: Played): Level {
  return { k, outcome, steps, ...(note && { note }) };
}
