// Collects a run's events into the recording from which the panel draws its charts.
import type { BoundsPoint, Frame, LevelEnd, Recording, Step } from '../../../protocol';
import type { BoundsEvent, IterationEvent, LevelEvent, SolveEvent, StageEvent } from '../../../solve/events';
import { ThinnedSeries } from './thinning';

const MOST_STEPS = 1600;
const MOST_FRAMES = 160;
const MOST_LEVELS = 200;
const MOST_STAGES = 200;
const MOST_BOUNDS = 400;
const MOST_FRAME_VERTICES = 200;
const MOST_OF_LAST_LEVEL = 130;
const NEGLIGIBLE_SHARE = 5e-5;

interface Moment {
  readonly step?: Step;
  readonly frame?: Frame;
}

/** Keeps what the panel draws of a run, in bounded memory however long the run is. */
export class Recorder {
  private seconds = 0;
  private readonly stages = new ThinnedSeries<Recording['stages'][number]>(MOST_STAGES);
  // Apart, so that hours of progress reports cannot crowd out the few moments when a bound moved.
  private readonly moves = new ThinnedSeries<BoundsPoint>(MOST_BOUNDS);
  private readonly progress = new ThinnedSeries<BoundsPoint>(MOST_BOUNDS);
  private readonly steps = new ThinnedSeries<Step>(MOST_STEPS, [
    (step) => step.potentialDeficit,
    (step) => -step.potentialDeficit,
    (step) => step.bestPayoffDeficit,
    (step) => -step.bestPayoffDeficit,
    (step) => step.rounded,
    (step) => step.learningRate,
    (step) => -step.learningRate,
  ]);
  private readonly frames = new ThinnedSeries<Frame>(MOST_FRAMES, [(frame) => frame.rounded]);
  private readonly levels = new ThinnedSeries<Moment & { readonly level: LevelEnd }>(MOST_LEVELS, [
    ({ level }) => (level.outcome === 'found' ? level.k : 0),
  ]);
  private readonly levelCounts: Partial<Record<LevelEvent['outcome'], number>> = {};
  // The last level is the one that people replay, so it keeps its detail however much came before.
  private lastLevel = new ThinnedSeries<Moment>(MOST_OF_LAST_LEVEL);
  private latestStage?: StageEvent['stage'];
  private latestBounds?: BoundsPoint;
  private latestStep?: Step;
  private latestFrame?: Frame;
  /** The place of the first step of the level under way, if one is. */
  private levelStart?: number;
  private lastPlace = 0;
  private skippedSteps = 0;

  add(event: SolveEvent): void {
    this.seconds = Math.max(this.seconds, event.seconds);
    if (event.type === 'stage') this.addStage(event);
    else if (event.type === 'bounds') this.addBounds(event);
    else if (event.type === 'iteration') this.addIteration(event);
    else if (event.type === 'level') this.addLevel(event);
  }

  snapshot(): Recording {
    const levels = this.levels.items();
    const moments = [...levels, ...this.lastLevel.items()];
    return {
      seconds: this.seconds,
      stages: this.stages.items(),
      bounds: [...this.moves.items(), ...this.progress.items()].sort((a, b) => a.seconds - b.seconds),
      steps: inStepOrder([...this.steps.items(), ...moments.flatMap(({ step }) => step ?? [])]),
      levels: levels.map(({ level }) => level),
      levelCounts: { ...this.levelCounts },
      frames: inStepOrder([...this.frames.items(), ...moments.flatMap(({ frame }) => frame ?? [])]),
    };
  }

  private addStage({ seconds, stage }: StageEvent): void {
    if (stage !== this.latestStage) this.stages.add({ seconds, stage });
    this.latestStage = stage;
  }

  private addBounds({ seconds, best, upperBound, done }: BoundsEvent): void {
    const before = this.latestBounds;
    const point = {
      seconds,
      best,
      // JSON has no infinity.
      upperBound: Number.isFinite(upperBound) ? upperBound : undefined,
      done: done ?? before?.done,
    };
    const hasMoved = best !== before?.best || point.upperBound !== before.upperBound;
    (hasMoved ? this.moves : this.progress).add(point);
    this.latestBounds = point;
  }

  private addIteration({ type: _type, mass, ...iteration }: IterationEvent): void {
    // A method that restarts thousands of times reports only some levels. Those stand side by side.
    if (this.levelStart === undefined) {
      this.levelStart = this.lastPlace + 1;
      this.lastLevel = new ThinnedSeries(MOST_OF_LAST_LEVEL);
      this.skippedSteps = iteration.step - this.levelStart;
    }
    this.lastPlace = iteration.step - this.skippedSteps;
    const step = { ...iteration, place: this.lastPlace };
    this.steps.add(step);
    this.latestStep = step;
    const frame = mass && frameOf(step, mass);
    this.lastLevel.add({ step, frame });
    if (!frame) return;
    this.frames.add(frame);
    this.latestFrame = frame;
  }

  private addLevel({ type: _type, ...level }: LevelEvent): void {
    if (!level.retrace) this.levelCounts[level.outcome] = (this.levelCounts[level.outcome] ?? 0) + 1;
    if (this.levelStart !== undefined) this.lastPlace = Math.max(this.lastPlace, level.step - this.skippedSteps);
    const places = [this.levelStart ?? this.lastPlace + 1, this.lastPlace] as const;
    this.levels.add({ level: { ...level, places }, step: this.latestStep, frame: this.latestFrame });
    this.levelStart = undefined;
  }
}

function frameOf({ step, rounded }: Step, { vertices, shares }: NonNullable<IterationEvent['mass']>): Frame {
  const kept = shares.slice(0, MOST_FRAME_VERTICES).filter((share) => share >= NEGLIGIBLE_SHARE);
  return { step, rounded, vertices: vertices.slice(0, kept.length), shares: kept };
}

function inStepOrder<Item extends { readonly step: number }>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [item.step, item])).values()].sort((a, b) => a.step - b.step);
}

/** The labels of the vertices that carried most mass, heaviest first, for `buildPicture`. */
export function featuredVertices({ frames }: Recording, most = 200): string[] {
  const total = new Map<string, number>();
  for (const { vertices, shares } of frames) {
    for (const [i, label] of vertices.entries()) total.set(label, (total.get(label) ?? 0) + shares[i]);
  }
  return [...total]
    .sort((a, b) => b[1] - a[1])
    .slice(0, most)
    .map(([label]) => label);
}
