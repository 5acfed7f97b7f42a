// Counts cliques by pivoting. Each is counted once, in the neighbourhood of its first vertex in degeneracy order.
// ../neighbourhood.ts builds that small graph, and pivoting.ts searches it.
import { resetArena } from '../arena';
import { allocateGraph, edgesAmongLater, laterCount, openNeighbourhood, putLaterFirst } from '../neighbourhood';
import { addLeaves, allocateLeaves, depth, startSearch, step } from './pivoting';

export { neighbours, offsets, positions } from '../neighbourhood';
export { leaves, mostHeld } from './pivoting';

let size = 0;
let nextRoot = 0;
let endRoot = 0;

/** The host then fills `offsets`, `neighbours` and `positions`. `only` is the one size that matters, or 0. */
export function prepare(vertexCount: i32, endCount: i32, degeneracy: i32, only: i32): void {
  resetArena();
  size = only;
  allocateGraph(vertexCount, endCount);
  allocateLeaves(degeneracy, only);
}

export function begin(vertexCount: i32): void {
  for (let v = 0; v < vertexCount; v++) putLaterFirst(v);
}

/** Call this once the earlier roots are done. */
export function setRoots(from: i32, to: i32): void {
  nextRoot = from;
  endRoot = to;
}

/** Works for about `work` nanoseconds, or until the roots are done. Returns what is left of that, if they are. */
export function advance(work: i32): i32 {
  for (let left = work; left > 0; ) {
    if (depth >= 0) left -= step();
    else if (nextRoot < endRoot) left -= openRoot(nextRoot++);
    else return left;
  }
  return 0;
}

function openRoot(root: i32): i32 {
  const count = laterCount(root);
  if (count + 1 < size) return 5;
  if (size === 3) {
    addLeaves(3, 0, edgesAmongLater(root));
    return 100 + count * count;
  }
  if (count > 1 && size !== 1 && size !== 2) return 100 + 3 * openNeighbourhood(root, false) + startSearch();
  addLeaves(1, count, 1);
  return 5;
}
