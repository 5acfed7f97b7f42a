// How a fault in the user's input is reported.

/** Something to tell the user about their input. Lines count from 1. */
export interface Diagnostic {
  /** What kind of thing it is, such as `self-loops`. It stays the same when the wording changes. Old results have none. */
  readonly code?: string;
  /** Given only if that is not the graph's own file, as for a table of weights. */
  readonly file?: string;
  readonly line?: number;
  /** It ends with the remedies, in words. */
  readonly message: string;
  /** The graph may not be the one that was meant. Other warnings only tell of housekeeping. */
  readonly doubt?: true;
  readonly remedies?: readonly Remedy[];
}

/** Another way to read a file. It has either `options` or `choose`. */
export interface Remedy {
  /** When it is the right one, such as "if the first row is a header". */
  readonly when?: string;
  /** Reading options to add. They have been tried, and `gives` is the graph that came of it. */
  readonly options?: Readonly<Record<string, string | number | boolean>>;
  /** With `isSample`, that is the graph of the file's first rows. */
  readonly gives?: { readonly vertices: number; readonly edges: number; readonly isSample?: true };
  /** The names of reading options whose values only the user can know, such as a threshold. */
  readonly choose?: readonly string[];
}

/** A refusal of the user's file or options, as opposed to a fault of ours. Its message reads `FILE:LINE: reason`. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly reason: string;
  readonly file?: string;
  readonly line?: number;
  /** As in a `Diagnostic`. It is `invalid` unless the refusal has remedies. */
  readonly code: string;
  readonly remedies?: readonly Remedy[];

  constructor(reason: string, details: Pick<Diagnostic, 'file' | 'line' | 'code' | 'remedies'> = {}) {
    const { file, line, code = 'invalid', remedies } = details;
    const place = file === undefined ? line && `line ${line}` : line ? `${file}:${line}` : file;
    super(place ? `${place}: ${reason}` : reason);
    this.reason = reason;
    this.file = file;
    this.line = line;
    this.code = code;
    this.remedies = remedies;
  }

  /** The same refusal, naming the file if it does not yet. */
  inFile(file: string): InputError {
    return this.file === undefined ? new InputError(this.reason, { ...this, file }) : this;
  }
}
