// Struction replaces a vertex and its neighbours by new vertices, which stand for the ways in which the neighbours could
// do better than the vertex. Its weight is counted now. A best set then holds either no new vertex, and so the vertex
// itself, or the neighbours that its new vertices stand for.
//
// With weights, each independent set of neighbours that outweighs the vertex becomes a new vertex, and only one of those
// can be chosen (Gellner, Lamm, Schulz, Strash and Zaválnij, 2021). Without weights, each pair of neighbours that is not
// joined becomes one, and pairs with the same first member can be chosen together, so all weights stay 1 (Ebenegger,
// Hammer and de Werra, 1984). Either way it applies only if it makes no more vertices than it removes, and the new ones
// take over the numbers of the old.
import { item, real, setItem, setReal } from '../bitset';
import { at, connect, neighbour, newMark, purge, remove, revive } from './graph';
import { borrowCell, cellOf, record, recordCells, setCell, spareCount } from './lifting';
import { enqueue, KEEPING_LEVEL, touch } from './queue';
import { countWeight } from './rules';

const MOST_DEGREE = 12;
const MOST_ADDED_EDGES = 60;
/** The neighbours together may have this many others, and none of those more neighbours of its own. */
const MOST_BORDER = 64;
const MOST_BORDER_DEGREE = 256;

/** The neighbours and then the vertex itself. For each neighbour, those that it is joined to, as bits. */
const OLD = memory.data(4 * (MOST_DEGREE + 1), 4);
const JOINED = memory.data(4 * MOST_DEGREE, 4);
/** For each new vertex: the neighbours that it stands for, as bits, its weight and its cell. */
const STANDS_FOR = memory.data(4 * (MOST_DEGREE + 2), 4);
const WEIGHTS = memory.data(8 * (MOST_DEGREE + 2), 8);
const CELLS = memory.data(4 * (MOST_DEGREE + 2), 4);
/** The vertices next to the neighbours, and for each the neighbours that it is joined to, as bits. */
const BORDER = memory.data(4 * MOST_BORDER, 4);
const BORDER_BITS = memory.data(4 * MOST_BORDER, 4);

let degree = 0;
let made = 0;
let borderLength = 0;
let oldEdges = 0;

/** With `mayKeepSize`, it may make as many vertices as it removes. */
export function applyStruction(v: i32, hasWeights: bool, mayKeepSize: bool): bool {
  const weight = at(v).weight;
  if (at(v).degree > MOST_DEGREE || weight <= 0 || !readNeighbourhood(v)) return false;
  // The vertex lends its own cell, since its membership follows from that of its neighbours.
  const most = min(mayKeepSize ? degree + 1 : degree, spareCount + 1);
  made = 0;
  if (hasWeights) listHeavySets(0, (1 << degree) - 1, -weight, most);
  else listPairs(most);
  if (!mayKeepSize && made === degree + 1) enqueue(v, KEEPING_LEVEL);
  if (made > most || newEdges(hasWeights) > oldEdges + MOST_ADDED_EDGES) return false;

  for (let k = 0; k < made; k++) setItem(CELLS, k, k === 0 ? cellOf(v) : borrowCell());
  recordLifting(v);
  countWeight(weight);
  // The first new vertex goes on using the cell of the vertex, so that is not spare.
  for (let i = 0; i <= degree; i++) remove(item(OLD, i), i < degree || made === 0);
  for (let b = 0; b < borderLength; b++) purge(at(item(BORDER, b)));
  for (let k = 0; k < made; k++) {
    const added = item(OLD, k);
    revive(added, real(WEIGHTS, k));
    setCell(added, item(CELLS, k));
    for (let earlier = 0; earlier < k; earlier++)
      if (areJoined(earlier, k, hasWeights)) connect(added, item(OLD, earlier));
    for (let b = 0; b < borderLength; b++)
      if (item(BORDER_BITS, b) & item(STANDS_FOR, k)) connect(added, item(BORDER, b));
    touch(added);
  }
  return true;
}

/** Returns false if struction cannot apply. A vertex's `place` is its index among the neighbours or, above those, the border. */
function readNeighbourhood(v: i32): bool {
  degree = at(v).degree;
  const mark = newMark();
  for (let i = 0; i <= degree; i++) {
    const u = i < degree ? neighbour(at(v), i) : v;
    setItem(OLD, i, u);
    at(u).mark = mark;
    at(u).place = i as u8;
  }
  borderLength = 0;
  let ends = 2 * degree;
  let pairs = 0;
  for (let i = 0; i < degree; i++) {
    const vertex = at(item(OLD, i));
    let joined = 0;
    for (let j = 0; j < vertex.degree; j++) {
      const u = neighbour(vertex, j);
      if (at(u).mark !== mark) {
        if (borderLength === MOST_BORDER || at(u).degree > MOST_BORDER_DEGREE) return false;
        at(u).mark = mark;
        at(u).place = (degree + 1 + borderLength) as u8;
        setItem(BORDER, borderLength, u);
        setItem(BORDER_BITS, borderLength++, 0);
      }
      const b = (at(u).place as i32) - degree - 1;
      if (b >= 0) setItem(BORDER_BITS, b, item(BORDER_BITS, b) | (1 << i));
      else if (u !== v) joined |= 1 << (at(u).place as i32);
      ends += b >= 0 ? 2 : ((u !== v) as i32);
    }
    setItem(JOINED, i, joined);
    // Each pair that outweighs the vertex makes a new one, so most neighbourhoods can be given up after a few lists.
    for (let bits = ~joined & ((1 << degree) - (2 << i)); bits !== 0; bits &= bits - 1)
      pairs += (vertex.weight + at(item(OLD, ctz(bits))).weight > at(v).weight) as i32;
    if (pairs > degree + 1) return false;
  }
  oldEdges = ends >> 1;
  return true;
}

/** Lists the independent sets of `chosen` and some `candidates` whose `excess` is positive, until there are more than `most`. */
function listHeavySets(chosen: i32, candidates: i32, excess: f64, most: i32): void {
  let within = excess;
  for (let bits = candidates; bits !== 0; bits &= bits - 1) within += at(item(OLD, ctz(bits))).weight;
  for (let bits = candidates; bits !== 0 && made <= most && within > 0; bits &= bits - 1) {
    const i = ctz(bits);
    const weight = at(item(OLD, i)).weight;
    if (excess + weight > 0) add(chosen | (1 << i), excess + weight);
    listHeavySets(chosen | (1 << i), bits & (bits - 1) & ~item(JOINED, i), excess + weight, most);
    within -= weight;
  }
}

function listPairs(most: i32): void {
  for (let i = 0; i < degree; i++) {
    for (let j = i + 1; j < degree && made <= most; j++) if (!(item(JOINED, i) & (1 << j))) add((1 << i) | (1 << j), 1);
  }
}

function add(members: i32, weight: f64): void {
  setItem(STANDS_FOR, made, members);
  setReal(WEIGHTS, made++, weight);
}

function areJoined(first: i32, second: i32, hasWeights: bool): bool {
  const a = item(STANDS_FOR, first);
  const b = item(STANDS_FOR, second);
  return hasWeights || ctz(a) !== ctz(b) || (item(JOINED, 31 - clz(a)) & b) !== 0;
}

function newEdges(hasWeights: bool): i32 {
  let count = 0;
  for (let k = 0; k < made; k++) {
    for (let earlier = 0; earlier < k; earlier++) count += areJoined(earlier, k, hasWeights) as i32;
    for (let b = 0; b < borderLength; b++) count += ((item(BORDER_BITS, b) & item(STANDS_FOR, k)) !== 0) as i32;
  }
  return count;
}

/** Records are applied from the last to the first, so read this from the bottom up. */
function recordLifting(v: i32): void {
  // The vertex is in the set unless a neighbour is.
  for (let i = 0; i < degree; i++) record(cellOf(item(OLD, i)));
  record(cellOf(v));
  record(degree);
  // A borrowed cell is filled, and then turned into its opposite.
  for (let k = 1; k < made; k++) {
    recordCells(item(CELLS, k), item(CELLS, k));
    record(item(CELLS, k));
    record(0);
  }
  // A neighbour is in the set if a new vertex that stands for it is: it gets the opposite of that, and is turned round.
  for (let i = 0; i < degree; i++) {
    const cell = cellOf(item(OLD, i));
    let count = 0;
    for (let k = 0; k < made; k++) count += (item(STANDS_FOR, k) >> i) & 1;
    if (count === 0) continue;
    recordCells(cell, cell);
    for (let k = 0; k < made; k++) if ((item(STANDS_FOR, k) >> i) & 1) record(item(CELLS, k));
    record(cell);
    record(count);
  }
}
