// Restates each question (a vertex to contain, an independent set) as a plain search for the best set of some graph. A
// problem is plain data, which a checkpoint can store. The stages see it only through a view (view.ts).

import { InputError } from '../base/inputError';
import { inBreadthFirstOrder } from '../graph/breadthFirst';
import { type Adjacency, density, type Graph, worth } from '../graph/graph';
import { chained, type Reduction, taking, unreduced } from '../graph/reduction';
import { joinersOf } from '../graph/required';
import type { Steps } from '../graph/steps';
import { complementInSteps, complementOf, inducedSubgraph } from '../graph/subgraph';
import { withoutFringe } from '../search/fringe';
import { RULES, reduceIndependentSet } from '../search/independent/reduce';
import { solveSmallComponents } from '../search/independent/smallComponents';
import type { Tuning } from '../search/tuning';
import type { SetQuestion } from '../verify/answer';
import type { SolveOptions } from './options';

/** The user's question, restated as a plain search for the best clique of `graph`. It is a reduction of the input. */
export interface Problem extends Reduction {
  /** `reduced`, or its complement. It has weights exactly when the question is weighted. */
  readonly graph: Adjacency;
  /** An independent set of the graph is sought instead, as it is too large to complement or has several components. */
  readonly isUncomplemented: boolean;
  /** Rules have decided some of the vertices, other than those that the answer must contain. */
  readonly isReduced: boolean;
}

/** The question with any vertices to contain or exclude taken care of, but not yet reduced or complemented. */
export function unreducedProblem(
  plain: Adjacency,
  question: Pick<SetQuestion, 'required' | 'excluded' | 'complement'>,
): Problem {
  const { required, excluded, complement } = question;
  const origins = required.length + excluded.length > 0 && joinersOf(plain, question);
  const reduction = origins
    ? { reduced: inducedSubgraph(plain, origins), offset: worth(plain, required), origins, lifting: taking(required) }
    : unreduced(plain);
  return { graph: reduction.reduced, isUncomplemented: complement, isReduced: false, ...reduction };
}

/** The input without its names, and without weights that the question does not use. */
export function plainGraph(input: Graph, { weighted }: SolveOptions): Adjacency {
  const { vertexCount, edgeCount, offsets, neighbours, weights } = input;
  if (weighted && !weights && vertexCount > 0) throw new InputError('the graph has no vertex weights');
  return { vertexCount, edgeCount, offsets, neighbours, weights: weighted ? weights : undefined };
}

/** Reductions would lend the dynamics an answer that is not their own, so only the other methods have them. */
export function reduces({ method = 'auto' }: SolveOptions): boolean {
  return method === 'auto' || method === 'exact' || method === 'local';
}

export function* renumberedIfLarge(problem: Problem, tuning: Tuning): Steps<Problem> {
  const isLarge = problem.isUncomplemented && problem.graph.vertexCount >= tuning.leastRenumbered;
  return isLarge ? narrowed(problem, yield* inBreadthFirstOrder(problem.graph)) : problem;
}

/** Reduces the graph, and complements it for an independent set unless it is better searched as it is. */
export function* restated(problem: Problem, options: SolveOptions, tuning: Tuning): Steps<Problem> {
  const { method = 'auto' } = options;
  const { graph, isUncomplemented } = problem;
  if (!isUncomplemented)
    return reduces(options) && tuning.fringe ? narrowed(problem, yield* withoutFringe(graph, tuning)) : problem;
  if (!reduces(options)) return yield* complementedIfSmall(problem, options, tuning);
  const rules = RULES.filter((rule) => tuning[rule]);
  const reduced = narrowed(problem, yield* reduceIndependentSet(graph, rules, tuning));
  const rest = yield* solveSmallComponents(reduced.graph, tuning);
  const fallsApart = !rest.isConnected && method !== 'local' && tuning.components;
  return fallsApart ? narrowed(reduced, rest) : yield* complementedIfSmall(narrowed(reduced, rest), options, tuning);
}

export function* complementedIfSmall(
  problem: Problem,
  { method = 'auto' }: SolveOptions,
  tuning: Tuning,
): Steps<Problem> {
  const { vertexCount } = problem.graph;
  const staysSparse =
    (method === 'auto' || method === 'local') && areSparse(vertexCount, density(problem.graph), tuning);
  return staysSparse || vertexCount > tuning.mostComplemented ? problem : yield* complemented(problem);
}

/** Whether conflicts are so few, among so many vertices, that a search on their lists should go before any other. */
export function areSparse(vertexCount: number, conflictDensity: number, tuning: Tuning): boolean {
  return vertexCount > tuning.sparseVertices && conflictDensity <= tuning.sparseDensity;
}

export function narrowed(problem: Problem, reduction: Reduction): Problem {
  const isReduced =
    problem.isReduced || reduction.lifting.length > 0 || reduction.reduced.vertexCount < problem.graph.vertexCount;
  return {
    graph: reduction.reduced,
    isUncomplemented: problem.isUncomplemented,
    isReduced,
    ...chained(problem, reduction),
  };
}

export function* complemented(problem: Problem): Steps<Problem> {
  return { ...problem, graph: yield* complementInSteps(problem.graph), isUncomplemented: false };
}

/** The graph of the pairs among `vertices` that cannot be in one answer. They must ascend. */
export function conflictsAmong({ graph, reduced, isUncomplemented }: Problem, vertices: Uint32Array): Adjacency {
  const among = inducedSubgraph(reduced, vertices);
  return isUncomplemented || graph !== reduced ? among : complementOf(among);
}
