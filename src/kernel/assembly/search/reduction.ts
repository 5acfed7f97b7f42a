// Rules that take or drop a candidate without branching.
import { copy, count, countCommon, intersect, next, remove, retain } from './blocks';
import { Frame } from './frame';
import { Matrix } from './matrix';
import { ALIVE, tune, USABLE } from './memory';
import { charge, state } from './state';

/** Applies the rules to the frame's candidates, which are all in `settled`, until none applies. Returns how many went. */
export function reduce(frame: Frame): i32 {
  const matrix = frame.matrix;
  const width = matrix.width;
  const set = frame.settled;
  const start = count(set, width);
  let size = start;
  let before: i32;
  do {
    before = size;
    charge(size * (4 + ((width >> 4) as i32)));
    for (let v = next(set, width, -1); v >= 0; v = next(set, width, v)) {
      let misses = countCommon(set, matrix.missedBy(v), width) - 1;
      if (misses * tune(10) <= size && !state.keepsTies) {
        const dropped = dropDominated(matrix, set, v);
        misses -= dropped;
        size -= dropped;
      }
      // A vertex joined to all the others belongs in the best clique. One with too few neighbours cannot.
      if (misses === 0) frame.choose(v);
      else if (state.weights || frame.value + ((size - misses) as f64) > state.floor) continue;
      remove(set, v);
      size--;
    }
  } while (size < before);
  return start - size;
}

/** Drops each vertex that `vertex` can replace in any clique: one that misses all it misses, and weighs no more. */
function dropDominated(matrix: Matrix, set: usize, vertex: i32): i32 {
  const width = matrix.width;
  intersect(ALIVE, set, matrix.missedBy(vertex), width);
  remove(ALIVE, vertex);
  copy(USABLE, ALIVE, width);
  for (let u = next(ALIVE, width, -1); u >= 0; u = next(ALIVE, width, u)) {
    charge(6);
    if (!retain(USABLE, matrix.missedBy(u), width)) return 0;
  }
  let dropped = 0;
  for (let u = next(USABLE, width, -1); u >= 0; u = next(USABLE, width, u)) {
    if (matrix.weightOf(u) > matrix.weightOf(vertex)) continue;
    remove(set, u);
    dropped++;
  }
  return dropped;
}
