// The reductions for an independent set: rules that decide a vertex without any search and keep the optimum. They are
// among those surveyed by Akiba and Iwata (2016), and for weights by Lamm and others (2019). A rule looks at a vertex
// once, and again only when something near it has changed, and the cheap rules always go first.
//
// Read graph.ts and queue.ts for the data, and then rules.ts, confinement.ts and struction.ts.
import { allocateList, resetArena } from '../arena';
import { item, setItem, setReal } from '../bitset';
import { allocateGraph, offsets, vertexCount, weights } from '../sparseGraph';
import { allocateConfinement, isUnconfined } from './confinement';
import { allocateRecords, at, neighbour, reads, remove, startGraph } from './graph';
import { allocateLifting, cellOf } from './lifting';
import {
  allocateQueues,
  dequeue,
  enqueue,
  firstLevel,
  KEEPING_LEVEL,
  LEVELS,
  levelsInUse,
  takeTouch,
  useLevels,
} from './queue';
import { fold, foldFunnel, foldTwins, removeAcrossEdge, startRules, takeHeavy, takeSimplicial } from './rules';
import { applyStruction } from './struction';

export { neighbours, offsets, weights } from '../sparseGraph';
export { removedCount } from './graph';
export { lifting, liftingLength } from './lifting';
export { offset, take } from './rules';

/** The bits of `begin`'s argument, in the order of RULES in src/search/independent/reduce.ts. */
const HEAVY = 1;
const SIMPLICIAL = 2;
const FOLD = 4;
const DOMINATED = 8;
const UNCONFINED = 16;
const TWIN = 32;
const FUNNEL = 64;
const SINGLE_EDGE = 128;
const STRUCTION = 256;

const MOST_ASSUMED = 8;
/** Up to this degree, the test for a simplicial vertex counts as cheap. */
const CHEAP_DEGREE = 4;
/** A change to a vertex of up to this degree may let it replace a neighbour, so those are looked at again. */
const MOST_SPREADING_DEGREE = 32;

let rules = 0;
let hasWeights = false;
/** The remainder, once `count` has numbered it: each vertex's new number, and the old number and the cell of each new one. Only struction makes those two differ. */
let renamed: usize = 0;
let numbers: usize = 0;
export let origins: usize = 0;
export let rows: usize = 0;
let next: usize = 0;

/** The host then fills the graph. */
export function prepare(count: i32, entries: i32): void {
  resetArena();
  allocateGraph(count, entries);
  allocateRecords();
  allocateQueues(count);
  allocateConfinement();
  renamed = allocateList(count);
  numbers = allocateList(count);
  origins = allocateList(count);
  next = allocateList(count);
  allocateLifting();
}

export function begin(isWeighted: bool): void {
  hasWeights = isWeighted;
  startGraph();
  startRules();
}

export function useRules(ruleBits: i32): void {
  rules = ruleBits;
  useLevels(rules & STRUCTION ? KEEPING_LEVEL : KEEPING_LEVEL - 1);
}

/** Lets every rule look at every vertex. */
export function enqueueAll(): void {
  for (let v = 0; v < vertexCount; v++) {
    for (let level = 0; level < levelsInUse && !at(v).isRemoved; level++) enqueue(v, level);
  }
}

/** The other rules are spent by then, and need look only at what struction changes. */
export function enqueueForStruction(): void {
  for (let v = 0; v < vertexCount; v++) if (!at(v).isRemoved) enqueue(v, KEEPING_LEVEL - 1);
}

/** Applies the rules until about `budget` list entries are read. Returns how many were, which is fewer if it is done. */
export function apply(budget: i32): i32 {
  const start = reads;
  let visits = 0;
  for (let level = firstLevel(); level < LEVELS && reads + visits - start < budget; level = firstLevel()) {
    const v = dequeue(level);
    visits++;
    if (at(v).isRemoved) continue;
    if (level === 0) applyCheapRules(v);
    else if (level === 1) applyRemovingRules(v);
    else if (level > 2) applyStruction(v, hasWeights, level === KEEPING_LEVEL);
    // Funnels add edges, so they wait until the other rules are spent.
    else if (!(rules & TWIN && foldTwins(v)) && rules & FUNNEL) foldFunnel(v);
  }
  return (reads + visits - start) as i32;
}

function applyCheapRules(v: i32): void {
  const vertex = at(v);
  if ((rules & HEAVY && takeHeavy(v)) || (rules & FOLD && fold(v))) return;
  if (rules & SIMPLICIAL && vertex.degree <= CHEAP_DEGREE && takeSimplicial(v)) return;
  if (!takeTouch(v) || vertex.degree > MOST_SPREADING_DEGREE) return;
  for (let i = 0; i < vertex.degree; i++) enqueue(neighbour(vertex, i), 1);
}

function applyRemovingRules(v: i32): void {
  if (rules & SIMPLICIAL && at(v).degree > CHEAP_DEGREE && takeSimplicial(v)) return;
  if (rules & SINGLE_EDGE && removeAcrossEdge(v)) return;
  if (rules & (DOMINATED | UNCONFINED) && isUnconfined(v, rules & UNCONFINED ? MOST_ASSUMED : 1)) remove(v);
}

/** Numbers what is left, writes its offsets and weights over the graph's, and makes room for `rows`. */
export function count(): i32 {
  let kept = 0;
  for (let v = 0; v < vertexCount; v++) {
    if (at(v).isRemoved) continue;
    setItem(renamed, v, kept);
    setItem(numbers, kept, v);
    setItem(origins, kept, cellOf(v));
    setReal(weights, kept, at(v).weight);
    setItem(next, kept, item(offsets, kept));
    setItem(offsets, kept + 1, item(offsets, kept) + at(v).degree);
    kept++;
  }
  rows = allocateList(item(offsets, kept));
  return kept;
}

/** Writes each vertex of a range into the rows of its neighbours. Going through them in order leaves every row ascending. */
export function writeRows(from: i32, to: i32): void {
  for (let name = from; name < to; name++) {
    const vertex = at(item(numbers, name));
    for (let i = 0; i < vertex.degree; i++) {
      const other = item(renamed, neighbour(vertex, i));
      setItem(rows, item(next, other), name);
      setItem(next, other, item(next, other) + 1);
    }
  }
}
