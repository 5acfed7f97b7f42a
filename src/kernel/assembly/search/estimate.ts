// Knuth's estimate of a tree's size: follow one random path, and divide the cost of each node by its chance.

import { real, setReal } from '../bitset';
import { add, copy, count, countCommon, next, subtract } from './blocks';
import { exists, Frame, placeFrame } from './frame';
import { ALIVE, REALS } from './memory';
import { open } from './node';
import { addWork, state } from './state';

/**
 * A sample cannot be interrupted, and a path of a thousand nodes over thousands of candidates takes over a second. Such
 * a path is cut short, by when its estimate is vast anyway.
 */
const MOST_PATH_WORK: i64 = 50_000_000;

/** One sample of the work left below `start`. It works above `top`, the top of the stack, and disturbs nothing. */
export function probe(start: Frame, top: Frame): f64 {
  let frame = start;
  let address = top.end;
  let depth = top.depth;
  let copies: f64 = 1;
  let total: f64 = 0;
  const limit = state.work + MOST_PATH_WORK;
  while (exists(frame) && state.work < limit) {
    const matrix = frame.matrix;
    const width = matrix.width;
    const odds = weighBranches(frame);
    if (odds === 0) break;
    const child = placeFrame(address, frame, matrix, frame.value, depth);
    copy(child.settled, frame.settled, width);
    let vertex = next(frame.pending, width, -1);
    for (let ticket = random() * odds - real(REALS, vertex); ticket > 0; ticket -= real(REALS, vertex)) {
      const later = next(frame.pending, width, vertex);
      if (later < 0) break;
      add(child.settled, vertex);
      vertex = later;
    }
    copies *= odds / real(REALS, vertex);
    subtract(child.settled, child.settled, matrix.missedBy(vertex), width);
    child.choose(vertex);
    const before = state.work;
    frame = open(child);
    total += copies * ((state.work - before) as f64);
    if (!exists(frame)) break;
    address = frame.end;
    depth = frame.depth;
  }
  return total;
}

/**
 * Gives each branch odds of being sampled, and returns their sum. Work grows steeply with a branch's candidates, so the
 * odds do too, which keeps the estimate's variance low.
 */
function weighBranches(frame: Frame): f64 {
  const width = frame.matrix.width;
  copy(ALIVE, frame.settled, width);
  let size = count(ALIVE, width);
  let total: f64 = 0;
  for (let v = next(frame.pending, width, -1); v >= 0; v = next(frame.pending, width, v)) {
    const candidates = (1 + size++ - countCommon(ALIVE, frame.matrix.missedBy(v), width)) as f64;
    const cube = candidates * candidates * candidates;
    setReal(REALS, v, cube * cube);
    total += cube * cube;
    add(ALIVE, v);
    addWork(8 + ((width >> 4) as i32));
  }
  return total;
}

/** A linear congruential generator with Knuth's constants; its top bits are good enough for sampling. */
function random(): f64 {
  state.random = state.random * 6364136223846793005 + 1442695040888963407;
  return ((state.random >> 11) as f64) / 9007199254740992;
}
