// Rules that take or drop a candidate without branching.
import { copy, count, countCommon, intersect, next, remove, retain } from './blocks';
import { Frame } from './frame';
import { Matrix } from './matrix';
import { ALIVE, USABLE } from './memory';
import { addWork, state } from './state';

/**
 * Domination helps on very dense and on geometric graphs. A vertex that misses more than one in this many hardly ever
 * dominates another, and testing it would slow the search of all other graphs.
 */
const FEW_MISSES = 4;

/** Applies the rules to the frame's candidates, which are all in `settled`, until none applies. Returns how many are left. */
export function reduce(frame: Frame): i32 {
  const matrix = frame.matrix;
  const width = matrix.width;
  const set = frame.settled;
  let size = count(set, width);
  let before: i32;
  do {
    before = size;
    addWork(size * (4 + ((width >> 4) as i32)));
    for (let v = next(set, width, -1); v >= 0; v = next(set, width, v)) {
      let misses = countCommon(set, matrix.missedBy(v), width) - 1;
      if (misses * FEW_MISSES <= size && !state.keepsTies && state.domination) {
        const dropped = dropDominated(matrix, set, v);
        misses -= dropped;
        size -= dropped;
      }
      // A vertex joined to all the others belongs in the best clique. One with too few neighbours cannot, and dropping
      // those closes most neighbourhoods of a sparse network.
      if (misses === 0) frame.choose(v);
      else if (state.weights || frame.value + ((size - misses) as f64) > state.floor) continue;
      remove(set, v);
      size--;
    }
  } while (size < before);
  return size;
}

/** Drops each vertex that `vertex` can replace in any clique: one that misses all it misses, and weighs no more. */
function dropDominated(matrix: Matrix, set: usize, vertex: i32): i32 {
  const width = matrix.width;
  const missed = ALIVE;
  const dominated = USABLE;
  intersect(missed, set, matrix.missedBy(vertex), width);
  remove(missed, vertex);
  copy(dominated, missed, width);
  for (let u = next(missed, width, -1); u >= 0; u = next(missed, width, u)) {
    addWork(6);
    if (!retain(dominated, matrix.missedBy(u), width)) return 0;
  }
  let dropped = 0;
  for (let u = next(dominated, width, -1); u >= 0; u = next(dominated, width, u)) {
    if (matrix.weightOf(u) > matrix.weightOf(vertex)) continue;
    remove(set, u);
    dropped++;
  }
  return dropped;
}
