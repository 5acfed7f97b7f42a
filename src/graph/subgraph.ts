import { type Adjacency, degree } from './graph';
import { Workbench } from './graphKernel';

/** The graph among `vertices`, which must ascend. Its vertex i is vertices[i]. */
export function inducedSubgraph(graph: Adjacency, vertices: Uint32Array): Adjacency {
  const { length } = vertices;
  if (length === graph.vertexCount) return graph;
  const room = vertices.reduce((sum, vertex) => sum + Math.min(length, degree(graph, vertex)), 1);
  const bench = Workbench.holding(graph);
  const [starts, rows] = [bench.reserve(length + 1), bench.reserve(room)];
  bench.passes.induce(bench.place(vertices), length, bench.reserve(graph.vertexCount), starts, rows);
  const all = graph.weights;
  return { ...bench.takeGraph(length, starts, rows), weights: all && Float64Array.from(vertices, (v) => all[v]) };
}

/** The graph of the pairs that are not edges. Its size is quadratic, so callers check the vertex count first. */
export function complementOf(graph: Adjacency): Adjacency {
  const { vertexCount, edgeCount, weights } = graph;
  const bench = Workbench.holding(graph);
  const [starts, rows] = [vertexCount + 1, vertexCount * (vertexCount - 1) - 2 * edgeCount + 1].map((count) =>
    bench.reserve(count),
  );
  bench.passes.complement(bench.reserve(vertexCount), starts, rows);
  return { ...bench.takeGraph(vertexCount, starts, rows), weights };
}

/**
 * Writes each edge once, in the row of its end of higher `rank`. By default that is the end of lower degree, which
 * keeps every row short.
 */
export function writeOriented(graph: Adjacency, offsets: Uint32Array, targets: Uint32Array, rank?: Uint32Array): void {
  const { vertexCount, edgeCount } = graph;
  const bench = Workbench.holding(graph);
  const [starts, rows] = [bench.reserve(vertexCount + 1), bench.reserve(edgeCount + 1)];
  bench.passes.orient(rank ? bench.place(rank) : bench.reserve(vertexCount), rank !== undefined, starts, rows);
  offsets.set(bench.view(starts, vertexCount + 1));
  targets.set(bench.view(rows, edgeCount));
}
