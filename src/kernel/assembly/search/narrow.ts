// The bound of wide.ts for up to 128 vertices, where a set is two registers. Most nodes of most searches run here.
import { BLOCK, NARROW_CLASSES, NARROW_TRAIL, tune } from './memory';
import { charge } from './state';

/** Sets of classes are masks in one register. */
export const MOST_NARROW_CLASSES = 64;

const HIGH_ROWS: usize = 64 * BLOCK;
const STEP: usize = 2 * BLOCK;

/** Writes the vertices of `set` that must be branched on to `branches`, and returns how many they are. */
export function narrowBranches(rows: usize, set: usize, branches: usize, room: i32): i32 {
  let low = load<u64>(set);
  let high = load<u64>(set, 8);
  charge(20 + 3 * ((popcnt(low) + popcnt(high)) as i32));
  const end = NARROW_CLASSES + (room as usize) * BLOCK;
  for (let colour = NARROW_CLASSES; colour < end; colour += BLOCK) {
    let classLow = low;
    let classHigh = high;
    for (let open = low; open; ) {
      const row = rowOf(rows, open);
      const missed = load<u64>(row);
      open &= (open - 1) & missed;
      classLow &= missed;
      classHigh &= load<u64>(row, 8);
    }
    for (let open = classHigh; open; ) {
      const missed = load<u64>(rowOf(rows, open), HIGH_ROWS + 8);
      open &= (open - 1) & missed;
      classHigh &= missed;
    }
    low ^= classLow;
    high ^= classHigh;
    if ((low | high) === 0) return 0;
    store<u64>(colour, classLow);
    store<u64>(colour, classHigh, 8);
  }
  if (tune(0)) {
    for (let open = low; open; open &= open - 1) {
      if (recolour(rows, rowOf(rows, open), open & -open, 0, end)) low ^= open & -open;
    }
    for (let open = high; open; open &= open - 1) {
      if (recolour(rows, rowOf(rows, open) + HIGH_ROWS, 0, open & -open, end)) high ^= open & -open;
    }
  }
  return absorb(rows, low, high, branches, room);
}

function recolour(rows: usize, row: usize, bitLow: u64, bitHigh: u64, end: usize): bool {
  const joinedLow = ~load<u64>(row);
  const joinedHigh = ~load<u64>(row, 8);
  charge(5 + (((end - NARROW_CLASSES) >> 4) as i32));
  for (let colour = NARROW_CLASSES; colour < end; colour += BLOCK) {
    const low = load<u64>(colour) & joinedLow;
    const high = load<u64>(colour, 8) & joinedHigh;
    if (popcnt(low) + popcnt(high) > 1) continue;
    if (low | high) {
      const missed = v128.load(firstRow(rows, low, high));
      let home = colour + BLOCK;
      while (home < end && v128.any_true(v128.andnot(v128.load(home), missed))) home += BLOCK;
      charge(10 + (((home - colour) >> 5) as i32));
      if (home === end) continue;
      toggle(home, low, high);
    }
    toggle(colour, low | bitLow, high | bitHigh);
    return true;
  }
  return false;
}

function toggle(set: usize, low: u64, high: u64): void {
  v128.store(set, v128.xor(v128.load(set), i64x2(low, high)));
}

function absorb(rows: usize, restLow: u64, restHigh: u64, branches: usize, room: i32): i32 {
  let low = restLow;
  let high = restHigh;
  let keptLow = low;
  let keptHigh = high;
  let free: u64 = room === 0 ? 0 : ~(0 as u64) >> ((64 - room) as u64);
  while ((low | high) !== 0 && (free & (free - 1)) !== 0) {
    let spent: u64 = 0;
    let openLow = low;
    let openHigh = high;
    while (openLow | openHigh) {
      const row = firstRow(rows, openLow, openHigh);
      const bitLow = openLow & -openLow;
      const bitHigh = select<u64>(0, openHigh & -openHigh, openLow !== 0);
      low ^= bitLow;
      high ^= bitHigh;
      openLow ^= bitLow;
      openHigh ^= bitHigh;
      const conflict = refute(rows, ~load<u64>(row), ~load<u64>(row, 8), free);
      if (conflict === 0) continue;
      spent |= conflict;
      keptLow ^= bitLow;
      keptHigh ^= bitHigh;
      openLow &= load<u64>(row);
      openHigh &= load<u64>(row, 8);
    }
    free &= ~spent;
  }
  store<u64>(branches, keptLow);
  store<u64>(branches, keptHigh, 8);
  return (popcnt(keptLow) + popcnt(keptHigh)) as i32;
}

/** Unit propagation. Returns classes, among `classes`, that cannot all give a vertex that is alive; or 0. */
function refute(rows: usize, startLow: u64, startHigh: u64, classes: u64): u64 {
  let aliveLow = startLow;
  let aliveHigh = startHigh;
  let open = classes;
  let trail = NARROW_TRAIL;
  let before: u64;
  do {
    before = open;
    charge(8 + (popcnt(open) as i32));
    for (let rest = open; rest; rest &= rest - 1) {
      const colour = rowOf(NARROW_CLASSES, rest);
      const low = load<u64>(colour) & aliveLow;
      const high = load<u64>(colour, 8) & aliveHigh;
      if (popcnt(low) + popcnt(high) > 1) continue;
      if ((low | high) === 0) return explain(rest & -rest, v128.load(colour), trail);
      const row = firstRow(rows, low, high);
      const killedLow = aliveLow & load<u64>(row);
      const killedHigh = aliveHigh & load<u64>(row, 8);
      aliveLow ^= killedLow;
      aliveHigh ^= killedHigh;
      open ^= rest & -rest;
      store<u64>(trail, killedLow);
      store<u64>(trail, killedHigh, 8);
      store<u64>(trail, rest & -rest, BLOCK);
      trail += STEP;
      charge(8);
    }
  } while (open !== before);
  return 0;
}

/** Walks the trail backwards, keeping only the steps that removed a vertex of a class already kept. */
function explain(emptied: u64, members: v128, trail: usize): u64 {
  let classes = emptied;
  let needed = members;
  for (let step = trail; step > NARROW_TRAIL; ) {
    step -= STEP;
    if (!v128.any_true(v128.and(needed, v128.load(step)))) continue;
    const bit = load<u64>(step, BLOCK);
    classes |= bit;
    needed = v128.or(needed, v128.load(rowOf(NARROW_CLASSES, bit)));
  }
  return classes;
}

function rowOf(rows: usize, word: u64): usize {
  return rows + ((ctz(word) as usize) << 4);
}

/** The row of the lowest vertex, without a branch: the count of an empty word's trailing zeros is 64. */
function firstRow(rows: usize, low: u64, high: u64): usize {
  const zeros = ctz(low) as i32;
  return rows + (((zeros + ((ctz(high) as i32) & -(zeros >> 6))) as usize) << 4);
}
