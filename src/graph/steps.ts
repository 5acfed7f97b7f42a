// Long computations are written as generators, so that they can be paused and stopped without a thread of their own.
// Effort is counted in *work*, of which one unit is roughly a nanosecond. Unlike time, it is the same in every run.

/** A long computation. At each pause it yields the work that it has done since the last. */
export type Steps<Outcome> = Generator<number, Outcome, void>;

/** A pass over a huge graph pauses after about this much work. */
export const STEP_WORK = 4_000_000;

/** Runs `steps` to their end without a pause. */
export function runToEnd<Outcome>(steps: Steps<Outcome>): Outcome {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Calls `pass` for one range after another of `count` items, which take `work` between them. */
export function* inRanges(count: number, work: number, pass: (from: number, to: number) => void): Steps<void> {
  const stride = Math.ceil(count / Math.ceil((work + 1) / STEP_WORK));
  for (let from = 0; from < count; from += stride) {
    const to = Math.min(count, from + stride);
    pass(from, to);
    yield Math.ceil((work * (to - from)) / count);
  }
}

/** Even a copy takes long if it is the first to touch a hundred megabytes. */
export function copyInSteps(source: Uint32Array, target: Uint32Array): Steps<void> {
  return inRanges(source.length, source.length, (from, to) => target.set(source.subarray(from, to), from));
}

/** Adds up the work of a loop whose turns are not known beforehand. Yield `take()` whenever `isDue`, and at the end. */
export class Meter {
  work = 0;
  /** All that has been taken. */
  total = 0;

  get isDue(): boolean {
    return this.work >= STEP_WORK / 4;
  }

  take(): number {
    const { work } = this;
    this.total += work;
    this.work = 0;
    return work;
  }
}
