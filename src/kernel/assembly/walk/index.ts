// Looks for an independent set with one vertex in each clique of a partition, as ../transversal/index.ts does, and has
// the same exports. This search is for graphs in which each vertex has many conflicts, such as the frb family. Each step
// takes a conflict at random and moves one of its ends, even for the worse (Rosin, 2014). On those graphs that needs
// fewer steps than weighting the conflicts, and without weights a step is one pass of SIMD over two rows of bytes.
import { allocate, allocateList, resetArena } from '../arena';
import { item, setItem } from '../bitset';
import { allocateChoices, choice, cliqueCount, ends, fewestConflicts, keepChoice, starts } from '../choices';
import { below, seedRandom } from '../random';

export { bestChoice, ends, fewestConflicts, starts } from '../choices';

const NO_MOVE = i64.MAX_VALUE;

/** A row has a byte for each vertex. In `rows` it says whether they conflict, and in `costs` with how many chosen ones. */
let width: usize = 0;
let rows: usize = 0;
let costs: usize = 0;
/** For each clique, the step at which its choice last changed. */
let movedAt: usize = 0;
/** The pairs of cliques whose choices conflict. */
let conflicts: usize = 0;
let conflictCount = 0;
let now = 0;

/** A cost must fit in a byte and a vertex in two, which limits the numbers of cliques and vertices. */
export function prepare(cliques: i32, vertices: i32, edges: i32): void {
  resetArena();
  allocateChoices(cliques, edges);
  // One more vertex, which conflicts with none, is the choice of a clique that has none yet.
  width = ((vertices + 16) & ~15) as usize;
  rows = allocate(((vertices + 1) as usize) * width);
  costs = allocate(width);
  movedAt = allocateList(cliques);
  conflicts = allocateList(cliques * cliques);
  for (let clique = 0; clique < cliques; clique++) setItem(choice, clique, vertices);
}

/** Builds the rows, and makes a greedy first choice. */
export function begin(edges: i32, seed: u32): void {
  seedRandom(seed);
  conflictCount = 0;
  now = 0;
  for (let i = 0; i < 2 * edges; i++) store<u8>(rowOf(item(ends, i)) + item(ends, i ^ 1), 1);
  for (let clique = 0; clique < cliqueCount; clique++) move(clique, vertexOf(bestMove(clique)));
  keepChoice(conflictCount);
}

/** Goes on for about `budget` work, or until no conflict is left. */
export function search(budget: f64): void {
  const workPerStep = (90 + (width >> 4)) as f64;
  for (let left = budget; conflictCount > 0 && left > 0; left -= workPerStep) step();
}

function step(): void {
  const at = 2 * below(conflictCount);
  const isFirstOlder = item(movedAt, item(conflicts, at)) <= item(movedAt, item(conflicts, at + 1));
  const older = item(conflicts, isFirstOlder ? at : at + 1);
  const newer = item(conflicts, isFirstOlder ? at + 1 : at);
  // The end that has waited longer goes first, and the other may not move twice in a row. That prevents short cycles.
  const ofOlder = bestMove(older);
  const ofNewer = ofOlder >> 32 > 0 && item(movedAt, newer) !== now ? bestMove(newer) : NO_MOVE;
  const best = min(ofOlder, ofNewer);
  now++;
  if (best === NO_MOVE) return;
  const clique = best === ofOlder ? older : newer;
  move(clique, vertexOf(best));
  setItem(movedAt, clique, now);
  if (conflictCount < fewestConflicts) keepChoice(conflictCount);
}

/** A move is one number, so that `min` picks the best: the conflicts that it adds, 16 random bits, and the new vertex. */
function bestMove(clique: i32): i64 {
  const leaving = item(choice, clique);
  const saved = load<u8>(costs + leaving) as i64;
  const salt = below(i32.MAX_VALUE) as u32;
  let best = NO_MOVE;
  for (let v = item(starts, clique), end = item(starts, clique + 1); v < end; v++) {
    const tail = ((salt * 2 * (v + 1)) & 0xffff0000) | v;
    const own = (((load<u8>(costs + v) as i64) - saved) << 32) | (tail as u32 as i64);
    best = min(best, select(NO_MOVE, own, v === leaving));
  }
  return best;
}

function vertexOf(packedMove: i64): i32 {
  return (packedMove & 0xffff) as i32;
}

function move(clique: i32, vertex: i32): void {
  const gained = rowOf(vertex);
  const lost = rowOf(item(choice, clique));
  const target = costs;
  for (let at: usize = 0, end = width; at < end; at += 16) {
    const change = i8x16.sub(v128.load(gained + at), v128.load(lost + at));
    v128.store(target + at, i8x16.add(v128.load(target + at), change));
  }
  setItem(choice, clique, vertex);
  for (let i = conflictCount - 1; i >= 0; i--) {
    if (item(conflicts, 2 * i) !== clique && item(conflicts, 2 * i + 1) !== clique) continue;
    conflictCount--;
    setConflict(i, item(conflicts, 2 * conflictCount), item(conflicts, 2 * conflictCount + 1));
  }
  for (let other = 0, left = load<u8>(costs + vertex) as i32; left > 0; other++) {
    if (load<u8>(gained + item(choice, other)) === 0) continue;
    setConflict(conflictCount++, clique, other);
    left--;
  }
}

function setConflict(place: i32, first: i32, second: i32): void {
  setItem(conflicts, 2 * place, first);
  setItem(conflicts, 2 * place + 1, second);
}

function rowOf(vertex: i32): usize {
  return rows + (vertex as usize) * width;
}
