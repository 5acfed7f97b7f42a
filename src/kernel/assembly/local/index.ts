// Local search for a large or heavy clique. No one strategy suits all graphs, so several take turns and the most
// successful gets most of the work, much as in Pullan's phased local search (2006).
//
// Read graph.ts and clique.ts for the state and its moves, then strategies.ts and kick.ts for the strategies, and
// portfolio.ts for their turns.
import { resetArena } from '../arena';
import { seedRandom } from '../random';
import { allocateClique, workDone } from './clique';
import { allocateGraph, mostConflicts } from './graph';
import { startPortfolio, step } from './portfolio';
import { allocateRecord, bestValue } from './record';
import { allocateTabuList } from './tabuList';

export { loadRow, rowInput, weights } from './graph';
export { bestMembers, bestSize, bestValue } from './record';

/** Makes room for a graph of at least one vertex. The host then gives every row, and the weights. */
export function prepare(vertexCount: i32, weighted: bool): void {
  resetArena();
  allocateGraph(vertexCount, weighted);
}

export function begin(seed: u32, leastUsedFirst: bool, oldestFirst: bool, kicks: bool): void {
  seedRandom(seed);
  allocateClique();
  allocateRecord();
  allocateTabuList();
  startPortfolio(leastUsedFirst, oldestFirst, kicks);
}

/** Searches on for about `work` units, or until the best value is `enough`. Returns the work done. */
export function search(work: f64, enough: f64): f64 {
  if (mostConflicts === 0) return work;
  const start = workDone;
  const stop = start + <i64>work;
  while (workDone < stop && bestValue < enough) step();
  return <f64>(workDone - start);
}
