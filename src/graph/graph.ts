// The graph that everything else works on. Its rows of neighbours lie end to end in one typed array (the compressed
// sparse row form), so memory is linear in the input and a graph can be passed to another thread as it is.
//
// build.ts makes such a graph from edges, and labels.ts keeps the input's own names. cores.ts, colouring.ts,
// components.ts and subgraph.ts are the passes that the solvers share; their loops run in WebAssembly, through
// graphKernel.ts.
import type { Labels } from './labels';

/** A simple undirected graph on the vertices 0..vertexCount-1. Plain data, so it can be posted to a worker. */
export interface Adjacency {
  readonly vertexCount: number;
  /** Distinct unordered pairs, without loops. */
  readonly edgeCount: number;
  /** The neighbours of v stand at offsets[v] up to offsets[v + 1]. */
  readonly offsets: Uint32Array;
  /** Ascending within each vertex. */
  readonly neighbours: Uint32Array;
  /** Vertex weights, if the input has any. */
  readonly weights?: Float64Array;
}

/** A graph together with the names that its input gave the vertices. */
export interface Graph extends Adjacency {
  readonly labels: Labels;
  /** What people call the vertices, if the input has names beside its ids. Unlike labels, names may repeat. */
  readonly names?: readonly string[];
  /** If the vertices are points, an x and a y for each to draw it by. */
  readonly positions?: Float64Array;
}

export function degree(graph: Adjacency, vertex: number): number {
  return graph.offsets[vertex + 1] - graph.offsets[vertex];
}

export function neighboursOf(graph: Adjacency, vertex: number): Uint32Array {
  return graph.neighbours.subarray(graph.offsets[vertex], graph.offsets[vertex + 1]);
}

export function hasEdge(graph: Adjacency, from: number, to: number): boolean {
  return placeOfEdge(graph, from, to) >= 0;
}

/** Where `to` stands in `neighbours` as a neighbour of `from`, or -1. */
export function placeOfEdge(graph: Adjacency, from: number, to: number): number {
  let low = graph.offsets[from];
  let high = graph.offsets[from + 1];
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    const found = graph.neighbours[middle];
    if (found === to) return middle;
    if (found < to) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** The share of vertex pairs that are edges. */
export function density({ vertexCount, edgeCount }: Adjacency): number {
  return vertexCount < 2 ? 0 : (2 * edgeCount) / (vertexCount * (vertexCount - 1));
}

/** The number of `vertices`, or their total weight if the graph has weights. */
export function worth({ weights }: Adjacency, vertices: readonly number[]): number {
  return weights ? vertices.reduce((sum, vertex) => sum + weights[vertex], 0) : vertices.length;
}
