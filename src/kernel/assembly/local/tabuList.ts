// Which vertices may enter the clique, and what is remembered of those that have left it.
import { allocate, allocateList } from '../arena';
import { flip, has, item, setItem } from '../bitset';
import { everyVertex, rowBytes, vertexCount } from './graph';

const SLOTS = 64;

export let allowed: usize = 0;
/** For each vertex, the step at which it last left, and how often it has. */
export let lastExits: usize = 0;
export let exitCounts: usize = 0;
/** A ring buffer with a slot for each coming step. It holds 1 + the vertex whose tabu ends at that step, or 0. */
let releases: usize = 0;
let now = 0;

export function allocateTabuList(): void {
  allowed = allocate(rowBytes);
  memory.copy(allowed, everyVertex, rowBytes);
  lastExits = allocateList(vertexCount);
  exitCounts = allocateList(vertexCount);
  releases = allocateList(SLOTS);
  now = 0;
}

export function tick(): void {
  const slot = ++now & (SLOTS - 1);
  const held = item(releases, slot);
  if (held === 0) return;
  flip(allowed, held - 1);
  setItem(releases, slot, 0);
}

/** Keeps a vertex that has just left out for `steps`, or a little longer if that slot is taken. */
export function forbid(vertex: i32, steps: i32): void {
  setItem(lastExits, vertex, now);
  setItem(exitCounts, vertex, item(exitCounts, vertex) + 1);
  if (!has(allowed, vertex)) return;
  for (let wait = steps; wait < SLOTS; wait++) {
    const slot = (now + wait) & (SLOTS - 1);
    if (item(releases, slot) !== 0) continue;
    setItem(releases, slot, vertex + 1);
    flip(allowed, vertex);
    return;
  }
}
