// Orders of a set's vertices, written to LIST.
import { item, setItem } from '../bitset';
import { countCommon, next } from './blocks';
import { Matrix } from './matrix';
import { BLOCK, LIST, MISSES, SHARES, SPREAD } from './memory';
import { addWork, state } from './state';

export function prepareSpread(): void {
  for (let lane = 0; lane < 256 * 8; lane++)
    store<u16>(SPREAD + ((lane as usize) << 1), -(((lane >> 3) >> (lane & 7)) & 1));
}

export function listInOrder(set: usize, width: usize): i32 {
  let size = 0;
  for (let v = next(set, width, -1); v >= 0; v = next(set, width, v)) setItem(LIST, size++, v);
  return size;
}

/** Weights are scaled so that a vertex's count, which holds all of them and its own twice, fits in 16 bits. */
const MOST_SCALED_WEIGHT: f64 = 65_000;

/**
 * Again and again, puts the vertex that misses most of the rest behind them. Greedy colouring likes that order. With
 * weights it is the vertex that misses most weight.
 */
export function listByPeeling(matrix: Matrix, set: usize): i32 {
  const size = listInOrder(set, matrix.width);
  if (size === 0) return 0;
  let bytes = ((item(LIST, size - 1) >> 3) + 1) as usize;
  addWork(size * (15 + (bytes as i32)));
  // A vertex misses itself, so a count of 0 marks those that are absent or already placed.
  memory.fill(MISSES, 0, bytes * BLOCK);
  let most = state.weights ? weighMisses(matrix, set, size, bytes) : countMisses(matrix, set, size);
  for (let place = size - 1; place >= 0; place--) {
    const vertex = lastWith(most, bytes);
    setItem(LIST, place, vertex);
    store<u16>(MISSES + ((vertex as usize) << 1), 0);
    // The matrix is in such an order already, so its last vertices tend to go first, and the rows to read get shorter.
    while (bytes > 0 && !v128.any_true(v128.load(MISSES + (bytes - 1) * BLOCK))) bytes--;
    most = discount(matrix.missedBy(vertex), bytes, i16x8.splat((state.weights ? item(SHARES, vertex) : 1) as i16));
  }
  return size;
}

/** Fills MISSES for the vertices in LIST, and returns the largest entry. */
function countMisses(matrix: Matrix, set: usize, size: i32): i32 {
  let most = 0;
  for (let i = 0; i < size; i++) {
    const misses = countCommon(set, matrix.missedBy(item(LIST, i)), matrix.width);
    store<u16>(MISSES + ((item(LIST, i) as usize) << 1), misses);
    most = max(most, misses);
  }
  return most;
}

/** As `countMisses`, by weight. A vertex's own counts twice, since a branch on a heavy one leaves little room. */
function weighMisses(matrix: Matrix, set: usize, size: i32, bytes: usize): i32 {
  let total: f64 = 0;
  let heaviest: f64 = 0;
  for (let i = 0; i < size; i++) {
    total += matrix.weightOf(item(LIST, i));
    heaviest = max(heaviest, matrix.weightOf(item(LIST, i)));
  }
  for (let i = 0; i < size; i++) {
    const vertex = item(LIST, i);
    const row = matrix.missedBy(vertex);
    const share = total > 0 ? ((MOST_SCALED_WEIGHT * (matrix.weightOf(vertex) / (total + heaviest))) as i32) : 0;
    setItem(SHARES, vertex, share);
    for (let at: usize = 0; at < bytes; at++) {
      const missed = spread(load<u8>(row + at) & load<u8>(set + at), i16x8.splat(share as i16));
      v128.store(at * BLOCK, i16x8.add(v128.load(at * BLOCK, MISSES), missed), MISSES);
    }
  }
  let most = 0;
  for (let i = 0; i < size; i++) {
    const entry = MISSES + ((item(LIST, i) as usize) << 1);
    store<u16>(entry, load<u16>(entry) + item(SHARES, item(LIST, i)) + 1);
    most = max(most, load<u16>(entry) as i32);
  }
  addWork(size * (10 + (bytes as i32)));
  return most;
}

/** Eight lanes that hold `amount` where `byte` has a bit, and 0 elsewhere. */
function spread(byte: usize, amount: v128): v128 {
  return v128.and(v128.load(byte * BLOCK, SPREAD), amount);
}

function lastWith(misses: i32, bytes: usize): i32 {
  const wanted = i16x8.splat(misses as i16);
  let at = bytes;
  let lanes = 0;
  while (lanes === 0) lanes = i8x16.bitmask(i16x8.eq(v128.load(MISSES + --at * BLOCK), wanted));
  return ((at as i32) << 3) + ((31 - clz(lanes)) >> 1);
}

/** Lowers the count of each vertex in `row` by `amount`, and returns the largest count. */
function discount(row: usize, bytes: usize, amount: v128): i32 {
  let most = i16x8.splat(0);
  for (let at: usize = 0; at < bytes; at++) {
    const counts = i16x8.sub_sat_u(v128.load(at * BLOCK, MISSES), spread(load<u8>(row + at), amount));
    v128.store(at * BLOCK, counts, MISSES);
    most = i16x8.max_u(most, counts);
  }
  most = i16x8.max_u(most, v128.shuffle<i64>(most, most, 1, 0));
  most = i16x8.max_u(most, i64x2.shr_u(most, 32));
  return i16x8.extract_lane_u(i16x8.max_u(most, i64x2.shr_u(most, 16)), 0);
}
