import type { Adjacency } from './graph';

/** The vertices of each connected component, ascending. */
export function componentsOf({ vertexCount, offsets, neighbours }: Adjacency): Uint32Array[] {
  const components: Uint32Array[] = [];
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
    components.push(queue.subarray(first, tail).sort());
  }
  return components;
}
