// The one loop that ties a scheduler to the world. Between slices it looks at the clock and at cancellation, lets the
// event loop run, and gives a run the chance to save a checkpoint.
import { DEFAULT_TUNING } from '../search/tuning';
import type { Host } from './host';
import type { Stage } from './stage';

const YIELD_MS = 10;
/** After a stop, the stages have this long to collect their helpers' reports and to check what they have found. */
const GRACE_MS = 100;

/** What is driven: a run's `Environment`, or the work on another kind of question. */
export interface Task {
  readonly host: Host;
  /** On the host's clock. */
  readonly deadline: number;
  /** Why the stages have been told to stop. */
  interruption?: 'cancelled' | 'time-limit';
}

/** Looks after a task's checkpoints. */
export interface Keeper {
  /** Whether the task may end at its deadline, after a slice that did or did not do work that a checkpoint keeps. */
  mayEnd(isRecorded: boolean): boolean;
  betweenSlices(now: number, isRecorded: boolean): void;
}

export function deadlineAfter(start: number, seconds = Number.POSITIVE_INFINITY): number {
  return start + 1000 * seconds;
}

/** Runs `stage` until it is done or the task is interrupted. */
export async function drive(task: Task, stage: Stage, keeper?: Keeper): Promise<void> {
  const { host, deadline } = task;
  const { slice } = host.tuning ?? DEFAULT_TUNING;
  let [yieldedAt, graceEnd] = [host.now(), Infinity];
  try {
    for (;;) {
      const { work, isRecorded = false, helpers } = stage.advance(slice);
      host.onWork?.(work);
      let now = host.now();
      if (stage.isDone || now >= graceEnd) break;
      if (helpers || now - yieldedAt >= YIELD_MS) {
        await host.yieldToEventLoop(helpers === 'awaited');
        now = yieldedAt = host.now();
      }
      if (task.interruption) continue;
      const isLate = now >= deadline && (keeper?.mayEnd(isRecorded) ?? true);
      task.interruption = host.isCancelled() ? 'cancelled' : isLate ? 'time-limit' : undefined;
      if (task.interruption) {
        if (!stage.stop) break;
        graceEnd = now + GRACE_MS;
        stage.stop();
      } else keeper?.betweenSlices(now, isRecorded);
    }
  } finally {
    stage.close();
  }
}
