// Seeded graphs with the kinds of structure that switch parts of the exact search on.
import { type Graph, hasEdge } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { graphOf, randomGraph } from './graphs';

export function graphWhere(vertexCount: number, isEdge: (u: number, v: number) => boolean): Graph {
  const edges = [];
  for (let u = 0; u < vertexCount; u++) for (let v = 0; v < u; v++) if (isEdge(u, v)) edges.push([u, v]);
  return graphOf(vertexCount, edges);
}

export function shuffled(graph: Graph, seed: number): Graph {
  const random = seededRandom(seed);
  const keys = Array.from({ length: graph.vertexCount }, random);
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  return graphWhere(graph.vertexCount, (u, v) => hasEdge(graph, order[u], order[v]));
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
  return graphWhere(rings * length, (u, v) => {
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
  const upTo = (most: number) => 1 + Math.floor(random() * most);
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
