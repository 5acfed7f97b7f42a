// Orders of a set's vertices, written to LIST.
import { item, setItem } from '../bitset';
import { countCommon, next } from './blocks';
import { Matrix } from './matrix';
import { BLOCK, LIST, MISSES, SPREAD } from './memory';
import { addWork } from './state';

export function prepareSpread(): void {
  for (let lane = 0; lane < 256 * 8; lane++)
    store<u16>(SPREAD + ((lane as usize) << 1), ((lane >> 3) >> (lane & 7)) & 1);
}

export function listInOrder(set: usize, width: usize): i32 {
  let size = 0;
  for (let v = next(set, width, -1); v >= 0; v = next(set, width, v)) setItem(LIST, size++, v);
  return size;
}

/** Again and again, puts the vertex that misses most of the rest behind them. Greedy colouring likes that order. */
export function listByPeeling(matrix: Matrix, set: usize): i32 {
  const width = matrix.width;
  const size = listInOrder(set, width);
  if (size === 0) return 0;
  const bytes = ((item(LIST, size - 1) >> 3) + 1) as usize;
  // A vertex misses itself, so a count of 0 marks those that are absent or already placed.
  memory.fill(MISSES, 0, bytes * BLOCK);
  let most = 0;
  for (let i = 0; i < size; i++) {
    const misses = countCommon(set, matrix.missedBy(item(LIST, i)), width);
    store<u16>(MISSES + ((item(LIST, i) as usize) << 1), misses);
    most = max(most, misses);
  }
  for (let place = size - 1; place >= 0; place--) {
    const vertex = lastWith(most, bytes);
    setItem(LIST, place, vertex);
    store<u16>(MISSES + ((vertex as usize) << 1), 0);
    most = discount(matrix.missedBy(vertex), bytes);
  }
  addWork(size * (15 + (bytes as i32)));
  return size;
}

function lastWith(misses: i32, bytes: usize): i32 {
  const wanted = i16x8.splat(misses as i16);
  let at = bytes;
  let lanes = 0;
  while (lanes === 0) lanes = i8x16.bitmask(i16x8.eq(v128.load(MISSES + --at * BLOCK), wanted));
  return ((at as i32) << 3) + ((31 - clz(lanes)) >> 1);
}

/** Lowers the count of each vertex in `row`, and returns the largest count. */
function discount(row: usize, bytes: usize): i32 {
  let most = i16x8.splat(0);
  for (let at: usize = 0; at < bytes; at++) {
    const counts = i16x8.sub_sat_u(
      v128.load(at * BLOCK, MISSES),
      v128.load((load<u8>(row + at) as usize) * BLOCK, SPREAD),
    );
    v128.store(at * BLOCK, counts, MISSES);
    most = i16x8.max_u(most, counts);
  }
  most = i16x8.max_u(most, v128.shuffle<i64>(most, most, 1, 0));
  most = i16x8.max_u(most, i64x2.shr_u(most, 32));
  return i16x8.extract_lane_u(i16x8.max_u(most, i64x2.shr_u(most, 16)), 0);
}
