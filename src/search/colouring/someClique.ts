// Finds a large clique quickly, for the colouring techniques that start from one.
import { type Adjacency, degree } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { LocalSearch } from '../local/localSearch';
import type { Tuning } from '../tuning';

const WORK = { perCall: 1_000_000, least: 20_000, perEntry: 300, most: 20_000_000 };

export interface Wish {
  readonly seed: number;
  readonly tuning: Tuning;
  /** The search ends at a clique of this size. */
  readonly enough?: number;
  /** Of equal cliques, take one with many neighbours, since its colours then rule out most. */
  readonly isCentral?: boolean;
}

export function* someClique(graph: Adjacency, { seed, tuning, enough = Infinity, isCentral }: Wish): Steps<number[]> {
  const { vertexCount, edgeCount } = graph;
  // No degrees can add up to as much as one vertex more.
  const unit = isCentral ? 2 * edgeCount + 1 : 1;
  const weights = isCentral ? new Float64Array(vertexCount).map((_, v) => unit + degree(graph, v)) : undefined;
  const search = new LocalSearch({ ...graph, weights }, seed, undefined, tuning);
  try {
    yield 20 * (vertexCount + edgeCount);
    let clique: number[] = [];
    for (
      let left = Math.min(WORK.most, WORK.least + WORK.perEntry * (vertexCount + edgeCount));
      left > 0 && clique.length < enough;
    ) {
      const work = Math.min(left, WORK.perCall);
      clique = search.run(work, unit * enough);
      left -= work;
      yield work;
    }
    return clique;
  } finally {
    search.close();
  }
}
