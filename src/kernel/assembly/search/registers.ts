// Sets of up to 256 vertices as two SIMD registers, `low` and `high`. Each function that takes a `Row` is compiled for
// rows of two blocks, and for rows of one, where the compiler drops all work on `high`.
import { BLOCK } from './memory';

/** Type arguments whose size in bytes is the number of blocks in a row. */
export type OneBlock = u8;
export type TwoBlocks = u16;
/** For functions that can also take rows of any width, in a loop. */
export type ManyBlocks = u32;

export function widthOf<Row>(): usize {
  return sizeof<Row>() * BLOCK;
}

/** The address of a set in an array of them. */
export function entry<Row>(array: usize, index: i32): usize {
  return array + (index as usize) * widthOf<Row>();
}

export function lowOf(set: usize): v128 {
  return v128.load(set);
}

export function highOf<Row>(set: usize): v128 {
  return sizeof<Row>() === 2 ? v128.load(set, BLOCK) : i64x2.splat(0);
}

export function write<Row>(set: usize, low: v128, high: v128): void {
  v128.store(set, low);
  if (sizeof<Row>() === 2) v128.store(set, high, BLOCK);
}

/** Both halves laid over each other. */
export function overlay<Row>(low: v128, high: v128): v128 {
  return sizeof<Row>() === 2 ? v128.or(low, high) : low;
}

export function isAny<Row>(low: v128, high: v128): bool {
  return v128.any_true(overlay<Row>(low, high));
}

/** A bit for each byte that is not empty. */
export function usedBytes<Row>(low: v128, high: v128): i32 {
  const bytes = i8x16.bitmask(i8x16.eq(low, i64x2.splat(0))) ^ 0xffff;
  return sizeof<Row>() === 2 ? bytes | ((i8x16.bitmask(i8x16.eq(high, i64x2.splat(0))) ^ 0xffff) << 16) : bytes;
}

export function sizeOf<Row>(set: usize): i32 {
  const low = popcnt(load<u64>(set)) + popcnt(load<u64>(set, 8));
  return (sizeof<Row>() === 2 ? low + popcnt(load<u64>(set, 16)) + popcnt(load<u64>(set, 24)) : low) as i32;
}
