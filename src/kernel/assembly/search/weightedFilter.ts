// filter.ts for weights. A slice that weighs as much as the bound has to spare must give a vertex to any better clique.
// That is common where weights differ by orders of magnitude, as in kidney exchanges, which rank several aims.
import { item, real } from '../bitset';
import { copy, count, intersect, next, subtract } from './blocks';
import { takeClass } from './colouring';
import { Matrix } from './matrix';
import { ALIVE, MEMBERS, REALS, USABLE } from './memory';
import { SLICE_HEADER, Slice, slicesEnd, slicesStart } from './slices';
import { addWork } from './state';

/**
 * Removes from `set` each vertex with no neighbour in such a slice, and returns whether there was any. It takes the
 * slices, and the weights left of the `uncovered` vertices, as `cover` has left them.
 */
export function filterBySlices(matrix: Matrix, set: usize, uncovered: usize): bool {
  const width = matrix.width;
  let heaviest: f64 = 0;
  for (let at = slicesStart; at < slicesEnd; at += SLICE_HEADER + width) {
    heaviest = max(heaviest, changetype<Slice>(at).weight);
  }
  const spare = boundOfRest(matrix, uncovered, heaviest);
  if (spare > heaviest) return false;
  const before = count(set, width);
  for (let at = slicesStart; at < slicesEnd; at += SLICE_HEADER + width) {
    if (changetype<Slice>(at).weight >= spare) removeUnsupported(matrix, set, changetype<Slice>(at).members);
  }
  return count(set, width) < before;
}

/** A bound on what a clique gains from the uncovered weights, or else some number above `most`. */
function boundOfRest(matrix: Matrix, uncovered: usize, most: f64): f64 {
  copy(USABLE, uncovered, matrix.width);
  let total: f64 = 0;
  while (total <= most) {
    const size = takeClass(matrix, USABLE, 0, 0);
    if (size === 0) break;
    let heaviest: f64 = 0;
    for (let i = 0; i < size; i++) heaviest = max(heaviest, real(REALS, item(MEMBERS, i)));
    total += heaviest;
    addWork(15 + size * (6 + ((matrix.width >> 5) as i32)));
  }
  return total;
}

function removeUnsupported(matrix: Matrix, set: usize, members: usize): void {
  const width = matrix.width;
  intersect(USABLE, members, set, width);
  subtract(ALIVE, set, members, width);
  for (let v = next(USABLE, width, -1); v >= 0; v = next(USABLE, width, v)) {
    intersect(ALIVE, ALIVE, matrix.missedBy(v), width);
    addWork(4 + ((width >> 5) as i32));
  }
  subtract(set, set, ALIVE, width);
}
