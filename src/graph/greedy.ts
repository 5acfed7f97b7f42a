// Quick cliques and independent sets, from which the searches start.
import type { Cores } from './cores';
import { type Adjacency, degree, hasEdge, worth } from './graph';

const HUBS = 1000;
const STARTS = 8;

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

/** A good clique among the vertices of highest degree. It reads no more of a huge graph than its degrees. */
export function cliqueAmongHubs(graph: Adjacency): number[] {
  const highest = (vertices: number[]): number[] =>
    vertices.sort((a, b) => degree(graph, b) - degree(graph, a)).slice(0, HUBS);
  let [hubs, least]: [number[], number] = [[], -1];
  for (let v = 0; v < graph.vertexCount; v++) {
    if (degree(graph, v) <= least || hubs.push(v) < 2 * HUBS) continue;
    hubs = highest(hubs);
    least = degree(graph, hubs[HUBS - 1]);
  }
  hubs = highest(hubs);
  let best: number[] = [];
  for (const start of hubs.slice(0, STARTS)) {
    const clique = [start];
    for (const v of hubs) if (clique.every((member) => hasEdge(graph, v, member))) clique.push(v);
    if (worth(graph, clique) > worth(graph, best)) best = clique;
  }
  return best;
}

/** A maximal independent set, taken in the given order, or else in that of the vertices. */
export function greedyIndependentSet({ vertexCount, offsets, neighbours }: Adjacency, order?: Uint32Array): number[] {
  const isBlocked = new Uint8Array(vertexCount);
  const set: number[] = [];
  for (let i = 0; i < vertexCount; i++) {
    const v = order ? order[i] : i;
    if (isBlocked[v]) continue;
    set.push(v);
    for (let at = offsets[v]; at < offsets[v + 1]; at++) isBlocked[neighbours[at]] = 1;
  }
  return set;
}
