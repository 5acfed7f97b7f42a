// Three kinds of tabu search. Each adds a vertex if it can and otherwise swaps one in. Now and then it drops one
// instead.
import { has, item } from '../bitset';
import { below } from '../random';
import { anyOf, fill, leastBy, mostGainful } from './choice';
import { add, addable, canAdd, conflictingMember, drop, inside, randomMember, size, swap, swappable } from './clique';
import { everyVertex, isWeighted, vertexCount, weightOf } from './graph';
import { allowed, exitCounts, forbid, lastExits, tick } from './tabuList';

/** Random swaps that keep to a plateau. The best of the three on random graphs and on encoded constraints. */
export function plateauStep(): void {
  tick();
  const tenure = 1 + below(15);
  if (isWeighted) {
    gainWeight(tenure);
    return;
  }
  if (canAdd && tryAdding(anyOf(addable, allowed))) return;
  const entering = below(200) === 0 ? -1 : anyOf(swappable, allowed);
  if (entering < 0) dropAny(tenure);
  else swapIn(entering, tenure);
}

/**
 * Takes the vertex that has been outside longest, and drops members often, so that only tightly packed cliques last.
 * The graphs of error-correcting codes and Keller's graphs need it.
 */
export function oldestFirstStep(): void {
  tick();
  const tenure = 2 + below(8);
  if (canAdd && tryAdding(leastBy(lastExits, addable, allowed))) return;
  const entering = below(8) === 0 ? -1 : leastBy(lastExits, swappable, allowed);
  if (entering < 0) dropAny(tenure);
  else swapIn(entering, tenure);
}

/** Favours the least used vertices and forces them in, for cliques that hide at low degrees, as in brock and san. */
export function leastUsedStep(): void {
  tick();
  const tenure = 2 + below(8);
  if (canAdd && tryAdding(leastBy(exitCounts, addable, everyVertex))) return;
  const entering = below(30) === 0 ? -1 : leastBy(exitCounts, swappable, allowed);
  if (entering < 0) forceSeldomUsed(tenure);
  else swapIn(entering, tenure);
}

function forceSeldomUsed(tenure: i32): void {
  let vertex = below(vertexCount);
  for (let tries = 0; tries < 3; tries++) {
    const other = below(vertexCount);
    if (item(exitCounts, other) < item(exitCounts, vertex)) vertex = other;
  }
  for (let member = conflictingMember(vertex); member >= 0; member = conflictingMember(vertex))
    dropAndForbid(member, tenure);
  if (!has(inside, vertex)) add(vertex);
}

/** With weights there are no plateaus, so this takes the best swap, unless dropping a light member loses less. */
function gainWeight(tenure: i32): void {
  if (canAdd && tryAdding(mostGainful(addable, allowed, false))) return;
  if (size === 0) fill();
  let light = randomMember();
  for (let tries = 0; tries < 4; tries++) {
    const other = randomMember();
    if (weightOf(other) < weightOf(light)) light = other;
  }
  const entering = below(200) === 0 ? -1 : mostGainful(swappable, allowed, true);
  if (entering < 0 || weightOf(conflictingMember(entering)) - weightOf(entering) > weightOf(light))
    dropAndForbid(light, tenure);
  else swapIn(entering, tenure);
}

function tryAdding(vertex: i32): bool {
  if (vertex >= 0) add(vertex);
  return vertex >= 0;
}

function swapIn(entering: i32, tenure: i32): void {
  const leaving = conflictingMember(entering);
  swap(entering, leaving);
  forbid(leaving, tenure);
}

function dropAny(tenure: i32): void {
  if (size === 0) fill();
  dropAndForbid(randomMember(), tenure);
}

function dropAndForbid(member: i32, tenure: i32): void {
  drop(member);
  forbid(member, tenure);
}
