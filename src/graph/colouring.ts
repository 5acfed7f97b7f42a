import type { Adjacency } from './graph';

/**
 * Colours greedily from the end of `order` back to `from`, and returns the number of colours.
 * A clique needs a colour for each member, so this bounds every clique among those vertices.
 */
export function colouringBound({ vertexCount, offsets, neighbours }: Adjacency, order: Uint32Array, from = 0): number {
  const colour = new Uint32Array(vertexCount);
  const blockedAt = new Int32Array(vertexCount + 2).fill(-1);
  let colours = 0;
  for (let i = order.length - 1; i >= from; i--) {
    const v = order[i];
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) blockedAt[colour[neighbours[at]]] = i;
    let free = 1;
    while (blockedAt[free] === i) free++;
    colour[v] = free;
    if (free > colours) colours = free;
  }
  return colours;
}
