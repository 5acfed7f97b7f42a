// Forgets the learnt clauses that seem least useful (Audemard and Simon, 2009), which keeps propagation fast and the
// memory bounded. It runs only at level 0, where no reason is ever looked at again.
import { item, setItem } from '../bitset';
import { enlarged, freeBlock } from './blocks';
import { Clause, learnt } from './clauses';
import { truthOf, variableCount, watchesOf } from './variables';
import { spend } from './work';

const FORGOTTEN_SHARE = 0.75;
/** Past this many literals in all, no learnt clause is protected. */
const MOST_LITERALS = 8_000_000;
const RANKS = 4096;

export function forgetClauses(): void {
  let literals = 0;
  for (let i = 0; i < learnt.size; i++) literals += learntAt(i).size;
  const isFull = literals > MOST_LITERALS;
  const counts = enlarged(0, 0, 4 * RANKS);
  let candidates = 0;
  for (let i = 0; i < learnt.size; i++) {
    const clause = learntAt(i);
    if (isProtected(clause, isFull)) continue;
    setItem(counts, rankOf(clause), item(counts, rankOf(clause)) + 1);
    candidates++;
  }
  // All clauses above one rank go, and of that rank as many of the oldest as it takes.
  let due = (FORGOTTEN_SHARE * candidates) as i32;
  let rank = RANKS - 1;
  for (; rank > 0 && item(counts, rank) < due; rank--) due -= item(counts, rank);
  freeBlock(counts, 4 * RANKS);
  for (let i = 0; i < learnt.size; i++) {
    const clause = learntAt(i);
    const isDue = !isProtected(clause, isFull) && (rankOf(clause) > rank || (rankOf(clause) === rank && due-- > 0));
    if (isDue || isSatisfied(clause)) clause.isForgotten = true;
    if (clause.grace > 0) clause.grace--;
  }
  spend(2 * literals + 30 * learnt.size);
  dropForgotten();
}

export function learntAt(index: i32): Clause {
  return changetype<Clause>(learnt.at(index));
}

export function isSatisfied(clause: Clause): bool {
  for (let i = 0; i < clause.size; i++) if (truthOf(clause.at(i)) > 0) return true;
  return false;
}

function isProtected(clause: Clause, isFull: bool): bool {
  return !isFull && (clause.grace > 0 || clause.glue <= 2);
}

/** Higher is worse. Glue counts first, and then size. */
function rankOf(clause: Clause): i32 {
  return 64 * min<i32>(clause.glue, 63) + min(clause.size >> 1, 63);
}

function dropForgotten(): void {
  for (let literal = 0; literal < 2 * variableCount; literal++) {
    const watches = watchesOf(literal);
    let kept = 0;
    for (let at = 0; at < watches.size; at += 2) {
      if (changetype<Clause>(watches.at(at + 1)).isForgotten) continue;
      setItem(watches.data, kept++, watches.at(at));
      setItem(watches.data, kept++, watches.at(at + 1));
    }
    spend(3 + 3 * watches.size);
    watches.size = kept;
  }
  let kept = 0;
  for (let i = 0; i < learnt.size; i++) {
    if (learntAt(i).isForgotten) learntAt(i).free();
    else setItem(learnt.data, kept++, learnt.at(i));
  }
  learnt.size = kept;
}
