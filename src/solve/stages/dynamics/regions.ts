// The dynamics hold a bit for each pair of vertices, so on a large graph they visit one dense region at a time.
import type { Cores } from '../../../graph/cores';
import { type Adjacency, neighboursOf } from '../../../graph/graph';
import type { Tuning } from '../../../search/tuning';

const CORE_VERTICES = 1024;
/** The core and the neighbourhoods outside it take turns of this much work. */
const TURN = 1e8;
/** A neighbourhood gets this much for each pair of its vertices: one restart, or a few. */
const WORK_PER_PAIR = 20;
const LEAST_SEARCH_WORK = 20_000;
/** What finding a neighbourhood costs, even one that proves too small to search. */
export const WORK_PER_REGION = 2000;

export interface Region {
  readonly vertices: readonly number[];
  readonly work: number;
}

/** The last vertices to be peeled. */
export function densestCore({ order }: Cores, size: number): number[] {
  return Array.from(order.slice(Math.max(0, order.length - size)).sort());
}

export function regionCapacity({ order, degeneracy }: Cores, { mostRegionVertices }: Tuning): number {
  if (order.length <= mostRegionVertices) return order.length;
  return Math.min(mostRegionVertices, Math.max(CORE_VERTICES, 2 * degeneracy));
}

/**
 * Without end: the densest core, taking turns with the neighbourhoods that could hold a clique larger than `best()`.
 * Each clique lies among its first-peeled vertex and that vertex's later neighbours.
 */
export function* regionsOf(
  graph: Adjacency,
  cores: Cores,
  capacity: number,
  best: () => number,
): Generator<Region, never> {
  const { order, position, coreNumber } = cores;
  const core = densestCore(cores, capacity);
  const outside = order.length - capacity;
  const isPromising = (at: number): boolean => at >= 0 && coreNumber[order[at]] >= best();
  for (let at = -1; ; ) {
    yield { vertices: core, work: isPromising(outside - 1) ? TURN : Infinity };
    if (!isPromising(at)) at = outside - 1;
    for (let work = 0; work < TURN && isPromising(at); at--) {
      const later = neighboursOf(graph, order[at])
        .filter((u) => position[u] > at)
        .subarray(0, capacity - 1);
      const region = { vertices: [order[at], ...later], work: WORK_PER_PAIR * later.length ** 2 };
      work += WORK_PER_REGION + (later.length < best() ? 0 : LEAST_SEARCH_WORK + region.work);
      yield region;
    }
  }
}
