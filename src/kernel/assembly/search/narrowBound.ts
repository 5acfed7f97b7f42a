// The bound of wideBound.ts, with re-colouring, for matrices of up to 256 vertices. Most nodes of most searches run
// here.
import { lowest } from '../bitset';
import { BLOCK, JOINABLE, NARROW_CLASSES, NARROW_TRAIL, UNCOLOURED } from './memory';
import { colourNarrow, recolour } from './recolouring';
import { entry, highOf, isAny, lowOf, overlay, sizeOf, usedBytes, widthOf, write } from './registers';
import { addWork, state } from './state';

/** Sets of classes are masks in one register. */
export const MOST_NARROW_CLASSES = 64;
/** Re-colouring helps on very dense graphs. Few classes mean a low density, where it costs more than it saves. */
const LEAST_RECOLOURED_CLASSES = 10;
/** A step of the trail is the set of vertices that it removed, and then the mask of the class that it took. */
const STEP: usize = 3 * BLOCK;

/** Writes the vertices of `set` that must be branched on to `branches`, and returns how many they are. */
export function narrowBranches<Row>(rows: usize, set: usize, branches: usize, room: i32): i32 {
  addWork(40 + 5 * sizeOf<Row>(set));
  if (colourNarrow<Row>(rows, set, branches, room)) return 0;
  if (room >= LEAST_RECOLOURED_CLASSES && state.recolouring) recolour<Row>(rows, branches, room);
  if (state.propagation) absorb<Row>(rows, branches, room);
  return sizeOf<Row>(branches);
}

/** Removes from `branches` one independent set of refuted vertices after another. */
function absorb<Row>(rows: usize, branches: usize, room: i32): void {
  const untried = UNCOLOURED;
  write<Row>(untried, lowOf(branches), highOf<Row>(branches));
  let free: u64 = room === 0 ? 0 : ~(0 as u64) >> ((64 - room) as u64);
  while (free & (free - 1)) {
    let used: u64 = 0;
    write<Row>(JOINABLE, i64x2.splat(-1), i64x2.splat(-1));
    for (let at: usize = 0; at < widthOf<Row>(); at += 8) {
      for (let open = load<u64>(untried + at) & load<u64>(JOINABLE + at); open; open &= open - 1) {
        const bit = open & -open;
        const row = entry<Row>(rows, lowest(at, open));
        store<u64>(untried + at, load<u64>(untried + at) ^ bit);
        const conflict = refute<Row>(rows, row, free);
        if (conflict === 0) continue;
        used |= conflict;
        store<u64>(branches + at, load<u64>(branches + at) ^ bit);
        open &= load<u64>(row + at);
        write<Row>(JOINABLE, v128.and(lowOf(JOINABLE), lowOf(row)), v128.and(highOf<Row>(JOINABLE), highOf<Row>(row)));
      }
    }
    if (used === 0) return;
    free &= ~used;
  }
}

/** Unit propagation from the vertex whose row is `first`. Returns classes that cannot all give a vertex with it, or 0. */
function refute<Row>(rows: usize, first: usize, classes: u64): u64 {
  let deadLow = lowOf(first);
  let deadHigh = highOf<Row>(first);
  let open = classes;
  let trail = NARROW_TRAIL;
  let before: u64;
  do {
    before = open;
    addWork(20 + 2 * (popcnt(open) as i32));
    for (let rest = open; rest; rest &= rest - 1) {
      const low = v128.andnot(lowOf(membersOf<Row>(rest)), deadLow);
      const high = v128.andnot(highOf<Row>(membersOf<Row>(rest)), deadHigh);
      // A quick test first: if the class's words, laid over each other, show two bits, it has two vertices left.
      const block = overlay<Row>(low, high);
      const bits: u64 = i64x2.extract_lane(block, 0) | i64x2.extract_lane(block, 1);
      if (bits & (bits - 1)) continue;
      if (bits === 0) return explain<Row>(rest & -rest, trail);
      const bytes = usedBytes<Row>(low, high);
      if (bytes & (bytes - 1)) continue;
      const row = entry<Row>(rows, (ctz(bytes) << 3) | ((ctz(bits) as i32) & 7));
      write<Row>(trail, v128.andnot(lowOf(row), deadLow), v128.andnot(highOf<Row>(row), deadHigh));
      store<u64>(trail, rest & -rest, 2 * BLOCK);
      trail += STEP;
      deadLow = v128.or(deadLow, lowOf(row));
      deadHigh = v128.or(deadHigh, highOf<Row>(row));
      open ^= rest & -rest;
    }
  } while (open !== before);
  addWork(((trail - NARROW_TRAIL) >> 2) as i32);
  return 0;
}

/** Walks the trail backwards, keeping only the steps that removed a vertex of a class already kept. */
function explain<Row>(emptied: u64, trail: usize): u64 {
  let classes = emptied;
  let low = lowOf(membersOf<Row>(emptied));
  let high = highOf<Row>(membersOf<Row>(emptied));
  for (let step = trail; step > NARROW_TRAIL; ) {
    step -= STEP;
    // All ones if the step is kept. A branch here would be mispredicted half of the time.
    const kept = -(isAny<Row>(v128.and(low, lowOf(step)), v128.and(high, highOf<Row>(step))) as i64);
    const taken = load<u64>(step, 2 * BLOCK);
    classes |= taken & kept;
    low = v128.or(low, v128.and(lowOf(membersOf<Row>(taken)), i64x2.splat(kept)));
    high = v128.or(high, v128.and(highOf<Row>(membersOf<Row>(taken)), i64x2.splat(kept)));
  }
  addWork(((trail - NARROW_TRAIL) >> 1) as i32);
  return classes;
}

/** The members of the first of `classes`. */
function membersOf<Row>(classes: u64): usize {
  return entry<Row>(NARROW_CLASSES, ctz(classes) as i32);
}
