// A sparse graph, renumbered in breadth-first order. Neighbours then lie near each other in memory, and a sweep over the
// vertices works in the cache however large the graph is.
import { allocate, allocateList } from './arena';
import { item, real, setItem, setReal } from './bitset';

export let vertexCount = 0;
export let offsets: usize = 0;
export let neighbours: usize = 0;
export let weights: usize = 0;
/** The host's number for each vertex. */
export let names: usize = 0;
/** The host fills these three, in its own numbering. */
export let givenOffsets: usize = 0;
export let givenNeighbours: usize = 0;
export let givenWeights: usize = 0;
/** One more than the new number of each of the host's vertices, or 0. */
export let places: usize = 0;
let named = 0;
let nextRoot = 0;

export function allocateGraph(count: i32, entries: i32): void {
  vertexCount = count;
  offsets = allocateList(count + 1);
  neighbours = allocateList(entries);
  weights = allocate((count as usize) << 3);
  names = allocateList(count);
  givenOffsets = allocateList(count + 1);
  givenNeighbours = allocateList(entries);
  givenWeights = allocate((count as usize) << 3);
  places = allocateList(count);
  named = 0;
  nextRoot = 0;
}

/** Writes the rows of a range of the new numbers. Call it for one range after another. */
export function renumber(from: i32, to: i32): void {
  for (let v = from; v < to; v++) {
    while (named === v) numberOf(nextRoot++);
    const name = item(names, v);
    let filled = item(offsets, v);
    for (let at = item(givenOffsets, name), end = item(givenOffsets, name + 1); at < end; at++) {
      setItem(neighbours, filled++, numberOf(item(givenNeighbours, at)));
    }
    setItem(offsets, v + 1, filled);
    setReal(weights, v, real(givenWeights, name));
  }
}

function numberOf(name: i32): i32 {
  if (item(places, name) === 0) {
    setItem(names, named++, name);
    setItem(places, name, named);
  }
  return item(places, name) - 1;
}
