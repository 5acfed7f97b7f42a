// The scheduler gives out the turns that a schedule asks for, slice by slice, and owns the stages that have had one.
// It counts only work, so that one thread and one seed give one result. drive.ts adds the clock.
import type { Progress } from './checkpoint/format';
import { type Slice, type Stage, type StageSteps, StepStage, sliceOf } from './stage';

interface Turn {
  readonly stage: Stage;
  readonly work: number;
  /** If set, the stage waits until later turns have done `work`, and then gets this much for each unit that they do. */
  readonly share?: number;
}

/** A helper may report a second's work at once, and a stop must not wait for the share of all that. */
const MOST_BESIDE = 20_000_000;

/** A schedule, or a part of one. It goes on from each `yield` once that turn is over. */
export type Turns<Outcome = void> = Generator<Turn, Outcome, void>;

/** Gives a stage `work`, or by default all that it needs. It gets at least one call, unless it is done. */
export function turn(stage: Stage, work = Number.POSITIVE_INFINITY): Turn {
  return { stage, work };
}

/** Once the others have done `wait` more work, the stage gets `share` of theirs. Only one at a time can run beside them. */
export function beside(stage: Stage, share: number, wait = 0): Turn {
  return { stage, work: wait, share };
}

/** Gives some steps all the work that they need, and returns their outcome. */
export function* complete<Outcome>(steps: StageSteps<Outcome>): Turns<Outcome> {
  const stage = new StepStage(steps);
  yield turn(stage);
  return stage.outcome as Outcome;
}

/** A scheduler is itself a stage, so a part of a schedule, or a whole run on a component, can have turns in another. */
export class Scheduler implements Stage {
  isDone = false;
  private readonly open = new Set<Stage>();
  private current?: { readonly stage: Stage; left: number; hasBegun: boolean };
  private companion?: { readonly stage: Stage; readonly share: number; credit: number };
  /** The last stage that had a turn and can say where it stands. */
  private searching?: Stage;
  private isStopping = false;

  constructor(
    private readonly turns: Turns,
    /** Ends the schedule early. It is asked before each call of a stage. */
    private readonly isOver: () => boolean = () => false,
    private readonly onWork?: (work: number) => void,
  ) {}

  advance(work: number): Slice {
    return sliceOf(work, (workLeft) => {
      const current = this.isStopping ? this.windingDown() : this.currentTurn();
      if (!current) return void this.close();
      const slice = current.stage.advance(Math.min(workLeft, current.left));
      current.left -= slice.work;
      current.hasBegun = true;
      this.onWork?.(slice.work);
      const besides = this.advanceCompanion(slice.work);
      return besides === 0 ? slice : { ...slice, work: slice.work + besides };
    });
  }

  progress(): Progress | undefined {
    return this.searching?.progress?.();
  }

  stop(): void {
    this.isStopping = true;
    this.companion = undefined;
    for (const stage of this.open) {
      if (stage.stop) stage.stop();
      else this.end(stage);
    }
  }

  close(): void {
    this.isDone = true;
    for (const stage of this.open) this.end(stage);
    this.turns.return();
  }

  private currentTurn(): Scheduler['current'] {
    for (;;) {
      const { current } = this;
      if (current?.stage.isDone) this.end(current.stage);
      if (this.isOver()) return undefined;
      if (current && !current.stage.isDone && (current.left > 0 || !current.hasBegun)) return current;
      const { done, value } = this.turns.next();
      if (done) return undefined;
      const { stage, work, share } = value;
      this.open.add(stage);
      if (stage.progress) this.searching = stage;
      if (share !== undefined) this.companion = { stage, share, credit: -share * work };
      this.current = share === undefined ? { stage, left: work, hasBegun: false } : undefined;
    }
  }

  private windingDown(): Scheduler['current'] {
    const stage = [...this.open].find(({ isDone }) => !isDone);
    return stage && { stage, left: Number.POSITIVE_INFINITY, hasBegun: true };
  }

  private advanceCompanion(othersWork: number): number {
    const { companion } = this;
    if (!companion || othersWork === 0 || companion.stage.isDone || companion.stage === this.current?.stage) return 0;
    companion.credit += companion.share * othersWork;
    const work = companion.credit > 0 ? companion.stage.advance(Math.min(companion.credit, MOST_BESIDE)).work : 0;
    companion.credit -= work;
    return work;
  }

  private end(stage: Stage): void {
    if (this.open.delete(stage)) stage.close();
  }
}
