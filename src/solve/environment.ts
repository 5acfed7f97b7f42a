// What a stage gets besides its view: the settings of its run, threads, the counts of work, and the way to a listener.
// Nothing here knows the question, or can change its answer.
import type { Level } from '../dynamics/iteration';
import type { Adjacency } from '../graph/graph';
import type { HelperListener, HelperPort, Job } from '../search/helpers';
import { DEFAULT_TUNING, type Tuning } from '../search/tuning';
import { deadlineAfter, type Task } from './drive';
import type { BoundsEvent, IterationEvent, LevelEvent } from './events';
import type { Host } from './host';
import { DEFAULT_SEED, type Method, type SolveOptions } from './options';
import type { StageName } from './result';

/** The work of the exact search, of local search for cliques, and of local search and HiGHS on conflicts. */
export interface Work {
  exact: number;
  local: number;
  conflicts: number;
}

export type Estimate = Pick<BoundsEvent, 'done' | 'secondsLeft'>;

export class Environment implements Task {
  readonly method: Method;
  readonly seed: number;
  readonly tuning: Tuning;
  readonly startedAt: number;
  readonly deadline: number;
  interruption?: Task['interruption'];
  /** The work of the runs from which this one goes on. */
  readonly earlierWork: Readonly<Work>;
  /** The work and the branches over all threads and earlier runs. Some branches may not have been counted. */
  readonly work: Work;
  branches: number | undefined = 0;
  /** All that this thread's search has cost, with its planning and estimates, on top of the work of earlier runs. */
  spent: number;
  /** The stages fill these two, and the result passes them on. */
  readonly levels: Level[] = [];
  readonly notes: string[] = [];
  private readonly wantedThreads?: number;
  private stage?: StageName;

  constructor(
    options: Pick<SolveOptions, 'method' | 'seed' | 'threads' | 'timeLimit'>,
    readonly host: Host,
    /** Tells the listener how far the proof has come. */
    readonly reportEstimate: (estimate: Estimate) => void,
    earlierWork: Partial<Work> = {},
  ) {
    this.method = options.method ?? 'auto';
    this.seed = options.seed ?? DEFAULT_SEED;
    this.tuning = host.tuning ?? DEFAULT_TUNING;
    this.startedAt = host.now();
    this.deadline = deadlineAfter(this.startedAt, options.timeLimit);
    this.wantedThreads = options.threads;
    const { exact = 0, local = 0, conflicts = 0 } = earlierWork;
    this.earlierWork = { exact, local, conflicts };
    this.work = { exact, local, conflicts };
    this.spent = exact + local + conflicts;
  }

  get seconds(): number {
    return (this.host.now() - this.startedAt) / 1000;
  }

  get hasTimeLimit(): boolean {
    return Number.isFinite(this.deadline);
  }

  get hasRoomForHelper(): boolean {
    return this.host.threads !== undefined && (this.host.threads.room ?? 1) > 0;
  }

  /** How many threads can work beside this one. A note says so if the run was to have more. */
  helperCount(): number {
    const { threads } = this.host;
    const wanted = threads ? (this.wantedThreads ?? threads.processors) - 1 : 0;
    const room = wanted > 0 ? (threads?.room ?? wanted) : 0;
    if (room < wanted)
      this.note(`Only ${room + 1} of ${wanted + 1} threads fit in this process's addresses (ulimit -v).`);
    return Math.min(wanted, room);
  }

  startHelper<Name extends Job>(job: Name, graph: Adjacency, listener: HelperListener<Name>): HelperPort<Name> {
    if (!this.host.threads) throw new Error('This host has no threads.');
    return this.host.threads.start({ job, graph, tuning: this.tuning }, listener);
  }

  noteLostHelper(reason: string): void {
    this.note(`A helper thread was lost (${reason}). The others took over its work.`);
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  enter(stage: StageName): void {
    if (stage !== this.stage) this.host.onEvent?.({ type: 'stage', seconds: this.seconds, stage });
    this.stage = stage;
  }

  report(event: Omit<IterationEvent, 'seconds'> | Omit<LevelEvent, 'seconds'>): void {
    this.host.onEvent?.({ ...event, seconds: this.seconds });
  }
}
