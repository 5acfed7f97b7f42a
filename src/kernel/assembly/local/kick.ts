// Iterated local search: force a vertex in, repair the clique, and usually go back if that lost something.
// It suits large cliques with few conflicts, where one useful step displaces many members.

import { allocate } from '../arena';
import { lowest } from '../bitset';
import { anyOf, fill } from './choice';
import { add, charge, drop, inside, randomMember, rivalOf, size, swap, value } from './clique';
import { conflictsOf, everyVertex, rowBytes } from './graph';
import { below } from './random';
import { record } from './record';
import { P } from './tune';

let before: usize = 0;

export function allocateKicks(): void {
  before = allocate(rowBytes);
}

export function kickStep(): void {
  charge(20 + <i32>(rowBytes >> 2));
  const entering = anyOf(conflictsOf(randomMember()), everyVertex);
  if (entering < 0) return;
  const start = value;
  const meanWeight = value / size;
  memory.copy(before, inside, rowBytes);
  swap(entering, rivalOf(entering));
  for (let rival = rivalOf(entering); rival >= 0; rival = rivalOf(entering)) drop(rival);
  fill();
  record();
  let tolerated = (meanWeight * below(1024)) / 1024 / P(8);
  while (tolerated < start - value && below(P(7)) === 0) tolerated += meanWeight;
  if (tolerated < start - value) goBack();
}

function goBack(): void {
  for (let at: usize = 0; at < rowBytes; at += 8) {
    for (let word = load<u64>(inside + at) & ~load<u64>(before + at); word !== 0; word &= word - 1) {
      drop(lowest(at, word));
    }
  }
  for (let at: usize = 0; at < rowBytes; at += 8) {
    for (let word = load<u64>(before + at) & ~load<u64>(inside + at); word !== 0; word &= word - 1) {
      add(lowest(at, word));
    }
  }
}
