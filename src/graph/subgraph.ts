import type { Adjacency } from './graph';

/** The graph among `vertices`, which must ascend. Its vertex i is vertices[i]. */
export function inducedSubgraph(graph: Adjacency, vertices: Uint32Array): Adjacency {
  const vertexCount = vertices.length;
  if (vertexCount === graph.vertexCount) return graph;
  const renamed = new Int32Array(graph.vertexCount).fill(-1);
  let room = 0;
  for (let i = 0; i < vertexCount; i++) {
    renamed[vertices[i]] = i;
    room += Math.min(vertexCount, graph.offsets[vertices[i] + 1] - graph.offsets[vertices[i]]);
  }
  const offsets = new Uint32Array(vertexCount + 1);
  const neighbours = new Uint32Array(room);
  let filled = 0;
  for (let i = 0; i < vertexCount; i++) {
    for (let at = graph.offsets[vertices[i]], end = graph.offsets[vertices[i] + 1]; at < end; at++) {
      const u = renamed[graph.neighbours[at]];
      if (u >= 0) neighbours[filled++] = u;
    }
    offsets[i + 1] = filled;
  }
  const all = graph.weights;
  const weights = all && Float64Array.from(vertices, (v) => all[v]);
  return { vertexCount, edgeCount: filled / 2, offsets, neighbours: neighbours.subarray(0, filled), weights };
}

/** The graph of the pairs that are not edges. Its size is quadratic, so callers check the vertex count first. */
export function complementOf(graph: Adjacency): Adjacency {
  const { vertexCount, weights } = graph;
  const edgeCount = Math.abs((vertexCount * (vertexCount - 1)) / 2) - graph.edgeCount;
  const offsets = new Uint32Array(vertexCount + 1);
  const neighbours = new Uint32Array(2 * edgeCount);
  let filled = 0;
  for (let v = 0; v < vertexCount; v++) {
    let at = graph.offsets[v];
    const end = graph.offsets[v + 1];
    for (let u = 0; u < vertexCount; u++) {
      if (at < end && graph.neighbours[at] === u) at++;
      else if (u !== v) neighbours[filled++] = u;
    }
    offsets[v + 1] = filled;
  }
  return { vertexCount, edgeCount, offsets, neighbours, weights };
}
