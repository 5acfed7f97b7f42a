// Runs one solve on a worker thread, and makes a result even if that thread is stopped or crashes.
import { InputError } from '../../base/inputError';
import { InternalFault } from '../../base/internalFault';
import type { Failure, Result } from '../../protocol';
import type { BoundsEvent } from '../../solve/events';
import { failureOf } from '../worker/messages';
import type { Loaded, SolveInput, SolveUpdate } from '../worker/solve';
import { WorkerThread } from '../workerThread';
import { continued, resultSoFar, withoutBound } from './partialResult';

/** After Stop, how long to wait for the solver's own result before making one from its last report. */
const ANSWER_MS = 100;
/** After Stop, how long the thread may go on, so that it can send its last checkpoint and picture. */
const GRACE_MS = 1500;

export const UNREAD = 'stopped before the file had been read';

export type ResultOrFailure = { readonly result: Result } | { readonly failure: Failure };

/** One solve on a thread of its own. Whatever happens to the thread, `ending` resolves and the thread ends. */
export class SolveJob {
  readonly ending: Promise<ResultOrFailure>;
  /** Resolves once the thread has ended, after which no more updates come. */
  readonly threadEnded: Promise<void>;
  isStopped = false;
  private readonly thread = new WorkerThread();
  private end: (ending: ResultOrFailure) => void = () => {};
  private loaded?: Loaded;
  private loadedAt = 0;
  private bounds?: BoundsEvent;

  constructor(
    content: Promise<SolveInput['content']>,
    private readonly input: Omit<SolveInput, 'content'>,
    private readonly onUpdate: (update: SolveUpdate) => void,
  ) {
    this.ending = new Promise((resolve) => {
      this.end = resolve;
    });
    this.threadEnded = this.perform(content);
  }

  /** The result if the run ended now, with what an earlier run had. Absent while the file is being read. */
  soFar(): Result | undefined {
    const seconds = (performance.now() - this.loadedAt) / 1000;
    return this.loaded && this.withEarlier(resultSoFar(this.input.options, this.loaded, this.bounds, seconds));
  }

  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.thread.abort();
    const timers = [
      setTimeout(() => this.endStopped(), ANSWER_MS),
      setTimeout(() => this.thread.end(), this.loaded ? GRACE_MS : ANSWER_MS),
    ];
    void this.threadEnded.then(() => timers.forEach(clearTimeout));
  }

  private async perform(pending: Promise<SolveInput['content']>): Promise<void> {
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

  private receive(update: SolveUpdate): void {
    if (update.loaded) [this.loaded, this.loadedAt] = [update.loaded, performance.now()];
    if (update.bounds) this.bounds = { ...this.bounds, ...update.bounds };
    this.onUpdate(update);
    if (update.result) this.end({ result: this.withEarlier(update.result) });
  }

  private withEarlier(result: Result): Result {
    const { options, earlier } = this.input;
    return this.loaded ? continued(options, this.loaded.precision, earlier?.result, result) : result;
  }

  private endStopped(): void {
    const result = this.soFar();
    this.end(result ? { result } : { failure: { cause: UNREAD } });
  }

  private endAfterError(error: unknown): void {
    const failure = failureOf(error);
    const result = this.soFar();
    if (error instanceof InputError) this.end({ failure });
    else if (!result?.size) this.end({ failure: { cause: `the solver failed: ${failure.cause}` } });
    else {
      const note = `The solver failed (${failure.cause}). This is the best that it had found.`;
      const stoppedBy = result.stoppedBy === 'proof' ? 'proof' : 'method-ended';
      // Its sets have been checked, but a solver that has contradicted itself may have reported a wrong bound.
      if (InternalFault.isCause(failure.cause)) this.end({ result: withoutBound(this.input.options, result, note) });
      else this.end({ result: { ...result, stoppedBy, notes: [note] } });
    }
  }
}
