// Tabu search: swaps along a plateau, and a vertex that leaves may not swap back in for a few steps.

import { allocate } from '../arena';
import { flip, has, item, setItem } from '../bitset';
import { anyOf, fill, mostGainful } from './choice';
import { canAdd, drop, inside, randomMember, rivalOf, swap, swappable } from './clique';
import { everyVertex, isWeighted, rowBytes, vertexCount } from './graph';
import { below } from './random';
import { record } from './record';
import { P } from './tune';

const SLOTS = 128;

let allowed: usize = 0;
/** For each coming step, one more than the vertex that it allows again, or 0. */
let releases: usize = 0;
let now = 0;

export function allocateTabu(): void {
  allowed = allocate(rowBytes);
  memory.copy(allowed, everyVertex, rowBytes);
  releases = allocate(SLOTS << 2);
}

export function tabuStep(): void {
  now = (now + 1) & (SLOTS - 1);
  release(now);
  let entering = -1;
  if (below(P(3)) !== 0) entering = isWeighted ? mostGainful(swappable, allowed, true) : anyOf(swappable, allowed);
  if (entering < 0) {
    if (P(4) > 0) {
      const u = randomMember();
      drop(u);
      entering = anyOf(swappable, allowed);
      forbid(u);
      if (entering >= 0) force(entering);
    } else {
      entering = below(vertexCount);
      if (has(inside, entering)) return;
      force(entering);
    }
  } else {
    const leaving = rivalOf(entering);
    swap(entering, leaving);
    forbid(leaving);
  }
  if (canAdd) fill();
  record();
}

function force(vertex: i32): void {
  const first = rivalOf(vertex);
  swap(vertex, first);
  forbid(first);
  for (let rival = rivalOf(vertex); rival >= 0; rival = rivalOf(vertex)) {
    drop(rival);
    forbid(rival);
  }
}

function forbid(vertex: i32): void {
  if (!has(allowed, vertex)) return;
  let slot = (now + P(1) + below(P(2))) & (SLOTS - 1);
  while (slot !== now && item(releases, slot) !== 0) slot = (slot + 1) & (SLOTS - 1);
  if (slot === now) return;
  setItem(releases, slot, vertex + 1);
  flip(allowed, vertex);
}

function release(slot: i32): void {
  const held = item(releases, slot);
  if (held === 0) return;
  flip(allowed, held - 1);
  setItem(releases, slot, 0);
}
