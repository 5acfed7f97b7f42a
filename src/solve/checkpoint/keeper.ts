// Hands out a run's checkpoints as it goes, and takes in the cliques that other processes have found.
import type { Keeper } from '../drive';
import type { Run } from '../run';
import type { Stage } from '../stage';
import { View } from '../view';
import { checkpointOf, isValidSet } from './state';

const LISTENING_PERIOD_MS = 250;
const SAVING_PERIOD_MS = { usually: 1000, afterFind: 100 };
/** Large checkpoints are saved more rarely, so that saving takes at most this share of the time. */
const SAVING_SHARE = 0.02;

export class CheckpointKeeper implements Keeper {
  private hasProgressed = false;
  private listenedAt = -Infinity;
  private savedAt: number;
  private cost = 0;
  private savedBest = 0;

  constructor(
    private readonly run: Run,
    private readonly stage: Stage,
  ) {
    this.savedAt = run.environment.startedAt;
  }

  /** A resumed run overruns its limit until it has something to save, or a series of short runs would never end. */
  mayEnd(isRecorded: boolean): boolean {
    return this.hasProgressed || isRecorded || !this.run.given;
  }

  betweenSlices(now: number, isRecorded: boolean): void {
    const { run } = this;
    // The first progress of a run is saved at once, since it holds the plan, which may have taken a while to make.
    const isFirstProgress = isRecorded && !this.hasProgressed;
    this.hasProgressed ||= isRecorded;
    const { searched, ledger } = run;
    if (!searched) return;
    if (run.host.outsideClique && now - this.listenedAt >= LISTENING_PERIOD_MS) {
      this.listenedAt = now;
      const clique = run.host.outsideClique();
      const view = new View(ledger, searched);
      if (clique && isValidSet(view, clique)) view.offer(clique, 'exact');
    }
    const period = SAVING_PERIOD_MS[ledger.best > this.savedBest ? 'afterFind' : 'usually'];
    if (isFirstProgress || now - this.savedAt >= Math.max(period, this.cost / SAVING_SHARE)) this.save();
  }

  save(): void {
    const { host, ledger, isProving } = this.run;
    if (!isProving || !host.onCheckpoint) return;
    const start = host.now();
    host.onCheckpoint(checkpointOf(this.run, this.stage.progress?.()));
    this.savedAt = host.now();
    [this.cost, this.savedBest] = [this.savedAt - start, ledger.best];
  }
}
