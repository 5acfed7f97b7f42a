// The searches for a partition with fewer parts. Each goes on without end, and takes up what the others have found.

import { colourGreedily } from '../graph/colouring';
import { type Cores, coresInSteps } from '../graph/cores';
import type { Adjacency } from '../graph/graph';
import { type Random, seededRandom } from '../graph/random';
import { runToEnd, type Steps } from '../graph/steps';
import type { ColourSearchKind } from '../search/colouring/colourSearch';
import { ConflictOptimiser } from '../search/colouring/conflictOptimiser';
import type { Parts } from '../search/colouring/dsatur';
import { colourFromClique } from '../search/colouring/fromClique';
import { recolour } from '../search/colouring/recolour';
import { TabuSearch } from '../search/colouring/tabu';
import { regroupCliques } from '../search/independent/cliqueCover';
import type { Run } from '../solve/run';
import { type Best, membersOf, partsOf } from './best';

/** A search starts again after this much work for each vertex and colour, and each time gets half as much more. */
const FIRST_WORK_PER_CHOICE = 20_000;
const GROWTH = 1.5;
/** A lower bound below this share of the best count is not aimed at. */
const NEAR_BOUND = 0.55;
const WORK_PER_VERTEX = 100;

/** A quick partition, for a run that is stopped before DSATUR has ended. */
export function firstFit(graph: Adjacency, areCliques: boolean): Parts {
  const { vertexCount } = graph;
  const vertices = new Uint32Array(vertexCount).map((_, vertex) => vertex);
  if (areCliques) return partsOf(runToEnd(regroupCliques(graph, [[...vertices]], 0, seededRandom(1))), vertexCount);
  const { colour, colours } = runToEnd(colourGreedily(graph, vertices));
  return { partOf: colour.slice(), count: colours };
}

export function* improversOf(best: Best, conflicts: Adjacency | undefined, run: Run): Steps<Steps<void>[]> {
  const random = seededRandom(run.environment.seed);
  const greedy = best.areCliques ? [iterateGreedily(best, random)] : [];
  if (!conflicts) return greedy;
  const cores = yield* coresInSteps(conflicts);
  const oneFewer = (): number => best.count - 1;
  // A graph with a hidden colouring often gives in to the lower bound sooner than to a few colours more.
  const theBound = (): number => (run.ledger.best > NEAR_BOUND * best.count ? run.ledger.best : oneFewer());
  return [
    dropColours(best, conflicts, cores, TabuSearch, oneFewer, random),
    dropColours(best, conflicts, cores, ConflictOptimiser, theBound, random),
    dropColours(best, conflicts, cores, ConflictOptimiser, oneFewer, random),
    ...greedy,
  ];
}

/** The short try that a watched run makes too. It starts from the vertices that give the lower bound. */
export function* colourByWitness(
  best: Best,
  conflicts: Adjacency,
  witness: readonly number[],
  seed: number,
): Steps<void> {
  const colours = witness.length > 0 && (yield* colourFromClique(conflicts, witness, seed));
  if (colours) best.offer(colours);
}

/** Takes away small colour classes until `target` are left, and repairs the rest. It starts again if the target moves. */
function* dropColours(
  best: Best,
  conflicts: Adjacency,
  cores: Cores,
  Search: ColourSearchKind,
  target: () => number,
  random: Random,
): Steps<void> {
  for (let patience = FIRST_WORK_PER_CHOICE; ; ) {
    const count = target();
    const classes = membersOf(best).map((members) => ({ members, rank: members.length * (1 + random()) }));
    const bySize = classes.sort((a, b) => b.rank - a.rank).map(({ members }) => members);
    const { partOf: start } = partsOf(bySize, conflicts.vertexCount);
    yield WORK_PER_VERTEX * conflicts.vertexCount;
    const search = recolour(conflicts, cores, {
      start,
      count,
      random,
      Search,
      budget: (size) => patience * size * count,
    });
    let step = search.next();
    for (; !step.done && target() === count; step = search.next()) yield step.value;
    if (step.done && step.value) best.offer(step.value);
    else if (step.done) patience *= GROWTH;
  }
}

/** Culberson's iterated greedy, which takes linear time for each round and needs no complement. */
function* iterateGreedily(best: Best, random: Random): Steps<void> {
  const { graph } = best;
  for (let round = 0, parts = membersOf(best); ; round++) {
    if (best.count < parts.length) parts = membersOf(best);
    parts = yield* regroupCliques(graph, parts, round, random);
    if (parts.length < best.count) best.offer(partsOf(parts, graph.vertexCount).partOf);
    yield WORK_PER_VERTEX * graph.vertexCount;
  }
}
