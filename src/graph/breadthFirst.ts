// Renumbers a graph in breadth-first order. Neighbours then lie near each other in memory, so a pass over a huge mesh or
// map works in the cache and is several times as fast. A range of the new numbers is also a region of the graph.
import type { Adjacency } from './graph';
import { type Reduction, unreduced } from './reduction';
import { inRanges, type Steps } from './steps';
import { sortRow } from './subgraph';

const WORK_PER_ENTRY = 30;

export function* inBreadthFirstOrder(graph: Adjacency): Steps<Reduction> {
  const { vertexCount, edgeCount } = graph;
  const origins = new Uint32Array(vertexCount);
  // One more than each vertex's new number, or 0.
  const places = new Uint32Array(vertexCount);
  const offsets = new Uint32Array(vertexCount + 1);
  const neighbours = new Uint32Array(2 * edgeCount);
  let [named, nextRoot] = [0, 0];
  const numberOf = (vertex: number): number => {
    if (places[vertex] === 0) {
      origins[named++] = vertex;
      places[vertex] = named;
    }
    return places[vertex] - 1;
  };
  yield* inRanges(vertexCount, WORK_PER_ENTRY * (vertexCount + neighbours.length), (from, to) => {
    for (let v = from, filled = offsets[from]; v < to; v++) {
      while (named === v) numberOf(nextRoot++);
      for (let at = graph.offsets[origins[v]], end = graph.offsets[origins[v] + 1]; at < end; at++) {
        neighbours[filled++] = numberOf(graph.neighbours[at]);
      }
      offsets[v + 1] = filled;
    }
    for (let v = from; v < to; v++) sortRow(neighbours, offsets[v], offsets[v + 1]);
  });
  const all = graph.weights;
  const weights = all?.map((_, v) => all[origins[v]]);
  return { ...unreduced({ vertexCount, edgeCount, offsets, neighbours, weights }), origins };
}
