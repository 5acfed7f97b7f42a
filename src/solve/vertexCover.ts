// The vertex cover that `--cover` adds to the result for an independent set.

import { InputError } from '../base/inputError';
import type { Graph } from '../graph/graph';
import { labelOf } from '../graph/labels';
import { excludedVertices } from '../graph/required';
import type { SolveOptions } from './options';
import type { Result } from './result';

export interface CoverOptions extends Pick<SolveOptions, 'complement' | 'excluding'> {
  readonly cover?: boolean;
}

export interface CoveredResult extends Result {
  readonly cover?: readonly string[];
}

/** The vertices outside an independent set. They touch every edge, and are fewest when the set is largest. */
export function vertexCover(graph: Graph, independentSet: readonly string[]): string[] {
  const inside = new Set(independentSet);
  const labels = Array.from({ length: graph.vertexCount }, (_, vertex) => labelOf(graph, vertex));
  return labels.filter((label) => !inside.has(label));
}

export function checkCoverOptions({ cover, complement }: CoverOptions, spell: (name: string) => string = String): void {
  if (cover && !complement) throw new InputError(`${spell('cover')} needs ${spell('complement')}`);
}

export function withCover(result: Result, graph: Graph, { cover, excluding }: CoverOptions): CoveredResult {
  if (!cover) return result;
  const absent = excludedVertices(graph, { excluding }).map((vertex) => labelOf(graph, vertex));
  return { ...result, cover: vertexCover(graph, [...result.clique, ...absent]) };
}
