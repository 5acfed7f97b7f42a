// Restates each question (a vertex to contain, an independent set) as a plain search for the best clique of some graph,
// so that the stages need to know only that one problem.
import { type Adjacency, type Graph, neighboursOf, worth } from '../graph/graph';
import { InputError } from '../graph/inputError';
import { requireVertex } from '../graph/labels';
import { complementOf, inducedSubgraph, MOST_COMPLEMENTED } from '../graph/subgraph';
import { type Reduction, reduceIndependentSet } from '../search/independent/reduce';
import { solveSmallComponents } from '../search/independent/smallComponents';
import type { SolveOptions } from './options';

/** The user's question, restated as a plain search for the best clique of `graph`. */
export interface Problem {
  /** Has weights exactly when the question is weighted. */
  readonly graph: Adjacency;
  /** The graph was too large to complement, so an independent set of it is sought instead. */
  readonly isUncomplemented?: boolean;
  /** Reductions have decided some of the vertices. */
  readonly isReduced?: boolean;
  /** What a clique of `graph` gains in size or weight when lifted. */
  readonly offset: number;
  /** Turns a clique of `graph` into the answer, in the input's vertices. */
  lift(clique: readonly number[]): number[];
  /** The input's vertex that a vertex of `graph` stands for. */
  origin(vertex: number): number;
}

export function restate(input: Graph, options: SolveOptions): Problem {
  const { method = 'auto', weighted = false, complement = false, containing, all } = options;
  if (weighted && !input.weights && input.vertexCount > 0) throw new InputError('the graph has no vertex weights');
  let problem = plainProblem(input, weighted);
  if (containing !== undefined)
    problem = narrowed(problem, around(problem.graph, requireVertex(input, containing), complement));
  if (!complement) return problem;
  // Reductions keep only one best set, and would lend the dynamics an answer that is not their own.
  if (!all && (method === 'auto' || method === 'exact' || method === 'local')) {
    const before = problem.graph.vertexCount;
    problem = narrowed(problem, reduceIndependentSet(problem.graph));
    problem = narrowed(problem, solveSmallComponents(problem.graph));
    problem = { ...problem, isReduced: problem.graph.vertexCount < before };
  }
  const { vertexCount } = problem.graph;
  if (vertexCount <= MOST_COMPLEMENTED) return { ...problem, graph: complementOf(problem.graph) };
  if (!all && (method === 'auto' || method === 'local')) return { ...problem, isUncomplemented: true };
  throw new InputError(
    `${all ? 'listing every independent set' : `method ${method}`} needs the complement of ${vertexCount} vertices, ` +
      `and the limit is ${MOST_COMPLEMENTED}; method auto finds one large set, with a bound`,
  );
}

function plainProblem(input: Graph, weighted: boolean): Problem {
  const { vertexCount, edgeCount, offsets, neighbours } = input;
  const graph = { vertexCount, edgeCount, offsets, neighbours, weights: weighted ? input.weights : undefined };
  return { graph, offset: 0, lift: (clique) => [...clique], origin: (vertex) => vertex };
}

function narrowed(problem: Problem, reduction: Reduction): Problem {
  return {
    graph: reduction.reduced,
    offset: problem.offset + reduction.offset,
    lift: (clique) => problem.lift(reduction.lift(clique)),
    origin: (vertex) => problem.origin(reduction.origin(vertex)),
  };
}

/** The vertices that can stand in a clique with `centre`; with `complement`, in an independent set. */
function around(graph: Adjacency, centre: number, complement: boolean): Reduction {
  let vertices = neighboursOf(graph, centre);
  if (complement) {
    const excluded = new Set(vertices).add(centre);
    vertices = Uint32Array.from({ length: graph.vertexCount }, (_, v) => v).filter((v) => !excluded.has(v));
  }
  return {
    reduced: inducedSubgraph(graph, vertices),
    offset: worth(graph, [centre]),
    lift: (clique) => [centre, ...clique.map((vertex) => vertices[vertex])],
    origin: (vertex) => vertices[vertex],
  };
}
