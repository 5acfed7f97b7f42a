// How a fault in the user's input is reported.

/** Something to tell the user about their input. Lines count from 1. */
export interface Diagnostic {
  /** Given only if that is not the graph's own file, as for a table of weights. */
  readonly file?: string;
  readonly line?: number;
  readonly message: string;
  /** The graph may not be the one that was meant. Other warnings only tell of housekeeping. */
  readonly doubt?: true;
}

/** A refusal of the user's file or options, as opposed to a fault of ours. Its message reads `FILE:LINE: reason`. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly reason: string;
  readonly file?: string;
  readonly line?: number;

  constructor(reason: string, { file, line }: { file?: string; line?: number } = {}) {
    const place = file === undefined ? line && `line ${line}` : line ? `${file}:${line}` : file;
    super(place ? `${place}: ${reason}` : reason);
    this.reason = reason;
    this.file = file;
    this.line = line;
  }

  /** The same refusal, naming the file if it does not yet. */
  inFile(file: string): InputError {
    return this.file === undefined ? new InputError(this.reason, { file, line: this.line }) : this;
  }
}
