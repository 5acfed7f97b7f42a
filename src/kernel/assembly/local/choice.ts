// Ways to choose a vertex that is in both of two sets. Each gives -1 if there is none.
import { item, lowest } from '../bitset';
import { below } from '../random';
import { add, addable, addWork, canAdd, conflictingMember } from './clique';
import { everyVertex, isWeighted, rowBytes, weightOf } from './graph';

/** Takes the first vertex from a random place onwards, which is not quite uniform but is much cheaper. */
export function anyOf(set: usize, mask: usize): i32 {
  const end = rowBytes;
  const start = below(<i32>(end << 3));
  let at = <usize>((start >> 6) << 3);
  let word = load<u64>(set + at) & load<u64>(mask + at) & ((<u64>-1) << start);
  for (let left = end; word === 0; left -= 8) {
    if (left === 0) return -1;
    at = select<usize>(0, at + 8, at + 8 === end);
    word = load<u64>(set + at) & load<u64>(mask + at);
  }
  return lowest(at, word);
}

/** The one with the least entry in a table of 32-bit numbers. */
export function leastBy(table: usize, set: usize, mask: usize): i32 {
  let least = u64.MAX_VALUE;
  let seen = 0;
  for (let at: usize = 0, end = rowBytes; at < end; at += 8) {
    for (let word = load<u64>(set + at) & load<u64>(mask + at); word !== 0; word &= word - 1) {
      // The entry stands above the vertex in one key, so that no branch is needed to keep the least.
      const v = lowest(at, word);
      least = min(least, ((<u64>item(table, v)) << 32) | <u64>v);
      seen++;
    }
  }
  addWork(20 + 2 * seen + <i32>(rowBytes >> 2));
  return <i32>least;
}

/** The vertex that gains most weight. With `swapping`, the weight of the member that it displaces counts against it. */
export function mostGainful(set: usize, mask: usize, swapping: bool): i32 {
  let chosen = -1;
  let most: f64 = -f64.MAX_VALUE;
  let ties = 0;
  for (let at: usize = 0; at < rowBytes; at += 8) {
    for (let word = load<u64>(set + at) & load<u64>(mask + at); word !== 0; word &= word - 1) {
      const v = lowest(at, word);
      const gain = swapping ? weightOf(v) - weightOf(conflictingMember(v)) : weightOf(v);
      addWork(swapping ? 12 + <i32>(rowBytes >> 5) : 4);
      if (gain < most) continue;
      if (gain > most) ties = 0;
      most = gain;
      if (below(++ties) === 0) chosen = v;
    }
  }
  return chosen;
}

/** Adds vertices until the clique is maximal. With weights it takes the heaviest half of the time. */
export function fill(): void {
  const greedy = isWeighted && below(2) === 0;
  while (canAdd) add(greedy ? mostGainful(addable, everyVertex, false) : anyOf(addable, everyVertex));
}
