// The bound by which both listings pass over a set that cannot hold a large enough clique.
import { allocate } from '../arena';
import { flip, lowest } from '../bitset';
import { overlap, rowBytes, rowOf } from '../neighbourhood';

let uncoloured: usize = 0;
let colourable: usize = 0;

/** Call this for each neighbourhood. */
export function allocateColouring(): void {
  uncoloured = allocate(2 * rowBytes);
  colourable = uncoloured + rowBytes;
}

/** Whether greedy colouring needs at least `least` colours, as it must if the set holds a clique that large. */
export function needsColours(set: usize, least: i32): bool {
  memory.copy(uncoloured, set, rowBytes);
  for (let colours = 1; colours < least; colours++) {
    for (let at: usize = 0; at < rowBytes; at += 8) store<u64>(colourable + at, load<u64>(uncoloured + at));
    for (let at: usize = 0; at < rowBytes; at += 8) {
      while (load<u64>(colourable + at) !== 0) {
        const column = lowest(at, load<u64>(colourable + at));
        flip(colourable, column);
        flip(uncoloured, column);
        for (let rest = at; rest < rowBytes; rest += 8) {
          store<u64>(colourable + rest, load<u64>(colourable + rest) & ~load<u64>(rowOf(column) + rest));
        }
      }
    }
  }
  return overlap(uncoloured, uncoloured) > 0;
}
