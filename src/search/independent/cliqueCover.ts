// A clique cover divides the vertices into cliques. An independent set has at most one vertex in each, so a small clique
// cover is a good bound.
import { type Cores, coresInSteps } from '../../graph/cores';
import { type Adjacency, degree, neighboursOf } from '../../graph/graph';
import { GraphKernel } from '../../graph/graphKernel';
import { type Random, seededRandom } from '../../graph/random';
import { inRanges, type Steps } from '../../graph/steps';
import type { Parts } from '../colouring/dsatur';
import { Kernel } from '../exact/kernel';

const WORK_PER_CLIQUE = 200_000;
/** The search for the largest clique gets this much for each member of the last one, up to a limit. */
const WORK_PER_MEMBER = 20_000;
const MOST_WORK_PER_LARGEST = 5_000_000;
/** The search for a vertex's clique looks at no more than this many of its neighbours. */
const MOST_CANDIDATES = 2000;
const WORK_PER_ENTRY = 3;
const WORK_PER_VERTEX = 100;
const MOST_FRUITLESS_ROUNDS = 100;

/** A partition into cliques, by giving each vertex in turn the largest that a short search finds around it. */
export function partitionIntoCliques(graph: Adjacency): Steps<number[][]> {
  return takeCliques(graph, function* (kernel, { order, position }, isTaken) {
    // Vertices with few neighbours have few cliques to choose from, so they choose, and are chosen, first.
    for (const v of order) {
      if (isTaken[v]) continue;
      const free = Array.from(neighboursOf(graph, v).filter((u) => !isTaken[u]));
      const candidates = free.sort((a, b) => position[a] - position[b]).slice(0, MOST_CANDIDATES);
      yield [v, ...(free.length > 1 ? kernel.bestAmong(candidates, WORK_PER_CLIQUE).clique : free)];
    }
  });
}

/** A partition that takes out the largest clique that a short search finds anywhere, again and again. */
export function largestCliquesFirst(graph: Adjacency): Steps<number[][]> {
  return takeCliques(graph, function* (kernel, { order }, isTaken) {
    for (
      let rest = Array.from(order).reverse(), enough = rest.length;
      rest.length > 0;
      rest = rest.filter((v) => !isTaken[v])
    ) {
      const { clique } = kernel.bestAmong(rest, Math.min(MOST_WORK_PER_LARGEST, WORK_PER_MEMBER * enough), enough);
      enough = clique.length;
      yield clique;
    }
  });
}

/** Collects the cliques that `choose` yields, and marks their vertices as taken for it. */
function* takeCliques(
  graph: Adjacency,
  choose: (kernel: Kernel, cores: Cores, isTaken: Uint8Array) => Iterable<number[]>,
): Steps<number[][]> {
  const cores = yield* coresInSteps(graph);
  const kernel = new Kernel({ ...graph, weights: undefined });
  kernel.setStrategy({ resorts: true, keepsTies: false });
  const isTaken = new Uint8Array(graph.vertexCount);
  const cliques: number[][] = [];
  try {
    yield* kernel.load();
    let counted = 0;
    for (const clique of choose(kernel, cores, isTaken)) {
      for (const member of clique) isTaken[member] = 1;
      cliques.push(clique);
      yield kernel.work - counted + WORK_PER_VERTEX * (10 + degree(graph, clique[0]));
      counted = kernel.work;
    }
  } finally {
    kernel.close();
  }
  return cliques;
}

/**
 * Culberson's iterated greedy (1992): covering the vertices again, clique by clique in any order, never needs more
 * cliques and often needs fewer. It ends after `patience` work without a gain, and returns `cliques` if it had none.
 */
export function* improvePartition(graph: Adjacency, cliques: number[][], patience: number): Steps<number[][]> {
  const random = seededRandom(1);
  const mostFruitless = Math.min(MOST_FRUITLESS_ROUNDS, Math.floor(patience / workOfRound(graph)));
  let [best, latest] = [cliques, [...cliques]];
  // It also ends once fewer cliques would have to be larger than any that is known, as in frb. It seldom finds those.
  const mayShrink = (): boolean => best.some(({ length }) => (best.length - 1) * length >= graph.vertexCount);
  for (let round = 0, gainedAt = 0; round - gainedAt < mostFruitless && mayShrink(); round++) {
    latest = yield* regroupCliques(graph, latest, round, random);
    if (latest.length < best.length) [best, gainedAt] = [largestFirst(latest), round];
  }
  return best;
}

/** One round of iterated greedy. It shuffles `cliques`, and in every other round takes the largest first. */
export function regroupCliques(
  graph: Adjacency,
  cliques: number[][],
  round: number,
  random: Random,
): Steps<number[][]> {
  for (let i = cliques.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const moved = cliques[i];
    cliques[i] = cliques[j];
    cliques[j] = moved;
  }
  return firstFit(graph, round % 2 === 0 ? largestFirst(cliques) : cliques);
}

function workOfRound({ vertexCount, edgeCount }: Adjacency): number {
  return WORK_PER_ENTRY * 2 * edgeCount + WORK_PER_VERTEX * vertexCount;
}

function largestFirst(cliques: readonly number[][]): number[][] {
  return cliques.toSorted((a, b) => b.length - a.length);
}

function* firstFit(graph: Adjacency, order: readonly number[][]): Steps<number[][]> {
  const vertices = new Uint32Array(graph.vertexCount);
  let filled = 0;
  for (const clique of order) for (const v of clique) vertices[filled++] = v;
  const { partOf, count } = yield* fitIntoCliques(graph, vertices);
  const cliques = Array.from({ length: count }, (): number[] => []);
  for (const v of vertices) cliques[partOf[v] - 1].push(v);
  return cliques;
}

/** Puts each vertex, in the order given, into the first clique that it can join. */
export function fitIntoCliques(graph: Adjacency, order: Uint32Array): Steps<Parts> {
  const { vertexCount } = graph;
  return GraphKernel.lend(graph, function* (kernel) {
    const list = kernel.place(order);
    const [cliqueOf, sizes, joined] = [0, 1, 1].map((spare) => kernel.reserve(vertexCount + spare));
    let count = 0;
    yield* inRanges(vertexCount, workOfRound(graph), (from, to) => {
      count = kernel.passes.firstFit(list, from, to, count, cliqueOf, sizes, joined);
    });
    return { partOf: kernel.view(cliqueOf, vertexCount).slice(), count };
  });
}

/**
 * An upper bound on the size or weight of an independent set. It covers the graph with priced cliques until each
 * vertex's cliques cost as much as it weighs. A set has at most one vertex in each, so their total price bounds it.
 */
export function* cliqueCoverBound(graph: Adjacency, cores?: Cores): Steps<number> {
  const { vertexCount, weights } = graph;
  const { order, position } = cores ?? (yield* coresInSteps(graph));
  return yield* GraphKernel.lend(graph, function* (kernel) {
    const [list, places] = [kernel.place(order), kernel.place(position)];
    const [unpaid, scratch] = [kernel.reserve(2 * vertexCount), kernel.reserve(vertexCount)];
    const own = new Float64Array(kernel.memory.buffer, unpaid, vertexCount);
    if (weights) own.set(weights);
    else own.fill(1);
    let bound = 0;
    yield* inRanges(vertexCount, 2 * workOfRound(graph), (from, to) => {
      bound += kernel.passes.priceCliques(list, from, to, places, unpaid, scratch);
    });
    return bound;
  });
}
