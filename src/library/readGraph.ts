// The library's `readGraph`, which checks its arguments and leaves the reading to src/runtime.

import { InputError } from '../base/inputError';
import type { Wording } from '../formats/advice';
import { escaped } from '../formats/bytes/text';
import { checkReadOptions } from '../formats/checkOptions';
import type { ReadOptions } from '../formats/names';
import type { NamedBytes } from '../formats/readWeights';
import { MOST_BYTES, TOO_LARGE } from '../platform/inputs';
import { files } from '../runtime/files';
import { type LoadedGraph, readGraphBytes, readGraphFile } from '../runtime/readGraph';
import { checkOptionNames, type OptionTable, tagOf } from './arguments';
import { type Graph, publish } from './graph';

export interface ReadGraphOptions extends Omit<ReadOptions, 'weights'> {
  /** A table of vertices and their weights: a path, a `file:` URL, its bytes or a `Blob`. */
  readonly weights?: GraphSource;
  /** For bytes: a file name, which helps to choose the format and appears in errors. A `File` has its own. */
  readonly name?: string;
  /** Aborting ends a long read, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called every few megabytes with the share of the file that is read, from 0 to 1. */
  readonly onProgress?: (progress: { readonly done: number }) => void;
}

type GraphSource = string | { readonly href: string } | Uint8Array | ArrayBuffer | Blob;

const OPTIONS: OptionTable<ReadGraphOptions> = {
  format: null,
  sourceColumn: null,
  targetColumn: null,
  vertexColumn: null,
  groupColumn: null,
  columns: null,
  header: 'true or false',
  minValue: null,
  maxValue: null,
  absolute: 'true or false',
  valueColumn: null,
  mutual: 'true or false',
  sheet: null,
  weights: null,
  weightColumn: null,
  weightSheet: null,
  weighted: 'true or false',
  name: 'a string',
  signal: 'an AbortSignal',
  onProgress: 'a function',
};

const AS_OPTIONS: Wording = (name, value) =>
  value === undefined ? name : `${name} to ${typeof value === 'string' ? escaped(value) : value}`;

/**
 * Reads a graph in any supported format, gzipped or not, from a path, a `file:` URL, a file's bytes or a `Blob`.
 * Rejects with an `InputError` that names the line and the cause.
 */
export async function readGraph(source: GraphSource, options: ReadGraphOptions = {}): Promise<Graph> {
  checkOptionNames(options, OPTIONS);
  return publish(await load(source, options));
}

async function load(source: GraphSource, options: ReadGraphOptions): Promise<LoadedGraph> {
  const { name, signal, onProgress, weights, ...rest } = options;
  const weightsFile = weights === undefined ? undefined : await bytesOf(weights, '<weights>');
  const reading = {
    ...rest,
    weights: weights === undefined ? undefined : (weightsFile?.name ?? pathOf(weights, 'weights')),
  };
  checkReadOptions(reading);
  const controls = { signal, onProgress, weightsFile, wording: AS_OPTIONS };
  const file = await bytesOf(source, '<bytes>');
  if (file) return readGraphBytes(file.bytes, name ?? file.name, reading, controls);
  return readGraphFile(pathOf(source, 'the source'), reading, controls);
}

/** Nothing, if the source only names a file. */
async function bytesOf(source: GraphSource, unnamed: string): Promise<NamedBytes | undefined> {
  const tag = tagOf(source);
  if (tag === 'ArrayBuffer') return { name: unnamed, bytes: new Uint8Array(source as ArrayBuffer) };
  if (tag === 'Uint8Array') {
    const { buffer, byteOffset, length } = source as Uint8Array;
    return { name: unnamed, bytes: new Uint8Array(buffer, byteOffset, length) };
  }
  return tag === 'Blob' || tag === 'File' ? bytesOfBlob(source as Blob, unnamed) : undefined;
}

async function bytesOfBlob(source: Blob, unnamed: string): Promise<NamedBytes> {
  const name = (source as Partial<File>).name || unnamed;
  if (source.size > MOST_BYTES) throw new InputError(TOO_LARGE, { file: name });
  return { name, bytes: new Uint8Array(await source.arrayBuffer()) };
}

function pathOf(source: GraphSource, what: string): string {
  if (typeof source === 'string' && source.includes('\n')) {
    throw new InputError(
      "a string is taken as a path; pass a file's text as bytes, with new TextEncoder().encode(text)",
    );
  }
  if (typeof source === 'string') return source;
  const href = (source as { href?: string } | undefined)?.href;
  if (href?.startsWith('file:')) return files().pathOf(href);
  throw new InputError(`${what} must be a path, a file: URL, a Uint8Array or a Blob`);
}
