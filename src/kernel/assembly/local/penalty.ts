// Short climbs that avoid the vertices of recent cliques, after Pullan and Hoos's dynamic local search.
// It finds cliques that were hidden among vertices of low degree.

import { allocate } from '../arena';
import { flip, has, lowest } from '../bitset';
import { add, addable, canAdd, charge, clear, memberAt, rivalOf, size, swap, swappable } from './clique';
import { everyVertex, rowBytes, vertexCount } from './graph';
import { below } from './random';
import { record } from './record';
import { P } from './tune';

let penalties: usize = 0;
let unused: usize = 0;
/** Penalties fade once in this many climbs. It adapts so that about three vertices in four carry one. */
let delay = 0;
let climbs = 0;

export function allocatePenalties(): void {
  penalties = allocate(vertexCount << 2);
  unused = allocate(rowBytes);
  delay = 0;
  climbs = 0;
}

export function penaltyStep(): void {
  clear();
  memory.copy(unused, everyVertex, rowBytes);
  add(below(vertexCount));
  for (let swaps = 0; ; swaps++) {
    while (canAdd) add(leastPenalised(addable, everyVertex));
    const entering = swaps < (size * P(5)) / 4 ? leastPenalised(swappable, unused) : -1;
    if (entering < 0) break;
    const leaving = rivalOf(entering);
    swap(entering, leaving);
    if (has(unused, leaving)) flip(unused, leaving);
  }
  record();
  for (let i = 0; i < size; i++) {
    const at = penalties + (memberAt(i) << 2);
    store<i32>(at, load<i32>(at) + 1);
  }
  if (delay === 0) delay = vertexCount / size;
  if (++climbs >= delay) fade();
}

function fade(): void {
  let penalised = 0;
  for (let at = penalties, end = at + (vertexCount << 2); at < end; at += 4) {
    const penalty = load<i32>(at);
    penalised += <i32>(penalty > 0);
    store<i32>(at, penalty - <i32>(penalty > 0));
  }
  delay = max(1, penalised * 100 < vertexCount * P(6) ? delay + 1 : delay - 1);
  climbs = 0;
  charge(vertexCount);
}

function leastPenalised(set: usize, mask: usize): i32 {
  const table = penalties;
  const salt = <u32>below(i32.MAX_VALUE) | 1;
  let least = u64.MAX_VALUE;
  let seen = 0;
  for (let at: usize = 0, end = rowBytes; at < end; at += 8) {
    for (let word = load<u64>(set + at) & load<u64>(mask + at); word !== 0; word &= word - 1) {
      const v = lowest(at, word);
      // One key orders by penalty, breaks ties by a fresh hash, and carries the vertex: no branch to mispredict.
      const tieBreak = <u64>((<u32>(v + salt) * salt) >> 16);
      least = min(least, ((<u64>load<u32>(table + (v << 2))) << 40) | (tieBreak << 24) | <u64>v);
      seen++;
    }
  }
  charge(2 * seen + <i32>(rowBytes >> 2));
  return seen === 0 ? -1 : <i32>(least & 0xffffff);
}
