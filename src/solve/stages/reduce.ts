// The first stage: quick bounds from the cores, which settle many sparse graphs at once.
import { colourAndBound } from '../../graph/colouring';
import type { Cores } from '../../graph/cores';
import type { Adjacency } from '../../graph/graph';
import { greedyClique } from '../../graph/greedyClique';
import type { Subproblem } from '../../search/exact/subproblem';
import type { Run } from '../run';

/** Bounds the run from above by a colouring and, if asked, from below by a greedy clique. */
export function runReduceStage(run: Run, cores: Cores, { withGreedy }: { withGreedy: boolean }): void {
  const { graph } = run;
  const greedy = withGreedy ? greedyClique(graph, cores) : [];
  const known = Math.max(run.best, graph.weights ? 0 : greedy.length);
  const vertices = usefulVertices(graph, cores, known);
  const { bound, colours } = colourAndBound(graph, vertices);
  run.tighten(Math.max(known, bound), colours === 0 ? { kind: 'reduction' } : { kind: 'colouring', colours, vertices });
  run.offer(greedy, 'reduce');
}

/** The whole search for a clique above `floor`: the vertices whose core is deep enough, the densest first. */
export function rootSubproblem(graph: Adjacency, cores: Cores, floor: number): Subproblem {
  return { chosen: [], candidates: Array.from(usefulVertices(graph, cores, floor)).reverse() };
}

/** Each member of a clique of more than `floor` vertices has core number `floor` or more. Weights allow no such cut. */
function usefulVertices(graph: Adjacency, { order, coreNumber }: Cores, floor: number): Uint32Array {
  if (graph.weights) return order;
  let first = order.length;
  while (first > 0 && coreNumber[order[first - 1]] >= floor) first--;
  return order.subarray(first);
}
