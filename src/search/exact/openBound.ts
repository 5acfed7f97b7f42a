// An upper bound for a search that is not finished, from the subproblems that are still open.
import { worthBound } from '../../graph/colouring';
import { worth } from '../../graph/graph';
import type { Kernel } from './kernel';
import type { Plan } from './plan';
import { isTooSparse } from './sparseBranches';
import type { Subproblem } from './subproblem';

/**
 * A bound on every clique, given that `plan.open` is all that is left of a search that found nothing above `floor`.
 * Past `budget` it settles for a weaker one, which may be Infinity.
 */
export function boundOfOpen(
  kernel: Kernel,
  { open, usesSymmetry }: Plan,
  floor: number,
  budget = Number.POSITIVE_INFINITY,
): number {
  // With symmetry a closed subproblem has not ruled out all of its cliques, only those with no image in an open one.
  // The incremental bound assumes that it has.
  const incremental = usesSymmetry ? Number.POSITIVE_INFINITY : incrementalBound(kernel, open, floor);
  const limit = kernel.work + budget;
  let most = floor;
  for (const { chosen, candidates } of open.toSorted((a, b) => b.candidates.length - a.candidates.length)) {
    if (kernel.work > limit) return incremental;
    const base = worth(kernel.graph, chosen);
    if (base + worth(kernel.graph, candidates) > most) most = Math.max(most, base + boundAmong(kernel, candidates));
    if (most >= incremental) return incremental;
  }
  return most;
}

/**
 * Beyond the vertices that they have all chosen, each open subproblem needs one of a few further vertices. A clique
 * without any of those lies in a closed subproblem, and is worth at most the floor. So no clique beats the floor by
 * more than the best clique among those few vertices. This saves no search, but lowers the bound that a run reports
 * when it is stopped.
 */
function incrementalBound(kernel: Kernel, open: readonly Subproblem[], floor: number): number {
  if (open.length === 0) return floor;
  let shared = 0;
  while (open.every(({ chosen }) => shared < chosen.length && chosen[shared] === open[0].chosen[shared])) shared++;
  // A large sparse graph has more branches than a Set can hold.
  const isNeeded = new Uint8Array(kernel.graph.vertexCount);
  const needed: number[] = [];
  for (const { chosen, branches } of open) {
    const oneOf = shared < chosen.length ? [chosen[shared]] : branches;
    if (!oneOf) return Number.POSITIVE_INFINITY;
    for (const vertex of oneOf) {
      if (!isNeeded[vertex]) needed.push(vertex);
      isNeeded[vertex] = 1;
    }
  }
  // The shared vertices may beat the floor by themselves, in a dive that has not yet reached its end.
  return Math.max(floor, worth(kernel.graph, open[0].chosen.slice(0, shared))) + boundAmong(kernel, needed);
}

function boundAmong(kernel: Kernel, vertices: readonly number[]): number {
  if (!isTooSparse(kernel, vertices)) return kernel.bound(vertices);
  return worthBound(kernel.graph, Uint32Array.from(vertices).reverse());
}
