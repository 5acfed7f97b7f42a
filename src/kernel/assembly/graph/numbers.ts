// Passes over lists of vertex numbers, for a table whose numbers have gaps. They need no graph.
import { item, setItem } from '../bitset';

/** One more than the largest number below `bound`. */
export function topOf(list: usize, length: i32, bound: i32): i32 {
  let top = 0;
  for (let i = 0; i < length; i++) if (item(list, i) < bound) top = max(top, item(list, i) + 1);
  return top;
}

export function mark(list: usize, length: i32, ranks: usize, top: i32): void {
  for (let i = 0; i < length; i++) if (item(list, i) < top) setItem(ranks, item(list, i), 1);
}

/** Turns the marks into ranks, lists the marked numbers, and returns how many there are. */
export function rankMarked(ranks: usize, top: i32, numbers: usize): i32 {
  let count = 0;
  for (let number = 0; number < top; number++) {
    if (item(ranks, number) === 0) continue;
    setItem(ranks, number, count);
    setItem(numbers, count++, number);
  }
  return count;
}

/** Replaces each number below `top` by its rank, and lowers the others by `shift`. */
export function renumber(list: usize, length: i32, ranks: usize, top: i32, shift: i32): void {
  for (let i = 0; i < length; i++) {
    const number = item(list, i);
    setItem(list, i, number < top ? item(ranks, number) : number - shift);
  }
}
