// The colouring bound for weights. Each class takes the same slice of weight from all its members, so a clique
// gains at most that slice from it. Vertices whose whole weight is covered before the slices add up to `room` need
// no branch.
import { item } from '../bitset';
import { add, copy, count, next, remove } from './blocks';
import { takeClass } from './colouring';
import { Matrix } from './matrix';
import { MEMBERS, REALS, real, setReal } from './memory';
import { addWork } from './state';

/** Leaves the vertices of `set` that are not covered in `uncovered`, and returns the weight of the slices. */
export function cover(matrix: Matrix, set: usize, uncovered: usize, room: f64): f64 {
  const width = matrix.width;
  copy(uncovered, set, width);
  for (let v = next(set, width, -1); v >= 0; v = next(set, width, v)) {
    setReal(REALS, v, matrix.weightOf(v));
    if (matrix.weightOf(v) === 0 && room >= 0) remove(uncovered, v);
  }
  let total: f64 = 0;
  while (total < room) {
    const size = takeClass(matrix, uncovered, 0, 0);
    if (size === 0) break;
    let slice = room - total;
    for (let i = 0; i < size; i++) slice = min(slice, real(REALS, item(MEMBERS, i)));
    for (let i = 0; i < size; i++) {
      const vertex = item(MEMBERS, i);
      const rest = real(REALS, vertex) - slice;
      setReal(REALS, vertex, rest);
      if (rest > 0) add(uncovered, vertex);
    }
    total = slice === room - total ? room : total + slice;
    addWork(20 + size * (7 + ((width >> 5) as i32)));
  }
  return total;
}

export function weightedBranches(matrix: Matrix, set: usize, branches: usize, room: f64): i32 {
  cover(matrix, set, branches, room);
  return count(branches, matrix.width);
}
