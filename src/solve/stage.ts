// A stage is one technique at work on one view. It is given an amount of work, does it, and can say where it stands.
// It never looks at the clock, waits, or decides what runs next: schedule.ts does that.
//
// The easy way to write one is as a generator that yields the work it has done, every millisecond or sooner, and to
// wrap that in a `StepStage`. It gives sets to `view.offer`, and only proved bounds to `view.bound`.
import type { Progress } from './checkpoint/format';

export interface Stage {
  readonly isDone: boolean;
  /** Does about `work`. It may do less, or one whole step more. */
  advance(work: number): Slice;
  /** Where its search stands, for a checkpoint. This may also be asked after `close`. */
  progress?(): Progress | undefined;
  /** Asks it to end early. It then gets slices for a moment longer. A stage without this is simply closed. */
  stop?(): void;
  /** Gives back its kernels and threads. It is called when the stage is done or no longer wanted, perhaps twice. */
  close(): void;
}

/** What one call of `advance` did. */
export interface Slice {
  readonly work: number;
  /** A checkpoint would keep the outcome of this work, which it would not of preparation. */
  readonly isRecorded?: boolean;
  /** Helper threads are sending messages. With `awaited`, the stage has nothing to do until one arrives. */
  readonly helpers?: 'busy' | 'awaited';
}

/** Like `Steps`, but a step may say more than its work. */
export type StageSteps<Outcome = void> = Generator<number | Slice, Outcome, void>;

/** Calls `step` until `work` is done, `step` returns nothing, or the event loop must run for the helpers' sake. */
export function sliceOf(work: number, step: (workLeft: number) => number | Slice | undefined): Slice {
  const slice: { -readonly [Field in keyof Slice]: Slice[Field] } = { work: 0 };
  do {
    const done = step(work - slice.work);
    if (done === undefined) break;
    if (typeof done === 'number') slice.work += done;
    else {
      slice.work += done.work;
      slice.isRecorded ||= done.isRecorded;
      slice.helpers = done.helpers;
    }
  } while (slice.work < work && !slice.helpers);
  return slice;
}

/** The stage that takes some steps. Closing it runs their `finally` blocks. */
export class StepStage<Outcome = void> implements Stage {
  isDone = false;
  outcome?: Outcome;

  constructor(private readonly steps: StageSteps<Outcome>) {}

  advance(work: number): Slice {
    return sliceOf(work, () => {
      const { done, value } = this.steps.next();
      if (!done) return value;
      [this.isDone, this.outcome] = [true, value];
      return undefined;
    });
  }

  close(): void {
    this.isDone = true;
    this.steps.return(undefined as never);
  }
}

/** For steps that have something to finish when the run is stopped, and that watch `environment.interruption`. */
export class WindingDownStage extends StepStage {
  stop(): void {}
}
