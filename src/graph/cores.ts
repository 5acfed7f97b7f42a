import type { Adjacency } from './graph';
import { Workbench } from './graphKernel';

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
  const bench = Workbench.holding(graph);
  const [order, position, core, unpeeled] = Array.from({ length: 4 }, () => bench.reserve(vertexCount + 1));
  const degeneracy = bench.passes.peel(order, position, core, unpeeled);
  const take = (address: number): Uint32Array => bench.view(address, vertexCount).slice();
  return { order: take(order), position: take(position), coreNumber: take(core), degeneracy };
}
