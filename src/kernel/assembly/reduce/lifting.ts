// The records that lift a set over the rules, in the form that src/graph/reduction.ts describes.
//
// Records can name only vertices of the input, and struction makes new ones. But a vertex that has been removed is not
// looked at by any later record, so its *cell*, the place for its membership, can be lent to a new vertex. The records
// leave that cell empty again before any earlier record reads or sets it.
import { allocateList } from '../arena';
import { item, setItem } from '../bitset';
import { vertexCount } from '../sparseGraph';

export let lifting: usize = 0;
export let liftingLength = 0;
let liftingCapacity = 0;
let cells: usize = 0;
let spareCells: usize = 0;
export let spareCount = 0;

export function allocateLifting(): void {
  cells = allocateList(vertexCount);
  spareCells = allocateList(vertexCount);
  for (let v = 0; v < vertexCount; v++) setItem(cells, v, v);
  liftingLength = liftingCapacity = spareCount = 0;
}

export function cellOf(v: i32): i32 {
  return item(cells, v);
}

export function setCell(v: i32, cell: i32): void {
  setItem(cells, v, cell);
}

/** Call this when a vertex is removed. The rule that removes it must not borrow its cell. */
export function spareCell(v: i32): void {
  setItem(spareCells, spareCount++, cellOf(v));
}

export function borrowCell(): i32 {
  return item(spareCells, --spareCount);
}

export function recordOpposite(v: i32, other: i32): void {
  recordCells(cellOf(v), cellOf(other));
}

/** The vertex will be in the set unless one of `length` vertices of `list` is. */
export function recordUnless(v: i32, list: usize, length: i32): void {
  for (let i = 0; i < length; i++) record(cellOf(item(list, i)));
  record(cellOf(v));
  record(length);
}

/** A cell will hold the opposite of another, which may be itself. */
export function recordCells(cell: i32, other: i32): void {
  record(other);
  record(cell);
  record(1);
}

export function record(entry: i32): void {
  if (liftingLength === liftingCapacity) {
    liftingCapacity = 2 * liftingCapacity + 1024;
    const larger = allocateList(liftingCapacity);
    memory.copy(larger, lifting, (liftingLength as usize) << 2);
    lifting = larger;
  }
  setItem(lifting, liftingLength++, entry);
}
