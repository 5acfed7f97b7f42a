import { buildAdjacency } from '../../src/graph/build';
import { type Adjacency, type Graph, hasEdge } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';

/** A graph whose labels are its vertex numbers, from 0. */
export function graphOf(vertexCount: number, edges: readonly (readonly number[])[]): Graph {
  return { ...buildAdjacency(vertexCount, Uint32Array.from(edges.flat())), labels: { kind: 'range', first: 0 } };
}

export function randomGraph(vertexCount: number, density: number, seed: number): Graph {
  const random = seededRandom(seed);
  const edges = [];
  for (let u = 0; u < vertexCount; u++) for (let v = 0; v < u; v++) if (random() < density) edges.push([u, v]);
  return graphOf(vertexCount, edges);
}

/** Every maximal clique, ascending, by visiting every clique. For graphs of up to about 25 vertices. */
export function maximalCliquesByBruteForce(graph: Adjacency): number[][] {
  const found: number[][] = [];
  const visit = (clique: number[], common: number[]) => {
    if (common.length === 0 && clique.length > 0) found.push(clique);
    const last = clique.at(-1) ?? -1;
    for (const v of common)
      if (v > last)
        visit(
          [...clique, v],
          common.filter((u) => hasEdge(graph, u, v)),
        );
  };
  visit(
    [],
    Array.from({ length: graph.vertexCount }, (_, v) => v),
  );
  return found;
}

export function cliqueNumberByBruteForce(graph: Adjacency): number {
  return maximalCliquesByBruteForce(graph).reduce((most, clique) => Math.max(most, clique.length), 0);
}
