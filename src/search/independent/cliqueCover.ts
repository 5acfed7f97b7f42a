// The upper bound for an independent set of a graph that is too large to complement.
import { findCores } from '../../graph/cores';
import { type Adjacency, hasEdge } from '../../graph/graph';

/**
 * An upper bound on the size or weight of an independent set. It covers the graph with priced cliques until each
 * vertex's cliques cost as much as it weighs. A set has at most one vertex in each, so their total price bounds it.
 */
export function cliqueCoverBound(graph: Adjacency): number {
  const { vertexCount, offsets, neighbours } = graph;
  const uncovered = graph.weights?.slice() ?? new Float64Array(vertexCount).fill(1);
  // Vertices with few neighbours have few cliques to choose from, so they choose, and are chosen, first.
  const { order, position } = findCores(graph);
  let bound = 0;
  for (const v of order) {
    const price = uncovered[v];
    if (price <= 0) continue;
    bound += price;
    uncovered[v] = 0;
    let candidates: number[] = [];
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (uncovered[neighbours[at]] > 0) candidates.push(neighbours[at]);
    }
    while (candidates.length > 0) {
      const member = candidates.reduce((first, u) => (position[u] < position[first] ? u : first));
      uncovered[member] -= price;
      candidates = candidates.filter((u) => hasEdge(graph, member, u));
    }
  }
  return bound;
}
