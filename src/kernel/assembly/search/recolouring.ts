// Greedy colouring and re-colouring in registers. For each class it writes three sets: its members (NARROW_CLASSES),
// the vertices that miss them all (NARROW_FITS), and those that miss all but at most one (NARROW_NEAR).
import { flip, has, lowest } from '../bitset';
import { next } from './blocks';
import { JOINABLE, NARROW_CLASSES, NARROW_FITS, NARROW_NEAR } from './memory';
import { entry, highOf, isAny, lowOf, widthOf, write } from './registers';
import { addWork } from './state';

/** Returns whether `room` classes hold all of `set`. If not, the others are written to `rest`. */
export function colourNarrow<Row>(rows: usize, set: usize, rest: usize, room: i32): bool {
  let restLow = lowOf(set);
  let restHigh = highOf<Row>(set);
  for (let index = 0; index < room; index++) {
    const members = entry<Row>(NARROW_CLASSES, index);
    let fitLow = i64x2.splat(-1);
    let fitHigh = fitLow;
    let nearLow = fitLow;
    let nearHigh = fitLow;
    write<Row>(members, restLow, restHigh);
    for (let at: usize = 0; at < widthOf<Row>(); at += 8) {
      for (let open = load<u64>(members + at); open; ) {
        const row = entry<Row>(rows, lowest(at, open));
        open &= (open - 1) & load<u64>(row + at);
        nearLow = v128.or(fitLow, v128.and(nearLow, lowOf(row)));
        nearHigh = v128.or(fitHigh, v128.and(nearHigh, highOf<Row>(row)));
        fitLow = v128.and(fitLow, lowOf(row));
        fitHigh = v128.and(fitHigh, highOf<Row>(row));
      }
      // Each member misses itself, so in the end these are just the members.
      write<Row>(members, v128.and(restLow, fitLow), v128.and(restHigh, fitHigh));
    }
    write<Row>(entry<Row>(NARROW_FITS, index), fitLow, fitHigh);
    write<Row>(entry<Row>(NARROW_NEAR, index), nearLow, nearHigh);
    restLow = v128.andnot(restLow, fitLow);
    restHigh = v128.andnot(restHigh, fitHigh);
    if (!isAny<Row>(restLow, restHigh)) return true;
  }
  write<Row>(rest, restLow, restHigh);
  return !isAny<Row>(restLow, restHigh);
}

/** A vertex of `rest` with one neighbour in a class takes its place, if that neighbour fits a later class. */
export function recolour<Row>(rows: usize, rest: usize, room: i32): void {
  let movableLow = i64x2.splat(0);
  let movableHigh = movableLow;
  addWork(2 * room);
  for (let index = room - 1; index >= 0; index--) {
    const members = entry<Row>(NARROW_CLASSES, index);
    const near = entry<Row>(NARROW_NEAR, index);
    const leaversLow = v128.and(movableLow, lowOf(members));
    const leaversHigh = v128.and(movableHigh, highOf<Row>(members));
    const isWanted = isAny<Row>(v128.and(lowOf(near), lowOf(rest)), v128.and(highOf<Row>(near), highOf<Row>(rest)));
    if ((isWanted as i32) & (isAny<Row>(leaversLow, leaversHigh) as i32)) {
      write<Row>(JOINABLE, leaversLow, leaversHigh);
      let leaver = next(JOINABLE, widthOf<Row>(), -1);
      while (leaver >= 0 && !replace<Row>(rows, rest, room, index, leaver))
        leaver = next(JOINABLE, widthOf<Row>(), leaver);
    }
    movableLow = v128.or(movableLow, lowOf(entry<Row>(NARROW_FITS, index)));
    movableHigh = v128.or(movableHigh, highOf<Row>(entry<Row>(NARROW_FITS, index)));
  }
}

function replace<Row>(rows: usize, rest: usize, room: i32, index: i32, leaver: i32): bool {
  const row = entry<Row>(rows, leaver);
  const near = entry<Row>(NARROW_NEAR, index);
  const fits = entry<Row>(NARROW_FITS, index);
  // These are joined to the leaver, and so to no other member.
  const freedLow = v128.andnot(lowOf(near), lowOf(row));
  const freedHigh = v128.andnot(highOf<Row>(near), highOf<Row>(row));
  const takersLow = v128.and(freedLow, lowOf(rest));
  const takersHigh = v128.and(freedHigh, highOf<Row>(rest));
  addWork(10);
  if (!isAny<Row>(takersLow, takersHigh)) return false;
  let home = room - 1;
  while (home > index && !has(entry<Row>(NARROW_FITS, home), leaver)) home--;
  if (home === index) return false;
  write<Row>(JOINABLE, takersLow, takersHigh);
  const taker = next(JOINABLE, widthOf<Row>(), -1);
  write<Row>(fits, v128.or(lowOf(fits), freedLow), v128.or(highOf<Row>(fits), freedHigh));
  flip(entry<Row>(NARROW_CLASSES, index), leaver);
  flip(rest, taker);
  join<Row>(rows, index, taker);
  join<Row>(rows, home, leaver);
  addWork(20);
  return true;
}

function join<Row>(rows: usize, index: i32, vertex: i32): void {
  const fits = entry<Row>(NARROW_FITS, index);
  const row = entry<Row>(rows, vertex);
  write<Row>(fits, v128.and(lowOf(fits), lowOf(row)), v128.and(highOf<Row>(fits), highOf<Row>(row)));
  flip(entry<Row>(NARROW_CLASSES, index), vertex);
}
