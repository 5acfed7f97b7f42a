// A SAT solver that learns a clause from each conflict (Marques-Silva and Sakallah, 1996), and answers under assumptions
// (Eén and Sörensson, 2003). All the assumptions share decision level 1, since there can be many thousands. Every clause
// that it learns follows from the earlier ones by unit propagation, so its refutations can be checked.
//
// The host writes clauses or assumptions into `exchange`, and reads a refusal from there.
import { findDecisionsBehind, learn, resetAnalysis } from './analysis';
import { assign, backtrack, level, openLevel, propagate, resetAssignment } from './assignment';
import { List, newList, resetBlocks } from './blocks';
import { attach, Clause, learnt, proof, resetClauses } from './clauses';
import { forgetClauses, learntAt } from './clearance';
import { countConflict, keepTarget, preferred, resetModes, takeRestart } from './modes';
import { enqueue, nextUnassigned, resetOrder } from './order';
import { newVariable, resetVariables, truthOf, variableOf } from './variables';
import { resetVivify, vivify } from './vivify';
import { spend, work } from './work';

export { truthOf } from './variables';

const PAUSED = 0;
const SOLVED = 1;
const REFUSED = 2;
/** The n-th clearance of learnt clauses comes this many conflicts, times the root of n, after the last. */
const CLEARANCE_CONFLICTS = 500.0;
/** Vivification gets at most this share of the work between two clearances. */
const VIVIFY_SHARE = 0.25;

let exchange = changetype<List>(0);
let assumptions = changetype<List>(0);
let clause = changetype<List>(0);
/** The clauses contradict each other without any assumption. */
let isContradictory = false;
let clearances = 0;
let untilClearance = 0;
let clearedAt: i64 = 0;
/** Vivification goes down the learnt clauses from this place, until the work reaches `vivifyEnd`. */
let toVivify = 0;
let vivifyEnd: i64 = 0;
let reported: i64 = 0;

export function reset(wantsProof: bool): void {
  resetBlocks();
  resetVariables();
  resetOrder();
  resetClauses(wantsProof);
  resetAssignment();
  resetAnalysis();
  resetVivify();
  resetModes();
  exchange = newList();
  assumptions = newList();
  clause = newList();
  isContradictory = false;
  clearances = toVivify = 0;
  untilClearance = CLEARANCE_CONFLICTS as i32;
  clearedAt = reported = work;
}

/** Returns the literal in which the new variable is true. Until the first conflicts, a higher `priority` goes first. */
export function addVariable(isFirstTrue: bool, priority: f64): i32 {
  const literal = 2 * newVariable();
  const variable = variableOf(literal);
  variable.phase = variable.target = isFirstTrue ? 0 : 1;
  variable.activity = priority;
  enqueue(literal);
  spend(60);
  return literal;
}

/** Makes room for `size` entries, and returns their address. */
export function openExchange(size: i32): usize {
  while (exchange.capacity < size) exchange.grow();
  exchange.size = size;
  return exchange.data;
}

/** Takes clauses from the exchange. Each ends with -1, and names no variable twice. */
export function addClauses(): void {
  backtrack(0);
  let isSatisfied = false;
  clause.size = 0;
  for (let at = 0; at < exchange.size; at++) {
    const literal = exchange.at(at);
    if (literal >= 0) {
      if (truthOf(literal) === 0) clause.push(literal);
      else if (truthOf(literal) > 0) isSatisfied = true;
      continue;
    }
    if (isSatisfied) isSatisfied = false;
    else if (clause.size > 1) attach(clause, 0);
    else if (clause.size === 1) assign(clause.at(0), 0);
    else isContradictory = true;
    clause.size = 0;
  }
  spend(12 * exchange.size);
}

/** Takes the assumptions of the next search from the exchange. */
export function assume(): void {
  backtrack(0);
  assumptions.size = 0;
  for (let at = 0; at < exchange.size; at++) assumptions.push(exchange.at(at));
  spend(5 * exchange.size);
}

/** Goes on for about `budget` work. After a refusal, the exchange holds assumptions that cannot all be true. */
export function search(budget: f64): i32 {
  exchange.size = 0;
  for (const end = work + (budget as i64); work < end && !isContradictory; ) {
    const conflict = changetype<Clause>(propagate());
    if (changetype<usize>(conflict) !== 0) {
      if (level === 0) isContradictory = true;
      else if (level === 1) {
        findDecisionsBehind(conflict, exchange);
        return REFUSED;
      } else {
        keepTarget();
        countConflict(learn(conflict));
        untilClearance--;
      }
    } else if (level === 0) {
      if (untilClearance <= 0) clear();
      else if (toVivify > 0 && work < vivifyEnd) vivify(learntAt(--toVivify));
      else if (!assignAssumptions()) return REFUSED;
    } else if (untilClearance <= 0) backtrack(0);
    else if (takeRestart()) backtrack(1);
    else if (!decide()) return SOLVED;
  }
  return isContradictory ? REFUSED : PAUSED;
}

export function exchangeSize(): i32 {
  return exchange.size;
}

export function proofSize(): i32 {
  return proof.size;
}

/** Returns the address of the clauses that have been learnt since the last call. */
export function takeProof(): usize {
  proof.size = 0;
  return proof.data;
}

/** The work since the last call. */
export function takeWork(): f64 {
  const since = work - reported;
  reported = work;
  return since as f64;
}

function clear(): void {
  forgetClauses();
  untilClearance = (CLEARANCE_CONFLICTS * Math.sqrt(++clearances + 1)) as i32;
  toVivify = learnt.size;
  vivifyEnd = work + ((VIVIFY_SHARE * ((work - clearedAt) as f64)) as i64);
  clearedAt = work;
}

function assignAssumptions(): bool {
  openLevel();
  spend(5 * assumptions.size);
  for (let at = 0; at < assumptions.size; at++) {
    const literal = assumptions.at(at);
    if (truthOf(literal) === 0) assign(literal, 0);
    if (truthOf(literal) > 0) continue;
    exchange.push(literal);
    if (variableOf(literal).level > 0) exchange.push(literal ^ 1);
    return false;
  }
  return true;
}

function decide(): bool {
  const literal = nextUnassigned();
  if (literal < 0) return false;
  openLevel();
  assign(preferred(literal), 0);
  spend(30);
  return true;
}
