// Quick sets and bounds from greedy passes, which settle many sparse graphs at once.
import { colourAndBound } from '../../graph/colouring';
import { type Cores, coresInSteps } from '../../graph/cores';
import type { Adjacency } from '../../graph/graph';
import { cliqueAmongHubs, greedyClique, greedyIndependentSet } from '../../graph/greedy';
import type { Steps } from '../../graph/steps';
import type { Subproblem } from '../../search/exact/subproblem';
import { cliqueCoverBound } from '../../search/independent/cliqueCover';
import type { Environment } from '../environment';
import { bySum, type Ground } from '../ground';
import type { View } from '../view';

/** Bounds a clique from above by a colouring and, in `auto`, from below by a greedy clique. */
export function* boundByColouring(view: View, { method }: Environment): Steps<Cores> {
  const { graph } = view;
  const cores = yield* coresInSteps(graph);
  if (method === 'auto') view.offer(greedyClique(graph, cores), 'reduce');
  const { best } = view;
  const { bound, colours, colour } = yield* colourAndBound(graph, usefulVertices(graph, cores, best));
  const ground: Ground =
    colours === 0
      ? { technique: 'core reduction', kind: 'reduction' }
      : { technique: 'greedy colouring', kind: 'colouring', colours, colourOf: colour.slice() };
  view.above(best).bound(bound, ground);
  return cores;
}

/** Bounds an independent set from above by a clique cover, and from below by taking the vertices of low degree first. */
export function* boundByCliqueCover(view: View): Steps<void> {
  const { graph } = view;
  const cores = yield* coresInSteps(graph);
  const bound = yield* cliqueCoverBound(graph, cores);
  view.offer(greedyIndependentSet(graph, cores.order), 'reduce');
  view.bound(bound, {
    technique: 'greedy clique cover',
    kind: 'colouring',
    colours: graph.weights ? undefined : bound,
  });
}

/** A greedy set and a trivial bound, which take next to no time even on a huge graph. */
export function boundRoughly(view: View): void {
  const { graph } = view;
  view.offer(view.seeks === 'clique' ? cliqueAmongHubs(graph) : greedyIndependentSet(graph), 'reduce');
  view.bound(graph.weights?.reduce((sum, weight) => sum + weight, 0) ?? graph.vertexCount, bySum('total weight'));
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
export function usefulVertices(graph: Adjacency, { order, coreNumber }: Cores, floor: number): Uint32Array {
  if (graph.weights) return order;
  let first = order.length;
  while (first > 0 && coreNumber[order[first - 1]] >= floor) first--;
  return order.subarray(first);
}
