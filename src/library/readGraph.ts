// The library's `readGraph`, which checks its arguments and leaves the reading to src/runtime.
import { fileURLToPath } from 'node:url';
import { withoutFlags } from '../formats/advice';
import { checkReadOptions } from '../formats/checkOptions';
import type { ReadOptions } from '../formats/names';
import { InputError } from '../graph/inputError';
import { type LoadedGraph, readGraphBytes, readGraphFile } from '../runtime/readGraph';
import { checkOptionNames, type OptionTable } from './arguments';
import { type Graph, publish } from './graph';

export interface ReadGraphOptions extends Omit<ReadOptions, 'weights'> {
  /** A table of vertices and their weights: a path, a `file:` URL or its bytes. */
  readonly weights?: GraphSource;
  /** For bytes: a file name, which helps to choose the format and appears in errors. */
  readonly name?: string;
  /** Aborting ends a long read, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called every few megabytes with the share of the file that is read, from 0 to 1. */
  readonly onProgress?: (progress: { readonly done: number }) => void;
}

type GraphSource = string | { readonly href: string } | Uint8Array;

const OPTIONS: OptionTable<ReadGraphOptions> = {
  format: null,
  sourceColumn: null,
  targetColumn: null,
  header: 'true or false',
  minValue: null,
  maxValue: null,
  absolute: 'true or false',
  valueColumn: null,
  mutual: 'true or false',
  sheet: null,
  weights: null,
  weightColumn: null,
  weighted: 'true or false',
  name: 'a string',
  signal: 'an AbortSignal',
  onProgress: 'a function',
};

/**
 * Reads a graph in any supported format, gzipped or not, from a path, a `file:` URL or a file's bytes.
 * Rejects with an `InputError` that names the line and the cause.
 */
export async function readGraph(source: GraphSource, options: ReadGraphOptions = {}): Promise<Graph> {
  checkOptionNames(options, OPTIONS);
  const loaded = await load(source, options).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(withoutFlags(error.reason, 'library'), error) : error;
  });
  const warnings = loaded.warnings.map((warning) => ({
    ...warning,
    message: withoutFlags(warning.message, 'library'),
  }));
  return publish({ ...loaded, warnings });
}

async function load(source: GraphSource, options: ReadGraphOptions): Promise<LoadedGraph> {
  const { name = '<bytes>', signal, onProgress, weights, ...rest } = options;
  const weightsFile = weights instanceof Uint8Array ? { name: '<weights>', bytes: weights } : undefined;
  const reading = {
    ...rest,
    weights: weights === undefined || weights instanceof Uint8Array ? weightsFile?.name : pathOf(weights, 'weights'),
  };
  checkReadOptions(reading);
  const controls = { signal, onProgress, weightsFile };
  if (source instanceof Uint8Array) return readGraphBytes(source, name, reading, controls);
  return readGraphFile(pathOf(source, 'the source'), reading, controls);
}

function pathOf(source: Exclude<GraphSource, Uint8Array>, what: string): string {
  if (typeof source === 'string' && source.includes('\n')) {
    throw new InputError("a string is taken as a path; pass a file's text as bytes, with Buffer.from(text)");
  }
  if (typeof source === 'string') return source;
  if (source?.href?.startsWith('file:')) return fileURLToPath(source.href);
  throw new InputError(`${what} must be a path, a file: URL or a Uint8Array`);
}
