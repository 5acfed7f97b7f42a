// The vertices that every clique of a question must contain.

import { InputError } from '../base/inputError';
import { type Adjacency, type Graph, hasEdge, neighboursOf } from './graph';
import { requireVertex } from './labels';

export interface Requirement {
  /** One vertex's label, or several. */
  readonly containing?: string | readonly string[];
  readonly complement?: boolean;
}

export function requiredLabels({ containing = [] }: Requirement): string[] {
  return typeof containing === 'string' ? [containing] : [...new Set(containing)];
}

/** Refuses vertices that cannot all be in one answer, and names two that cannot. */
export function requiredVertices(graph: Graph, question: Requirement): number[] {
  const { complement = false } = question;
  const labels = new Map(requiredLabels(question).map((label) => [requireVertex(graph, label), label]));
  const vertices = [...labels.keys()];
  for (const [index, v] of vertices.entries()) {
    const u = vertices.slice(0, index).find((earlier) => hasEdge(graph, earlier, v) === complement);
    if (u === undefined) continue;
    const pair = [u, v].map((vertex) => JSON.stringify(labels.get(vertex))).join(' and ');
    const [noun, article] = complement ? ['independent set', 'an'] : ['clique', 'no'];
    throw new InputError(`no ${noun} contains all of these vertices: there is ${article} edge between ${pair}`);
  }
  return vertices;
}

/** The other vertices that can stand in one clique with all of `required`, or in one independent set. They ascend. */
export function joinersOf(graph: Adjacency, required: readonly number[], complement = false): Uint32Array {
  const all = (): Uint32Array => new Uint32Array(graph.vertexCount).map((_, v) => v);
  const candidates = required.length > 0 && !complement ? neighboursOf(graph, required[0]) : all();
  return candidates.filter((v) => required.every((u) => u !== v && hasEdge(graph, u, v) !== complement));
}
