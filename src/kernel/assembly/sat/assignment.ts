// The partial assignment, with unit propagation by two watched literals.
import { item, setItem } from '../bitset';
import { List, newList } from './blocks';
import { Clause, pairOf, watch } from './clauses';
import { enqueue } from './order';
import { partnersOf, trail, values, variableOf, watchesOf } from './variables';
import { spend } from './work';

/** The number of decisions, and of true literals. */
export let level = 0;
export let assigned = 0;
let propagated = 0;
let levelStarts = changetype<List>(0);

export function resetAssignment(): void {
  level = assigned = propagated = 0;
  levelStarts = newList();
}

export function openLevel(): void {
  levelStarts.size = level++;
  levelStarts.push(assigned);
}

/** How many literals were true before the last decision. */
export function assignedBeforeLevel(): i32 {
  return level === 0 ? 0 : levelStarts.at(level - 1);
}

/** A reason is 0 for a decision, the address of a clause, or 2l + 1 for the clause of this literal and l. */
export function assign(literal: i32, reason: u32): void {
  store<i8>(values + literal, 1);
  store<i8>(values + (literal ^ 1), -1);
  const variable = variableOf(literal);
  variable.level = level;
  variable.reason = reason;
  setItem(trail, assigned++, literal);
}

/** The clause that has forced a true literal. */
export function reasonFor(literal: i32): Clause {
  const reason = variableOf(literal).reason;
  return reason & 1 ? pairOf(literal, reason >> 1) : changetype<Clause>(reason);
}

/** Undoes all that came after the first `kept` decisions and their consequences. */
export function backtrack(kept: i32, savesPhases: bool = true): void {
  if (kept >= level) return;
  propagated = levelStarts.at(kept);
  for (let at = propagated; at < assigned; at++) {
    const literal = item(trail, at);
    store<i16>(values + (literal & ~1), 0);
    if (savesPhases) variableOf(literal).phase = (literal & 1) as u8;
    enqueue(literal);
  }
  spend(5 * (assigned - propagated));
  assigned = propagated;
  level = kept;
}

/** Assigns all that the clauses force. Returns the address of a clause that has become false, or 0. */
export function propagate(): usize {
  const truths = values;
  let conflict: usize = 0;
  let cost = 0;
  while (conflict === 0 && propagated < assigned) {
    const falsified = item(trail, propagated++) ^ 1;
    const partners = partnersOf(falsified);
    cost += 15 + 2 * partners.size;
    for (let at = partners.data, end = at + 4 * partners.size; at < end; at += 4) {
      const partner = load<i32>(at);
      const truth = load<i8>(truths + partner);
      if (truth === 0) assign(partner, 2 * falsified + 1);
      else if (truth < 0) {
        spend(cost);
        return changetype<usize>(pairOf(falsified, partner));
      }
    }

    const watches = watchesOf(falsified);
    const end = watches.data + 4 * watches.size;
    let at = watches.data;
    let kept = at;
    cost += watches.size;
    while (at < end) {
      const entry = load<u64>(at);
      store<u64>(kept, entry);
      at += 8;
      kept += 8;
      if (load<i8>(truths + (entry as u32)) > 0) continue;
      cost += 20;
      const clause = changetype<Clause>((entry >> 32) as u32);
      const literals = clause.literals;
      const other = item(literals, 0) ^ item(literals, 1) ^ falsified;
      const truth = load<i8>(truths + other);
      store<i32>(kept - 8, other);
      if (truth > 0) continue;
      const place = findUnfalsified(clause, truths);
      if (place > 0) {
        const replacement = item(literals, place);
        clause.searched = place;
        if (load<i8>(truths + replacement) > 0) {
          store<i32>(kept - 8, replacement);
          continue;
        }
        setItem(literals, 0, other);
        setItem(literals, 1, replacement);
        setItem(literals, place, falsified);
        watch(replacement, other, clause);
        kept -= 8;
      } else if (truth === 0) assign(other, changetype<u32>(clause));
      else {
        conflict = changetype<usize>(clause);
        memory.copy(kept, at, end - at);
        kept += end - at;
        break;
      }
    }
    watches.size = ((kept - watches.data) >> 2) as i32;
  }
  spend(cost);
  return conflict;
}

/** The place of a literal that is neither watched nor false, or 0. */
function findUnfalsified(clause: Clause, truths: usize): i32 {
  const literals = clause.literals;
  const start = clause.searched;
  for (let at = start, size = clause.size; at < size; at++) if (load<i8>(truths + item(literals, at)) >= 0) return at;
  for (let at = 2; at < start; at++) if (load<i8>(truths + item(literals, at)) >= 0) return at;
  return 0;
}
