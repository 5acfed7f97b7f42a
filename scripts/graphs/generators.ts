// Seeded graphs for the tests, the examples and the benchmarks. Their labels are their vertex numbers, from 0.
import { buildAdjacency } from '../../src/graph/build';
import { type Graph, neighboursOf } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';

export function graphOf(vertexCount: number, edges: readonly (readonly number[])[]): Graph {
  return { ...buildAdjacency(vertexCount, edges.flat()), labels: { kind: 'range', first: 0 } };
}

/** The same graph, labelled from 1 as a DIMACS file is. */
export function numberedFromOne(graph: Graph): Graph {
  return { ...graph, labels: { kind: 'range', first: 1 } };
}

/** The graph of the pairs u < v that `isJoined` accepts. */
export function graphWhere(vertexCount: number, isJoined: (u: number, v: number) => boolean): Graph {
  const edges: number[][] = [];
  for (let v = 0; v < vertexCount; v++) for (let u = 0; u < v; u++) if (isJoined(u, v)) edges.push([u, v]);
  return graphOf(vertexCount, edges);
}

/** G(n, p). */
export function randomGraph(vertexCount: number, density: number, seed: number): Graph {
  const random = seededRandom(seed);
  return graphWhere(vertexCount, () => random() < density);
}

/** Draws the edges instead of visiting every pair, so it can be large. Loops and repeats leave a few less. */
export function sparseGraph(vertexCount: number, edgeCount: number, seed: number): Graph {
  const random = seededRandom(seed);
  const vertex = (): number => Math.floor(random() * vertexCount);
  return graphOf(
    vertexCount,
    Array.from({ length: edgeCount }, () => [vertex(), vertex()]),
  );
}

/** G(n, p) with a clique planted on `size` random vertices, whose other edges have probability `attachment`. */
export function plantedGraph(vertexCount: number, p: number, size: number, seed: number, attachment = p): Graph {
  const random = seededRandom(seed);
  const planted = new Set<number>();
  while (planted.size < size) planted.add(Math.floor(random() * vertexCount));
  const chances = [p, attachment, 1];
  // The examples and the published success rates depend on the pairs being drawn row by row.
  const draws = Array.from({ length: vertexCount }, (_, u) => Array.from({ length: vertexCount - u - 1 }, random));
  const chanceOf = (u: number, v: number): number => chances[Number(planted.has(u)) + Number(planted.has(v))];
  return numberedFromOne(graphWhere(vertexCount, (u, v) => draws[u][v - u - 1] < chanceOf(u, v)));
}

/** The same graph and weights, with the vertices numbered at random. */
export function shuffled(graph: Graph, seed: number): Graph {
  const { vertexCount, edgeCount, weights } = graph;
  const keys = Float64Array.from({ length: vertexCount }, seededRandom(seed));
  const order = Uint32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]);
  const renamed = new Uint32Array(vertexCount);
  for (const [place, v] of order.entries()) renamed[v] = place;
  const ends = new Uint32Array(2 * edgeCount);
  for (let v = 0, filled = 0; v < vertexCount; v++) {
    for (const u of neighboursOf(graph, v)) {
      if (u > v) break;
      ends[filled++] = renamed[u];
      ends[filled++] = renamed[v];
    }
  }
  const moved = weights && Float64Array.from(order, (v) => weights[v]);
  return { ...buildAdjacency(vertexCount, ends), weights: moved, labels: { kind: 'range', first: 0 } };
}

export function withWeights(graph: Graph, seed: number, most = 20, least = 1): Graph {
  const random = seededRandom(seed);
  const weights = Float64Array.from(
    { length: graph.vertexCount },
    () => least + Math.floor(random() * (most - least + 1)),
  );
  return { ...graph, weights };
}

/** As many independent sets as the largest clique might have vertices, so that the filter applies. */
export function partite(parts: number, size: number, density: number, seed: number): Graph {
  const random = seededRandom(seed);
  return graphWhere(parts * size, (u, v) => Math.floor(u / size) !== Math.floor(v / size) && random() < density);
}

/** Invariant under turning each of `rings` rings by one step, so there are that many orbits or fewer. */
export function rotational(rings: number, length: number, density: number, seed: number): Graph {
  const random = seededRandom(seed);
  const isJoined = Array.from({ length: rings * rings * length }, () => random() < density);
  return graphWhere(rings * length, (v, u) => {
    const [a, b] = [Math.floor(u / length), Math.floor(v / length)];
    const turn = (u - v) % length;
    return isJoined[(a * rings + b) * length + (a === b ? Math.min(turn, length - turn) : turn)];
  });
}

/** Sparse blocks, joined to each other all but completely. */
function nearJoin(blocks: number, size: number, noise: number, seed: number): Graph {
  const random = seededRandom(seed);
  return graphWhere(
    blocks * size,
    (u, v) => random() < (Math.floor(u / size) === Math.floor(v / size) ? 0.3 : 1 - noise),
  );
}

/** Too sparse for one matrix, with a denser patch. */
export function network(vertexCount: number, seed: number): Graph {
  const random = seededRandom(seed);
  return graphWhere(vertexCount, (u, v) => random() < (u % 20 === 0 && v % 20 === 0 ? 0.6 : 0.03));
}

/** A mixture of all kinds, each small enough for the plain search. */
export function assorted(seed: number): Graph {
  const random = seededRandom(seed);
  const upTo = (most: number): number => 1 + Math.floor(random() * most);
  const makers = [
    () => randomGraph(upTo(45), random(), seed),
    () => randomGraph(20 + upTo(40), 0.5 + random() / 2, seed),
    () => partite(3 + upTo(8), 1 + upTo(6), 0.6 + random() / 3, seed),
    () => rotational(upTo(4), 3 + upTo(10), 0.4 + random() / 2, seed),
    () => nearJoin(1 + upTo(4), 3 + upTo(8), random() < 0.5 ? 0 : 0.04, seed),
  ];
  const graph = makers[seed % makers.length]();
  return random() < 0.5 ? graph : shuffled(graph, seed);
}
