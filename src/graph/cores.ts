// Core decomposition: removing a vertex of least degree again and again orders the vertices from the fringe to the
// densest core, and bounds the cliques that each can be in (Matula and Beck, 1983).
import type { Adjacency } from './graph';
import { GraphKernel } from './graphKernel';
import { runToEnd, STEP_WORK, type Steps } from './steps';

const WORK_PER_ENTRY = 3;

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
  return runToEnd(coresInSteps(graph));
}

export function coresInSteps(graph: Adjacency): Steps<Cores> {
  return GraphKernel.lend(graph, peelAll);
}

function* peelAll(kernel: GraphKernel, { vertexCount, edgeCount }: Adjacency): Steps<Cores> {
  const [order, position, core, unpeeled] = Array.from({ length: 4 }, () => kernel.reserve(vertexCount + 1));
  const peel = (): number => kernel.passes.peel(order, position, core, unpeeled, STEP_WORK / WORK_PER_ENTRY);
  kernel.passes.startPeeling(core, unpeeled);
  let degeneracy = peel();
  for (; degeneracy < 0; degeneracy = peel()) yield STEP_WORK;
  yield (WORK_PER_ENTRY * (vertexCount + 2 * edgeCount)) % STEP_WORK;
  const take = (address: number): Uint32Array => kernel.view(address, vertexCount).slice();
  return { order: take(order), position: take(position), coreNumber: take(core), degeneracy };
}
