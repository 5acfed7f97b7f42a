// Core decomposition: removing a vertex of least degree again and again orders the vertices from the fringe to the
// densest core, and bounds the cliques that each can be in (Matula and Beck, 1983).
import type { Adjacency } from './graph';
import { GraphKernel } from './graphKernel';

export interface Cores {
  /** Vertices as peeled: core numbers never fall along it, and no vertex has more later neighbours than its own. */
  readonly order: Uint32Array;
  /** Where each vertex stands in `order`. */
  readonly position: Uint32Array;
  readonly coreNumber: Uint32Array;
  /** The largest core number. No clique has more than degeneracy + 1 vertices. */
  readonly degeneracy: number;
}

export function findCores(graph: Adjacency): Cores {
  const { vertexCount } = graph;
  const kernel = GraphKernel.holding(graph);
  const [order, position, core, unpeeled] = Array.from({ length: 4 }, () => kernel.reserve(vertexCount + 1));
  const degeneracy = kernel.passes.peel(order, position, core, unpeeled);
  const take = (address: number): Uint32Array => kernel.view(address, vertexCount).slice();
  return { order: take(order), position: take(position), coreNumber: take(core), degeneracy };
}
