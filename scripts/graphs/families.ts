// Seeded relatives of the public benchmark families. They come in any size, so a change to the search can be tried on
// graphs that nobody has tuned it to.
import { type Graph, hasEdge, neighboursOf } from '../../src/graph/graph';
import { type Random, seededRandom } from '../../src/graph/random';
import { graphOf, graphWhere } from './generators';

function below(random: Random, limit: number): number {
  return Math.floor(random() * limit);
}

/** Like p_hat: each vertex has a density of its own, between `least` and `most`. */
export function unevenGraph(vertexCount: number, least: number, most: number, seed: number): Graph {
  const random = seededRandom(seed);
  const own = Array.from({ length: vertexCount }, () => least + (most - least) * random());
  return graphWhere(vertexCount, (u, v) => random() < (own[u] + own[v]) / 2);
}

/** Like gen and san (Sanchis, 1992): colour classes of uneven sizes, and a hidden clique with a vertex in each. */
export function hiddenTransversal(vertexCount: number, classes: number, density: number, seed: number): Graph {
  const random = seededRandom(seed);
  const classOf = Array.from({ length: vertexCount }, (_, v) => (v < classes ? v : below(random, classes)));
  const chance = density / (1 - 1 / classes);
  return graphWhere(vertexCount, (u, v) => classOf[u] !== classOf[v] && (v < classes || random() < chance));
}

/** The conflicts of frb (model RB of Xu and Li, 2000): a constraint problem at its threshold, with a hidden solution. */
export function hiddenAssignment(variables: number, seed: number): Graph {
  const random = seededRandom(seed);
  const values = Math.round(variables ** 0.8);
  const edges: number[][] = [];
  for (let v = 0; v < variables * values; v++) for (let u = v - (v % values); u < v; u++) edges.push([u, v]);
  for (let left = (0.8 / Math.log(4 / 3)) * variables * Math.log(variables); left > 0; left--) {
    const first = below(random, variables);
    const second = (first + 1 + below(random, variables - 1)) % variables;
    const pairs = new Set<number>();
    while (pairs.size < values ** 2 / 4) pairs.add(1 + below(random, values ** 2 - 1));
    for (const pair of pairs)
      edges.push([first * values + (pair % values), second * values + Math.floor(pair / values)]);
  }
  return graphOf(variables * values, edges);
}

export function cycle(length: number): Graph {
  return graphWhere(length, (u, v) => v - u === 1 || v - u === length - 1);
}

/** Mycielski's construction, which needs one more colour and has no larger clique. */
export function mycielskian(graph: Graph): Graph {
  const n = graph.vertexCount;
  return graphWhere(2 * n + 1, (u, v) => (v === 2 * n ? u >= n : u < n && hasEdge(graph, u, v % n)));
}

/** The lexicographic product, in which each vertex of `outer` becomes a copy of `inner`. */
export function substituted(outer: Graph, inner: Graph): Graph {
  const n = inner.vertexCount;
  return graphWhere(outer.vertexCount * n, (u, v) => {
    const [first, second] = [Math.floor(u / n), Math.floor(v / n)];
    return first === second ? hasEdge(inner, u % n, v % n) : hasEdge(outer, first, second);
  });
}

/**
 * Like evil (Szabó and Zaválnij, 2019): copies of a graph that needs many colours, joined with chance `density`. The
 * copies of `clique` are joined completely.
 */
export function joinedCopies(block: Graph, clique: number[], copies: number, density: number, seed: number): Graph {
  const random = seededRandom(seed);
  const n = block.vertexCount;
  return graphWhere(copies * n, (u, v) =>
    Math.floor(u / n) === Math.floor(v / n)
      ? hasEdge(block, u % n, v % n)
      : random() < density || (clique.includes(u % n) && clique.includes(v % n)),
  );
}

/** Like MANN: the fewest points that meet each of some triples, as a clique. No two triples share two points. */
export function tripleCover(points: number, triples: number, seed: number): Graph {
  const random = seededRandom(seed);
  const usedPairs = new Set<number>();
  const pointOf: number[] = [];
  while (pointOf.length < 3 * triples) {
    const triple = [0, 1, 2].map(() => below(random, points));
    const pairs = triple.map((a, i) => Math.min(a, triple[(i + 1) % 3]) * points + Math.max(a, triple[(i + 1) % 3]));
    if (new Set(triple).size < 3 || pairs.some((pair) => usedPairs.has(pair))) continue;
    for (const pair of pairs) usedPairs.add(pair);
    pointOf.push(...triple);
  }
  const corners = pointOf.length;
  return graphWhere(corners + points, (u, v) =>
    v < corners ? Math.floor(u / 3) !== Math.floor(v / 3) : pointOf[u] !== v - corners,
  );
}

/** Like hamming and johnson: the words of `length` bits, or those with `ones` ones, joined if `distance` or more apart. */
export function codeGraph(length: number, distance: number, ones?: number): Graph {
  const onesOf = (word: number): number => word.toString(2).replaceAll('0', '').length;
  const words = [...Array(2 ** length).keys()].filter((word) => onesOf(word) === (ones ?? onesOf(word)));
  return graphWhere(words.length, (u, v) => onesOf(words[u] ^ words[v]) >= distance);
}

/** Random points in the unit square, joined if they are nearer than `radius` or, with `isFar`, if they are not. */
export function geometricGraph(vertexCount: number, radius: number, seed: number, isFar = false): Graph {
  const random = seededRandom(seed);
  const [x, y] = [0, 1].map(() => Array.from({ length: vertexCount }, random));
  return graphWhere(vertexCount, (u, v) => (x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2 < radius ** 2 !== isFar);
}

/** Like a social network: a few vertices have most of the edges. */
export function skewedGraph(vertexCount: number, edgeCount: number, seed: number): Graph {
  const random = seededRandom(seed);
  const vertex = (): number => Math.floor(vertexCount * random() ** 3);
  return graphOf(
    vertexCount,
    Array.from({ length: edgeCount }, () => [vertex(), vertex()]),
  );
}

/** Like a kidney exchange: small sets, joined if disjoint. Their number counts first, then their sizes, then a score. */
export function rankedPacking(sets: number, elements: number, seed: number): Graph {
  const random = seededRandom(seed);
  const members = Array.from({ length: sets }, () =>
    Array.from({ length: 2 + below(random, 2) }, () => below(random, elements)),
  );
  const graph = graphWhere(sets, (u, v) => !members[u].some((element) => members[v].includes(element)));
  const weights = Float64Array.from(members, ({ length }) => 2 ** 20 + 2 ** 10 * length + below(random, 3));
  return { ...graph, weights };
}

/** Like many of PACE's instances: the conflicts of a formula with three literals to a clause, which has a solution. */
export function satisfiableFormula(variables: number, clauses: number, seed: number): Graph {
  const random = seededRandom(seed);
  const edges = Array.from({ length: variables }, (_, v) => [2 * v, 2 * v + 1]);
  for (let first = 2 * variables; first < 2 * variables + 3 * clauses; ) {
    const literals = [0, 1, 2].map(() => below(random, 2 * variables));
    // The solution makes the even literals true.
    if (literals.every((literal) => literal % 2 === 1)) continue;
    for (const [i, literal] of literals.entries())
      edges.push([first + i, literal ^ 1], [first + i, first + ((i + 1) % 3)]);
    first += 3;
  }
  return graphOf(2 * variables + 3 * clauses, edges);
}

/** The graphs side by side, with no edge between them. */
export function sideBySide(graphs: readonly Graph[]): Graph {
  const edges: number[][] = [];
  let first = 0;
  for (const { vertexCount, offsets, neighbours } of graphs) {
    for (let v = 0; v < vertexCount; v++) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) edges.push([first + v, first + neighbours[at]]);
    }
    first += vertexCount;
  }
  return graphOf(first, edges);
}

/** The same graph with an edge from its first vertex to its last, which joins two graphs that lay side by side. */
export function bridged(graph: Graph): Graph {
  return graphWhere(graph.vertexCount, (u, v) => hasEdge(graph, u, v) || v - u === graph.vertexCount - 1);
}

/** A square board. With `hasDiagonals`, two cells are joined if a king could move between them. */
export function lattice(side: number, hasDiagonals: boolean): Graph {
  const moves = [
    [0, 1],
    [1, 0],
    ...(hasDiagonals
      ? [
          [1, 1],
          [1, -1],
        ]
      : []),
  ];
  const edges = Array.from({ length: side * side }, (_, v) =>
    moves.flatMap(([down, right]) => {
      const [row, column] = [Math.floor(v / side) + down, (v % side) + right];
      return row < side && column >= 0 && column < side ? [[v, side * row + column]] : [];
    }),
  );
  return graphOf(side * side, edges.flat());
}

/**
 * The ground state of spins on a board, as a heaviest independent set. Neighbours that would rather agree are joined by
 * a path through one more vertex, and those that would rather differ by a path through two.
 */
export function spinGlass(side: number, seed: number): Graph {
  const random = seededRandom(seed);
  const board = lattice(side, false);
  const weights = Array.from({ length: board.vertexCount }, () => 1 + Math.floor(random() * 10));
  const edges: number[][] = [];
  for (let v = 0; v < board.vertexCount; v++) {
    for (const u of neighboursOf(board, v).filter((neighbour) => neighbour < v)) {
      const coupling = 1 + Math.floor(random() * 100);
      const between = Array.from({ length: random() < 0.5 ? 1 : 2 }, () => weights.push(2 * coupling) - 1);
      const path = [u, ...between, v];
      edges.push(...path.slice(1).map((next, i) => [path[i], next]));
      weights[u] += coupling;
      weights[v] += coupling;
    }
  }
  return { ...graphOf(weights.length, edges), weights: Float64Array.from(weights) };
}

/** Bookings, of which one starts at each tick and lasts for up to `longest` ticks. Those that overlap are joined. */
export function intervalGraph(vertexCount: number, longest: number, seed: number): Graph {
  const random = seededRandom(seed);
  const edges = Array.from({ length: vertexCount }, (_, v) => {
    const length = Math.min(vertexCount - 1 - v, 1 + Math.floor(random() * longest));
    return Array.from({ length }, (_, later) => [v, v + 1 + later]);
  });
  return graphOf(vertexCount, edges.flat());
}

/** The squares of a chessboard, joined where a queen could move from one to the other. */
export function queens(side: number): Graph {
  return graphWhere(side * side, (u, v) => {
    const [down, across] = [Math.floor(u / side) - Math.floor(v / side), (u % side) - (v % side)];
    return down === 0 || across === 0 || Math.abs(down) === Math.abs(across);
  });
}

/** Binary words, joined where one 1 turning into a 0 could confuse them. An independent set is a code for the Z-channel. */
export function zChannel(length: number): Graph {
  const heard = (word: number): number[] => [word, ...Array.from({ length }, (_, bit) => word & ~(1 << bit))];
  const all = Array.from({ length: 2 ** length }, (_, word) => heard(word));
  return graphWhere(2 ** length, (u, v) => all[u].some((word) => all[v].includes(word)));
}

/** A square lattice with a random diagonal in some of its cells, and only some of its other edges. */
export function planarMap(side: number, diagonals: number, streets: number, seed: number): Graph {
  const random = seededRandom(seed);
  const edges: number[][] = [];
  for (let v = 0; v < side * side; v++) {
    const [hasRight, hasBelow] = [v % side < side - 1, v + side < side * side];
    if (hasRight && random() < streets) edges.push([v, v + 1]);
    if (hasBelow && random() < streets) edges.push([v, v + side]);
    if (hasRight && hasBelow && random() < diagonals)
      edges.push(random() < 0.5 ? [v, v + side + 1] : [v + 1, v + side]);
  }
  return graphOf(side * side, edges);
}
