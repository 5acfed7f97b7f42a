// Solves the small components that the reductions leave, so that they do not count against the exact search's limit.
import { buildAdjacency } from '../../graph/build';
import { componentsOf } from '../../graph/components';
import { type Adjacency, hasEdge, worth } from '../../graph/graph';
import { type Reduction, taking } from '../../graph/reduction';
import type { Steps } from '../../graph/steps';
import { inducedSubgraph } from '../../graph/subgraph';
import { Kernel } from '../exact/kernel';
import type { Tuning } from '../tuning';

/** Small components are loaded in batches, since loading a graph costs more than solving one of them. */
const BATCH = 256;

/** Finds the best independent set of each small component, and leaves the large ones. */
export function* solveSmallComponents(
  graph: Adjacency,
  tuning: Tuning,
): Steps<Reduction & { readonly isConnected: boolean }> {
  const components = componentsOf(graph);
  yield 10 * (graph.vertexCount + graph.edgeCount);
  const small =
    components.length > 1 && tuning.smallComponents
      ? components.filter(({ length }) => length <= tuning.mostSmallVertices)
      : [];
  const taken: number[] = [];
  const isLeft = new Uint8Array(graph.vertexCount).fill(1);
  for (let first = 0; first < small.length; first += BATCH) {
    const batch = small.slice(first, first + BATCH);
    for (const vertex of yield* bestSets(graph, batch)) taken.push(vertex);
    for (const component of batch) for (const vertex of component) isLeft[vertex] = 0;
  }
  const left = Uint32Array.from(isLeft.keys()).filter((vertex) => isLeft[vertex] === 1);
  return {
    reduced: inducedSubgraph(graph, left),
    isConnected: components.length - small.length <= 1,
    offset: worth(graph, taken),
    origins: left,
    lifting: taking(taken),
  };
}

function* bestSets(graph: Adjacency, components: readonly Uint32Array[]): Steps<number[]> {
  const origins: number[] = [];
  const nonEdges: number[] = [];
  const groups = components.map((component) => {
    const group = Array.from(component, (vertex) => origins.push(vertex) - 1);
    for (const u of group)
      for (const v of group) if (u < v && !hasEdge(graph, origins[u], origins[v])) nonEdges.push(u, v);
    return group;
  });
  const all = graph.weights;
  const weights = all && Float64Array.from(origins, (vertex) => all[vertex]);
  const kernel = new Kernel({ ...buildAdjacency(origins.length, Uint32Array.from(nonEdges)), weights });
  kernel.setStrategy({ resorts: true, keepsTies: false });
  const taken: number[] = [];
  try {
    for (const group of groups) {
      const before = kernel.work;
      for (const v of kernel.bestAmong(group, Number.POSITIVE_INFINITY).clique) taken.push(origins[v]);
      yield kernel.work - before + 10 * group.length ** 2;
    }
  } finally {
    kernel.close();
  }
  return taken;
}
