// Looks for an independent set with one vertex in each clique of a partition. It always holds such a choice, and moves
// single vertices within their cliques to get rid of the conflicts, the edges between chosen vertices. When no move
// helps, those edges gain weight, until one does (Morris's breakout method, 1993). Weights are halved again and again,
// so that old conflicts are forgotten.
import { allocateList, resetArena } from '../arena';
import { item, setItem } from '../bitset';
import { allocateChoices, choice, cliqueCount, ends, fewestConflicts, keepChoice, starts } from '../choices';
import { below, seedRandom } from '../random';

export { bestChoice, ends, fewestConflicts, starts } from '../choices';

/** A move is the best of those that would end one of this many conflicts. */
const SAMPLED_CONFLICTS = 50;
/** A vertex that has left may not return for this many steps. */
const TENURE = 3;
/** Weights are halved once they have grown by this much for each clique. */
const GROWTH_PER_CLIQUE = 3;

let vertexCount = 0;
/** Each edge is two arcs, which lie in the rows of its ends. `mates` leads from one to the other. */
let offsets: usize = 0;
let targets: usize = 0;
let mates: usize = 0;
let weights: usize = 0;
let cliqueOf: usize = 0;
let isChosen: usize = 0;
/** For each vertex, the weight of its edges to chosen vertices, and the step at which it last left. */
let costs: usize = 0;
let exits: usize = 0;
/** One arc of each conflict, and where both arcs stand in that list. */
let conflicts: usize = 0;
let places: usize = 0;
let conflictCount = 0;
/** One arc of each edge that weighs more than 1. */
let heavy: usize = 0;
let heavyCount = 0;
let growth = 0;
let now: u32 = 0;
let work: i64 = 0;

export function prepare(cliques: i32, vertices: i32, edges: i32): void {
  resetArena();
  allocateChoices(cliques, edges);
  vertexCount = vertices;
  offsets = allocateList(vertices + 2);
  cliqueOf = allocateList(vertices);
  isChosen = allocateList(vertices);
  costs = allocateList(vertices);
  exits = allocateList(vertices);
  targets = allocateList(2 * edges);
  mates = allocateList(2 * edges);
  weights = allocateList(2 * edges);
  places = allocateList(2 * edges);
  conflicts = allocateList(edges);
  heavy = allocateList(edges);
}

/** Builds the rows, and makes a greedy first choice, in which the seed breaks ties. */
export function begin(edges: i32, seed: u32): void {
  seedRandom(seed);
  now = TENURE;
  conflictCount = 0;
  heavyCount = 0;
  growth = 0;
  // The counts stand two places late, so that filling the rows leaves each offset where it belongs.
  for (let i = 0; i < 2 * edges; i++) raise(offsets, item(ends, i) + 2, 1);
  for (let v = 1; v < vertexCount; v++) raise(offsets, v + 1, item(offsets, v));
  for (let i = 0; i < 2 * edges; i += 2) {
    const first = item(offsets, item(ends, i) + 1);
    const second = item(offsets, item(ends, i + 1) + 1);
    addArc(item(ends, i), item(ends, i + 1), second);
    addArc(item(ends, i + 1), item(ends, i), first);
  }
  for (let clique = 0; clique < cliqueCount; clique++) {
    let cheapest = item(starts, clique) + below(item(starts, clique + 1) - item(starts, clique));
    for (let v = item(starts, clique); v < item(starts, clique + 1); v++) {
      setItem(cliqueOf, v, clique);
      if (item(costs, v) < item(costs, cheapest)) cheapest = v;
    }
    choose(cheapest);
  }
  keepBest();
}

/** Goes on for about `budget` work, or until no conflict is left. */
export function search(budget: f64): void {
  for (const limit = work + (budget as i64); conflictCount > 0 && work < limit; ) step();
  if (conflictCount < fewestConflicts) keepBest();
}

function step(): void {
  now++;
  let best = -1;
  let bestChange = i32.MAX_VALUE;
  for (let i = 0; i < min(conflictCount, SAMPLED_CONFLICTS); i++) {
    const arc = item(conflicts, conflictCount > SAMPLED_CONFLICTS ? below(conflictCount) : i);
    for (let end = 0; end < 2; end++) {
      const leaving = item(targets, end ? arc : item(mates, arc));
      const from = item(starts, item(cliqueOf, leaving));
      const to = item(starts, item(cliqueOf, leaving) + 1);
      const saved = item(costs, leaving);
      for (let v = from; v < to; v++) {
        const change = item(costs, v) - saved;
        if (change > bestChange || v === leaving || ageOf(v) <= (TENURE as u32)) continue;
        if (change === bestChange && ageOf(v) <= ageOf(best)) continue;
        best = v;
        bestChange = change;
      }
      work += 12 + to - from;
    }
  }
  if (bestChange >= 0 && conflictCount < fewestConflicts) keepBest();
  if (bestChange <= 0) {
    release(item(choice, item(cliqueOf, best)));
    choose(best);
  }
  if (bestChange >= 0) weighConflicts();
}

function choose(vertex: i32): void {
  setItem(choice, item(cliqueOf, vertex), vertex);
  setItem(isChosen, vertex, 1);
  for (let arc = item(offsets, vertex), end = item(offsets, vertex + 1); arc < end; arc++) {
    raise(costs, item(targets, arc), item(weights, arc));
    if (item(isChosen, item(targets, arc))) placeConflict(arc, conflictCount++);
  }
  work += 20 + 2 * (item(offsets, vertex + 1) - item(offsets, vertex));
}

function release(vertex: i32): void {
  setItem(isChosen, vertex, 0);
  setItem(exits, vertex, now);
  for (let arc = item(offsets, vertex), end = item(offsets, vertex + 1); arc < end; arc++) {
    raise(costs, item(targets, arc), -item(weights, arc));
    if (item(isChosen, item(targets, arc))) placeConflict(item(conflicts, --conflictCount), item(places, arc));
  }
  work += 20 + 2 * (item(offsets, vertex + 1) - item(offsets, vertex));
}

function placeConflict(arc: i32, place: i32): void {
  setItem(conflicts, place, arc);
  setItem(places, arc, place);
  setItem(places, item(mates, arc), place);
}

function weighConflicts(): void {
  for (let i = 0; i < conflictCount; i++) {
    if (item(weights, item(conflicts, i)) === 1) setItem(heavy, heavyCount++, item(conflicts, i));
    addWeight(item(conflicts, i), 1);
  }
  growth += conflictCount;
  work += 10 + 8 * conflictCount;
  if (growth <= GROWTH_PER_CLIQUE * cliqueCount) return;
  growth = 0;
  work += 10 * heavyCount;
  for (let i = heavyCount - 1; i >= 0; i--) {
    const arc = item(heavy, i);
    addWeight(arc, -(item(weights, arc) >> 1));
    if (item(weights, arc) === 1) setItem(heavy, i, item(heavy, --heavyCount));
  }
}

function addWeight(arc: i32, amount: i32): void {
  const mate = item(mates, arc);
  raise(weights, arc, amount);
  raise(weights, mate, amount);
  raise(costs, item(targets, arc), amount * item(isChosen, item(targets, mate)));
  raise(costs, item(targets, mate), amount * item(isChosen, item(targets, arc)));
}

function addArc(from: i32, to: i32, mate: i32): void {
  const arc = item(offsets, from + 1);
  raise(offsets, from + 1, 1);
  setItem(targets, arc, to);
  setItem(mates, arc, mate);
  setItem(weights, arc, 1);
}

function keepBest(): void {
  keepChoice(conflictCount);
  work += cliqueCount >> 2;
}

function ageOf(vertex: i32): u32 {
  return now - (item(exits, vertex) as u32);
}

function raise(entries: usize, index: i32, amount: i32): void {
  setItem(entries, index, item(entries, index) + amount);
}
