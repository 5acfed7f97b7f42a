// The first stage: quick bounds from the cores, which settle many sparse graphs at once.
import { colourAndBound } from '../../graph/colouring';
import { type Cores, coresInSteps } from '../../graph/cores';
import type { Adjacency } from '../../graph/graph';
import { cliqueAmongHubs, greedyClique, greedyIndependentSet } from '../../graph/greedy';
import type { Steps } from '../../graph/steps';
import type { Subproblem } from '../../search/exact/subproblem';
import type { Ground, Run } from '../run';

/** A greedy set and a trivial bound, which a run has even if it is stopped at once. */
export function boundRoughly(run: Run): void {
  const { graph, problem } = run;
  run.tighten(graph.weights?.reduce((sum, weight) => sum + weight, 0) ?? graph.vertexCount);
  run.offer(problem.isUncomplemented ? greedyIndependentSet(graph) : cliqueAmongHubs(graph), 'reduce');
}

/** Bounds the run from above by a colouring and, if asked, from below by a greedy clique. */
export function* boundByCores(run: Run, { withGreedy }: { withGreedy: boolean }): Steps<Cores> {
  const { graph } = run;
  const cores = yield* coresInSteps(graph);
  const greedy = withGreedy ? greedyClique(graph, cores) : [];
  const known = Math.max(run.best, graph.weights ? 0 : greedy.length);
  const vertices = usefulVertices(graph, cores, known);
  const { bound, colours, colour } = yield* colourAndBound(graph, vertices);
  const ground: Ground =
    colours === 0 ? { kind: 'reduction' } : { kind: 'colouring', colours, colourOf: colour.slice() };
  run.tighten(Math.max(known, bound), ground);
  run.offer(greedy, 'reduce');
  return cores;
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
