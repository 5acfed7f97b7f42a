// The first stage restates the question, and gives it quick bounds, which settle many sparse graphs at once.

import { InputError } from '../../base/inputError';
import { colourAndBound } from '../../graph/colouring';
import { type Cores, coresInSteps } from '../../graph/cores';
import type { Adjacency } from '../../graph/graph';
import { cliqueAmongHubs, greedyClique, greedyIndependentSet } from '../../graph/greedy';
import type { Steps } from '../../graph/steps';
import { MOST_COMPLEMENTED } from '../../graph/subgraph';
import type { Subproblem } from '../../search/exact/subproblem';
import { cliqueCoverBound } from '../../search/independent/cliqueCover';
import { restoreRun } from '../checkpoint/state';
import { complemented, complementedIfSmall, type Problem, renumberedIfLarge, restate } from '../problem';
import { type Ground, Run } from '../run';

/** Returns the cores of the restated graph, unless it is left uncomplemented. */
export function* reduce(run: Run): Steps<Cores | undefined> {
  run.enter('reduce');
  if (run.resumed) yield* restoreRun(run, run.resumed);
  if (!run.isRestated) {
    const { options, tuning, hint } = run;
    const problem = hint ? run.problem : yield* renumberedIfLarge(run.problem, tuning);
    const isHuge = problem.graph.vertexCount + problem.graph.edgeCount > tuning.earlyAnswerEntries;
    if (problem.isUncomplemented && isHuge && !hint) yield* answerEarly(run, problem);
    run.restate(yield* hint ? complementedIfSmall(problem, options, tuning) : restate(problem, options, tuning));
  }
  run.offer(run.hint ?? [], 'local');
  if (!run.problem.isUncomplemented) return yield* boundByCores(run);
  yield* boundByCover(run);
  return undefined;
}

/** Reducing a huge graph takes seconds, so a run on the graph as it stands first gives a set and a bound. */
function* answerEarly(run: Run, problem: Problem): Steps<void> {
  const early = new Run(run.input, run.options, { ...run.host, onEvent: undefined });
  early.restate(problem);
  yield* boundByCover(early);
  run.tighten(early.upperBound, { kind: 'colouring' });
  run.adopt(early);
}

/** Bounds an independent set from above by a cover, and from below by taking the vertices of low degree first. */
function* boundByCover(run: Run): Steps<void> {
  const { graph } = run;
  const cores = yield* coresInSteps(graph);
  const bound = yield* cliqueCoverBound(graph, cores);
  run.tighten(bound, { kind: 'colouring', colours: graph.weights ? undefined : bound });
  run.offer(greedyIndependentSet(graph, cores.order), 'reduce');
}

/** Goes on with the complement of a graph that was left uncomplemented. Its vertices keep their numbers. */
export function* complementLate(run: Run): Steps<Cores> {
  const { vertexCount } = run.graph;
  if (vertexCount > MOST_COMPLEMENTED) {
    throw new InputError(
      `method ${run.method} needs the complement of ${vertexCount} vertices, and the limit is ${MOST_COMPLEMENTED}; ` +
        'method auto takes any number',
    );
  }
  run.restate(yield* complemented(run.problem));
  return yield* boundByCores(run);
}

/** A greedy set and a trivial bound, which a run has even if it is stopped at once. */
export function boundRoughly(run: Run): void {
  const { graph, problem } = run;
  run.tighten(graph.weights?.reduce((sum, weight) => sum + weight, 0) ?? graph.vertexCount);
  run.offer(problem.isUncomplemented ? greedyIndependentSet(graph) : cliqueAmongHubs(graph), 'reduce');
}

/** Bounds the run from above by a colouring and, in `auto`, from below by a greedy clique. */
function* boundByCores(run: Run): Steps<Cores> {
  const { graph } = run;
  const cores = yield* coresInSteps(graph);
  const greedy = run.method === 'auto' ? greedyClique(graph, cores) : [];
  const known = Math.max(run.best, graph.weights ? 0 : greedy.length);
  const vertices = usefulVertices(graph, cores, known);
  const { bound, colours, colour } = yield* colourAndBound(graph, vertices);
  const ground: Ground =
    colours === 0 ? { kind: 'reduction' } : { kind: 'colouring', colours, colourOf: colour.slice() };
  run.tighten(Math.max(known, bound), ground);
  run.offer(greedy, 'reduce');
  return cores;
}

export function rootOf({ graph, floor }: Run, cores: Cores): Subproblem {
  return rootSubproblem(graph, cores, floor);
}

/** The whole search for a clique above `floor`: the vertices whose core is deep enough, the densest first. */
export function rootSubproblem(graph: Adjacency, cores: Cores, floor: number): Subproblem {
  const useful = usefulVertices(graph, cores, floor);
  // A plain loop is many times faster than Array.from, which shows on a large mesh, where nearly all are useful.
  const candidates = new Array<number>(useful.length);
  for (let i = 0; i < useful.length; i++) candidates[i] = useful[useful.length - 1 - i];
  return { chosen: [], candidates };
}

/** Each member of a clique of more than `floor` vertices has core number `floor` or more. Weights allow no such cut. */
function usefulVertices(graph: Adjacency, { order, coreNumber }: Cores, floor: number): Uint32Array {
  if (graph.weights) return order;
  let first = order.length;
  while (first > 0 && coreNumber[order[first - 1]] >= floor) first--;
  return order.subarray(first);
}
