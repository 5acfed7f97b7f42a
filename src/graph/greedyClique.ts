import type { Cores } from './cores';
import type { Adjacency } from './graph';

/** A maximal clique: `start`, and then each vertex that fits, from the densest core outwards. */
export function greedyClique(graph: Adjacency, { order }: Cores, start = order.at(-1)): number[] {
  const { vertexCount, offsets, neighbours } = graph;
  const clique: number[] = [];
  const joined = new Uint32Array(vertexCount);
  const take = (v: number): void => {
    clique.push(v);
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) joined[neighbours[at]]++;
  };
  if (start !== undefined) take(start);
  for (let i = vertexCount - 1; i >= 0; i--) if (joined[order[i]] === clique.length) take(order[i]);
  return clique;
}
