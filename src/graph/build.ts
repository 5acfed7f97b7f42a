// Each loop over the edges has a small function to itself, so that the JIT compiles it soon and never deoptimises it.
import { buildInBlocks } from './buildInBlocks';
import type { Adjacency } from './graph';

/** Rows up to this long are sorted by insertion. */
const SHORT_ROW = 48;
/** Past this many entries, writing each straight into its row misses the cache nearly every time. */
const CACHE_ENTRIES = 2 ** 21;

/** Builds a graph from `ends`, which holds each edge as two vertices in a row. Loops and repeats are dropped. */
export function buildAdjacency(vertexCount: number, ends: ArrayLike<number>): Adjacency {
  return buildRows(vertexCount, ends instanceof Uint32Array ? ends : Uint32Array.from(ends), 1);
}

/** As `buildAdjacency`, but it may overwrite `ends` and keep its memory. */
export function buildAdjacencyInPlace(vertexCount: number, ends: Uint32Array): Adjacency {
  return ends.length < CACHE_ENTRIES ? buildRows(vertexCount, ends, 1) : buildInBlocks(vertexCount, ends, 1, ends);
}

/** As `buildAdjacency`, but each pair goes only into the row of its first vertex. It is a graph if `isSymmetric`. */
export function buildArcs(vertexCount: number, ends: Uint32Array): Adjacency {
  return buildRows(vertexCount, ends, 2);
}

export function isSymmetric({ vertexCount, offsets, neighbours }: Adjacency): boolean {
  // Rows are ascending, so the mirrors of the arcs into a vertex come up in the order of its row.
  const next = offsets.slice();
  for (let v = 0; v < vertexCount; v++) {
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      const u = neighbours[at];
      if (next[u] === offsets[u + 1] || neighbours[next[u]++] !== v) return false;
    }
  }
  return true;
}

/** With `step` 1 both ends of a pair own a row entry; with 2, only the first. */
function buildRows(vertexCount: number, ends: Uint32Array, step: number): Adjacency {
  if (ends.length >= CACHE_ENTRIES) return buildInBlocks(vertexCount, ends, step, new Uint32Array(ends.length / step));
  const offsets = new Uint32Array(vertexCount + 1);
  const neighbours = new Uint32Array(ends.length / step);
  countRows(ends, step, offsets);
  accumulate(offsets);
  scatter(ends, step, offsets.slice(), neighbours);
  return buildFromRows(offsets, neighbours);
}

/** Takes over rows in any order, perhaps with loops and repeats. The result is a graph if `isSymmetric`. */
export function buildFromRows(offsets: Uint32Array, neighbours: Uint32Array): Adjacency {
  const kept = tidyRows(offsets, neighbours);
  return { vertexCount: offsets.length - 1, edgeCount: kept / 2, offsets, neighbours: neighbours.subarray(0, kept) };
}

function countRows(ends: Uint32Array, step: number, offsets: Uint32Array): void {
  for (let i = 0; i < ends.length; i += step) offsets[ends[i] + 1]++;
}

/** Turns counts into running totals. */
export function accumulate(counts: Uint32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

function scatter(ends: Uint32Array, step: number, next: Uint32Array, neighbours: Uint32Array): void {
  for (let i = 0; i < ends.length; i += step) neighbours[next[ends[i]]++] = ends[i ^ 1];
}

/** Sorts each row, closes the gaps left by loops and repeats, and returns the number of entries kept. */
function tidyRows(offsets: Uint32Array, neighbours: Uint32Array): number {
  let kept = 0;
  let start = 0;
  for (let v = 0; v + 1 < offsets.length; v++) {
    const end = offsets[v + 1];
    sortRow(neighbours, start, end);
    kept = keepDistinct(neighbours, start, end, v, kept);
    offsets[v + 1] = kept;
    start = end;
  }
  return kept;
}

function sortRow(values: Uint32Array, start: number, end: number): void {
  let sorted = start + 1;
  while (sorted < end && values[sorted - 1] <= values[sorted]) sorted++;
  if (sorted < end && end - start > SHORT_ROW) {
    values.subarray(start, end).sort();
    return;
  }
  for (; sorted < end; sorted++) {
    const value = values[sorted];
    let at = sorted;
    for (; at > start && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

function keepDistinct(values: Uint32Array, start: number, end: number, loop: number, kept: number): number {
  let previous = loop;
  for (let at = start; at < end; at++) {
    const value = values[at];
    if (value !== previous && value !== loop) values[kept++] = value;
    previous = value;
  }
  return kept;
}
