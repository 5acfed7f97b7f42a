// Lists every maximal clique. Each is found once, in the neighbourhood of its first vertex in degeneracy order.
// neighbourhood.ts builds that small graph, bronKerbosch.ts searches it, and output.ts buffers what it finds.
import { resetArena } from '../arena';
import { item } from '../bitset';
import { abandonSearch, depth, shareSearched, startSearch, step } from './bronKerbosch';
import { allocateGraph, laterCount, offsets, openNeighbourhood, putLaterFirst } from './neighbourhood';
import { allocateOutput, emitAlone, emptyOutput, hasRoom } from './output';

export { neighbours, offsets, positions } from './neighbourhood';
export { foundCount, foundEnds, foundVertices } from './output';

let vertexCount = 0;
let minSize = 0;
let nextRoot = 0;
let totalEffort: f64 = 0;
let startedEffort: f64 = 0;

/** The host then fills `offsets`, `neighbours` and `positions`. */
export function prepare(vertices: i32, endCount: i32, degeneracy: i32): void {
  resetArena();
  abandonSearch();
  nextRoot = 0;
  totalEffort = 0;
  startedEffort = 0;
  vertexCount = vertices;
  allocateGraph(vertices, endCount);
  allocateOutput(degeneracy + 1);
}

export function begin(least: i32): void {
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
    if (depth >= 0) left -= step();
    else if (nextRoot < vertexCount) left -= openRoot(nextRoot++);
    else return false;
  }
  return true;
}

export function shareDone(): f64 {
  const unsearched = depth < 0 ? 0 : effortOf(nextRoot - 1) * (1 - shareSearched());
  return (startedEffort - unsearched) / totalEffort;
}

function openRoot(root: i32): i32 {
  startedEffort += effortOf(root);
  if (laterCount(root) + 1 < minSize) return 5;
  if (laterCount(root) === 0) {
    if (item(offsets, root) === item(offsets, root + 1)) emitAlone(root);
    return 5;
  }
  const work = 100 + 3 * openNeighbourhood(root);
  startSearch(root, minSize);
  return work;
}

/** A rough guess, for the progress bar alone. */
function effortOf(root: i32): f64 {
  const size = <f64>(laterCount(root) + 1);
  return size * size * size;
}
