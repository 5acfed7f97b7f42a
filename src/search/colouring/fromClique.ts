// A short try at colouring a graph with as many colours as a clique has vertices, which would be the fewest possible.
// DSATUR starts from the clique, and tabu search removes the colours that it has too many.

import { colourGreedily } from '../../graph/colouring';
import { coresInSteps } from '../../graph/cores';
import type { Adjacency } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import { dsatur } from './dsatur';
import { recolour } from './recolour';
import { fitsTabuSearch, TabuSearch } from './tabu';

const MOST_WORK = 250_000_000;
/** A small graph gives in soon or never, so it gets only this much for each vertex and colour. */
const WORK_PER_CHOICE = 40_000;
/** On a graph with more edges, DSATUR would use up the work by itself. */
const MOST_EDGES = 2_000_000;

/** A colour from 1 to the size of `clique` for each vertex, or nothing if the work ran out first. */
export function* colourFromClique(
  graph: Adjacency,
  clique: readonly number[],
  seed: number,
): Steps<Uint32Array | undefined> {
  const count = clique.length;
  const cores = yield* coresInSteps(graph);
  const greedy = yield* colourGreedily(graph, cores.order);
  if (greedy.colours <= count) return greedy.colour.slice();
  if (graph.edgeCount > MOST_EDGES) return undefined;
  const { partOf: start } = yield* dsatur(graph, false, clique);
  return yield* recolour(graph, count, start, function* (core, _, own) {
    if (!fitsTabuSearch(core)) return undefined;
    const tabu = new TabuSearch(core, count, seededRandom(seed));
    try {
      const work = Math.min(MOST_WORK, WORK_PER_CHOICE * core.vertexCount * count);
      const { colours, faults } = yield* tabu.improve(own, { work });
      return faults === 0 ? colours : undefined;
    } finally {
      tabu.close();
    }
  });
}
