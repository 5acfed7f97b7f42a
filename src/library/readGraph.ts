// The library's `readGraph`, which checks its arguments and leaves the reading to src/runtime.
import { fileURLToPath } from 'node:url';
import { checkReadOptions } from '../formats/checkOptions';
import type { ReadOptions } from '../formats/names';
import { InputError } from '../graph/inputError';
import { readGraphBytes, readGraphFile } from '../runtime/readGraph';
import { checkOptionNames, type OptionTable } from './arguments';
import { type Graph, publish } from './graph';

export interface ReadGraphOptions extends ReadOptions {
  /** For bytes: a file name, which helps to choose the format and appears in errors. */
  readonly name?: string;
}

const OPTIONS: OptionTable<ReadGraphOptions> = {
  format: null,
  sourceColumn: null,
  targetColumn: null,
  weighted: 'true or false',
  name: 'a string',
};

/**
 * Reads a graph in any supported format, gzipped or not, from a path, a `file:` URL or a file's bytes.
 * Rejects with an `InputError` that names the line and the cause.
 */
export async function readGraph(
  source: string | { readonly href: string } | Uint8Array,
  options: ReadGraphOptions = {},
): Promise<Graph> {
  checkOptionNames(options, OPTIONS);
  checkReadOptions(options);
  const { name = '<bytes>', ...reading } = options;
  if (source instanceof Uint8Array) return publish(await readGraphBytes(source, name, reading));
  if (typeof source === 'string' && source.includes('\n')) {
    throw new InputError("a string is taken as a path; pass a file's text as bytes, with Buffer.from(text)");
  }
  if (typeof source === 'string') return publish(await readGraphFile(source, reading));
  if (source?.href?.startsWith('file:')) return publish(await readGraphFile(fileURLToPath(source.href), reading));
  throw new InputError('the source must be a path, a file: URL or a Uint8Array');
}
