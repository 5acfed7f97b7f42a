// Finds the causes of a conflict. A learnt clause is cut at the first unique implication point, and then loses the
// literals that its others imply (Sörensson and Biere, 2009).
import { item, setItem } from '../bitset';
import { assign, assigned, backtrack, level, reasonFor } from './assignment';
import { List, newList } from './blocks';
import { addToProof, attach, Clause } from './clauses';
import { bump } from './order';
import { trail, truthOf, variableOf } from './variables';
import { spend } from './work';

/** A clause with no more glue than this is protected for longer, and is worth vivifying. */
export const GOOD_GLUE = 6;
const MOST_DEPTH = 200;
const SEEN: u8 = 1;
const NEEDED: u8 = 2;

let marked = changetype<List>(0);
let lesson = changetype<List>(0);
/** For each level, the last count of levels in which it was met. */
let stamps = changetype<List>(0);
let stamp = 0;

export function resetAnalysis(): void {
  marked = newList();
  lesson = newList();
  stamps = newList();
}

/** Learns a clause from a conflict above level 1, goes back to where it forces a literal, and returns its glue. */
export function learn(conflict: Clause): i32 {
  while (stamps.size <= level) stamps.push(0);
  resolve(conflict);
  for (let i = 0; i < marked.size; i++) bump(marked.at(i));
  const glue = max(1, countLevels(lesson.data, lesson.size) - 1);
  let size = 1;
  for (let i = 1; i < lesson.size; i++) if (!isImplied(lesson.at(i), 0)) setItem(lesson.data, size++, lesson.at(i));
  lesson.size = size;
  spend(200 + 35 * marked.size);
  clearMarks();

  // The literal that was falsified last must be watched.
  for (let i = 2; i < size; i++) {
    const literal = lesson.at(i);
    if (variableOf(literal).level <= variableOf(lesson.at(1)).level) continue;
    setItem(lesson.data, i, lesson.at(1));
    setItem(lesson.data, 1, literal);
  }
  addToProof(lesson);
  backtrack(size > 1 ? variableOf(lesson.at(1)).level : 0);
  assign(lesson.at(0), size > 1 ? attach(lesson, glue) : 0);
  return glue;
}

/** Lists the decisions and assumptions from which the values of a clause's literals follow. */
export function findDecisionsBehind(clause: Clause, decisions: List): void {
  decisions.size = 0;
  markAll(clause);
  for (let i = 0; i < marked.size; i++) {
    const literal = marked.at(i) ^ ((truthOf(marked.at(i)) < 0) as i32);
    if (variableOf(literal).reason === 0) decisions.push(literal);
    else markAll(reasonFor(literal));
  }
  clearMarks();
}

function markAll(clause: Clause): void {
  for (let i = 0; i < clause.size; i++) {
    const variable = variableOf(clause.at(i));
    if (variable.mark === 0 && variable.level > 0) mark(clause.at(i), SEEN);
  }
  spend(10 + 4 * clause.size);
}

/** Replaces the latest literals of the conflict by their reasons, until only one is left of the present level. */
function resolve(conflict: Clause): void {
  lesson.size = 0;
  lesson.push(0);
  let at = assigned;
  for (let clause = conflict, open = 0; ; clause = reasonFor(item(trail, at))) {
    if (clause.glue > 0) protect(clause);
    for (let i = 0, size = clause.size; i < size; i++) {
      const literal = clause.at(i);
      const variable = variableOf(literal);
      if (variable.mark !== 0 || variable.level === 0) continue;
      mark(literal, SEEN);
      if (variable.level === level) open++;
      else lesson.push(literal);
    }
    spend(10 + 4 * clause.size);
    do at--;
    while (variableOf(item(trail, at)).mark === 0);
    if (--open === 0) break;
  }
  setItem(lesson.data, 0, item(trail, at) ^ 1);
}

function protect(clause: Clause): void {
  if (clause.glue > 2) clause.glue = min<i32>(clause.glue, max(1, countLevels(clause.literals, clause.size) - 1)) as u8;
  clause.grace = (clause.glue as i32) <= GOOD_GLUE ? 2 : 1;
}

/** Stamps the levels of some literals, and counts them. */
function countLevels(literals: usize, size: i32): i32 {
  const levels = stamps.data;
  const now = ++stamp;
  let count = 0;
  for (let i = 0; i < size; i++) {
    const own = variableOf(item(literals, i)).level;
    count += (item(levels, own) !== now) as i32;
    setItem(levels, own, now);
  }
  return count;
}

/** Whether a false literal follows from those of the lesson, whose levels must have been stamped last. */
function isImplied(literal: i32, depth: i32): bool {
  const variable = variableOf(literal);
  if (variable.level === 0) return true;
  if (depth > 0 && variable.mark !== 0) return variable.mark === SEEN;
  const reason = variable.reason;
  if (reason === 0 || stamps.at(variable.level) !== stamp || depth > MOST_DEPTH) return false;
  let follows = true;
  if (reason & 1) follows = isImplied(reason >> 1, depth + 1);
  else {
    const clause = changetype<Clause>(reason);
    for (let i = 0; follows && i < clause.size; i++) {
      if (clause.at(i) !== (literal ^ 1)) follows = isImplied(clause.at(i), depth + 1);
    }
    spend(3 * clause.size);
  }
  if (depth > 0) mark(literal, follows ? SEEN : NEEDED);
  return follows;
}

function mark(literal: i32, kind: u8): void {
  variableOf(literal).mark = kind;
  marked.push(literal);
}

function clearMarks(): void {
  for (let i = 0; i < marked.size; i++) variableOf(marked.at(i)).mark = 0;
  marked.size = 0;
}
