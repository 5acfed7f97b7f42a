// Lists the cliques of one size in a neighbourhood, by adding candidates in ascending order (Chiba and Nishizeki, 1985).
import { allocate, allocateList } from '../arena';
import { flip, item, setItem, takeFirst } from '../bitset';
import { candidateCount, intersect, rowBytes, rowOf } from '../neighbourhood';
import { allocateColouring, needsColours } from './colouring';
import { emit } from './output';

/** The deepest open frame; -1 between roots. The clique there has depth + 1 vertices. */
export let depth: i32 = -1;
let root = 0;
let size = 0;
let chosen: usize = 0;
/** For each frame: its untried candidates, their number, and the one that led to it. */
let sets: usize = 0;
let counts: usize = 0;
let entries: usize = 0;

export function abandonSearch(): void {
  depth = -1;
}

/** Starts on the open neighbourhood, for a size of 2 or more. */
export function startSearch(vertex: i32, wanted: i32): void {
  root = vertex;
  size = wanted;
  chosen = allocate(rowBytes);
  sets = allocate(rowBytes * size);
  counts = allocateList(size);
  entries = allocateList(size);
  allocateColouring();
  for (let column = 0; column < candidateCount; column++) flip(sets, column);
  setItem(counts, 0, candidateCount);
  depth = 0;
}

/** Tries the next candidate, or leaves a frame that has too few. Returns the work that took. */
export function step(): i32 {
  const candidates = sets + rowBytes * depth;
  const lacking = size - (depth + 2);
  if (item(counts, depth) <= lacking) {
    if (depth > 0) flip(chosen, item(entries, depth));
    depth--;
    return 5;
  }
  setItem(counts, depth, item(counts, depth) - 1);
  const column = takeFirst(candidates);
  const next = candidates + rowBytes;
  const count = lacking > 0 ? intersect(candidates, rowOf(column), next) : 0;
  flip(chosen, column);
  if (lacking === 0) emit(root, chosen);
  if (lacking === 0 || count < lacking || (lacking > 2 && !needsColours(next, lacking))) flip(chosen, column);
  else {
    setItem(counts, ++depth, count);
    setItem(entries, depth, column);
  }
  return (5 + <i32>(rowBytes >> 3)) * (lacking > 2 ? count + 1 : 1);
}

/** The share of this root's first candidates that have been tried. */
export function shareSearched(): f64 {
  return <f64>max(0, candidateCount - item(counts, 0) - 1) / candidateCount;
}
