// The buffer of cliques that the host empties between calls.
import { allocateList } from '../arena';
import { lowest, setItem } from '../bitset';
import { rowBytes, vertexOf } from '../neighbourhood';

const CAPACITY = 32768;

export let foundVertices: usize = 0;
export let foundEnds: usize = 0;
export let foundCount: i32 = 0;
let filled = 0;

export function allocateOutput(largestClique: i32): void {
  foundVertices = allocateList(CAPACITY + largestClique);
  foundEnds = allocateList(CAPACITY);
}

export function emptyOutput(): void {
  foundCount = 0;
  filled = 0;
}

export function hasRoom(): bool {
  return filled < CAPACITY;
}

export function emitAlone(vertex: i32): void {
  setItem(foundVertices, filled++, vertex);
  setItem(foundEnds, foundCount++, filled);
}

/** Writes the root and the chosen candidates in ascending order. Columns ascend, so only the root needs placing. */
export function emit(root: i32, chosen: usize): void {
  let held = root;
  for (let at: usize = 0; at < rowBytes; at += 8) {
    for (let word = load<u64>(chosen + at); word !== 0; word &= word - 1) {
      const v = vertexOf(lowest(at, word));
      setItem(foundVertices, filled++, min(v, held));
      held = max(v, held);
    }
  }
  emitAlone(held);
}
