// When to restart, and which value to try first. Two modes take turns of equal work (Oh, 2015; Biere and Fleury, 2020).
// The focused one restarts whenever the recent clauses are worse than usual, which suits a refutation. The stable one
// seldom restarts, and steers towards its longest assignment without a conflict, which suits a solution.
import { item } from '../bitset';
import { assignedBeforeLevel } from './assignment';
import { decay } from './order';
import { trail, variableOf } from './variables';
import { spend, work } from './work';

const FIRST_TURN_CONFLICTS = 1000;
const STABLE_CONFLICTS = 1024;
const FOCUSED_DECAY = 0.92;
const STABLE_DECAY = 0.95;
/** The focused mode restarts once the recent glue is this many times the usual. */
const MARGIN = 1.1;

let isStable = false;
let turns = 0;
let turnStart: i64 = 0;
let firstTurnWork: i64 = 0;
let conflicts: i64 = 0;
let sinceRestart = 0;
let stableRestarts = 0;
let recentGlue = 0.0;
let usualGlue = 0.0;
let longest = 0;

export function resetModes(): void {
  isStable = false;
  turns = sinceRestart = stableRestarts = longest = 0;
  conflicts = 0;
  turnStart = work;
}

/** Call at a conflict, before going back. */
export function keepTarget(): void {
  const length = assignedBeforeLevel();
  if (!isStable || length <= longest) return;
  for (let at = 0; at < length; at++) variableOf(item(trail, at)).target = (item(trail, at) & 1) as u8;
  spend(2 * length);
  longest = length;
}

export function countConflict(glue: i32): void {
  sinceRestart++;
  conflicts++;
  recentGlue += (glue - recentGlue) / min(32.0, conflicts as f64);
  usualGlue += (glue - usualGlue) / min(16_384.0, conflicts as f64);
  decay(isStable ? STABLE_DECAY : FOCUSED_DECAY);
}

/** The literal to decide on, for a variable's positive one. */
export function preferred(literal: i32): i32 {
  return literal | (isStable ? variableOf(literal).target : variableOf(literal).phase);
}

/** Whether to restart now. The caller must do so if it is. */
export function takeRestart(): bool {
  if (sinceRestart < 2) return false;
  const length = ((turns >> 1) + 1) as i64;
  if (turns === 0 ? conflicts >= FIRST_TURN_CONFLICTS : work - turnStart >= firstTurnWork * length * length) {
    if (turns++ === 0) firstTurnWork = work - turnStart;
    turnStart = work;
    isStable = !isStable;
    stableRestarts = 0;
  } else if (isStable ? sinceRestart < STABLE_CONFLICTS * luby(stableRestarts + 1) : recentGlue < MARGIN * usualGlue) {
    return false;
  } else stableRestarts++;
  sinceRestart = longest = 0;
  return true;
}

/** The sequence 1, 1, 2, 1, 1, 2, 4, and so on, which spends equal time on runs of each length. It counts from 1. */
function luby(index: i32): i32 {
  const half = 1 << (31 - clz(index));
  return index === 2 * half - 1 ? half : luby(index - half + 1);
}
