// The state of one graph file, with the operations that start, continue and stop its runs.
import * as vscode from 'vscode';
import type { ReadOptions } from '../../formats/names';
import { type Failure, type ThresholdCurve, type ValueSpread, withKnownAttempts } from '../../protocol';
import { DEFAULT_SEED, type SolveOptions } from '../../solve/options';
import { graphContentOf, graphStampOf } from '../fileAccess';
import type { ReadGraph } from '../worker/content';
import type { SolveInput, SolveUpdate } from '../worker/solve';
import { type ResultOrFailure, SolveJob } from './solveJob';
import { canKeepGoing, isUnfinished, proofsAfter, type StoredRun } from './storedRun';

const NOTIFY_MS = 100;

/** The work that keeps a file busy: a solve or a comparison of methods. */
interface Activity {
  stop(): void;
}

export interface Exploration {
  /** All that it depends on, which the threshold is not. */
  readonly subject: string;
  readonly spread: ValueSpread | Failure;
  readonly curve?: ThresholdCurve;
}

/** One file's latest run. Every view of it is drawn from `run`. */
export class FileState {
  /** The file differs from what was solved. */
  isStale = false;
  showsHighlights = false;
  /** How many times a run has been started or continued in this window. */
  starts = 0;
  /**
   * The file's stamp (see `stampOf`) at a time when it held what was solved. While it matches, no hashing is needed.
   */
  stamp?: string;
  /** What the panel has asked about the file's values. It outlasts the runs at single thresholds, and is not stored. */
  exploration?: Exploration;
  private activity?: Activity;
  private job?: SolveJob;
  private ending?: Promise<ResultOrFailure>;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly changes = new vscode.EventEmitter<FileState>();
  readonly onDidChange = this.changes.event;

  constructor(
    public uri: vscode.Uri,
    public run: StoredRun,
  ) {}

  get isBusy(): boolean {
    return this.activity !== undefined;
  }

  /** Asking again for what is being solved joins that run; asking anything else replaces it. `known` spares the reading. */
  solve(options: SolveOptions, reading: ReadOptions, known?: () => Promise<ReadGraph>): Promise<ResultOrFailure> {
    const asked = JSON.stringify([options, reading]);
    const isRepeat = asked === JSON.stringify([this.run.options, this.run.reading]);
    const isGoing = isUnfinished(this.run) && !this.job?.isStopped && !this.isStale;
    if (this.ending && isGoing && isRepeat) return this.ending;
    const kept = { proofs: proofsAfter(this.run), accepted: this.run.accepted };
    return this.begin({ id: crypto.randomUUID(), state: 'reading', options, reading, ...kept }, known);
  }

  keepGoing(): Promise<ResultOrFailure> | undefined {
    const { run } = this;
    if (this.isStale || this.isBusy || !canKeepGoing(run)) return undefined;
    const { literal, method = 'auto', seed = DEFAULT_SEED, ...rest } = run.options;
    const isExact = method === 'auto' || method === 'exact';
    // A heuristic would only repeat itself from the same seed, and one that has ended has no more to give.
    const change = run.result?.stoppedBy === 'method-ended' ? { method: 'auto' as const } : { seed: seed + 1, literal };
    const options = isExact ? run.options : { ...rest, method, seed, ...change };
    return this.begin({ ...run, options, state: 'running', shown: undefined });
  }

  stop(): void {
    this.activity?.stop();
  }

  /** Stops, and resolves once there is nothing more to learn from the run. */
  async finish(): Promise<void> {
    this.stop();
    await Promise.all([this.ending, this.job?.threadEnded]);
  }

  /** Makes `activity` the one that Stop ends, until `work` settles or another takes over. */
  async runAsActivity<Value>(activity: Activity, work: Promise<Value>): Promise<Value> {
    this.stop();
    this.activity = activity;
    this.notify();
    try {
      return await work;
    } finally {
      if (this.activity === activity) this.activity = undefined;
      this.notify();
    }
  }

  update(change: Partial<StoredRun>): void {
    this.run = { ...this.run, ...change };
    this.timer ??= setTimeout(() => this.notify(), NOTIFY_MS);
  }

  /** Tells the listeners at once, whereas `update` waits a moment so as to gather changes. */
  notify(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.changes.fire(this);
  }

  private begin(run: StoredRun, known?: () => Promise<ReadGraph>): Promise<ResultOrFailure> {
    const { options, reading, digest, recording, checkpoint, result: earlier } = run;
    let stamp: string | undefined;
    const content = graphStampOf(this.uri, reading).then((before): Promise<SolveInput['content']> => {
      stamp = before;
      return known?.() ?? graphContentOf(this.uri, reading);
    });
    const receive = ({ loaded, bounds, result: _final, ...parts }: SolveUpdate): void => {
      if (this.job !== job) return;
      const soFar = (loaded || bounds) && isUnfinished(this.run) ? job.soFar() : undefined;
      if (soFar) this.update({ state: 'running', result: soFar });
      if (loaded) {
        this.stamp = stamp;
        this.update({ digest: loaded.digest });
      }
      const recording = parts.recording && withKnownAttempts(parts.recording, this.run.recording);
      this.update({ ...parts, ...(recording && { recording }) });
    };
    const input = { options, reading, digest, earlier: { recording, checkpoint, result: earlier } };
    const job: SolveJob = new SolveJob(content, input, receive);
    const ending = job.ending.then((ended): ResultOrFailure => {
      // A continuation that fails leaves the result that there was.
      const kept = 'failure' in ended && earlier ? { result: earlier } : ended;
      if (this.job === job) this.update({ result: undefined, ...kept, state: stateAfter(kept) });
      return ended;
    });
    this.run = { ...run, stopsAt: options.timeLimit && (recording?.seconds ?? 0) + options.timeLimit };
    this.job = job;
    this.isStale = false;
    this.showsHighlights = true;
    this.starts++;
    this.ending = this.runAsActivity(job, ending);
    return this.ending;
  }
}

function stateAfter(ending: ResultOrFailure): StoredRun['state'] {
  return 'result' in ending ? 'finished' : 'failed';
}
