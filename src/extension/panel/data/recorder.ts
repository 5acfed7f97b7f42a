// Keeps what the panel draws of a run's events, in bounded memory however long the run is.
import {
  type Attempt,
  type AttemptEnd,
  amountReached,
  type BoundsPoint,
  type Recording,
  type Step,
} from '../../../protocol';
import type { BoundsEvent, LevelEvent, SolveEvent } from '../../../solve/events';
import { ThinnedSeries } from './thinning';

const MOST_STAGES = 200;
const MOST_BOUNDS = 400;
const MOST_STEPS_OF_ATTEMPT = 1200;
/** Past this many attempts, one that is no better than all before must be this many times as far on as the last kept. */
const MANY_ATTEMPTS = 300;
const SAMPLING = 1.05;
/** An attempt that did not raise the best keeps only this many of the heaviest vertices of each step. */
const FEW_WEIGHTS = 60;
/** So do the earliest of those that did, once all of them hold this many weights. Only huge cliques come to that. */
const MOST_WEIGHTS = 400_000;

export class Recorder {
  private seconds = 0;
  private readonly stages = new ThinnedSeries<Recording['stages'][number]>(MOST_STAGES);
  // These two are apart, so that hours of progress reports cannot crowd out the few moments when a bound moved.
  private readonly moves = new ThinnedSeries<BoundsPoint>(MOST_BOUNDS);
  private readonly progress = new ThinnedSeries<BoundsPoint>(MOST_BOUNDS);
  private readonly attempts: Attempt[] = [];
  /** The indices of the attempts that still have all their weights. The last is the best. */
  private readonly whole: number[] = [];
  private steps = new ThinnedSeries<Step>(MOST_STEPS_OF_ATTEMPT);
  private lastEnd?: AttemptEnd;
  private latestStage?: string;
  private latestBounds?: BoundsPoint;

  add(event: SolveEvent): void {
    this.seconds = Math.max(this.seconds, event.seconds);
    if (event.type === 'bounds') this.addBounds(event);
    else if (event.type === 'level') this.addEnd(event);
    else if (event.type === 'iteration') {
      const { type: _type, ...step } = event;
      this.steps.add(step);
    } else if (event.stage !== this.latestStage) {
      this.stages.add({ seconds: event.seconds, stage: event.stage });
      this.latestStage = event.stage;
    }
  }

  snapshot(): Recording {
    const steps = this.steps.items();
    // A restart is reported within moments and may yet prove to be a later one, but a level is worth watching live.
    const isLive = steps.length > 0 && steps[0].mechanism !== 'anneal' && steps[0].band;
    return {
      seconds: this.seconds,
      stages: this.stages.items(),
      bounds: [...this.moves.items(), ...this.progress.items()].sort((a, b) => a.seconds - b.seconds),
      attempts: [...this.attempts, ...(isLive ? [withFewWeights({ number: this.nextNumber, steps })] : [])],
      ...(this.lastEnd && { lastEnd: this.lastEnd }),
    };
  }

  private get nextNumber(): number {
    return Math.max(this.lastEnd?.attempt ?? 0, this.attempts.at(-1)?.number ?? 0) + 1;
  }

  private addBounds({ seconds, best, upperBound, done, secondsLeft }: BoundsEvent): void {
    const before = this.latestBounds;
    const point = {
      seconds,
      best,
      // JSON has no infinity.
      upperBound: Number.isFinite(upperBound) ? upperBound : undefined,
      done: done ?? before?.done,
      secondsLeft: secondsLeft ?? before?.secondsLeft,
    };
    const hasMoved = best !== before?.best || point.upperBound !== before.upperBound;
    (hasMoved ? this.moves : this.progress).add(point);
    this.latestBounds = point;
  }

  private addEnd({ type: _type, ...level }: LevelEvent): void {
    const steps = this.steps.items();
    this.steps = new ThinnedSeries(MOST_STEPS_OF_ATTEMPT);
    // The first release thinned steps and ends apart, so what it saved may hold steps whose own end is gone.
    const own = steps.filter(({ step }) => step > level.step - level.steps);
    if (own.length < steps.length)
      this.keep({ number: this.nextNumber, steps: steps.slice(0, steps.length - own.length) });
    this.lastEnd = { ...level, attempt: Math.max(level.attempt ?? 0, this.nextNumber) };
    if (own.length > 0) this.keep({ number: this.lastEnd.attempt, steps: own, end: this.lastEnd });
  }

  private keep(attempt: Attempt): void {
    const { attempts, whole } = this;
    const best = whole.length > 0 ? amountReached(attempts[whole[whole.length - 1]]) : 0;
    if (amountReached(attempt) <= best && !attempt.end?.retrace && attempt.end?.outcome !== 'found') {
      const isSampled =
        attempts.length < MANY_ATTEMPTS || attempt.number >= SAMPLING * attempts[attempts.length - 1].number;
      if (isSampled) attempts.push(withFewWeights(attempt));
      return;
    }
    whole.push(attempts.push(attempt) - 1);
    const weights = (): number =>
      whole.flatMap((index) => attempts[index].steps).reduce((sum, { mass }) => sum + (mass?.shares.length ?? 0), 0);
    while (whole.length > 1 && weights() > MOST_WEIGHTS) {
      const [earliest] = whole.splice(0, 1);
      attempts[earliest] = withFewWeights(attempts[earliest]);
    }
  }
}

function withFewWeights(attempt: Attempt): Attempt {
  const lighten = ({ mass, ...step }: Step): Step =>
    mass
      ? { ...step, mass: { vertices: mass.vertices.slice(0, FEW_WEIGHTS), shares: mass.shares.slice(0, FEW_WEIGHTS) } }
      : step;
  return { ...attempt, steps: attempt.steps.map(lighten) };
}
