// The colouring bound for weights. Each class takes the same slice of weight from all its members, so a clique
// gains at most that slice from it. Vertices whose whole weight is covered before the slices add up to `room` need
// no branch. weightedPropagation.ts then covers more of them with the same slices.
import { item, real, setReal } from '../bitset';
import { add, copy, count, next, remove } from './blocks';
import { takeClass } from './colouring';
import { Matrix } from './matrix';
import { BLOCK, MEMBERS, REALS } from './memory';
import { ManyBlocks, OneBlock, TwoBlocks } from './registers';
import { addSlice, startSlices } from './slices';
import { addWork, state } from './state';
import { filterBySlices } from './weightedFilter';
import { absorbAll } from './weightedPropagation';

/**
 * Writes the vertices of `set` that must be branched on to `branches`, and may remove from `set` some that no better
 * clique can use. Memory from `scratch` on must be free.
 */
export function weightedBranches(matrix: Matrix, set: usize, branches: usize, room: f64, scratch: usize): i32 {
  const width = matrix.width;
  do {
    cover(matrix, set, branches, room, scratch);
    if (room <= 0 || next(branches, width, -1) < 0) return count(branches, width);
  } while (state.filtering && filterBySlices(matrix, set, branches));
  if (!state.propagation) return count(branches, width);
  if (width === BLOCK) absorbAll<OneBlock>(matrix, branches);
  else if (width === 2 * BLOCK) absorbAll<TwoBlocks>(matrix, branches);
  else absorbAll<ManyBlocks>(matrix, branches);
  return count(branches, width);
}

/** Leaves the vertices of `set` that are not covered in `uncovered`, and returns the weight of the slices. */
export function cover(matrix: Matrix, set: usize, uncovered: usize, room: f64, scratch: usize): f64 {
  const width = matrix.width;
  copy(uncovered, set, width);
  for (let v = next(set, width, -1); v >= 0; v = next(set, width, v)) {
    setReal(REALS, v, matrix.weightOf(v));
    if (matrix.weightOf(v) === 0 && room >= 0) remove(uncovered, v);
  }
  startSlices(scratch);
  let total: f64 = 0;
  while (total < room) {
    const size = takeClass(matrix, uncovered, 0, 0);
    if (size === 0) break;
    let weight = room - total;
    for (let i = 0; i < size; i++) weight = min(weight, real(REALS, item(MEMBERS, i)));
    const members = addSlice(weight, width).members;
    for (let i = 0; i < size; i++) {
      const vertex = item(MEMBERS, i);
      const rest = real(REALS, vertex) - weight;
      setReal(REALS, vertex, rest);
      if (rest > 0) add(uncovered, vertex);
      add(members, vertex);
    }
    total = weight === room - total ? room : total + weight;
    addWork(25 + size * (9 + ((width >> 5) as i32)));
  }
  return total;
}
