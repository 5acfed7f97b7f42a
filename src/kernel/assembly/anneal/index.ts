// Simulated annealing for a large or heavy independent set, on lists of neighbours. A sweep visits each vertex outside the
// set, and may put it in place of its neighbours: always if that gains weight, and otherwise with a chance that falls with
// the loss and with the temperature. Nearly all vertices would lose far too much, and SIMD passes over those 16 at a time.
//
// The host fills the graph, sets the temperature for each call, and reads `isBest`.
import { allocate, allocateList, resetArena } from '../arena';
import { item, real, setFlag, setItem } from '../bitset';
import { below, seedRandom } from '../random';
import { allocateGraph, neighbours, offsets, vertexCount, weights } from '../sparseGraph';

export { neighbours, offsets, weights } from '../sparseGraph';

/** Weights are scaled to whole numbers, so that no vertex and its neighbours weigh more than this together. */
const MOST_AROUND = 500_000_000.0;
/** A member's gain is this, less the weight of a neighbour that is about to take its place. No outsider's is so low. */
const MEMBER = -1_000_000_000;
/** A move that gains nothing is made this often in 16 tries. Making them all would only swing back and forth. */
const EAGERNESS = 7;

export let isBest: usize = 0;
/** The scaled weight of the best set since `restart`, and of the present one. */
let bestValue: f64 = 0;
let value: f64 = 0;

let scaled: usize = 0;
/** What the set would gain by taking each outsider in place of its neighbours. */
let gains: usize = 0;
let meanWeight: f64 = 0;
let cursor = 0;

export function prepare(count: i32, entries: i32): void {
  resetArena();
  allocateGraph(count, entries);
  scaled = allocateList(count);
  gains = allocateList(count + 16);
  isBest = allocate(count + 16);
}

export function begin(seed: u32): void {
  seedRandom(seed);
  let most = 0.0;
  for (let v = 0; v < vertexCount; v++) {
    let around = real(weights, v);
    for (let at = item(offsets, v); at < item(offsets, v + 1); at++) around += real(weights, item(neighbours, at));
    most = max(most, around);
  }
  meanWeight = 0;
  for (let v = 0; v < vertexCount; v++) {
    setItem(scaled, v, most > 0 ? (((real(weights, v) / most) * MOST_AROUND) as i32) : 0);
    meanWeight += (item(scaled, v) as f64) / vertexCount;
  }
  restart();
}

/** Starts again from the empty set. */
export function restart(): void {
  memory.copy(gains, scaled, 4 * vertexCount);
  for (let v = vertexCount; v < vertexCount + 16; v++) setItem(gains, v, MEMBER);
  memory.fill(isBest, 0, vertexCount);
  value = bestValue = 0;
  cursor = 0;
}

/** Goes on for about `budget` work, at a temperature that is a share of the mean weight. Returns the work. */
export function search(budget: f64, temperature: f64): f64 {
  const heat = (temperature * meanWeight) as f32;
  const all = gains;
  let work: i64 = 0;
  for (const end = budget as i64; work < end; ) {
    const tolerance = i32x4.splat(-(min<f32>(heat * exponential(), 5e8) as i32) - 1);
    const block = all + 4 * cursor;
    const low = i16x8.narrow_i32x4_s(
      i32x4.gt_s(v128.load(block), tolerance),
      i32x4.gt_s(v128.load(block, 16), tolerance),
    );
    const high = i16x8.narrow_i32x4_s(
      i32x4.gt_s(v128.load(block, 32), tolerance),
      i32x4.gt_s(v128.load(block, 48), tolerance),
    );
    for (let bits = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)); bits !== 0; bits &= bits - 1) {
      const v = cursor + ctz(bits);
      const gain = item(all, v);
      if (gain <= i32x4.extract_lane(tolerance, 0) || (gain <= 0 && below(16) >= EAGERNESS)) continue;
      work += insert(v);
    }
    work += 6;
    cursor += 16;
    if (cursor < vertexCount) continue;
    cursor = 0;
    work += keepBest();
  }
  return work as f64;
}

/** Roughly an exponential variate. The bits of a float are nearly its logarithm, in units of 2^-23 ln 2. */
function exponential(): f32 {
  const belowTop: i32 = 0x4e800000 - reinterpret<i32>((below(1 << 30) + 1) as f32);
  return (belowTop as f32) * 8.262958e-8;
}

function insert(v: i32): i32 {
  const all = gains;
  const weight = item(scaled, v);
  const start = neighbours + 4 * item(offsets, v);
  const end = neighbours + 4 * item(offsets, v + 1);
  let work = 25 + (((end - start) as i32) >> 2);
  value += item(all, v);
  for (let at = start; at < end; at += 4) {
    const cell = all + 4 * load<u32>(at);
    const gain = load<i32>(cell) - weight;
    store<i32>(cell, gain);
    if (gain <= MEMBER) work += evict(load<i32>(at), weight);
  }
  setItem(all, v, MEMBER);
  return work;
}

function evict(u: i32, blocking: i32): i32 {
  const all = gains;
  const weight = item(scaled, u);
  const start = neighbours + 4 * item(offsets, u);
  const end = neighbours + 4 * item(offsets, u + 1);
  setItem(all, u, weight - blocking);
  for (let at = start; at < end; at += 4) {
    const cell = all + 4 * load<u32>(at);
    store<i32>(cell, load<i32>(cell) + weight);
  }
  return 25 + (((end - start) as i32) >> 2);
}

/** Returns the work. */
export function keepBest(): i32 {
  if (value <= bestValue) return 0;
  bestValue = value;
  for (let v = 0; v < vertexCount; v++) setFlag(isBest, v, (item(gains, v) === MEMBER) as u8);
  return vertexCount;
}
