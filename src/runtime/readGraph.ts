// Gets a graph from a path or from bytes. Parsing is left to src/formats.
import type { ReadOptions } from '../formats/names';
import { type ParsedGraph, parseGraph } from '../formats/read';
import { parseStream } from '../formats/stream';
import { InputError } from '../graph/inputError';
import { inputName, readInput, withSource } from './inputFile';

const MOST_GZIP_LAYERS = 4;

export interface LoadedGraph extends ParsedGraph {
  readonly seconds: number;
}

/** Reads a graph in any format; `-` is standard input. Every fault in the input is an `InputError`. */
export async function readGraphFile(path: string, options: ReadOptions = {}): Promise<LoadedGraph> {
  const start = process.uptime();
  const name = inputName(path);
  const streamed = await withSource(path, (source) => parseStream(source, name, options));
  const loaded = streamed ?? (await readGraphBytes(await readInput(path), name, options));
  return { ...loaded, seconds: process.uptime() - start };
}

/** `name` helps to choose the format, and appears in messages. */
export async function readGraphBytes(bytes: Uint8Array, name: string, options: ReadOptions = {}): Promise<LoadedGraph> {
  const start = process.uptime();
  const { graph, format, warnings } = await parseGraph(await unpack(bytes, name), name, options);
  return { graph, format, warnings, seconds: process.uptime() - start };
}

/** Takes off any gzip. */
export async function unpack(bytes: Uint8Array, name: string): Promise<Uint8Array> {
  try {
    for (let layers = 0; bytes[0] === 0x1f && bytes[1] === 0x8b; layers++) {
      if (layers === MOST_GZIP_LAYERS) throw new InputError(`the file is gzipped more than ${layers} times over`);
      bytes = await (await import('./gunzip')).gunzip(bytes);
    }
    return bytes;
  } catch (error) {
    throw error instanceof InputError ? error.inFile(name) : error;
  }
}
