// The rule that removes a vertex: Xiao and Nagamochi's test for unconfined vertices (2013), with weights as in Xiao and
// others (2021). Assume that every best set holds some vertices. A neighbour that outweighs the assumed vertices next to
// it could replace them, unless the set holds enough of its other neighbours. If they are too light, the assumption was
// false. If there is just one, that is assumed too. With only the vertex itself assumed, this is the test for domination.
import { allocate, allocateList } from '../arena';
import { item, real, setItem, setReal } from '../bitset';
import { vertexCount } from '../sparseGraph';
import { at, neighbour, newMark } from './graph';

const REPLACES = -1;
const NO_HELP = -2;

/** The neighbours of the assumed vertices, and for each entry the weight of those that it is joined to. */
let border: usize = 0;
let blocking: usize = 0;
let borderLength = 0;

export function allocateConfinement(): void {
  border = allocateList(vertexCount);
  blocking = allocate((vertexCount as usize) << 3);
}

/** Whether some best set avoids the vertex, as far as assuming `mostAssumed` vertices shows. */
export function isUnconfined(v: i32, mostAssumed: i32): bool {
  const mark = newMark();
  borderLength = 0;
  for (let next = v, assumed = 0; next >= 0 && assumed < mostAssumed; assumed++) {
    assume(next, mark);
    next = NO_HELP;
    for (let i = 0; i < borderLength; i++) {
      const outcome = examine(item(border, i), mark);
      if (outcome === REPLACES) return true;
      if (outcome >= 0) next = outcome;
    }
  }
  return false;
}

/** Marks the vertex and its neighbours. */
function assume(v: i32, mark: i32): void {
  const vertex = at(v);
  vertex.mark = mark;
  for (let i = 0; i < vertex.degree; i++) {
    const u = neighbour(vertex, i);
    if (at(u).mark === mark) setReal(blocking, u, real(blocking, u) + vertex.weight);
    else {
      at(u).mark = mark;
      setReal(blocking, u, vertex.weight);
      setItem(border, borderLength++, u);
    }
  }
}

/** Returns `REPLACES`, or a vertex that must be assumed, or `NO_HELP`. */
function examine(u: i32, mark: i32): i32 {
  const vertex = at(u);
  let spare = vertex.weight - real(blocking, u);
  if (spare < 0) return NO_HELP;
  // An outside neighbour that the spare weight does not pay for must be in the set, if it pays for all the others.
  let needed = REPLACES;
  for (let i = 0; i < vertex.degree; i++) {
    const other = neighbour(vertex, i);
    if (at(other).mark === mark) continue;
    if (at(other).weight <= spare) spare -= at(other).weight;
    else if (needed === REPLACES) needed = other;
    else return NO_HELP;
  }
  return needed;
}
