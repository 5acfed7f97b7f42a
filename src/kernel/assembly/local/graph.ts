// The graph as a bit matrix of conflicts: pairs of distinct vertices that are not joined.

import { allocate, allocateList } from '../arena';
import { flip, item, setItem } from '../bitset';

export let vertexCount: i32 = 0;
/** The length of every bitset, a multiple of 16. */
export let rowBytes: usize = 0;
export let mostConflicts: i32 = 0;
export let isWeighted = false;
/** A double for each vertex. */
export let weights: usize = 0;
/** Room for a list of vertices, on its way in from the host. */
export let rowInput: usize = 0;
export let everyVertex: usize = 0;
export let conflictCounts: usize = 0;
let rows: usize = 0;

export function allocateGraph(count: i32, weighted: bool): void {
  vertexCount = count;
  isWeighted = weighted;
  mostConflicts = 0;
  rowBytes = (<usize>((count + 127) >> 7)) << 4;
  weights = allocate(count << 3);
  rowInput = allocateList(count);
  conflictCounts = allocateList(count);
  everyVertex = allocate(rowBytes);
  rows = allocate(rowBytes * count);
  for (let v = 0; v < count; v++) {
    flip(everyVertex, v);
    store<f64>(weights + (v << 3), 1);
  }
}

/** Builds the row of `vertex` from its ascending neighbours, which the host has written to `rowInput`. */
export function loadRow(vertex: i32, degree: i32): void {
  const row = conflictsOf(vertex);
  memory.copy(row, everyVertex, rowBytes);
  flip(row, vertex);
  setItem(conflictCounts, vertex, vertexCount - 1 - degree);
  mostConflicts = max(mostConflicts, vertexCount - 1 - degree);
  const end = rowInput + (degree << 2);
  let at = rowInput;
  while (at < end) {
    const first = load<u32>(at);
    const stop = min(end, at + 128);
    if (load<u32>(stop - 4) - first === 31 && stop - at === 128) {
      // Very dense graphs are mostly runs of 32 neighbours, which take one store each.
      store<u64>(row + (first >> 3), load<u64>(row + (first >> 3)) ^ ((<u64>0xffffffff) << (first & 7)));
      at = stop;
    }
    for (; at < stop; at += 4) {
      const u = load<u32>(at);
      const word = row + ((u >> 5) << 2);
      store<u32>(word, load<u32>(word) ^ (1 << u));
    }
  }
}

/** The share of vertex pairs that conflict. */
export function conflictShare(): f64 {
  let total: f64 = 0;
  for (let v = 0; v < vertexCount; v++) total += item(conflictCounts, v);
  return total / vertexCount / vertexCount;
}

export function conflictsOf(vertex: i32): usize {
  return rows + rowBytes * vertex;
}

export function weightOf(vertex: i32): f64 {
  return load<f64>(weights + (vertex << 3));
}
