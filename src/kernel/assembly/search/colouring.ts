// Greedy colouring into lists. A clique takes at most one vertex from each class.
import { item, lowest, setItem } from '../bitset';
import { copy, remove } from './blocks';
import { Matrix } from './matrix';
import { BLOCK, CLASS_START, JOINABLE, MEMBERS, UNCOLOURED } from './memory';
import { addWork } from './state';

/** Colours `set` with at most `most` classes and returns how many it made. What is left stays in UNCOLOURED. */
export function colour(matrix: Matrix, set: usize, most: i32): i32 {
  const width = matrix.width;
  copy(UNCOLOURED, set, width);
  setItem(CLASS_START, 0, 0);
  let classes = 0;
  let first: usize = 0;
  while (classes < most) {
    while (first < width && load<u64>(UNCOLOURED + first) === 0) first += 8;
    if (first === width) break;
    setItem(CLASS_START, classes + 1, takeClass(matrix, UNCOLOURED, first, item(CLASS_START, classes)));
    classes++;
  }
  addWork(30 + item(CLASS_START, classes) * (5 + ((width >> 5) as i32)));
  return classes;
}

/**
 * Moves a maximal independent set from `set`, which is empty before byte `first`, into MEMBERS at `from`.
 * Returns where it ends there.
 */
export function takeClass(matrix: Matrix, set: usize, first: usize, from: i32): i32 {
  const width = matrix.width;
  const rows = matrix.rows;
  let filled = from;
  let source = set;
  for (let at = first; at < width; at += 8) {
    for (let open = load<u64>(source + at); open; ) {
      const vertex = lowest(at, open);
      const row = rows + (vertex as usize) * width;
      store<u64>(set + at, load<u64>(set + at) ^ (open & -open));
      open &= (open - 1) & load<u64>(row + at);
      setItem(MEMBERS, filled++, vertex);
      for (let block = (at + 8) & ~(BLOCK - 1); block < width; block += BLOCK) {
        v128.store(JOINABLE + block, v128.and(v128.load(source + block), v128.load(row + block)));
      }
      source = JOINABLE;
    }
  }
  return filled;
}

export function classSize(index: i32): i32 {
  return item(CLASS_START, index + 1) - item(CLASS_START, index);
}

export function removeClass(set: usize, index: i32): void {
  for (let at = item(CLASS_START, index); at < item(CLASS_START, index + 1); at++) remove(set, item(MEMBERS, at));
}
