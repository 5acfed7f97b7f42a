// The stage that gives one group a turn. The group is solved by a run of its own, with the whole schedule. Between its
// turns that run is kept as a checkpoint, so that hundreds of groups do not each hold kernels.
import type { Progress } from '../checkpoint/format';
import { checkpointOf } from '../checkpoint/state';
import type { SolveEvent } from '../events';
import type { Run } from '../run';
import { Scheduler, type Turns } from '../scheduler';
import type { Slice, Stage } from '../stage';
import type { GroupState, Groups } from './groups';

/** The whole schedule of a run. A `start` is a good set of a graph that no rule reduces. */
export type Schedule = (run: Run, start?: readonly number[]) => Turns;

export class GroupStage implements Stage {
  private readonly own: Run;
  private readonly scheduler: Scheduler;
  private readonly openCount: number;
  private learnt = { best: -1, upperBound: Number.POSITIVE_INFINITY };
  private isClosed = false;

  constructor(
    private readonly run: Run,
    private readonly groups: Groups,
    private readonly group: GroupState,
    schedule: Schedule,
  ) {
    const onEvent = run.host.onEvent && ((event: SolveEvent): void => this.passOn(event));
    this.own = run.within(groups.graphOf(group), { resume: group.checkpoint, onEvent });
    // The components of a graph that was left uncomplemented have been through the reductions already. A group that is
    // the whole graph needs them all the same, or its run would only split it in the same way again.
    const { seeks, graph } = groups.view;
    const start = seeks === 'independent-set' && group.vertices.length < graph.vertexCount ? group.clique : undefined;
    this.scheduler = new Scheduler(schedule(this.own, start), () => group.state !== 'open');
    this.openCount = groups.open.length;
  }

  /** No other group is waiting for a turn. */
  get isAlone(): boolean {
    return this.openCount === 1;
  }

  get isDone(): boolean {
    return this.scheduler.isDone;
  }

  advance(work: number): Slice {
    const slice = this.scheduler.advance(work);
    const { best, upperBound } = this.own.ledger;
    if (
      this.openCount <= this.run.environment.tuning.mostFollowedGroups &&
      (best > this.learnt.best || upperBound < this.learnt.upperBound)
    ) {
      this.learnt = { best, upperBound };
      this.groups.learn(this.group, this.own);
      this.groups.addUp();
    }
    return this.isDone && !this.own.environment.interruption ? { ...slice, isRecorded: true } : slice;
  }

  progress(): Progress {
    if (!this.isClosed) this.record();
    this.groups.count();
    return this.groups.progress;
  }

  stop(): void {
    if (this.isDone) return;
    this.own.environment.interruption = this.run.environment.interruption ?? 'time-limit';
    this.scheduler.stop();
  }

  close(): void {
    if (this.isClosed) return;
    const { run, own, group, groups } = this;
    const hasEnded = this.isDone && !own.environment.interruption;
    this.isClosed = true;
    this.scheduler.close();
    this.record();
    group.turns++;
    if (hasEnded && group.state === 'open') group.state = 'spent';
    for (const note of own.environment.notes) run.environment.note(note);
    if (this.openCount % Math.ceil(this.openCount / run.environment.tuning.mostFollowedGroups) === 0) groups.addUp();
  }

  private record(): void {
    const { own, scheduler } = this;
    this.groups.conclude(this.group, own, () => checkpointOf(own, scheduler.progress()));
  }

  private passOn(event: SolveEvent): void {
    const { run, openCount } = this;
    if (event.type === 'stage' && event.stage !== 'reduce') run.environment.enter(event.stage);
    if (event.type !== 'bounds' || event.done === undefined) return;
    const done = 1 - (openCount - event.done) / this.groups.all.length;
    run.environment.reportEstimate({ done, secondsLeft: event.secondsLeft && openCount * event.secondsLeft });
  }
}
