// Chooses the vertices to branch on, when a better clique needs more than `room` of the candidates.
//
// Vertices in `room` colour classes need no branch. An independent set of the others needs none either if each of
// its vertices is refuted by propagation: that set and the classes used then give one vertex fewer than their number.
// Those classes are retired, so that no loss is counted twice, and the next independent set is tried.
import { copy, count, intersect, next, remove, subtract } from './blocks';
import { colour } from './colouring';
import { Matrix } from './matrix';
import { JOINABLE, UNCOLOURED, USABLE } from './memory';
import { prepare, refutes, retireUsed } from './propagation';
import { state } from './state';

/** Writes the vertices of `set` that must be branched on to `branches`, and returns how many they are. */
export function wideBranches(matrix: Matrix, set: usize, branches: usize, room: i32): i32 {
  const width = matrix.width;
  colour(matrix, set, room);
  let left = count(UNCOLOURED, width);
  if (left === 0) return 0;
  copy(branches, UNCOLOURED, width);
  if (!state.propagation) return left;
  subtract(USABLE, set, UNCOLOURED, width);
  prepare(room);
  for (let usable = room; usable > 1 && next(UNCOLOURED, width, -1) >= 0; usable -= retireUsed()) {
    copy(JOINABLE, UNCOLOURED, width);
    for (let v = next(JOINABLE, width, -1); v >= 0; v = next(JOINABLE, width, v)) {
      remove(UNCOLOURED, v);
      if (!refutes(matrix, v)) continue;
      remove(branches, v);
      intersect(JOINABLE, JOINABLE, matrix.missedBy(v), width);
      left--;
    }
  }
  return left;
}
