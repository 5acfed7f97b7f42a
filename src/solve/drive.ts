// The one loop that ties a scheduler to the world. Between slices it looks at the clock and at cancellation, lets the
// event loop run, and hands out checkpoints.
import { checkpointOf, isValidSet } from './checkpoint/state';
import type { Run } from './run';
import type { Stage } from './stage';

const YIELD_MS = 10;
/** After a stop, the stages have this long to collect their helpers' reports and to check what they have found. */
const GRACE_MS = 100;
const LISTENING_PERIOD_MS = 250;
const SAVING_PERIOD_MS = { usually: 1000, afterFind: 100 };
/** Large checkpoints are saved more rarely, so that saving takes at most this share of the time. */
const SAVING_SHARE = 0.02;

/** Runs `stage` until it is done or the run is interrupted. */
export async function drive(run: Run, stage: Stage): Promise<void> {
  const { host, options, startedAt } = run;
  const saver = run.isProving && host.onCheckpoint ? new Saver(run, stage) : undefined;
  const deadline = startedAt + 1000 * (options.timeLimit ?? Number.POSITIVE_INFINITY);
  let [yieldedAt, listenedAt, graceEnd] = [startedAt, -Infinity, Infinity];
  let hasProgressed = false;
  try {
    for (;;) {
      const { work, isRecorded = false, helpers } = stage.advance(run.tuning.slice);
      host.onWork?.(work);
      let now = host.now();
      if (stage.isDone || now >= graceEnd) break;
      if (host.outsideClique && run.isRestated && now - listenedAt >= LISTENING_PERIOD_MS) {
        listenedAt = now;
        const clique = host.outsideClique();
        if (clique && isValidSet(run, clique)) run.offer(clique, 'exact');
      }
      if (helpers || now - yieldedAt >= YIELD_MS) {
        await host.yieldToEventLoop(helpers === 'awaited');
        now = yieldedAt = host.now();
      }
      if (run.interruption) continue;
      // A resumed run overruns its limit until it has something to save, or a series of short runs would never end.
      const isLate = now >= deadline && (hasProgressed || isRecorded || !run.resumed);
      run.interruption = host.isCancelled() ? 'cancelled' : isLate ? 'time-limit' : undefined;
      if (run.interruption) {
        graceEnd = now + GRACE_MS;
        stage.stop?.();
      } else saver?.saveIfDue(now, isRecorded && !hasProgressed);
      hasProgressed ||= isRecorded;
    }
  } finally {
    stage.close();
  }
  saver?.save();
}

class Saver {
  private savedAt: number;
  private cost = 0;
  private savedBest = 0;

  constructor(
    private readonly run: Run,
    private readonly stage: Stage,
  ) {
    this.savedAt = run.startedAt;
  }

  /** The first progress of a run is saved at once, since it holds the plan, which may have taken a while to make. */
  saveIfDue(now: number, isFirstProgress: boolean): void {
    const period = SAVING_PERIOD_MS[this.run.best > this.savedBest ? 'afterFind' : 'usually'];
    const isDue = isFirstProgress || now - this.savedAt >= Math.max(period, this.cost / SAVING_SHARE);
    if (isDue && this.run.isRestated) this.save();
  }

  save(): void {
    const { host, best } = this.run;
    const start = host.now();
    host.onCheckpoint?.(checkpointOf(this.run, this.stage.progress?.()));
    this.savedAt = host.now();
    [this.cost, this.savedBest] = [this.savedAt - start, best];
  }
}
