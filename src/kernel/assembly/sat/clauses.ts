// The clauses. One of two literals lives only in the lists of its literals, and a longer one has a block of its own.
import { item, setItem } from '../bitset';
import { freeBlock, List, newList, takeBlock } from './blocks';
import { partnersOf, watchesOf } from './variables';

const HEADER: usize = 12;

@unmanaged
export class Clause {
  size: i32;
  /** Where the last search for a literal to watch has ended. The next goes on from there. */
  searched: i32;
  /** The number of decision levels in a learnt clause, or 0. Those with few tend to be of use again. */
  glue: u8;
  /** For how many more clearances a recent conflict protects it. */
  grace: u8;
  isVivified: bool;
  isForgotten: bool;

  /** The first two are watched. */
  get literals(): usize {
    return changetype<usize>(this) + HEADER;
  }

  at(index: i32): i32 {
    return item(this.literals, index);
  }

  free(): void {
    freeBlock(changetype<usize>(this), HEADER + 4 * this.size);
  }
}

export let learnt = changetype<List>(0);
/** If a proof is wanted: each learnt clause in turn, followed by -1. The host empties it. */
export let proof = changetype<List>(0);
let isProving = false;
let pair = changetype<Clause>(0);

export function resetClauses(wantsProof: bool): void {
  learnt = newList();
  proof = newList();
  isProving = wantsProof;
  pair = newClause(2, 0);
}

/** A clause of two literals in the form of a longer one. It lasts until the next call. */
export function pairOf(first: i32, second: i32): Clause {
  setItem(pair.literals, 0, first);
  setItem(pair.literals, 1, second);
  return pair;
}

/** Stores a clause of two literals or more. Returns it as a reason for its first literal. */
export function attach(literals: List, glue: i32): u32 {
  const first = literals.at(0);
  const second = literals.at(1);
  if (literals.size === 2) {
    partnersOf(first).push(second);
    partnersOf(second).push(first);
    return 2 * second + 1;
  }
  const clause = newClause(literals.size, glue);
  memory.copy(clause.literals, literals.data, 4 * literals.size);
  watch(first, second, clause);
  watch(second, first, clause);
  if (glue > 0) learnt.push(changetype<i32>(clause));
  return changetype<u32>(clause);
}

export function watch(literal: i32, other: i32, clause: Clause): void {
  const watches = watchesOf(literal);
  if (watches.size === watches.capacity) watches.grow();
  setItem(watches.data, watches.size, other);
  setItem(watches.data, watches.size + 1, changetype<i32>(clause));
  watches.size += 2;
}

export function addToProof(literals: List): void {
  if (!isProving) return;
  for (let i = 0; i < literals.size; i++) proof.push(literals.at(i));
  proof.push(-1);
}

function newClause(size: i32, glue: i32): Clause {
  const clause = changetype<Clause>(takeBlock(HEADER + 4 * size));
  clause.size = size;
  clause.searched = 2;
  clause.glue = min(glue, 255) as u8;
  clause.grace = 1;
  clause.isVivified = clause.isForgotten = false;
  return clause;
}
