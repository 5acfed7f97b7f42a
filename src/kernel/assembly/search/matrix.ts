// Builds the bit matrix of a subgraph, either from the graph's edges or from a larger matrix.
import { item, real, setItem, setReal } from '../bitset';
import { remove } from './blocks';
import { aligned, BLOCK, LIST, QUEUE, SPARE_TILE, TILE } from './memory';
import { addWork, reserve, state } from './state';

/** A subgraph with its own numbering. Each row is the vertices that one vertex *misses*, itself included. */
@unmanaged
export class Matrix {
  /** Bytes in a row. */
  width: usize;
  rows: usize;
  /** Each vertex's number in the graph. */
  names: usize;
  weights: usize;
  end: usize;

  missedBy(vertex: i32): usize {
    return this.rows + (vertex as usize) * this.width;
  }

  weightOf(vertex: i32): f64 {
    return state.weights ? real(this.weights, vertex) : 1;
  }
}

export function widthFor(size: i32): usize {
  return (max(1, (size + 127) >> 7) as usize) * BLOCK;
}

/** Builds the matrix of the graph's vertices in LIST. */
export function loadMatrix(address: usize, size: i32): Matrix {
  const matrix = allocate(address, size);
  const places = state.places;
  const targets = state.targets;
  memory.fill(matrix.rows, 0xff, (size as usize) * matrix.width);
  for (let v = 0; v < size; v++) {
    name(matrix, v, item(LIST, v));
    setItem(places, item(LIST, v), v + 1);
  }
  for (let v = 0; v < size; v++) loadEdges(matrix, v, places, targets);
  for (let v = 0; v < size; v++) setItem(places, item(LIST, v), 0);
  return matrix;
}

function loadEdges(matrix: Matrix, v: i32, places: usize, targets: usize): void {
  const from = item(state.offsets, item(LIST, v));
  const to = item(state.offsets, item(LIST, v) + 1);
  const row = matrix.missedBy(v);
  // The neighbours in the matrix are listed first, without a test whose outcome the processor could not foresee.
  let inside = 0;
  for (let at = from; at < to; at++) {
    const place = item(places, item(targets, at));
    setItem(QUEUE, inside, place - 1);
    inside += (place > 0) as i32;
  }
  for (let i = 0; i < inside; i++) {
    const u = item(QUEUE, i);
    remove(row, u);
    remove(matrix.missedBy(u), v);
  }
  addWork(20 + 3 * (to - from));
}

/**
 * Builds the matrix of the vertices of `source` in LIST, in that order.
 * The matrix is symmetric, so sixteen chosen rows, once transposed, give sixteen bits of every new row.
 */
export function compactMatrix(address: usize, source: Matrix, size: i32): Matrix {
  const matrix = allocate(address, size);
  const width = matrix.width;
  const sourceWidth = source.width;
  const columns = matrix.end;
  reserve(columns + sourceWidth * 16);
  for (let v = 0; v < size; v++) name(matrix, v, item(source.names, item(LIST, v)));
  for (let first = 0; first < size; first += 16) {
    for (let at: usize = 0; at < sourceWidth; at += BLOCK) {
      for (let i = 0; i < 16; i++) {
        const row = source.missedBy(item(LIST, min(first + i, size - 1)));
        v128.store(TILE + (i as usize) * BLOCK, v128.load(row + at));
      }
      transposeTile(columns + at * 16);
    }
    let target = matrix.rows + ((first >> 3) as usize);
    for (let v = 0; v < size; v++, target += width) {
      const column = item(LIST, v);
      const bytes = v128.load(columns + ((column >> 3) as usize) * BLOCK);
      store<u16>(target, i8x16.bitmask(i64x2.shl(bytes, 7 - (column & 7))));
    }
  }
  addWork(((size + 15) >> 4) * (size + 3 * (sourceWidth as i32)));
  return matrix;
}

/** Four perfect shuffles transpose 16 by 16 bytes. */
function transposeTile(target: usize): void {
  interleave(SPARE_TILE, TILE);
  interleave(TILE, SPARE_TILE);
  interleave(SPARE_TILE, TILE);
  interleave(target, SPARE_TILE);
}

function interleave(target: usize, source: usize): void {
  for (let at: usize = 0; at < 8 * BLOCK; at += BLOCK) {
    const a = v128.load(source + at);
    const b = v128.load(source + at, 8 * BLOCK);
    v128.store(target + 2 * at, i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    v128.store(
      target + 2 * at,
      i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31),
      BLOCK,
    );
  }
}

/**
 * Bits past the last vertex of a row are left as they are, since a row is only ever combined with a set of real
 * vertices.
 */
function allocate(address: usize, size: i32): Matrix {
  const width = widthFor(size);
  const rows = aligned(address + offsetof<Matrix>());
  const weights = rows + (size as usize) * width;
  const names = weights + (state.weights ? (size as usize) << 3 : 0);
  const end = aligned(names + ((size as usize) << 2));
  reserve(end);
  const matrix = changetype<Matrix>(address);
  matrix.width = width;
  matrix.rows = rows;
  matrix.weights = weights;
  matrix.names = names;
  matrix.end = end;
  return matrix;
}

function name(matrix: Matrix, vertex: i32, inGraph: i32): void {
  setItem(matrix.names, vertex, inGraph);
  if (state.weights) setReal(matrix.weights, vertex, real(state.weights, inGraph));
}
