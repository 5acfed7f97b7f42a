// Runs one question on a worker thread, and makes a result even if that thread is stopped or crashes.
import { InputError } from '../../base/inputError';
import { InternalFault } from '../../base/internalFault';
import type { Failure } from '../../protocol';
import { type AnyResult, asSolve } from '../../questions/index';
import { withoutBound } from '../../questions/mergeResults';
import type { BoundsEvent } from '../../solve/events';
import type { JobInput, JobUpdate, Loaded } from '../worker/jobMessages';
import { failureOf } from '../worker/messages';
import { WorkerThread } from '../workerThread';
import { continued, resultSoFar } from './partialResult';

/** After Stop, how long to wait for the thread's own result before making one from its last report. */
const ANSWER_MS = 100;
/** After Stop, how long the thread may go on, so that it can send its last checkpoint and picture. */
const GRACE_MS = 1500;
/** A count reports nothing until it ends, so after Stop it is given this long to hand in what it has. */
const PATIENT_MS = 10_000;

export type Ending = { readonly result: AnyResult } | { readonly failure: Failure };

/** One run on a thread of its own. Whatever happens to the thread, `ending` resolves and the thread ends. */
export class Job {
  readonly ending: Promise<Ending>;
  /** Resolves once the thread has ended, after which no more updates come. */
  readonly threadEnded: Promise<void>;
  isStopped = false;
  loaded?: Loaded;
  /** All that the run has found, with what the run that it continues had. It is absent until there is something. */
  result?: AnyResult;
  isFinished = false;
  private readonly thread = new WorkerThread();
  private end: (ending: Ending) => void = () => {};
  private loadedAt = 0;
  private bounds?: BoundsEvent;
  private interim?: AnyResult;

  constructor(
    content: Promise<JobInput['content']>,
    private readonly input: Omit<JobInput, 'content'>,
    private readonly onUpdate: (update: JobUpdate) => void,
  ) {
    this.ending = new Promise((resolve) => {
      this.end = resolve;
    });
    this.threadEnded = this.perform(content);
  }

  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.thread.abort();
    const [answerMs, graceMs] = this.soFar() ? [ANSWER_MS, GRACE_MS] : this.loaded ? [PATIENT_MS] : [ANSWER_MS];
    const timers = [
      setTimeout(() => this.endStopped(), answerMs),
      setTimeout(() => this.thread.end(), graceMs ?? answerMs),
    ];
    void this.threadEnded.then(() => timers.forEach(clearTimeout));
  }

  private async perform(pending: Promise<JobInput['content']>): Promise<void> {
    try {
      const content = await pending;
      if (this.isStopped) this.endStopped();
      else await this.thread.call('solve', { ...this.input, content }, (update) => this.receive(update));
    } catch (error) {
      this.endAfterError(error);
    } finally {
      this.thread.end();
    }
  }

  private receive(update: JobUpdate): void {
    if (update.loaded) [this.loaded, this.loadedAt] = [update.loaded, performance.now()];
    if (update.bounds) this.bounds = { ...this.bounds, ...update.bounds };
    this.interim = update.interim ?? this.interim;
    if (update.result) this.finish(this.withEarlier(update.result), update);
    else {
      if (!this.isFinished && (update.bounds || update.interim)) this.result = this.soFar();
      this.onUpdate(update);
    }
  }

  /** The result if the run ended now. */
  private soFar(): AnyResult | undefined {
    const { loaded, interim, input } = this;
    if (!loaded) return undefined;
    const solve = (performance.now() - this.loadedAt) / 1000;
    if (input.kind === 'solve') return this.withEarlier(resultSoFar(input.options, loaded, this.bounds, solve));
    return interim && this.withEarlier({ ...interim, seconds: { read: loaded.seconds, solve } });
  }

  private withEarlier(result: AnyResult): AnyResult {
    const { kind, options, earlier } = this.input;
    return this.loaded ? continued(kind, options, this.loaded.precision, earlier?.result, result) : result;
  }

  /** The thread's own result may come after one that was made for it, and then takes its place. */
  private finish(result: AnyResult, update: JobUpdate = {}): void {
    [this.result, this.isFinished] = [result, true];
    this.onUpdate(update);
    this.end({ result });
  }

  private endStopped(): void {
    if (this.isFinished) return;
    const result = this.soFar();
    const moment = this.loaded ? 'it had found anything' : 'the file had been read';
    if (result) this.finish(result);
    else this.end({ failure: { cause: `stopped before ${moment}` } });
  }

  private endAfterError(error: unknown): void {
    if (this.isFinished) return;
    const failure = failureOf(error);
    const result = this.soFar();
    const solved = asSolve(result);
    const note = `The solver failed (${failure.cause}). This is the best that it had found.`;
    if (error instanceof InputError) this.end({ failure });
    else if (!result || solved?.size === 0) this.end({ failure: { cause: `the solver failed: ${failure.cause}` } });
    // Its sets have been checked, but a solver that has contradicted itself may have reported a wrong bound.
    else if (solved && InternalFault.isCause(failure.cause))
      this.finish(withoutBound(this.input.options, solved, note));
    else
      this.finish({
        ...result,
        stoppedBy: result.stoppedBy === 'proof' ? 'proof' : 'method-ended',
        notes: [note],
      } as AnyResult);
  }
}
