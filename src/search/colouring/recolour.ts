// Seeks a colouring with a given number of colours. A local search colours the graph's dense core, and the rest follows greedily.
import type { Adjacency } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { reduceForColours } from './reduce';

/** Colours a graph with up to `count` colours, from a start that may have more. It returns nothing if it gives up. */
export type ColourSearch = (graph: Adjacency, count: number, start: Uint32Array) => Steps<Uint32Array | undefined>;

export function* recolour(
  graph: Adjacency,
  count: number,
  start: Uint32Array,
  search: ColourSearch,
): Steps<Uint32Array | undefined> {
  // Each vertex of the core has as many neighbours as there are colours, so a table of both is no larger than the graph.
  const core = yield* reduceForColours(graph, count, { lowDegree: true, dominatedVertices: false });
  const own = core.vertices.map((v) => start[v]);
  const colours = own.length === 0 ? own : yield* search(core.graph, count, own);
  return colours && core.lift(colours);
}
