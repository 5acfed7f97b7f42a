// Graph families for the examples, the success rates and the benchmarks.
import { buildAdjacency } from '../../src/graph/build';
import type { Graph } from '../../src/graph/graph';
import { type Random, seededRandom } from '../../src/graph/random';

/** The graph of the pairs u < v that `isJoined` accepts, labelled from 1 as in a DIMACS file. */
export function graphWhere(vertexCount: number, isJoined: (u: number, v: number) => boolean): Graph {
  const ends: number[] = [];
  for (let u = 0; u < vertexCount; u++) for (let v = u + 1; v < vertexCount; v++) if (isJoined(u, v)) ends.push(u, v);
  return { ...buildAdjacency(vertexCount, Uint32Array.from(ends)), labels: { kind: 'range', first: 1 } };
}

/** G(n, p) with a clique planted on `size` random vertices, whose other edges have probability `attachment`. */
export function plantedGraph(vertexCount: number, p: number, size: number, seed: number, attachment = p): Graph {
  const random: Random = seededRandom(seed);
  const planted = new Set<number>();
  while (planted.size < size) planted.add(Math.floor(random() * vertexCount));
  const chances = [p, attachment, 1];
  return graphWhere(vertexCount, (u, v) => random() < chances[Number(planted.has(u)) + Number(planted.has(v))]);
}

const STALL_NON_EDGES = ['0-6', '0-7', '1-5', '1-6', '1-7', '3-5', '3-7'];

/** The graphs on which the paper's algorithm fails; docs/the-papers-claim.md says how. */
export const COUNTEREXAMPLES = {
  saddle: graphWhere(5, (u) => u !== 3),
  endless: graphWhere(6, (u) => u !== 4),
  trap: graphWhere(9, (u, v) => u < 4 === v < 4),
  stall: graphWhere(8, (u, v) => !STALL_NON_EDGES.includes(`${u}-${v}`)),
};
