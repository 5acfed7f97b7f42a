// Restates each question (a vertex to contain, an independent set) as a plain search for the best clique of some graph,
// so that the stages need to know only that one problem.
import { type Adjacency, type Graph, neighboursOf, worth } from '../graph/graph';
import { InputError } from '../graph/inputError';
import { requireVertex } from '../graph/labels';
import type { Steps } from '../graph/steps';
import { complementInSteps, complementOf, inducedSubgraph, MOST_COMPLEMENTED, SubgraphCutter } from '../graph/subgraph';
import { withoutFringe } from '../search/fringe';
import { FIRST_RULES, type Reduction, RULES, reduceIndependentSet } from '../search/independent/reduce';
import { solveSmallComponents } from '../search/independent/smallComponents';
import { CHECKPOINT_VERSION } from './checkpoint/format';
import type { SolveOptions } from './options';

/** The user's question, restated as a plain search for the best clique of `graph`. */
export interface Problem {
  /** Has weights exactly when the question is weighted. */
  readonly graph: Adjacency;
  /** An independent set of the graph is sought instead, as it is too large to complement or has several components. */
  readonly isUncomplemented?: boolean;
  /** The graph of which `graph` is the complement, if that is how it was made. */
  readonly conflicts?: Adjacency;
  /** Reductions have decided some of the vertices. */
  readonly isReduced?: boolean;
  /** What a clique of `graph` gains in size or weight when lifted. */
  readonly offset: number;
  /** Turns a clique of `graph` into the answer, in the input's vertices. */
  lift(clique: readonly number[]): number[];
  /** The input's vertex that a vertex of `graph` stands for. */
  origin(vertex: number): number;
}

/** The question with any vertex to contain taken care of, but not yet reduced or complemented. */
export function unreducedProblem(input: Graph, options: SolveOptions): Problem {
  const { weighted = false, complement = false, containing } = options;
  if (weighted && !input.weights && input.vertexCount > 0) throw new InputError('the graph has no vertex weights');
  const plain = plainProblem(input, weighted);
  const centre = containing === undefined ? undefined : requireVertex(input, containing);
  const problem = centre === undefined ? plain : narrowed(plain, around(plain.graph, centre, complement));
  return complement ? { ...problem, isUncomplemented: true } : problem;
}

/**
 * Reduces the graph, and complements it for an independent set. A checkpoint numbers the vertices that are left, so one of
 * version 1 needs this done as it was then: by fewer rules, by none for a clique or for `all`, and with all components together.
 */
export function* restate(unreduced: Problem, options: SolveOptions, version = CHECKPOINT_VERSION): Steps<Problem> {
  const { method = 'auto', all } = options;
  // Reductions would lend the dynamics an answer that is not their own.
  const reduces = method === 'auto' || method === 'exact' || method === 'local';
  if (!unreduced.isUncomplemented) return reduces && version > 1 ? yield* trimmed(unreduced) : unreduced;
  let problem = unreduced;
  if (reduces && !(all && version === 1)) {
    problem = narrowed(problem, yield* reduceIndependentSet(problem.graph, version === 1 ? FIRST_RULES : RULES));
    const rest = yield* solveSmallComponents(problem.graph);
    const isReduced = rest.reduced.vertexCount < unreduced.graph.vertexCount;
    problem = { ...narrowed(problem, rest), isReduced, isUncomplemented: true };
    if (!rest.isConnected && method !== 'local' && version > 1) return problem;
  }
  const { graph } = problem;
  if (graph.vertexCount <= MOST_COMPLEMENTED) {
    return { ...problem, graph: yield* complementInSteps(graph), conflicts: graph, isUncomplemented: false };
  }
  if (method === 'auto' || method === 'local') return problem;
  throw new InputError(
    `method ${method} needs the complement of ${graph.vertexCount} vertices, and the limit is ${MOST_COMPLEMENTED}; ` +
      'method auto finds one large set, with a bound',
  );
}

/** The graph of the pairs among `vertices` that cannot be in one answer. They must ascend. */
export function conflictsAmong({ graph, conflicts, isUncomplemented }: Problem, vertices: Uint32Array): Adjacency {
  const known = isUncomplemented ? graph : conflicts;
  return known ? inducedSubgraph(known, vertices) : complementOf(inducedSubgraph(graph, vertices));
}

/** Keeps every best clique, ties included. */
function* trimmed(problem: Problem): Steps<Problem> {
  const kept = yield* withoutFringe(problem.graph);
  if (!kept) return problem;
  const origin = (vertex: number): number => kept[vertex];
  const reduced = yield* new SubgraphCutter(problem.graph).amongInSteps(kept);
  return {
    ...narrowed(problem, { reduced, offset: 0, origin, lift: (clique) => clique.map(origin) }),
    isReduced: true,
  };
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
