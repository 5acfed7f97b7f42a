// The graph as lists, and one vertex's neighbourhood as a bit matrix. The columns are the root's later neighbours
// in degeneracy order (the candidates); the rows are those and, for maximal cliques, the earlier neighbours, which only
// rule out. The kernels that list and that count both search these.
import { allocate, allocateList, resetArena } from './arena';
import { flip, item, setItem } from './bitset';

export let offsets: usize = 0;
export let neighbours: usize = 0;
export let positions: usize = 0;
export let candidateCount: i32 = 0;
export let rowCount: i32 = 0;
export let rowBytes: usize = 0;
/** Where each vertex's later neighbours end, once `putLaterFirst` has moved them to the front of its list. */
let laterEnds: usize = 0;
/** One more than each candidate's column; 0 for other vertices. */
let columns: usize = 0;
/** The columns that `findColumns` has found. */
let found: usize = 0;
let rows: usize = 0;
let rootList: usize = 0;

export function allocateGraph(vertexCount: i32, endCount: i32): void {
  offsets = allocateList(vertexCount + 1);
  neighbours = allocateList(endCount);
  positions = allocateList(vertexCount);
  laterEnds = allocateList(vertexCount);
  columns = allocateList(vertexCount);
  found = allocateList(vertexCount + 1);
  rows = 0;
}

/** The later neighbours stay in ascending order. */
export function putLaterFirst(vertex: i32): void {
  const position = item(positions, vertex);
  let kept = item(offsets, vertex);
  for (let at = kept, end = item(offsets, vertex + 1); at < end; at++) {
    const u = item(neighbours, at);
    if (item(positions, u) < position) continue;
    setItem(neighbours, at, item(neighbours, kept));
    setItem(neighbours, kept++, u);
  }
  setItem(laterEnds, vertex, kept);
}

export function laterCount(vertex: i32): i32 {
  return item(laterEnds, vertex) - item(offsets, vertex);
}

export function vertexOf(column: i32): i32 {
  return item(rootList, column);
}

export function rowOf(index: i32): usize {
  return rows + rowBytes * index;
}

/** How many candidates two sets share. */
export function overlap(first: usize, second: usize): i32 {
  let count = 0;
  for (let at: usize = 0; at < rowBytes; at += 8) count += <i32>popcnt(load<u64>(first + at) & load<u64>(second + at));
  return count;
}

/** Writes the candidates that two sets share to `out`, and returns their number. */
export function intersect(first: usize, second: usize, out: usize): i32 {
  let count = 0;
  for (let at: usize = 0; at < rowBytes; at += 8) {
    const word = load<u64>(first + at) & load<u64>(second + at);
    store<u64>(out + at, word);
    count += <i32>popcnt(word);
  }
  return count;
}

/** Builds the matrix in place of the last one, and of all allocated since. Returns the work that took. */
export function openNeighbourhood(root: i32, withEarlier: bool): i32 {
  const degree = withEarlier ? item(offsets, root + 1) - item(offsets, root) : laterCount(root);
  rootList = neighbours + (item(offsets, root) << 2);
  candidateCount = laterCount(root);
  rowBytes = ((candidateCount + 63) >> 6) << 3;
  if (rows !== 0) resetArena(rows);
  if (<u64>rowBytes * <u64>degree > <u64>i32.MAX_VALUE) unreachable();
  rows = allocate(rowBytes * degree);
  numberColumns(1);
  let work = degree;
  rowCount = 0;
  for (let i = 0; i < degree; i++) {
    const u = item(rootList, i);
    if (fillRow(u, i < candidateCount) || i < candidateCount) rowCount++;
    work += laterCount(u);
  }
  numberColumns(0);
  return work;
}

/** The number of edges among a root's later neighbours, which needs no matrix. */
export function edgesAmongLater(root: i32): i64 {
  rootList = neighbours + (item(offsets, root) << 2);
  candidateCount = laterCount(root);
  numberColumns(1);
  let edges: i64 = 0;
  for (let i = 0; i < candidateCount; i++) edges += findColumns(vertexOf(i));
  numberColumns(0);
  return edges;
}

/** A `step` of 0 clears the numbers. */
function numberColumns(step: i32): void {
  for (let i = 0; i < candidateCount; i++) setItem(columns, vertexOf(i), step * (i + 1));
}

/** Lists the candidates among a vertex's later neighbours, with no branch, since the processor could not predict one. */
function findColumns(vertex: i32): i32 {
  let count = 0;
  const list = found;
  const columnOf = columns;
  const first = neighbours + (item(offsets, vertex) << 2);
  for (let at = first, end = first + (laterCount(vertex) << 2); at < end; at += 4) {
    const column = item(columnOf, load<i32>(at));
    setItem(list, count, column - 1);
    count += i32(column !== 0);
  }
  return count;
}

/**
 * Fills a vertex's row from its later neighbours alone. Each edge is still met, from its earlier end, and no hub's long
 * list is read. Returns whether the vertex is joined to any candidate.
 */
function fillRow(vertex: i32, isCandidate: bool): bool {
  const index = rowCount;
  const row = rowOf(index);
  const count = findColumns(vertex);
  for (let i = 0; i < count; i++) {
    flip(row, item(found, i));
    if (isCandidate) flip(rowOf(item(found, i)), index);
  }
  return count > 0;
}
