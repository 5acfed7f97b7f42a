// Graphs derived from another: an induced subgraph, the complement, and an orientation of the edges.
import { type Adjacency, degree } from './graph';
import { GraphKernel } from './graphKernel';
import { copyInSteps, inRanges, runToEnd, type Steps } from './steps';

/** The most vertices whose complement is built. If they have few edges, it takes about 150 MB. */
export const MOST_COMPLEMENTED = 6000;

/** The graph among `vertices`, which must ascend. Its vertex i is vertices[i]. */
export function inducedSubgraph(graph: Adjacency, vertices: Uint32Array): Adjacency {
  const { length } = vertices;
  if (length === graph.vertexCount) return graph;
  const room = vertices.reduce((sum, vertex) => sum + Math.min(length, degree(graph, vertex)), 1);
  const kernel = GraphKernel.holding(graph);
  const [starts, rows] = [kernel.reserve(length + 1), kernel.reserve(room)];
  kernel.passes.induce(kernel.place(vertices), length, kernel.reserve(graph.vertexCount), starts, rows);
  const all = graph.weights;
  return { ...kernel.takeGraph(length, starts, rows), weights: all && Float64Array.from(vertices, (v) => all[v]) };
}

/** The graph of the pairs that are not edges. Its size is quadratic, so callers check the vertex count first. */
export function complementOf(graph: Adjacency): Adjacency {
  return runToEnd(complementInSteps(graph));
}

export function complementInSteps(graph: Adjacency): Steps<Adjacency> {
  const { vertexCount, edgeCount, weights } = graph;
  const entries = vertexCount * Math.max(0, vertexCount - 1) - 2 * edgeCount;
  return GraphKernel.lend(graph, function* (kernel) {
    const [joinedTo, starts, rows] = [vertexCount, vertexCount + 1, entries + 1].map((count) => kernel.reserve(count));
    yield* inRanges(vertexCount, 2 * vertexCount ** 2, (from, to) =>
      kernel.passes.complement(from, to, joinedTo, starts, rows),
    );
    const neighbours = new Uint32Array(entries);
    yield* copyInSteps(kernel.view(rows, entries), neighbours);
    return {
      vertexCount,
      edgeCount: entries / 2,
      offsets: kernel.view(starts, vertexCount + 1).slice(),
      neighbours,
      weights,
    };
  });
}

/**
 * Writes each edge once, in the row of its end of higher `rank`. By default that is the end of lower degree, which
 * keeps every row short.
 */
export function writeOriented(
  graph: Adjacency,
  offsets: Uint32Array,
  targets: Uint32Array,
  rank?: Uint32Array,
): Steps<void> {
  const { vertexCount, edgeCount } = graph;
  return GraphKernel.lend(graph, function* (kernel) {
    const [starts, rows] = [kernel.reserve(vertexCount + 1), kernel.reserve(edgeCount + 1)];
    const ranks = rank ? kernel.place(rank) : kernel.reserve(vertexCount);
    if (!rank) kernel.passes.rankByDegree(ranks);
    yield* inRanges(vertexCount, 4 * edgeCount, (from, to) => kernel.passes.orient(from, to, ranks, starts, rows));
    offsets.set(kernel.view(starts, vertexCount + 1));
    yield* copyInSteps(kernel.view(rows, edgeCount), targets);
  });
}

/** Makes many small subgraphs of one graph. Unlike `inducedSubgraph`, it takes no time for the vertices left out. */
export class SubgraphCutter {
  /** One more than a vertex's number in the subgraph being built, or 0. */
  private readonly renamed: Uint32Array;

  constructor(readonly graph: Adjacency) {
    this.renamed = new Uint32Array(graph.vertexCount);
  }

  /** The graph among `vertices`, in any order. Its vertex i is vertices[i]. */
  among(vertices: Uint32Array): Adjacency {
    return runToEnd(this.amongInSteps(vertices));
  }

  *amongInSteps(vertices: Uint32Array): Steps<Adjacency> {
    const { graph, renamed } = this;
    const vertexCount = vertices.length;
    const offsets = new Uint32Array(vertexCount + 1);
    const rows = new Uint32Array(vertices.reduce((sum, v) => sum + Math.min(vertexCount, degree(graph, v)), 0));
    const isAscending = ascends(vertices);
    for (let i = 0; i < vertexCount; i++) renamed[vertices[i]] = i + 1;
    yield* inRanges(vertexCount, 20 * vertexCount + 5 * rows.length, (from, to) => {
      for (let i = from, filled = offsets[from]; i < to; i++) {
        for (let at = graph.offsets[vertices[i]], end = graph.offsets[vertices[i] + 1]; at < end; at++) {
          const name = renamed[graph.neighbours[at]];
          if (name > 0) rows[filled++] = name - 1;
        }
        offsets[i + 1] = filled;
        if (!isAscending) sortRow(rows, offsets[i], filled);
      }
    });
    for (const v of vertices) renamed[v] = 0;
    const all = graph.weights;
    const weights = all && Float64Array.from(vertices, (v) => all[v]);
    const neighbours = rows.subarray(0, offsets[vertexCount]);
    return { vertexCount, edgeCount: neighbours.length / 2, offsets, neighbours, weights };
  }
}

export function ascends(vertices: Uint32Array): boolean {
  for (let i = 1; i < vertices.length; i++) if (vertices[i] < vertices[i - 1]) return false;
  return true;
}

/** Most rows are so short that the call of a library's sort would cost more than sorting them by insertion. */
export function sortRow(rows: Uint32Array, start: number, end: number): void {
  if (end - start > 32) return void rows.subarray(start, end).sort();
  for (let next = start + 1; next < end; next++) {
    const vertex = rows[next];
    let at = next;
    for (; at > start && rows[at - 1] > vertex; at--) rows[at] = rows[at - 1];
    rows[at] = vertex;
  }
}
