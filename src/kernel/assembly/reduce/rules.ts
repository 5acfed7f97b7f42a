// The rules that take a vertex into the set or fold it away. Each says whether it applied, and records how to lift a set
// over it.
import { item, setItem } from '../bitset';
import { at, hasEdge, joinIfApart, merge, neighbour, newMark, remove } from './graph';
import { recordOpposite, recordUnless } from './lifting';

const MOST_FUNNEL_DEGREE = 4;
/** A funnel's rim vertices that its spout is not joined to. */
const RIM = memory.data(4 * MOST_FUNNEL_DEGREE, 4);

/** The weight that the rules have set aside. */
export let offset: f64 = 0;

export function startRules(): void {
  offset = 0;
}

export function countWeight(weight: f64): void {
  offset += weight;
}

/** Puts a vertex in the set for good. */
export function take(v: i32): void {
  while (at(v).degree > 0) remove(neighbour(at(v), 0));
  setAside(v);
  recordUnless(v, 0, 0);
}

/** A vertex that weighs as much as all its neighbours together can replace them in any set. */
export function takeHeavy(v: i32): bool {
  const vertex = at(v);
  let around: f64 = 0;
  for (let i = 0; i < vertex.degree; i++) {
    around += at(neighbour(vertex, i)).weight;
    if (around > vertex.weight) return false;
  }
  take(v);
  return true;
}

/**
 * The single-edge rule. If a vertex weighs as much as all its neighbours but one, some best set holds the vertex or that
 * one. So the neighbours that the two have in common can go.
 */
export function removeAcrossEdge(v: i32): bool {
  const vertex = at(v);
  let excess = -vertex.weight;
  let heaviest: f64 = 0;
  for (let i = 0; i < vertex.degree; i++) {
    const weight = at(neighbour(vertex, i)).weight;
    excess += weight;
    heaviest = max(heaviest, weight);
    if (excess > heaviest) return false;
  }
  for (let i = 0; i < vertex.degree; i++) {
    const heavy = neighbour(vertex, i);
    if (at(heavy).weight < excess) continue;
    for (let j = 0; j < vertex.degree; j++) {
      if (j === i || !hasEdge(heavy, neighbour(vertex, j))) continue;
      remove(neighbour(vertex, j));
      return true;
    }
  }
  return false;
}

/**
 * If a vertex's neighbours form a clique, a best set holds the vertex or exactly one of them. So its weight is counted
 * now, and each neighbour keeps only what it weighs beyond that. This alone solves chordal graphs, such as intervals.
 */
export function takeSimplicial(v: i32): bool {
  const vertex = at(v);
  const degree = vertex.degree;
  const mark = newMark();
  for (let i = 0; i < degree; i++) {
    const other = at(neighbour(vertex, i));
    if (other.degree < degree) return false;
    other.mark = mark;
  }
  for (let i = 1; i < degree; i++) if (!isJoinedToEarlier(vertex.list, i, degree, mark)) return false;
  setAside(v);
  for (let i = 0; i < degree; i++) {
    const u = item(vertex.list, i);
    at(u).weight -= vertex.weight;
    if (at(u).weight <= 0) remove(u);
  }
  recordUnless(v, vertex.list, degree);
  return true;
}

/** Whether entry `index` of a list of `length` marked vertices is joined to those before it. It may test the rest too. */
function isJoinedToEarlier(list: usize, index: i32, length: i32, mark: i32): bool {
  const vertex = at(item(list, index));
  // The list of a hub is too long to read.
  if (vertex.degree > length * length) {
    for (let i = 0; i < index; i++) if (!hasEdge(item(list, i), item(list, index))) return false;
    return true;
  }
  let joined = 0;
  for (let i = 0; i < vertex.degree; i++) joined += (at(neighbour(vertex, i)).mark === mark) as i32;
  return joined === length - 1;
}

/**
 * Folds a vertex whose two neighbours are not joined and are no heavier than it. Some best set holds either the vertex
 * or both neighbours, so the three become one vertex that stands for that choice.
 */
export function fold(v: i32): bool {
  const vertex = at(v);
  if (vertex.degree !== 2) return false;
  const first = neighbour(vertex, 0);
  const second = neighbour(vertex, 1);
  const excess = at(first).weight + at(second).weight - vertex.weight;
  if (excess < 0 || vertex.weight < max(at(first).weight, at(second).weight) || hasEdge(first, second)) return false;
  const kept = at(first).degree >= at(second).degree ? first : second;
  setAside(v);
  foldInto(kept, first + second - kept, v);
  at(kept).weight = excess;
  return true;
}

/**
 * For unweighted graphs. Two vertices with the same three neighbours are both in some best set, or else those three
 * are. So the five become one vertex that stands for that choice.
 */
export function foldTwins(v: i32): bool {
  if (at(v).degree !== 3) return false;
  const a = neighbour(at(v), 0);
  const b = neighbour(at(v), 1);
  const c = neighbour(at(v), 2);
  const least = fewer(a, fewer(b, c));
  const middle = least === a ? fewer(b, c) : fewer(a, b + c - least);
  const most = a + b + c - least - middle;
  for (let i = 0; i < at(least).degree; i++) {
    const twin = neighbour(at(least), i);
    if (twin === v || at(twin).degree !== 3 || !hasEdge(twin, middle) || !hasEdge(twin, most)) continue;
    if (hasEdge(a, b) || hasEdge(a, c) || hasEdge(b, c)) take(v);
    else {
      setAside(v);
      setAside(twin);
      foldInto(most, least, v);
      foldInto(most, middle, twin);
    }
    return true;
  }
  return false;
}

/**
 * For unweighted graphs. If a vertex's neighbours but one, the spout, form a clique, then some best set holds the vertex
 * or the spout. Both go, and their other neighbours are joined, so that a set always leaves room for one.
 */
export function foldFunnel(v: i32): bool {
  const vertex = at(v);
  const degree = vertex.degree;
  if (degree < 3 || degree > MOST_FUNNEL_DEGREE) return false;
  const spout = spoutOf(v);
  if (spout < 0) return false;
  let own = 0;
  for (let i = 0; i < degree; i++) {
    const u = neighbour(vertex, i);
    if (u !== spout && !hasEdge(u, spout)) setItem(RIM, own++, u);
  }
  const others = at(spout).degree - degree + own;
  // Adding more edges than it removes would blur the cliques that cover a graph of constraints.
  if (own * others > own + others) return false;
  setAside(v);
  for (let i = 0; i < degree; i++) {
    const u = item(vertex.list, i);
    if (u !== spout && hasEdge(u, spout)) remove(u);
  }
  remove(spout);
  for (let i = 0; i < own; i++) {
    for (let j = 0; j < at(spout).degree; j++) joinIfApart(item(RIM, i), item(at(spout).list, j));
  }
  recordOpposite(spout, v);
  recordUnless(v, RIM, own);
  return true;
}

/** The one neighbour that is in every pair of them that is not joined, or -1. */
function spoutOf(v: i32): i32 {
  const vertex = at(v);
  let suspects = (1 << vertex.degree) - 1;
  for (let i = 0; i < vertex.degree; i++) {
    const u = neighbour(vertex, i);
    for (let j = 0; j < i && suspects !== 0; j++)
      if (!hasEdge(u, item(vertex.list, j))) suspects &= (1 << i) | (1 << j);
  }
  return suspects === 0 ? -1 : item(vertex.list, ctz(suspects));
}

function fewer(u: i32, v: i32): i32 {
  return at(u).degree <= at(v).degree ? u : v;
}

/** `merged` will be in the set if `kept` is, and otherwise `folded` will. */
function foldInto(kept: i32, merged: i32, folded: i32): void {
  merge(kept, merged);
  recordOpposite(merged, folded);
  recordOpposite(folded, kept);
}

function setAside(v: i32): void {
  offset += at(v).weight;
  remove(v);
}
