// When the candidates have exactly as many colours as a better clique needs vertices, every class must give one.
import { has, item, setItem } from '../bitset';
import { add, clear, copy, count, intersect, subtract } from './blocks';
import { classSize, colour, removeClass } from './colouring';
import { Matrix } from './matrix';
import { ALIVE, CLASS_START, MEMBERS, TALLY, UNCOLOURED } from './memory';
import { addWork } from './state';

/** Whether `set` fits into `classes` colour classes. It leaves them ready for `filterBranches`. */
export function isTight(matrix: Matrix, set: usize, classes: i32): bool {
  return colour(matrix, set, classes) === classes && count(UNCOLOURED, matrix.width) === 0;
}

/**
 * Removes from `set` each vertex with no neighbour in some class, until none is left to remove.
 * Writes the smallest class to `branches` and returns its size.
 */
export function filterBranches(matrix: Matrix, set: usize, branches: usize, classes: i32): i32 {
  const width = matrix.width;
  for (let index = 0; index < classes; index++) setItem(TALLY, index, 0);
  for (let unchanged = 0, index = classes - 1; unchanged < classes; index = (index === 0 ? classes : index) - 1) {
    const size = survivors(set, index);
    if (size === 0) return 0;
    unchanged = size === item(TALLY, index) ? unchanged + 1 : 1;
    if (unchanged > 1) continue;
    setItem(TALLY, index, size);
    removeUnsupported(matrix, set, index);
  }
  let smallest = 0;
  for (let index = 0; index < classes; index++) if (item(TALLY, index) <= item(TALLY, smallest)) smallest = index;
  clear(branches, width);
  for (let at = item(CLASS_START, smallest); at < item(CLASS_START, smallest + 1); at++)
    add(branches, item(MEMBERS, at));
  intersect(branches, branches, set, width);
  return item(TALLY, smallest);
}

function survivors(set: usize, index: i32): i32 {
  let size = 0;
  for (let at = item(CLASS_START, index); at < item(CLASS_START, index + 1); at++)
    size += has(set, item(MEMBERS, at)) as i32;
  addWork(5 + classSize(index));
  return size;
}

function removeUnsupported(matrix: Matrix, set: usize, index: i32): void {
  const width = matrix.width;
  copy(ALIVE, set, width);
  for (let at = item(CLASS_START, index); at < item(CLASS_START, index + 1); at++) {
    const vertex = item(MEMBERS, at);
    if (has(set, vertex)) intersect(ALIVE, ALIVE, matrix.missedBy(vertex), width);
  }
  removeClass(ALIVE, index);
  subtract(set, set, ALIVE, width);
  addWork(10 + classSize(index) * (3 + ((width >> 5) as i32)));
}
