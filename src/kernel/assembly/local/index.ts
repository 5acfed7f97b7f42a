// Local search for a large or heavy clique. Three strategies take turns on one clique.
import { resetArena } from '../arena';
import { fill } from './choice';
import { allocateClique, clear, spent } from './clique';
import { allocateGraph, mostConflicts } from './graph';
import { allocateKicks, kickStep } from './kick';
import { allocatePenalties, penaltyStep } from './penalty';
import { seedRandom } from './random';
import { allocateRecord, bestValue, record, resetPeak } from './record';
import { allocateTabu, tabuStep } from './tabu';
import { P, tune } from './tune';

export { inbox, loadRow, weights } from './graph';
export { bestMembers, bestSize, bestValue } from './record';
export { tune } from './tune';

let turn = 0;
let turnEnd: i64 = 0;
tune(0, -1);
tune(1, 2);
tune(2, 8);
tune(3, 200);
tune(4, 0);
tune(5, 4);
tune(6, 75);
tune(7, 30);
tune(8, 4);
tune(9, 1000);

/** Makes room for a graph of at least one vertex. The host then gives every row, and the weights. */
export function prepare(vertexCount: i32, weighted: bool): void {
  resetArena();
  allocateGraph(vertexCount, weighted);
}

export function begin(seed: u32): void {
  seedRandom(seed);
  allocateClique();
  allocateRecord();
  allocateTabu();
  allocatePenalties();
  allocateKicks();
  turn = -1;
  startTurn();
}

/** Searches on for about `work` units, or until the best value is `enough`. Returns the work done. */
export function search(work: f64, enough: f64): f64 {
  if (mostConflicts === 0) return work;
  const start = spent;
  const stop = start + <i64>work;
  while (spent < stop && bestValue < enough) {
    if (spent >= turnEnd) startTurn();
    const strategy = P(0) < 0 ? turn % 3 : P(0);
    if (strategy === 0) tabuStep();
    else if (strategy === 1) penaltyStep();
    else kickStep();
  }
  return <f64>(spent - start);
}

function startTurn(): void {
  turn++;
  turnEnd = spent + min<i64>(100000 + spent / 4, <i64>P(9) * 10000);
  resetPeak();
  clear();
  fill();
  record();
}
