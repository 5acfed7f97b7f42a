// The strategies take turns, each from a fresh clique. The one whose turns have gone best gets longer ones.
import { item, setItem } from '../bitset';
import { fill } from './choice';
import { addWork, clear, workDone } from './clique';
import { conflictShare, isWeighted, vertexCount } from './graph';
import { kickStep } from './kick';
import { peak, record, resetPeak } from './record';
import { leastUsedStep, oldestFirstStep, plateauStep } from './strategies';

const PLATEAU = 0;
const LEAST_USED = 1;
const OLDEST_FIRST = 2;
const KICKS = 3;
/** Without weights, kicks pay only where at most this share of the pairs conflict, as in MANN. */
const FEW_CONFLICTS = 0.02;
const FIRST_TURN_PER_VERTEX = 500;
/** Longer turns for the best strategy so far matter on large random graphs. */
const LEADER_FACTOR = 5;

/** For each strategy, a moving average of its turns' best values. */
const SCORES = memory.data(32, 8);
/** The strategies that take turns. `strategy` is a place in this list. */
const IN_USE = memory.data(16, 4);
let strategyCount = 0;
let turn = 0;
let strategy = 0;
let turnEnd: i64 = 0;

export function startPortfolio(leastUsedFirst: bool, oldestFirst: bool, kicks: bool): void {
  strategyCount = 0;
  setItem(IN_USE, strategyCount++, PLATEAU);
  if (leastUsedFirst) setItem(IN_USE, strategyCount++, LEAST_USED);
  if (oldestFirst) setItem(IN_USE, strategyCount++, OLDEST_FIRST);
  if (kicks && (isWeighted || conflictShare() <= FEW_CONFLICTS)) setItem(IN_USE, strategyCount++, KICKS);
  turn = 0;
  startTurn();
}

export function step(): void {
  const kind = item(IN_USE, strategy);
  if (kind === PLATEAU) plateauStep();
  else if (kind === LEAST_USED) leastUsedStep();
  else if (kind === OLDEST_FIRST) oldestFirstStep();
  else kickStep();
  addWork(25);
  record();
  if (workDone < turnEnd) return;
  const score = turn < strategyCount ? peak : 0.75 * scoreOf(strategy) + 0.25 * peak;
  store<f64>(SCORES + (strategy << 3), score);
  turn++;
  startTurn();
}

function startTurn(): void {
  const start = workDone;
  strategy = turn % strategyCount;
  resetPeak();
  clear();
  fill();
  record();
  // Turns grow with the square root of the work so far: easy graphs see every strategy soon, hard ones long runs.
  const first = <f64>(FIRST_TURN_PER_VERTEX * vertexCount + 4 * (workDone - start));
  const length = sqrt(first * (first + <f64>workDone));
  turnEnd = workDone + <i64>(turn >= strategyCount && leader() === strategy ? LEADER_FACTOR * length : length);
}

function leader(): i32 {
  let best = 0;
  for (let other = 1; other < strategyCount; other++) if (scoreOf(other) > scoreOf(best)) best = other;
  return best;
}

function scoreOf(index: i32): f64 {
  return load<f64>(SCORES + (index << 3));
}
