// Rules that take or drop a candidate without branching.
import { countCommon, has, intersect, next, remove, subtract } from './bitset';
import { Frame } from './frame';
import { Matrix } from './matrix';
import { ALIVE } from './memory';
import { charge, state } from './state';

/** Applies the rules to the frame's candidates, which are all in `settled`, until none applies. */
export function reduce(frame: Frame): void {
  const matrix = frame.matrix;
  const width = matrix.width;
  const set = frame.settled;
  let size = countCommon(set, set, width);
  let before: i32;
  do {
    before = size;
    charge(size * (4 + ((width >> 4) as i32)));
    for (let v = next(set, width, -1); v >= 0; v = next(set, width, v)) {
      const misses = countCommon(set, matrix.missedBy(v), width) - 1;
      if (misses === 0 || (misses <= 2 && replacesAllItMisses(matrix, set, v))) {
        frame.choose(v);
        subtract(set, set, matrix.missedBy(v), width);
        size -= misses + 1;
      } else if (!state.weights && frame.value + ((size - misses) as f64) <= state.floor) {
        // Even with all its neighbours the vertex would not beat the floor.
        remove(set, v);
        size--;
      }
    }
  } while (size < before);
}

/** If a clique can hold only one of the vertices that `vertex` misses, and none weighs more, it can hold `vertex` instead. */
function replacesAllItMisses(matrix: Matrix, set: usize, vertex: i32): bool {
  if (state.keepsTies) return false;
  const width = matrix.width;
  intersect(ALIVE, set, matrix.missedBy(vertex), width);
  remove(ALIVE, vertex);
  const first = next(ALIVE, width, -1);
  const second = next(ALIVE, width, first);
  const weight = matrix.weightOf(vertex);
  if (matrix.weightOf(first) > weight) return false;
  return second < 0 || (has(matrix.missedBy(first), second) && matrix.weightOf(second) <= weight);
}
