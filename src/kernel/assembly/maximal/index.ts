// Lists every maximal clique, or every clique of one size. Each is found once, in the neighbourhood of its first vertex
// in degeneracy order. ../neighbourhood.ts builds that small graph, bronKerbosch.ts or fixedSize.ts searches it, and
// output.ts buffers what they find.
import { resetArena } from '../arena';
import { item } from '../bitset';
import { allocateGraph, laterCount, offsets, openNeighbourhood, putLaterFirst } from '../neighbourhood';
import * as maximal from './bronKerbosch';
import * as fixed from './fixedSize';
import { allocateOutput, emitAlone, emptyOutput, hasRoom } from './output';

export { neighbours, offsets, positions } from '../neighbourhood';
export { foundCount, foundEnds, foundVertices } from './output';

let vertexCount = 0;
let minSize = 0;
/** The cliques are to have exactly `minSize` vertices, and need not be maximal. */
let isExact = false;
let nextRoot = 0;
let totalEffort: f64 = 0;
let startedEffort: f64 = 0;

/** The host then fills `offsets`, `neighbours` and `positions`. */
export function prepare(vertices: i32, endCount: i32, degeneracy: i32): void {
  resetArena();
  maximal.abandonSearch();
  fixed.abandonSearch();
  nextRoot = 0;
  totalEffort = 0;
  startedEffort = 0;
  vertexCount = vertices;
  allocateGraph(vertices, endCount);
  allocateOutput(degeneracy + 1);
}

export function begin(least: i32, exactly: bool): void {
  isExact = exactly;
  minSize = least;
  for (let v = 0; v < vertexCount; v++) {
    putLaterFirst(v);
    totalEffort += effortOf(v);
  }
}

/** Refills the output, stopping after about `work` nanoseconds. Returns false once the list is complete. */
export function advance(work: i32): bool {
  emptyOutput();
  for (let left = work; left > 0 && hasRoom(); ) {
    if (maximal.depth >= 0) left -= maximal.step();
    else if (fixed.depth >= 0) left -= fixed.step();
    else if (nextRoot < vertexCount) left -= openRoot(nextRoot++);
    else return false;
  }
  return true;
}

export function shareDone(): f64 {
  const searched = maximal.depth >= 0 ? maximal.shareSearched() : fixed.depth >= 0 ? fixed.shareSearched() : 1;
  const unsearched = searched === 1 ? 0 : effortOf(nextRoot - 1) * (1 - searched);
  return (startedEffort - unsearched) / totalEffort;
}

function openRoot(root: i32): i32 {
  startedEffort += effortOf(root);
  if (laterCount(root) + 1 < minSize) return 5;
  if (laterCount(root) === 0 || (isExact && minSize === 1)) {
    if (isExact || item(offsets, root) === item(offsets, root + 1)) emitAlone(root);
    return 5;
  }
  const work = 100 + 3 * openNeighbourhood(root, !isExact);
  if (isExact) fixed.startSearch(root, minSize);
  else maximal.startSearch(root, minSize);
  return work;
}

/** A rough guess, for the progress bar alone. */
function effortOf(root: i32): f64 {
  const size = <f64>(laterCount(root) + 1);
  return size * size * size;
}
