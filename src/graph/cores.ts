import type { Adjacency } from './graph';

export interface Cores {
  /** Vertices as peeled: core numbers never fall along it, and no vertex has more later neighbours than its own. */
  readonly order: Uint32Array;
  /** Where each vertex stands in `order`. */
  readonly position: Uint32Array;
  readonly coreNumber: Uint32Array;
  /** The largest core number. No clique has more than degeneracy + 1 vertices. */
  readonly degeneracy: number;
}

/** Core decomposition by bucket peeling (Batagelj and Zaveršnik), in linear time. */
export function findCores({ vertexCount, offsets, neighbours }: Adjacency): Cores {
  const coreNumber = new Uint32Array(vertexCount);
  const bucketStart = new Uint32Array(vertexCount + 1);
  for (let v = 0; v < vertexCount; v++) {
    coreNumber[v] = offsets[v + 1] - offsets[v];
    bucketStart[coreNumber[v]]++;
  }
  for (let d = 1; d <= vertexCount; d++) bucketStart[d] += bucketStart[d - 1];
  const order = new Uint32Array(vertexCount);
  const position = new Uint32Array(vertexCount);
  for (let v = vertexCount - 1; v >= 0; v--) {
    position[v] = --bucketStart[coreNumber[v]];
    order[position[v]] = v;
  }
  let degeneracy = 0;
  for (let i = 0; i < vertexCount; i++) {
    const v = order[i];
    degeneracy = coreNumber[v];
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      const u = neighbours[at];
      const remaining = coreNumber[u];
      if (remaining <= degeneracy) continue;
      // Swapping u to the front of its bucket and moving the boundary drops it one bucket.
      const front = bucketStart[remaining]++;
      const displaced = order[front];
      order[position[u]] = displaced;
      position[displaced] = position[u];
      order[front] = u;
      position[u] = front;
      coreNumber[u] = remaining - 1;
    }
  }
  return { order, position, coreNumber, degeneracy };
}
