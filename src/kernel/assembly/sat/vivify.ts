// Vivification shortens a learnt clause (Luo, Li, Xiao, Manyà and Lü, 2017). Its literals are made false one by one.
// If that leads to a conflict, or makes one of them true, those that were not needed for it can go.

import { setItem } from '../bitset';
import { findDecisionsBehind, GOOD_GLUE } from './analysis';
import { assign, backtrack, openLevel, propagate, reasonFor } from './assignment';
import { List, newList } from './blocks';
import { addToProof, attach, Clause } from './clauses';
import { isSatisfied } from './clearance';
import { truthOf, variableOf } from './variables';

let literals = changetype<List>(0);
let shorter = changetype<List>(0);

export function resetVivify(): void {
  literals = newList();
  shorter = newList();
}

/** Begins and ends at level 0, where all must have been propagated. It may leave a new literal to propagate. */
export function vivify(clause: Clause): void {
  if (clause.isVivified || (clause.glue as i32) > GOOD_GLUE || isSatisfied(clause)) return;
  clause.isVivified = true;
  copyByActivity(clause);
  const isRefuted = refute();
  backtrack(0, false);
  if (!isRefuted || shorter.size >= clause.size) return;
  clause.isForgotten = true;
  addToProof(shorter);
  if (shorter.size === 1) assign(shorter.at(0), 0);
  else {
    const stored = attach(shorter, min<i32>(clause.glue, shorter.size - 1));
    if (shorter.size > 2) changetype<Clause>(stored).isVivified = true;
  }
}

/** The most active literals go first, since they are the likeliest to be enough. */
function copyByActivity(clause: Clause): void {
  literals.size = 0;
  for (let i = 0; i < clause.size; i++) {
    const literal = clause.at(i);
    const activity = variableOf(literal).activity;
    literals.push(literal);
    let at = i;
    for (; at > 0 && variableOf(literals.at(at - 1)).activity < activity; at--)
      setItem(literals.data, at, literals.at(at - 1));
    setItem(literals.data, at, literal);
  }
}

/** Puts into `shorter` some of the literals that cannot all be false. */
function refute(): bool {
  for (let i = 0; i < literals.size; i++) {
    const literal = literals.at(i);
    if (truthOf(literal) < 0) continue;
    if (truthOf(literal) > 0) {
      findDecisionsBehind(reasonFor(literal), shorter);
      negateAll();
      shorter.push(literal);
      return true;
    }
    openLevel();
    assign(literal ^ 1, 0);
    const conflict = propagate();
    if (conflict === 0) continue;
    findDecisionsBehind(changetype<Clause>(conflict), shorter);
    negateAll();
    return true;
  }
  return false;
}

function negateAll(): void {
  for (let i = 0; i < shorter.size; i++) setItem(shorter.data, i, shorter.at(i) ^ 1);
}
