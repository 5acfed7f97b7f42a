// Tabu search for a colouring with a given number of colours (Hertz and de Werra, 1987). Every vertex has one of them.
// Each step makes the move that leaves fewest edges with like ends, among those that are not tabu or that set a record.
// table.ts keeps the counts. The host fills `offsets`, `neighbours` and `colours`, and reads `best`.
import { allocate, allocateList, resetArena } from '../arena';
import { item, setItem } from '../bitset';
import { below, seedRandom } from '../random';
import {
  allocateTables,
  around,
  BARRED,
  bars,
  clashing,
  clashingCount,
  colourCount,
  colours,
  faults,
  loadColours,
  move,
  rows,
  vertexCount,
  width,
} from './table';

export { colours, fillMatrix, neighbours, offsets } from './table';

/** The last colouring with fewest faults since `begin`. */
export let best: usize = 0;
export let fewestFaults = 0;
export let steps = 0;

/** The best colouring is the present one, and is copied only when that is about to get worse. */
let isAtBest = false;
/** For each clashing vertex, 16 lanes that hold its best changes in the number of faults. */
let changes: usize = 0;
let candidates: usize = 0;
/** A ring with an entry for each recent step: the vertex and colour that it barred, and the next entry to expire with it. */
let ring: usize = 0;
let expiring: usize = 0;
let ringMask = 0;

export function prepare(vertices: i32, entries: i32, count: i32, isDense: bool, seed: u32): void {
  resetArena();
  seedRandom(seed);
  allocateTables(vertices, entries, count, isDense);
  best = allocateList(vertices);
  changes = allocate(16 * vertices);
  candidates = allocateList(max(vertices, count) + 1);
  ringMask = (2 << (31 - clz(vertices + 16))) - 1;
  ring = allocateList(3 * (ringMask + 1));
  expiring = allocateList(ringMask + 1);
}

/** Starts from `colours`, and returns the work. */
export function begin(): f64 {
  const work = loadColours();
  memory.fill(expiring, 0xff, 4 * (ringMask + 1));
  fewestFaults = faults;
  steps = 0;
  isAtBest = true;
  keepBest();
  return work;
}

/** Goes on until no fault is left, `steps` reaches `lastStep`, or about `budget` work is done. Returns the work. */
export function search(budget: f64, lastStep: i32): f64 {
  let work = 0.0;
  while (faults > 0 && steps < lastStep && work < budget) work += step();
  keepBest();
  return work;
}

function step(): i32 {
  const now = steps++ & ringMask;
  for (let entry = item(expiring, now); entry >= 0; entry = item(ring, 3 * entry + 2)) {
    const vertex = item(ring, 3 * entry);
    const colour = item(ring, 3 * entry + 1);
    if (item(colours, vertex) !== colour) store<u8>(bars + width * vertex + colour, 0);
  }
  setItem(expiring, now, -1);

  const work = 80 + ((clashingCount * (6 + ((width >> 4) as i32))) >> 1);
  const change = findChanges();
  const vertex = pickVertex(change);
  const from = item(colours, vertex);
  const to = pickColour(vertex, change);
  if (to < 0) return work;
  if (around(vertex, to) > around(vertex, from)) keepBest();
  // This tenure is that of Galinier and Hao (1999).
  const until = (now + 1 + below(10) + (3 * clashingCount) / 5) & ringMask;
  setItem(ring, 3 * now, vertex);
  setItem(ring, 3 * now + 1, from);
  setItem(ring, 3 * now + 2, item(expiring, until));
  setItem(expiring, until, now);
  const moving = move(vertex, to);
  isAtBest = faults <= fewestFaults;
  fewestFaults = min(fewestFaults, faults);
  return work + moving;
}

/** Fills `changes`, and returns the least of them. */
function findChanges(): i32 {
  const bytes = width;
  const margin = faults - fewestFaults;
  let least = i8x16.splat(BARRED);
  for (let i = 0, count = clashingCount; i < count; i++) {
    const vertex = item(clashing, i);
    const row = rows + bytes * vertex;
    const bar = bars + bytes * vertex;
    const own = load<u8>(row + item(colours, vertex)) as i32;
    if (own > margin) allowRecords(row, bar, own - margin);
    let lanes = v128.or(v128.load(row), v128.load(bar));
    for (let at: usize = 16; at < bytes; at += 16)
      lanes = i8x16.min_u(lanes, v128.or(v128.load(row + at), v128.load(bar + at)));
    lanes = i8x16.sub(lanes, i8x16.splat(own as i8));
    v128.store(changes + 16 * i, lanes);
    least = i8x16.min_s(least, lanes);
  }
  least = i8x16.min_s(least, i64x2.shuffle(least, least, 1, 0));
  least = i8x16.min_s(least, i64x2.shr_u(least, 32));
  least = i8x16.min_s(least, i64x2.shr_u(least, 16));
  return i8x16.extract_lane_s(i8x16.min_s(least, i64x2.shr_u(least, 8)), 0);
}

/** Lifts the tabu from the colours that fewer than `limit` neighbours have, since taking one would set a record. */
function allowRecords(row: usize, bar: usize, limit: i32): void {
  const limits = i8x16.splat(limit as i8);
  for (let at: usize = 0; at < width; at += 16)
    v128.store(bar + at, v128.andnot(v128.load(bar + at), i8x16.lt_s(v128.load(row + at), limits)));
}

function pickVertex(change: i32): i32 {
  const wanted = i8x16.splat(change as i8);
  const list = candidates;
  let found = 0;
  for (let i = 0, count = clashingCount, all = changes; i < count; i++) {
    setItem(list, found, i);
    found += v128.any_true(i8x16.eq(v128.load(all + 16 * i), wanted)) as i32;
  }
  return item(clashing, item(list, below(found)));
}

/** A colour with which the vertex makes this change, or -1 if all are barred. */
function pickColour(vertex: i32, change: i32): i32 {
  const row = rows + width * vertex;
  const bar = bars + width * vertex;
  const count = change + load<u8>(row + item(colours, vertex));
  if (count === (BARRED as i32)) return -1;
  let found = 0;
  for (let at = 0; at < colourCount; at += 16) {
    const lanes = i8x16.eq(v128.or(v128.load(row + at), v128.load(bar + at)), i8x16.splat(count as i8));
    for (let bits = i8x16.bitmask(lanes); bits !== 0; bits &= bits - 1) setItem(candidates, found++, at + ctz(bits));
  }
  return item(candidates, below(found));
}

function keepBest(): void {
  if (isAtBest) memory.copy(best, colours, 4 * vertexCount);
  isAtBest = faults <= fewestFaults;
}
