import type { Adjacency, Graph } from '../graph/graph';

/** The user's question, restated as a plain search for the best clique of `graph`. */
export interface Problem {
  /** Has weights exactly when the question is weighted. */
  readonly graph: Adjacency;
  /** What a clique of `graph` gains in size or weight when lifted. */
  readonly offset: number;
  /** Turns a clique of `graph` into the answer, in the input's vertices. */
  lift(clique: readonly number[]): number[];
  /** The input's vertex that a vertex of `graph` stands for. */
  origin(vertex: number): number;
}

export function plainProblem(input: Graph, weighted: boolean): Problem {
  const graph = weighted ? input : { ...input, weights: undefined };
  return { graph, offset: 0, lift: (clique) => [...clique], origin: (vertex) => vertex };
}
