// Connected components, by breadth-first search.
import type { Adjacency } from './graph';

/** The vertices of each connected component, ascending. */
export function componentsOf(graph: Adjacency): Uint32Array[] {
  const components: Uint32Array[] = [];
  searchComponents(graph, (found, from, to) => components.push(found.subarray(from, to).sort()));
  return components;
}

/** Counts without making an object for each component, since there may be millions. */
export function countComponents(graph: Adjacency): number {
  let count = 0;
  searchComponents(graph, () => count++);
  return count;
}

function searchComponents(
  { vertexCount, offsets, neighbours }: Adjacency,
  onComponent: (found: Uint32Array, from: number, to: number) => void,
): void {
  const isSeen = new Uint8Array(vertexCount);
  const queue = new Uint32Array(vertexCount);
  let tail = 0;
  for (let start = 0; start < vertexCount; start++) {
    if (isSeen[start]) continue;
    const first = tail;
    queue[tail++] = start;
    isSeen[start] = 1;
    for (let head = first; head < tail; head++) {
      for (let at = offsets[queue[head]], end = offsets[queue[head] + 1]; at < end; at++) {
        if (isSeen[neighbours[at]]) continue;
        isSeen[neighbours[at]] = 1;
        queue[tail++] = neighbours[at];
      }
    }
    onComponent(queue, first, tail);
  }
}

/** Whether two colours are enough. Most other graphs show an odd cycle within a few steps. */
export function isBipartite({ vertexCount, offsets, neighbours }: Adjacency): boolean {
  const sides = new Int8Array(vertexCount);
  for (let start = 0; start < vertexCount; start++) {
    if (sides[start] !== 0) continue;
    sides[start] = 1;
    const queue = [start];
    for (const v of queue) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        if (sides[neighbours[at]] === sides[v]) return false;
        if (sides[neighbours[at]] === 0) queue.push(neighbours[at]);
        sides[neighbours[at]] = -sides[v];
      }
    }
  }
  return true;
}
