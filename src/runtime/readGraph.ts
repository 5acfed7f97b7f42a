// Gets a graph from a path or from bytes. Parsing is left to src/formats.

import { platform } from '#platform';
import { InputError } from '../base/inputError';
import type { Wording } from '../formats/advice';
import type { Pause } from '../formats/bytes/pacer';
import type { ReadOptions } from '../formats/names';
import { type ParsedGraph, parseGraph } from '../formats/read';
import type { NamedBytes } from '../formats/readWeights';
import { parseStream } from '../formats/stream';
import { inputName } from '../platform/inputs';
import { files } from './files';

const MOST_GZIP_LAYERS = 4;

export interface LoadedGraph extends ParsedGraph {
  readonly seconds: number;
}

export interface ReadControls {
  /** Aborting ends a long read, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called every few megabytes with the share of the file that is read, from 0 to 1. */
  readonly onProgress?: (progress: { readonly done: number }) => void;
  /** The table that the option `weights` names, if it is not to be read from that path. */
  readonly weightsFile?: NamedBytes;
  /** How to word advice. By default it names the command's flags. */
  readonly wording?: Wording;
}

/** Reads a graph in any format; `-` is standard input. Every fault in the input is an `InputError`. */
export async function readGraphFile(
  path: string,
  options: ReadOptions = {},
  controls: ReadControls = {},
): Promise<LoadedGraph> {
  const start = platform.now();
  const name = inputName(path);
  const streamed = await files().withSource(path, (source) =>
    parseStream(source, name, options, { pause: pauseFor(controls), wording: controls.wording }),
  );
  const loaded = await (streamed
    ? weighed(streamed, options, controls)
    : readGraphBytes(await files().read(path), name, options, controls));
  return { ...loaded, seconds: (platform.now() - start) / 1000 };
}

/** `name` helps to choose the format, and appears in messages. */
export async function readGraphBytes(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
  controls: ReadControls = {},
): Promise<LoadedGraph> {
  const start = platform.now();
  const { draft, ...parsed } = await parseGraph(await unpack(bytes, name), name, options, {
    pause: pauseFor(controls),
    wording: controls.wording,
  });
  return { ...(await weighed(parsed, options, controls)), seconds: (platform.now() - start) / 1000 };
}

/** Adds the weights of the table that the options name, if they name one. */
export async function weighed<Parsed extends ParsedGraph>(
  parsed: Parsed,
  options: ReadOptions,
  controls: ReadControls,
): Promise<Parsed> {
  if (options.weights === undefined) return parsed;
  const { name, bytes } = controls.weightsFile ?? {
    name: inputName(options.weights),
    bytes: await files().read(options.weights),
  };
  const { withWeights } = await import('../formats/readWeights');
  return withWeights(parsed, { name, bytes: await unpack(bytes, name) }, options, {
    pause: pauseFor({ signal: controls.signal }),
    wording: controls.wording,
  });
}

/** What a reader does between slices: it reports, and lets the event loop run so that a request to stop can arrive. */
export function pauseFor({ signal, onProgress }: ReadControls): Pause {
  signal?.throwIfAborted();
  let furthest = 0;
  return async (done) => {
    // Some formats take two passes, and progress must not go backwards.
    furthest = Math.max(furthest, done);
    onProgress?.({ done: furthest });
    await platform.yieldToEventLoop();
    signal?.throwIfAborted();
  };
}

/** Takes off any gzip. */
export async function unpack(bytes: Uint8Array, name: string): Promise<Uint8Array> {
  try {
    for (let layers = 0; bytes[0] === 0x1f && bytes[1] === 0x8b; layers++) {
      if (layers === MOST_GZIP_LAYERS) throw new InputError(`the file is gzipped more than ${layers} times over`);
      bytes = await platform.gunzip(bytes);
    }
    return bytes;
  } catch (error) {
    throw error instanceof InputError ? error.inFile(name) : error;
  }
}
