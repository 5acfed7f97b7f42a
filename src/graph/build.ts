import type { Adjacency } from './graph';

/** Builds a graph from `ends`, which holds each edge as two vertices in a row. Loops and repeats are dropped. */
export function buildAdjacency(vertexCount: number, ends: ArrayLike<number>): Adjacency {
  const offsets = new Uint32Array(vertexCount + 1);
  for (let i = 0; i < ends.length; i++) offsets[ends[i] + 1]++;
  for (let v = 0; v < vertexCount; v++) offsets[v + 1] += offsets[v];
  const next = offsets.slice();
  const neighbours = new Uint32Array(ends.length);
  for (let i = 0; i < ends.length; i++) neighbours[next[ends[i]]++] = ends[i ^ 1];
  let kept = 0;
  for (let v = 0; v < vertexCount; v++) {
    const row = neighbours.subarray(offsets[v], next[v]).sort();
    offsets[v] = kept;
    let previous = -1;
    for (const u of row) {
      if (u !== v && u !== previous) neighbours[kept++] = u;
      previous = u;
    }
  }
  offsets[vertexCount] = kept;
  return { vertexCount, edgeCount: kept / 2, offsets, neighbours: neighbours.subarray(0, kept) };
}
