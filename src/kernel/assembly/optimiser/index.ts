// The conflict optimiser of Crombez, da Fonseca, Gerard and Gonzalez-Lorenzo (2022). Vertices without a colour wait in a
// queue. The first takes the colour whose holders among its neighbours weigh least, and those join the queue. A vertex
// weighs more each time that it does, so the hard ones settle first. It excels on geometric graphs, where tabu search fails.
import { allocate, allocateList, resetArena } from '../arena';
import { item, setItem } from '../bitset';
import { below, seedRandom } from '../random';
import { allocateGraph, neighbours, offsets, vertexCount } from '../sparseGraph';

export { neighbours, offsets } from '../sparseGraph';

/** The noise on each sum is about that of the paper. */
const NOISE: f32 = 0.15 / 1024;

/** Each vertex's colour from 1, or 0. The host fills this, and reads it once `waiting` is 0. */
export let colours: usize = 0;
export let waiting = 0;

let colourCount = 0;
let waits: usize = 0;
let weights: usize = 0;
/** A ring of the waiting vertices, from `head` on. */
let queue: usize = 0;
let head = 0;
/** For each colour and for none: its holders' weight around the vertex at hand, and the first of a list of those. */
let sums: usize = 0;
let nextHolder: usize = 0;

export function prepare(vertices: i32, entries: i32, count: i32, seed: u32): void {
  resetArena();
  seedRandom(seed);
  allocateGraph(vertices, entries);
  colourCount = count;
  colours = allocateList(vertices);
  waits = allocateList(vertices);
  weights = allocateList(vertices);
  queue = allocateList(vertices);
  nextHolder = allocateList(vertices);
  sums = allocate(8 * (count + 1));
  head = waiting = 0;
}

/** Takes away the colours that are too high. */
export function begin(): void {
  for (let v = 0; v < vertexCount; v++) {
    store<f32>(weights + 4 * v, 1);
    if (item(colours, v) > colourCount) uncolour(v);
  }
}

/** Goes on for about `budget` work, or until no vertex waits. Returns the work. */
export function search(budget: f64): f64 {
  let work = 0.0;
  while (waiting > 0 && work < budget) work += step();
  return work;
}

function step(): i32 {
  const vertex = item(queue, head);
  head = head + 1 === vertexCount ? 0 : head + 1;
  waiting--;
  const start = neighbours + 4 * item(offsets, vertex);
  const end = neighbours + 4 * item(offsets, vertex + 1);
  const totals = sums;
  for (let c = 0, count = colourCount; c <= count; c++) store<u64>(totals + 8 * c, 0);
  for (let at = start, own = colours, heavy = weights, next = nextHolder; at < end; at += 4) {
    const other = load<u32>(at);
    const total = totals + 8 * load<u32>(own + 4 * other);
    store<f32>(total, load<f32>(total) + load<f32>(heavy + 4 * other));
    store<u32>(next + 4 * other, load<u32>(total, 4));
    store<u32>(total, other + 1, 4);
  }
  let least = f32.POSITIVE_INFINITY;
  let taken = 1;
  for (let c = 1, count = colourCount; c <= count; c++) {
    const sum = load<f32>(totals + 8 * c);
    if (sum >= least) continue;
    const noisy = sum * (1 + NOISE * (below(1024) as f32));
    if (noisy >= least) continue;
    least = noisy;
    taken = c;
  }
  setItem(colours, vertex, taken);
  for (let holder = load<i32>(totals + 8 * taken, 4); holder > 0; holder = item(nextHolder, holder - 1))
    uncolour(holder - 1);
  return 80 + 2 * colourCount + ((((end - start) as i32) * 3) >> 3);
}

function uncolour(vertex: i32): void {
  setItem(colours, vertex, 0);
  const place = head + waiting++;
  setItem(queue, place < vertexCount ? place : place - vertexCount, vertex);
  const count = item(waits, vertex) + 1;
  setItem(waits, vertex, count);
  // The weight grows with the power 1.25 of the waits, which is about the paper's and needs only roots.
  store<f32>(weights + 4 * vertex, 1 + (count as f32) * sqrt(sqrt(count as f32)));
}
