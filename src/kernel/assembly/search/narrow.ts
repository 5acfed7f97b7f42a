// The bound of wide.ts for up to 256 vertices, where a set is two SIMD registers, `low` and `high`.
// Most nodes of most searches run here. Each function is compiled for rows of one block, where `high` is constantly
// empty and the compiler drops it, and for rows of two.
import { lowest } from '../bitset';
import { BLOCK, NARROW_CLASSES, NARROW_TRAIL, tune, UNCOLOURED } from './memory';
import { charge } from './state';

/** Type arguments whose size in bytes is the number of blocks in a row. */
export type OneBlock = u8;
export type TwoBlocks = u16;

/** Sets of classes are masks in one register. */
export const MOST_NARROW_CLASSES = 64;

/** A step of the trail is the set of vertices that it removed, and then the mask of the class that it took. */
const STEP: usize = 3 * BLOCK;

/** Writes the vertices of `set` that must be branched on to `branches`, and returns how many they are. */
export function narrowBranches<Row>(rows: usize, set: usize, branches: usize, room: i32): i32 {
  charge(20 + 3 * sizeOf<Row>(set));
  if (colour<Row>(rows, set, branches, room)) return 0;
  if (tune(0)) recolourAll<Row>(rows, branches, room);
  absorb<Row>(rows, branches, room);
  return sizeOf<Row>(branches);
}

/** Returns whether `room` classes hold all of `set`. If not, the others are written to `rest`. */
function colour<Row>(rows: usize, set: usize, rest: usize, room: i32): bool {
  let restLow = v128.load(set);
  let restHigh = highOf<Row>(set);
  for (let index = 0; index < room; index++) {
    // Each member misses itself, so what is left of these after all the members is the class.
    let low = restLow;
    let high = restHigh;
    for (let open: u64 = i64x2.extract_lane(low, 0); open; ) {
      const row = entry<Row>(rows, ctz(open) as i32);
      open &= (open - 1) & load<u64>(row);
      low = v128.and(low, v128.load(row));
      high = meet<Row>(high, row);
    }
    for (let open: u64 = i64x2.extract_lane(low, 1); open; ) {
      const row = entry<Row>(entry<Row>(rows, 64), ctz(open) as i32);
      open &= (open - 1) & load<u64>(row, 8);
      low = v128.and(low, v128.load(row));
      high = meet<Row>(high, row);
    }
    for (let open: u64 = i64x2.extract_lane(high, 0); isDouble<Row>() && open; ) {
      const row = entry<Row>(entry<Row>(rows, 128), ctz(open) as i32);
      open &= (open - 1) & load<u64>(row, 16);
      high = meet<Row>(high, row);
    }
    for (let open: u64 = i64x2.extract_lane(high, 1); isDouble<Row>() && open; ) {
      const row = entry<Row>(entry<Row>(rows, 192), ctz(open) as i32);
      open &= (open - 1) & load<u64>(row, 24);
      high = meet<Row>(high, row);
    }
    restLow = v128.xor(restLow, low);
    if (isDouble<Row>()) restHigh = v128.xor(restHigh, high);
    if (!v128.any_true(either<Row>(restLow, restHigh))) return true;
    write<Row>(entry<Row>(NARROW_CLASSES, index), low, high);
  }
  write<Row>(rest, restLow, restHigh);
  return !v128.any_true(either<Row>(restLow, restHigh));
}

function recolourAll<Row>(rows: usize, branches: usize, room: i32): void {
  for (let at: usize = 0; at < sizeof<Row>() * BLOCK; at += 8) {
    for (let open = load<u64>(branches + at); open; open &= open - 1) {
      const vertex = lowest(at, open);
      const row = entry<Row>(rows, vertex);
      const low = v128.load(row);
      const high = highOf<Row>(row);
      charge(5 + room);
      for (let index = 0; index < room; index++) {
        const members = entry<Row>(NARROW_CLASSES, index);
        const l = v128.andnot(v128.load(members), low);
        const h = v128.andnot(highOf<Row>(members), high);
        const folded = fold(either<Row>(l, h));
        if (folded & (folded - 1)) continue;
        if (folded) {
          const u = onlyVertex<Row>(l, h, folded);
          if (u < 0) continue;
          const ul = v128.load(entry<Row>(rows, u));
          const uh = highOf<Row>(entry<Row>(rows, u));
          let home = index + 1;
          while (
            home < room &&
            v128.any_true(
              either<Row>(
                v128.andnot(v128.load(entry<Row>(NARROW_CLASSES, home)), ul),
                v128.andnot(highOf<Row>(entry<Row>(NARROW_CLASSES, home)), uh),
              ),
            )
          )
            home++;
          charge(10 + ((home - index) >> 1));
          if (home === room) continue;
          const hp = entry<Row>(NARROW_CLASSES, home);
          write<Row>(hp, v128.or(v128.load(hp), l), v128.or(highOf<Row>(hp), h));
          write<Row>(members, v128.xor(v128.load(members), l), v128.xor(highOf<Row>(members), h));
        }
        store<u64>(members + at, load<u64>(members + at) | (open & -open));
        store<u64>(branches + at, load<u64>(branches + at) ^ (open & -open));
        break;
      }
    }
  }
}

/** Removes from `branches` one independent set of refuted vertices after another. */
function absorb<Row>(rows: usize, branches: usize, room: i32): void {
  const width = sizeof<Row>() * BLOCK;
  const untried = UNCOLOURED;
  const joinable = UNCOLOURED + width;
  write<Row>(untried, v128.load(branches), highOf<Row>(branches));
  let free: u64 = room === 0 ? 0 : ~(0 as u64) >> ((64 - room) as u64);
  while (free & (free - 1)) {
    let spent: u64 = 0;
    write<Row>(joinable, i64x2.splat(-1), i64x2.splat(-1));
    for (let at: usize = 0; at < width; at += 8) {
      for (let open = load<u64>(untried + at) & load<u64>(joinable + at); open; open &= open - 1) {
        const bit = open & -open;
        const row = entry<Row>(rows, lowest(at, open));
        store<u64>(untried + at, load<u64>(untried + at) ^ bit);
        const conflict = refute<Row>(rows, row, free);
        if (conflict === 0) continue;
        spent |= conflict;
        store<u64>(branches + at, load<u64>(branches + at) ^ bit);
        open &= load<u64>(row + at);
        write<Row>(joinable, v128.and(v128.load(joinable), v128.load(row)), meet<Row>(highOf<Row>(joinable), row));
      }
    }
    if (spent === 0) return;
    free &= ~spent;
  }
}

/** Unit propagation from the vertex of `first`. Returns classes that cannot all give a vertex with it, or 0. */
function refute<Row>(rows: usize, first: usize, classes: u64): u64 {
  let deadLow = v128.load(first);
  let deadHigh = highOf<Row>(first);
  let open = classes;
  let trail = NARROW_TRAIL;
  let before: u64;
  do {
    before = open;
    charge(8 + (popcnt(open) as i32));
    for (let rest = open; rest; rest &= rest - 1) {
      const members = entry<Row>(NARROW_CLASSES, ctz(rest) as i32);
      const low = v128.andnot(v128.load(members), deadLow);
      const high = without<Row>(highOf<Row>(members), deadHigh);
      // Two bits in the folded words are surely two vertices, and that is the usual case.
      const folded = fold(either<Row>(low, high));
      if (folded & (folded - 1)) continue;
      if (folded === 0) return explain<Row>(rest & -rest, trail);
      const vertex = onlyVertex<Row>(low, high, folded);
      if (vertex < 0) continue;
      const row = entry<Row>(rows, vertex);
      write<Row>(trail, v128.andnot(v128.load(row), deadLow), without<Row>(highOf<Row>(row), deadHigh));
      store<u64>(trail, rest & -rest, 2 * BLOCK);
      trail += STEP;
      deadLow = v128.or(deadLow, v128.load(row));
      if (isDouble<Row>()) deadHigh = v128.or(deadHigh, highOf<Row>(row));
      open ^= rest & -rest;
    }
  } while (open !== before);
  charge(((trail - NARROW_TRAIL) / 6) as i32);
  return 0;
}

/** Walks the trail backwards, keeping only the steps that removed a vertex of a class already kept. */
function explain<Row>(emptied: u64, trail: usize): u64 {
  let classes = emptied;
  let low = v128.load(entry<Row>(NARROW_CLASSES, ctz(emptied) as i32));
  let high = highOf<Row>(entry<Row>(NARROW_CLASSES, ctz(emptied) as i32));
  for (let step = trail; step > NARROW_TRAIL; ) {
    step -= STEP;
    // All ones if the step is kept. A branch here would be mispredicted half of the time.
    const kept = -(v128.any_true(either<Row>(v128.and(low, v128.load(step)), meet<Row>(high, step))) as i64);
    const bit = load<u64>(step, 2 * BLOCK);
    const members = entry<Row>(NARROW_CLASSES, ctz(bit) as i32);
    classes |= bit & kept;
    low = v128.or(low, v128.and(v128.load(members), i64x2.splat(kept)));
    if (isDouble<Row>()) high = v128.or(high, meet<Row>(i64x2.splat(kept), members));
  }
  charge(((trail - NARROW_TRAIL) / 5) as i32);
  return classes;
}

/** The set's vertex if it has just one, or else -1. `folded` has one bit, so all its vertices share a bit of their byte. */
function onlyVertex<Row>(low: v128, high: v128, folded: u64): i32 {
  let bytes = i8x16.bitmask(i8x16.eq(low, i64x2.splat(0))) ^ 0xffff;
  if (isDouble<Row>()) bytes |= (i8x16.bitmask(i8x16.eq(high, i64x2.splat(0))) ^ 0xffff) << 16;
  return bytes & (bytes - 1) ? -1 : (ctz(bytes) << 3) | ((ctz(folded) as i32) & 7);
}

function fold(block: v128): u64 {
  return i64x2.extract_lane(block, 0) | i64x2.extract_lane(block, 1);
}

function isDouble<Row>(): bool {
  return sizeof<Row>() === 2;
}

function entry<Row>(array: usize, index: i32): usize {
  return array + (index as usize) * sizeof<Row>() * BLOCK;
}

function highOf<Row>(set: usize): v128 {
  return isDouble<Row>() ? v128.load(set, BLOCK) : i64x2.splat(0);
}

function meet<Row>(high: v128, set: usize): v128 {
  return isDouble<Row>() ? v128.and(high, v128.load(set, BLOCK)) : high;
}

function without<Row>(high: v128, other: v128): v128 {
  return isDouble<Row>() ? v128.andnot(high, other) : high;
}

function either<Row>(low: v128, high: v128): v128 {
  return isDouble<Row>() ? v128.or(low, high) : low;
}

function write<Row>(set: usize, low: v128, high: v128): void {
  v128.store(set, low);
  if (isDouble<Row>()) v128.store(set, high, BLOCK);
}

function sizeOf<Row>(set: usize): i32 {
  const low = popcnt(load<u64>(set)) + popcnt(load<u64>(set, 8));
  return (isDouble<Row>() ? low + popcnt(load<u64>(set, 16)) + popcnt(load<u64>(set, 24)) : low) as i32;
}
