// The searches for a partition with fewer parts. Each goes on without end, and takes up what the others have found.
import { colourGreedily } from '../graph/colouring';
import { coresInSteps } from '../graph/cores';
import type { Adjacency } from '../graph/graph';
import { type Random, seededRandom } from '../graph/random';
import { runToEnd, type Steps } from '../graph/steps';
import type { Parts } from '../search/colouring/dsatur';
import { colourFromClique } from '../search/colouring/fromClique';
import { recolour } from '../search/colouring/tabu';
import { coverAgain } from '../search/independent/cliqueCover';
import { type Best, membersOf, partsOf } from './best';

/** Tabu search starts again after this much work for each vertex and colour, and each time gets half as much more. */
const FIRST_WORK_PER_CHOICE = 20_000;
const GROWTH = 1.5;
const WORK_PER_VERTEX = 100;

/** A quick partition, for a run that is stopped before DSATUR has ended. */
export function firstFit(graph: Adjacency, areCliques: boolean): Parts {
  const { vertexCount } = graph;
  const vertices = new Uint32Array(vertexCount).map((_, vertex) => vertex);
  if (areCliques) return partsOf(runToEnd(coverAgain(graph, [[...vertices]], 0, seededRandom(1))), vertexCount);
  const { colour, colours } = runToEnd(colourGreedily(graph, vertices));
  return { partOf: colour.slice(), count: colours };
}

export function improversOf(best: Best, conflicts: Adjacency | undefined, seed: number): Steps<void>[] {
  const random = seededRandom(seed);
  return [...(conflicts ? [dropColours(best, conflicts, random)] : []), iterateGreedily(best, random)];
}

/** The one try that aims straight at the lower bound. Many graphs give in to that sooner than to one colour more. */
export function* colourByWitness(best: Best, conflicts: Adjacency, witness: number[], seed: number): Steps<void> {
  const colours = witness.length > 0 && (yield* colourFromClique(conflicts, witness, seed));
  if (colours) best.offer(colours);
}

/** Takes away a small colour class, and repairs the rest by tabu search. */
function* dropColours(best: Best, conflicts: Adjacency, random: Random): Steps<void> {
  const cores = yield* coresInSteps(conflicts);
  for (let patience = FIRST_WORK_PER_CHOICE; ; ) {
    const count = best.count - 1;
    const classes = membersOf(best).map((members) => ({ members, rank: members.length * (1 + random()) }));
    const bySize = classes.sort((a, b) => b.rank - a.rank).map(({ members }) => members);
    const { partOf: start } = partsOf(bySize, conflicts.vertexCount);
    yield WORK_PER_VERTEX * conflicts.vertexCount;
    const search = recolour(conflicts, cores, { start, count, random, budget: (size) => patience * size * count });
    let step = search.next();
    for (; !step.done && best.count > count; step = search.next()) yield step.value;
    if (step.done && step.value) best.offer(step.value);
    else if (step.done) patience *= GROWTH;
  }
}

/** Culberson's iterated greedy, which takes linear time for each round and so suits any size. */
function* iterateGreedily(best: Best, random: Random): Steps<void> {
  const { graph } = best;
  for (let round = 0, parts = membersOf(best); ; round++) {
    if (best.count < parts.length) parts = membersOf(best);
    parts = yield* (best.areCliques ? coverAgain : colourAgain)(graph, parts, round, random);
    if (parts.length < best.count) best.offer(partsOf(parts, graph.vertexCount).partOf);
    yield WORK_PER_VERTEX * graph.vertexCount;
  }
}

function* colourAgain(graph: Adjacency, classes: number[][], round: number, random: Random): Steps<number[][]> {
  const ranked = classes.map((members) => ({ members, rank: random() + (round % 2 === 0 ? members.length : 0) }));
  // Greedy colouring goes through its order from the end.
  const order = Uint32Array.from(ranked.sort((a, b) => a.rank - b.rank).flatMap(({ members }) => members));
  const { colour, colours } = yield* colourGreedily(graph, order);
  return membersOf({ partOf: colour, count: colours });
}
