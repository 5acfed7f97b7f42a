// All that Ariadne needs from Node or from a browser. node/ and web/ each implement it, and the `imports` field of
// package.json makes '#platform' the one that suits the bundle. Only the command and the cluster use Node directly.

export interface Platform {
  /** Milliseconds on a steady clock. */
  now(): number;
  /** Resolves once the messages and signals that are waiting have been handled. */
  yieldToEventLoop(): Promise<void>;
  /** Text is hashed as UTF-8. */
  sha256(data: Uint8Array | string): Uint8Array;
  toBase64(bytes: Uint8Array): string;
  fromBase64(text: string): Uint8Array;
  /** Unpacks every member. Rejects with an `InputError` if the data is damaged or would fill the memory. */
  gunzip(packed: Uint8Array): Promise<Uint8Array>;
  readonly workers: Workers;
  /** A browser has none. */
  readonly files?: Files;
}

/** The solver's helper, and the editor's worker. */
export type Script = 'helper.js' | 'worker.js';

export interface Workers {
  processors(): number;
  /** How many more can be started. */
  room(): number;
  /** A copy that all threads can share, or the array itself if each must get its own. */
  shared(array: Uint32Array): Uint32Array;
  start(script: Script, listener: WorkerListener): WorkerHandle;
  /** Within a worker, the line to whoever started it. */
  connect(onMessage: (message: never) => void): Parent;
  /** HiGHS's WebAssembly, unless HiGHS can find that by itself. */
  highsBinary(): Promise<Uint8Array | undefined>;
}

export interface WorkerListener {
  onMessage(message: never): void;
  /** The worker has died, or could not start. */
  onLost(cause: string): void;
}

export interface Port {
  /** The buffers of `transfer` may be moved rather than copied, so the caller cannot use them again. */
  post(message: unknown, transfer?: ArrayBuffer[]): void;
}

export interface WorkerHandle extends Port {
  /** Ends the worker, and any workers of its own. */
  end(): Promise<unknown>;
}

export interface Parent extends Port {
  /** Hands over the messages that have come while the worker was busy. */
  catchUp(): Promise<void> | void;
}

export type Contents = string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** For reading, the path `-` is standard input. Every fault is an `InputError` that names the file. */
export interface Files {
  home(): string;
  pathOf(fileUrl: string): string;
  read(path: string): Promise<Uint8Array>;
  readIfPresent(path: string): Promise<Uint8Array | undefined>;
  /** The input stays open until a loop over its chunks has ended. */
  open(path: string): Promise<InputStream>;
  /** Lends a regular file to `use`. Gives nothing for anything else, and leaves it to `read` to name any fault. */
  withSource<Result>(path: string, use: (source: ByteSource) => Promise<Result>): Promise<Result | undefined>;
  /** The file appears whole or not at all. */
  write(path: string, contents: Contents): Promise<void>;
  /** Throws now what `write` would throw after a long run, as far as that can be known. Changes nothing. */
  checkWritable(path: string): Promise<void>;
  folder(path: string): Folder;
}

/** An input that is read as it is used, so that it may be of any size. */
export interface InputStream {
  readonly name: string;
  /** Known only for a regular file. */
  readonly size?: number;
  /** Enough of the first bytes to tell the file's kind. `chunks` begins with them again. */
  readonly start: Uint8Array;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** A file that can be read at any position. */
export interface ByteSource {
  readonly size: number;
  /** Fills `target` from `position` on, as far as the file goes, and says how many bytes that was. */
  read(target: Uint8Array, position: number): number;
}

/** A folder of small files that are ours alone. The first write makes it. */
export interface Folder {
  read(name: string): Promise<Uint8Array>;
  write(name: string, text: string): Promise<void>;
  list(): Promise<string[]>;
  /** In milliseconds. */
  modifiedAt(name: string): Promise<number>;
  remove(name: string): Promise<void>;
}
