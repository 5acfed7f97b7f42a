// What one panel is asking of a file: the question, the run that is answering it, and whether the file has changed since.
// A file has an inquiry for each kind of question, so that a count or a colouring can stand beside its clique.
import type * as vscode from 'vscode';
import type { ReadOptions } from '../../formats/names';
import {
  type Failure,
  type ThresholdCurve,
  type ThresholdRule,
  type ValueSpread,
  withKnownAttempts,
} from '../../protocol';
import { type AnyOptions, type Kind, questionOf } from '../../questions/index';
import { graphContentOf, graphStampOf } from '../fileAccess';
import type { ReadGraph } from '../worker/content';
import type { JobInput, JobUpdate } from '../worker/jobMessages';
import { type Ending, Job } from './job';
import type { KnownFile } from './knownFile';
import type { ReadingForm } from './readingForm';
import type { Answer, Run } from './records';
import { canKeepGoing, isUnfinished, pictureRequestOf, type Shown } from './shown';
import { type Findings, finished, isSame, type Store } from './store';

/** The work that keeps an inquiry busy: a run, a comparison of methods or a step chart. */
interface Activity {
  stop(): void;
}

/** What the panel has asked about the file's values. Each part has a key that names all that it depends on, and is shown only while that is the same. */
export interface Exploration {
  /** The rule that the user has chosen, if the file has not been read with it yet. */
  readonly rule?: { readonly key: string; readonly value: ThresholdRule };
  readonly spread?: { readonly key: string; readonly value: ValueSpread | Failure };
  readonly curve?: { readonly key: string; readonly value: ThresholdCurve };
}

export class Inquiry implements Shown {
  isStale = false;
  stamp?: string;
  refusal?: Failure;
  /** What was asked when that refusal came. */
  refused?: Run;
  /** The form for how the file is read, while it is open, and the refusal or doubts for which it has last opened by itself. */
  form?: ReadingForm;
  formCause?: string;
  /** How many times a run has been started or continued, or another answer shown. Each time, the text scrolls to it. */
  starts = 0;
  /** This outlasts the runs at single thresholds, and is not stored. */
  exploration: Exploration = {};
  /** The user has turned to this answer, so it stays until the next edit even if it is for an earlier version. */
  private isChosen = false;
  private activity?: Activity;
  private job?: Job;
  private ending?: Promise<Ending>;
  private readonly threads = new Set<Promise<void>>();

  constructor(
    readonly file: KnownFile,
    readonly kind: Kind,
  ) {
    // What comes from storage is stale until it has been checked.
    this.isStale = this.answer !== undefined;
  }

  get run(): Run {
    return this.file.latest.get(this.kind) ?? { id: '', state: 'waiting', kind: this.kind, options: {}, reading: {} };
  }

  get uri(): vscode.Uri {
    return this.file.uri;
  }

  get answer(): Answer | undefined {
    return this.run.failure ? undefined : this.file.store.find(this.run);
  }

  get isBusy(): boolean {
    return this.activity !== undefined;
  }

  /** Asking again for what is running joins that run; asking anything else replaces it. `known` spares the reading. */
  ask(options: AnyOptions, reading: ReadOptions, known?: () => Promise<ReadGraph>): Promise<Ending> {
    const { kind, run } = this;
    const isRepeat = JSON.stringify([options, reading]) === JSON.stringify([run.options, run.reading]);
    const isGoing = isUnfinished(run) && !this.job?.isStopped && !this.isStale;
    if (this.ending && isGoing && isRepeat) return this.ending;
    // If the bytes are those that were last read, what is known of the new question can be shown at once.
    const digest = this.isStale || reading.weights !== run.reading.weights ? undefined : run.digest;
    return this.begin({ id: crypto.randomUUID(), state: 'reading', kind, options, reading, digest }, {}, known);
  }

  /** `timeLimit` is the user's setting. */
  keepGoing(timeLimit: number | undefined): Promise<Ending> | undefined {
    const { run, answer } = this;
    if (!run.result || !answer || !canKeepGoing(this)) return undefined;
    const options = questionOf(run.kind).further(run.options, run.result, timeLimit);
    const { result, recording } = run;
    const earlier = { result, recording, best: answer.result, checkpoint: answer.checkpoint?.text };
    return this.begin({ ...run, options, state: 'running', done: undefined }, { digest: run.digest, earlier });
  }

  /** Shows another of the file's answers. Unless it is only `looked` at, later questions read the file as it does. */
  show(answer: Answer, { looked = false } = {}): void {
    const { reading } = this.file;
    if (!isSame(answer.run, this.run)) {
      this.stop();
      this.form?.close();
      this.turnTo(finished(answer.run));
      this.isChosen = true;
      this.starts++;
    }
    if (looked) this.file.reading = reading;
    this.bringForward();
  }

  /** Makes this the file's latest inquiry, and the one that is marked in its text. */
  bringForward(): void {
    this.file.bringForward(this.kind);
    void this.redraw();
  }

  /** Hears the digest that the file has now. See `Watched`. */
  see(digest: string | undefined, stamp?: string): void {
    // An edit may have been undone, and then the earlier answer holds again.
    this.isChosen &&= digest !== undefined;
    const other =
      digest === this.run.digest || this.isBusy || this.isChosen
        ? undefined
        : this.file.store.find({ ...this.run, digest });
    if (other) this.turnTo(finished(other.run));
    // A failure has no digest, so it is out of date from the first edit on.
    const isStale = this.run.failure ? this.isStale || digest === undefined : digest !== this.run.digest;
    if (digest === this.run.digest) this.stamp = stamp;
    if (isStale === this.isStale && !other) return;
    this.isStale = isStale;
    this.file.notify();
    void this.redraw();
  }

  stop(): void {
    this.activity?.stop();
  }

  /** Stops, and resolves once there is nothing more to learn from any run. */
  async finish(): Promise<void> {
    this.stop();
    await Promise.all([this.ending, ...this.threads]);
  }

  /** Makes `activity` the one that Stop ends, until `work` settles or another takes over. */
  async runAsActivity<Value>(activity: Activity, work: Promise<Value>): Promise<Value> {
    this.stop();
    [this.activity, this.refusal] = [activity, undefined];
    this.file.notify();
    try {
      return await work;
    } finally {
      if (this.activity === activity) this.activity = undefined;
      this.file.notify();
    }
  }

  /** Starts a job whose findings go to the answer of `run`, whatever the inquiry has turned to by then. */
  startJob(
    run: Run,
    content: Promise<JobInput['content']>,
    input: Partial<JobInput>,
    onUpdate: (update: JobUpdate, job: Job) => void,
  ): Job {
    let add: ReturnType<Store['open']> | undefined;
    let colouring: Findings['colouring'];
    const { kind, options, reading } = run;
    const job: Job = new Job(content, { kind, options, reading, ...input }, (update) => {
      const { loaded, result, isFinished } = job;
      colouring = update.colouring ?? colouring;
      if (loaded && result) {
        add ??= this.file.store.open({ ...run, digest: loaded.digest }, loaded.identity, loaded.precision);
        // A method in a comparison seeks one clique, so its search cannot be resumed for all of them.
        const checkpoint = input.compared && options.all ? undefined : update.checkpoint;
        add({ result, colouring, picture: update.picture, checkpoint }, isFinished);
      }
      onUpdate(update, job);
      this.file.changed();
    });
    this.threads.add(job.threadEnded);
    void Promise.all([job.threadEnded, job.ending]).then(() => {
      this.threads.delete(job.threadEnded);
      return this.redraw();
    });
    return job;
  }

  /** Draws the picture again, if its members come from another run than the one that drew it. */
  async redraw(): Promise<void> {
    const { answer, file } = this;
    const request = answer && pictureRequestOf(answer);
    if (!request || (answer.picture && !answer.isPictureOld) || this.isStale || this.threads.size > 0) return;
    // A file that can no longer be read is about to be marked as stale.
    const drawn = await file.inspector.askAs(file.uri, answer.run.reading, 'picture', request).catch(() => undefined);
    const now = file.store.find(answer.run);
    if (drawn?.digest !== answer.run.digest || now?.result !== answer.result || now.shown !== answer.shown) return;
    file.store.update(answer.run, { picture: drawn?.picture, isPictureOld: false });
    file.notify();
  }

  private begin(first: Run, input: Partial<JobInput>, known?: () => Promise<ReadGraph>): Promise<Ending> {
    const { file } = this;
    const { store } = file;
    const before = this.isStale ? undefined : this.answer?.run;
    let run = first;
    let replaced: Run | undefined;
    let stamp: string | undefined;
    const revise = (change: Partial<Run>): void => {
      // Its table of weights may have been renamed meanwhile.
      run = { ...(this.job === job ? this.run : run), ...change };
      const stored = store.find(run)?.run;
      if (this.job === job) file.latest.set(run.kind, run);
      // A run that was replaced still ends its own record, unless that has been taken over or continued.
      const isOwner = this.job === job || (stored?.id === run.id && !(this.job && this.run.id === run.id));
      if (!job.result || !isOwner) return;
      if (stored?.id !== run.id) replaced = stored;
      store.update(run, { run });
      if (this.job === job) file.use(run);
    };
    const content = graphStampOf(file.uri, run.reading).then((now): Promise<JobInput['content']> => {
      stamp = now;
      return known?.() ?? graphContentOf(file.uri, run.reading);
    });
    const job = this.startJob(run, content, input, ({ loaded, done, recording }, { result, isFinished }) => {
      if (loaded) {
        const earlier = (run.recording?.seconds ?? run.result?.seconds.solve) || 0;
        const stopsAt = run.options.timeLimit && earlier + run.options.timeLimit;
        revise({ state: 'running', digest: loaded.digest, startedAt: Date.now() - 1000 * earlier, stopsAt });
        if (this.job === job) this.stamp = stamp;
      }
      revise({
        done: loaded ? undefined : (done ?? run.done),
        ...(result && { result }),
        ...(isFinished && { state: 'finished' }),
        ...(recording && { recording: withKnownAttempts(recording, run.recording) }),
      });
    });
    const ending = job.ending.then((ended) => {
      if (!('failure' in ended)) return ended;
      if (store.find(run)?.run.id === run.id) store.update(run, { run: finished(replaced ?? run) });
      if (this.job !== job) return ended;
      // A request that fails leaves the answer that there was.
      const kept = before && store.find(before);
      const { result: _result, recording: _recording, digest: _digest, ...asked } = run;
      this.turnTo(kept ? finished(kept.run) : { ...asked, state: 'failed', failure: ended.failure });
      if (kept) [this.refusal, this.refused] = [ended.failure, run];
      return ended;
    });
    this.form?.close();
    this.form = undefined;
    this.turnTo(run);
    this.job = job;
    this.starts++;
    this.ending = this.runAsActivity(job, ending);
    this.bringForward();
    return this.ending;
  }

  private turnTo(run: Run): void {
    this.file.latest.set(run.kind, run);
    Object.assign(this, { job: undefined, isChosen: false, isStale: false, stamp: undefined, refusal: undefined });
    // A file that was told how to be read is read so for every later question too.
    if (run.kind === 'solve') this.file.keepReading(run);
  }
}
