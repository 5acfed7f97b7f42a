// Bitsets of `width` bytes, a whole number of blocks.
import { lowest } from '../bitset';
import { BLOCK } from './memory';

export function add(set: usize, vertex: i32): void {
  const word = wordOf(set, vertex);
  store<u64>(word, load<u64>(word) | ((1 as u64) << (vertex as u64)));
}

export function remove(set: usize, vertex: i32): void {
  const word = wordOf(set, vertex);
  store<u64>(word, load<u64>(word) & ~((1 as u64) << (vertex as u64)));
}

export function clear(set: usize, width: usize): void {
  for (let at: usize = 0; at < width; at += BLOCK) v128.store(set + at, i64x2.splat(0));
}

export function copy(target: usize, source: usize, width: usize): void {
  for (let at: usize = 0; at < width; at += BLOCK) v128.store(target + at, v128.load(source + at));
}

export function intersect(target: usize, first: usize, second: usize, width: usize): void {
  for (let at: usize = 0; at < width; at += BLOCK) {
    v128.store(target + at, v128.and(v128.load(first + at), v128.load(second + at)));
  }
}

export function subtract(target: usize, first: usize, second: usize, width: usize): void {
  for (let at: usize = 0; at < width; at += BLOCK) {
    v128.store(target + at, v128.andnot(v128.load(first + at), v128.load(second + at)));
  }
}

/** Intersects in place, and says whether anything is left. */
export function retain(set: usize, other: usize, width: usize): bool {
  let left = i64x2.splat(0);
  for (let at: usize = 0; at < width; at += BLOCK) {
    const common = v128.and(v128.load(set + at), v128.load(other + at));
    v128.store(set + at, common);
    left = v128.or(left, common);
  }
  return v128.any_true(left);
}

export function count(set: usize, width: usize): i32 {
  let total: u64 = 0;
  for (let at: usize = 0; at < width; at += BLOCK)
    total += popcnt(load<u64>(set + at)) + popcnt(load<u64>(set + at, 8));
  return total as i32;
}

export function countCommon(first: usize, second: usize, width: usize): i32 {
  let total: u64 = 0;
  for (let at: usize = 0; at < width; at += 8) total += popcnt(load<u64>(first + at) & load<u64>(second + at));
  return total as i32;
}

/** The lowest member above `vertex`, or -1. Start with -1. */
export function next(set: usize, width: usize, vertex: i32): i32 {
  const from = vertex + 1;
  let at = ((from >> 6) << 3) as usize;
  if (at >= width) return -1;
  let word = load<u64>(set + at) & (~(0 as u64) << (from as u64));
  while (word === 0) {
    at += 8;
    if (at >= width) return -1;
    word = load<u64>(set + at);
  }
  return lowest(at, word);
}

/** Makes `set` the vertices 0..size-1. */
export function fill(set: usize, width: usize, size: i32): void {
  clear(set, width);
  memory.fill(set, 0xff, size >> 3);
  for (let vertex = size & ~7; vertex < size; vertex++) add(set, vertex);
}

function wordOf(set: usize, vertex: i32): usize {
  return set + (((vertex >> 6) << 3) as usize);
}
