// Builds a graph's sorted rows of neighbours from a list of edges.
import { buildInBlocks } from './buildInBlocks';
import type { Adjacency } from './graph';
import { GraphKernel } from './graphKernel';

/** Past this many entries, writing each straight into its row misses the cache nearly every time. */
const CACHE_ENTRIES = 2 ** 21;

/** Builds a graph from `ends`, which holds each edge as two vertices in a row. Loops and repeats are dropped. */
export function buildAdjacency(vertexCount: number, ends: ArrayLike<number>): Adjacency {
  return buildRows(vertexCount, ends instanceof Uint32Array ? ends : Uint32Array.from(ends), 1);
}

/** As `buildAdjacency`, but it may overwrite `ends` and keep its memory. */
export function buildAdjacencyInPlace(vertexCount: number, ends: Uint32Array): Adjacency {
  return buildRows(vertexCount, ends, 1, ends);
}

/**
 * As `buildAdjacency`, but each pair goes only into the row of its first vertex. The result is a proper undirected
 * graph only if `isSymmetric` says so.
 */
export function buildArcs(vertexCount: number, ends: Uint32Array): Adjacency {
  return buildRows(vertexCount, ends, 2);
}

export function isSymmetric(arcs: Adjacency): boolean {
  const kernel = GraphKernel.holding(arcs);
  return kernel.passes.isSymmetric(kernel.reserve(arcs.vertexCount)) !== 0;
}

/** Takes over rows in any order, perhaps with loops and repeats. The result is a proper graph if `isUndirected`. */
export function buildFromRows(offsets: Uint32Array, rows: Uint32Array): { graph: Adjacency; isUndirected: boolean } {
  const vertexCount = offsets.length - 1;
  const neighbours = rows.subarray(0, offsets[vertexCount]);
  const given = { vertexCount, edgeCount: neighbours.length / 2, offsets, neighbours };
  if (GraphKernel.holding(given).passes.isTidy()) return { graph: given, isUndirected: isSymmetric(given) };
  const reverse = (arcs: Adjacency): Adjacency => {
    const kernel = GraphKernel.holding(arcs);
    return transposed(kernel, vertexCount, kernel.reserve(neighbours.length), neighbours);
  };
  // Reversing sorts the rows, and an undirected graph is its own reverse.
  const reversed = reverse(given);
  const isUndirected = isSymmetric(reversed);
  return { graph: isUndirected ? reversed : reverse(reversed), isUndirected };
}

/** With `step` 1 both ends of a pair own a row entry; with 2, only the first. */
function buildRows(vertexCount: number, ends: Uint32Array, step: number, spare?: Uint32Array): Adjacency {
  const entries = ends.length / step;
  if (ends.length >= CACHE_ENTRIES) return buildInBlocks(vertexCount, ends, step, spare ?? new Uint32Array(entries));
  const kernel = GraphKernel.cleared();
  const pairs = kernel.place(ends);
  kernel.passes.use(vertexCount, kernel.reserve(vertexCount + 1), kernel.reserve(entries));
  kernel.passes.rowsFromPairs(pairs, ends.length, step, kernel.reserve(vertexCount));
  return transposed(kernel, vertexCount, pairs, spare);
}

/** Reversing the arcs of the graph in use sorts its rows, in linear time. */
function transposed(kernel: GraphKernel, vertexCount: number, rows: number, spare?: Uint32Array): Adjacency {
  const starts = kernel.reserve(vertexCount + 1);
  kernel.passes.transpose(starts, rows, kernel.reserve(vertexCount));
  return kernel.takeGraph(vertexCount, starts, rows, spare);
}
