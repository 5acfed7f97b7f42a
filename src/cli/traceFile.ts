// Writes the file of `solve --trace`.
import { PassThrough } from 'node:stream';
import { writeAtomically } from '../platform/node/atomicWrite';
import type { SolveEvent } from '../solve/events';
import type { Result } from '../solve/result';
import { eventLine, headerLine, resultLine, type TraceHeader } from '../trace/format';

/** A trace that goes to disk as the run goes on, and takes its name only when it is whole. */
export class TraceFile {
  private readonly lines = new PassThrough();
  private readonly written: Promise<void>;

  constructor(path: string, header: TraceHeader) {
    this.written = writeAtomically(path, this.lines);
    // A full disk must not end the run. `finish` reports it, and until then nothing more is kept.
    this.written.catch(() => this.lines.destroy());
    this.lines.write(headerLine(header));
  }

  add(event: SolveEvent): void {
    if (!this.lines.destroyed) this.lines.write(eventLine(event));
  }

  /** Rejects with an `InputError` if the trace could not be written. */
  finish(result: Result): Promise<void> {
    if (!this.lines.destroyed) this.lines.end(resultLine(result));
    return this.written;
  }

  /** Removes the draft of a trace that was not finished. Left to the process's exit, one still being opened would stay. */
  async discard(): Promise<void> {
    this.lines.destroy();
    await this.written.catch(() => {});
  }
}
