// Iterated local search for a large or heavy independent set, on lists of neighbours. A step forces one vertex in and
// repairs around it. If that has lost weight, it goes on along an alternating path, each time with a vertex that the last
// move has nearly freed, and it is undone from a log if the path ends worse than it began. The ideas are those of
// Andrade, Resende and Werneck (2012) and of Großmann, Langedal and Schulz (2025). Unlike them, it visits the vertices in
// sweeps, and keeps small losses with a chance that falls over a cycle of sweeps, as in annealing.
//
// Read set.ts for the data, and best.ts for how no gain is lost.
import { allocate, resetArena } from '../arena';
import { flag, item, real, setItem } from '../bitset';
import { below, seedRandom } from '../random';
import { allocateGraph, neighbours, offsets, vertexCount, weights } from '../sparseGraph';
import { allocateBest, isBest, takeBetterPieces } from './best';
import {
  addReads,
  allocateSet,
  bannedIn,
  become,
  clearLog,
  force,
  gains,
  isMember,
  LOG_LENGTH,
  log,
  logged,
  reads,
  repair,
  undo,
  value,
} from './set';

export { neighbours, offsets, weights } from '../sparseGraph';
export { improvements, isBest } from './best';

/** A path has up to 1, 2, 4 and so on moves, with this many lengths. */
const PATH_LENGTHS = 4;
/** The next vertex of a path is the one that loses least, give or take this share of its weight. */
const NOISE: f64 = 0.5;
/** Cycles begin at this temperature, or at two or four times it, as a share of the weight of the forced vertex. */
const COOLEST_START: f64 = 0.06;
const CYCLE_GROWTH: f64 = 1.25;
const WORK_PER_READ = 3;

/** A flag for each vertex, for a set on its way in. */
export let incoming: usize = 0;
/** This thread sweeps the vertices from `first` up to `end`. */
let first = 0;
let end = 0;
let cursor = 0;
let steps = 0;
let sweepsLeft = 0;
let cycleSweeps: f64 = 0;
let startTemperature: f64 = 0;

/** The host then fills the graph. */
export function prepare(count: i32, entries: i32): void {
  resetArena();
  allocateGraph(count, entries);
  allocateSet();
  allocateBest();
  incoming = allocate(count);
}

/** Starts from the best set, which `takeIn` should have filled. */
export function begin(seed: u32): void {
  seedRandom(seed);
  setShare(0, 1);
  steps = 0;
  cycleSweeps = 1;
  startCycle();
  startTemperature = 0;
}

/** Limits the sweeps to one of `count` equal ranges. */
export function setShare(index: i32, count: i32): void {
  first = (((vertexCount as i64) * index) / count) as i32;
  end = (((vertexCount as i64) * (index + 1)) / count) as i32;
  cursor = first;
}

/** Lets the best set take what it can from the independent set in `incoming`. */
export function takeIn(): void {
  takeBetterPieces(incoming);
}

/** Lets the best set take what it can from the current one, which it otherwise does only after each sweep. */
export function keepGains(): void {
  takeBetterPieces(isMember);
}

/** Searches for about `work`, and returns the work done. */
export function search(work: f64): f64 {
  const start = reads;
  for (const limit = reads + (work as i64) / WORK_PER_READ; reads <= limit; cursor++) {
    if (cursor === end) {
      cursor = first;
      keepGains();
      if (--sweepsLeft === 0) startCycle();
    }
    addReads(2);
    if (!flag(isMember, cursor)) step(cursor);
  }
  return ((reads - start) * WORK_PER_READ) as f64;
}

function startCycle(): void {
  become(isBest);
  cycleSweeps *= CYCLE_GROWTH;
  sweepsLeft = cycleSweeps as i32;
  startTemperature = COOLEST_START * ((1 << below(3)) as f64);
}

function step(v: i32): void {
  const before = value;
  steps++;
  clearLog();
  for (let next = v, moves = 1 << below(PATH_LENGTHS); next >= 0; ) {
    const from = logged;
    force(next);
    for (let i = from; i < logged - 1; i++) setItem(bannedIn, item(log, i), steps);
    repair(steps);
    // Half of the paths that come out even end there, which lets the set drift across a plateau.
    if (value > before || (value === before && below(2) === 0) || --moves === 0 || logged === LOG_LENGTH) break;
    next = nearlyFreed(from);
  }
  if (value >= before) return;
  const temperature = (startTemperature * ((sweepsLeft - 1) as f64) * real(weights, v)) / cycleSweeps;
  // A loss of ten temperatures is kept so seldom that no logarithm need be taken.
  if (before - value > 10 * temperature || value - before <= temperature * Math.log(uniform())) undo();
}

/** The best outsider next to a vertex that has left the set since entry `from` of the log, or -1. */
function nearlyFreed(from: i32): i32 {
  let best = -1;
  let most = -Infinity;
  for (let i = from; i < logged; i++) {
    const left = item(log, i);
    if (flag(isMember, left)) continue;
    for (let at = item(offsets, left), stop = item(offsets, left + 1); at < stop; at++) {
      const u = item(neighbours, at);
      const reach = NOISE * real(weights, u);
      if (real(gains, u) + reach <= most || item(bannedIn, u) === steps) continue;
      const score = real(gains, u) + reach * uniform();
      if (score <= most) continue;
      most = score;
      best = u;
    }
    addReads(4 + item(offsets, left + 1) - item(offsets, left));
  }
  return best;
}

function uniform(): f64 {
  return ((below(1 << 30) + 1) as f64) / ((1 << 30) as f64);
}
