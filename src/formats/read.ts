import type { Graph } from '../graph/graph';
import { type Diagnostic, InputError } from '../graph/inputError';
import { readDimacs } from './dimacs';
import { Draft } from './draft';
import type { Mentions } from './mentions';
import type { FormatName, ReadOptions } from './names';
import { Text } from './text';

export interface ParsedGraph {
  readonly graph: Graph;
  readonly format: FormatName;
  readonly warnings: readonly Diagnostic[];
}

/** Reads bytes that are not compressed. `name` helps to choose the format, and appears in an `InputError`. */
export async function parseGraph(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
  mentions?: Mentions,
): Promise<ParsedGraph & { draft: Draft }> {
  try {
    const draft = new Draft(new Text(bytes), options, mentions);
    const graph = readDimacs(draft);
    const weights = draft.weights.finish(graph.vertexCount, options.weighted === true, draft.header ?? 0);
    return { graph: weights ? { ...graph, weights } : graph, format: 'dimacs', warnings: draft.warnings.list(), draft };
  } catch (error) {
    throw error instanceof InputError ? error.inFile(name) : error;
  }
}
