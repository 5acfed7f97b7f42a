// Puts whole prices on cliques of a graph of conflicts, until each vertex is paid its weight. Each clique is a class
// of the certificate, and its price is the slice. Memory and time are about linear, so this has no limit on size.

import { buildAdjacency } from '../graph/build';
import { type Adjacency, degree, hasEdge, neighboursOf } from '../graph/graph';
import { Meter, type Steps } from '../graph/steps';
import { inducedSubgraph } from '../graph/subgraph';
import { improvePartition, partitionIntoCliques } from '../search/independent/cliqueCover';
import { Flow } from '../search/independent/flow';

export interface PricedClique {
  readonly price: number;
  readonly members: readonly number[];
}

/** The flow may pass over the edges this often, and the partition is improved until this much work brings no gain. */
const MOST_PASSES = 5000;
const PATIENCE = 300_000_000;

export function totalPrice(cliques: readonly PricedClique[]): number {
  return cliques.reduce((sum, { price }) => sum + price, 0);
}

/**
 * The cheapest cliques that it finds, though it stops once they cost `enough`. `isInSet` flags a heavy independent
 * set. If that is a best one, they are the cheapest on chordal and on bipartite graphs.
 */
export function* pricedCliques(conflicts: Adjacency, isInSet: Uint8Array, enough: number): Steps<PricedClique[]> {
  const unpaid = conflicts.weights?.slice() ?? new Float64Array(conflicts.vertexCount).fill(1);
  const first = yield* aroundSimplicial(conflicts, unpaid);
  const left = Uint32Array.from(unpaid.keys()).filter((v) => unpaid[v] > 0);
  if (left.length === 0) return first;
  const rest = { ...inducedSubgraph(conflicts, left), weights: Float64Array.from(left, (v) => unpaid[v]) };
  const room = enough - totalPrice(first);
  let priced = yield* byEdges(rest, (v) => isInSet[left[v]] === 1);
  if (!conflicts.weights && totalPrice(priced) > room) {
    let partition = yield* partitionIntoCliques(rest);
    if (partition.length > room) partition = yield* improvePartition(rest, partition, PATIENCE);
    if (partition.length < totalPrice(priced)) priced = partition.map((members) => ({ price: 1, members }));
  }
  return first.concat(priced.map(({ price, members }) => ({ price, members: members.map((v) => left[v]) })));
}

/** Frank's method (1975): a vertex whose unpaid neighbours are a clique is best paid together with all of them. */
function* aroundSimplicial(graph: Adjacency, unpaid: Float64Array): Steps<PricedClique[]> {
  const cliques: PricedClique[] = [];
  const meter = new Meter();
  const waiting = Array.from(unpaid.keys());
  const isWaiting = new Uint8Array(unpaid.length).fill(1);
  // The list grows while it is read, so that each vertex is looked at again after it has lost a neighbour.
  for (const v of waiting) {
    isWaiting[v] = 0;
    meter.work += 100 + 30 * degree(graph, v);
    if (meter.isDue) yield meter.take();
    if (unpaid[v] === 0) continue;
    const around = neighboursOf(graph, v).filter((u) => unpaid[u] > 0);
    if (!around.every((u, i) => around.every((other, j) => j <= i || hasEdge(graph, u, other)))) continue;
    const clique = { price: unpaid[v], members: [v, ...around] };
    cliques.push(clique);
    meter.work += 10 * around.length ** 2;
    for (const member of clique.members) {
      unpaid[member] = Math.max(0, unpaid[member] - clique.price);
      if (unpaid[member] > 0) continue;
      for (const other of neighboursOf(graph, member)) {
        if (!isWaiting[other]) waiting.push(other);
        isWaiting[other] = 1;
      }
    }
  }
  return cliques;
}

/** The set's members pay for their neighbours as far as a maximum flow lets them. What is left is paid singly. */
function* byEdges(graph: Adjacency, isInSet: (vertex: number) => boolean): Steps<PricedClique[]> {
  const { vertexCount, weights } = graph;
  const ends: number[] = [];
  for (let v = 0; v < vertexCount; v++) {
    if (isInSet(v)) for (const u of neighboursOf(graph, v)) if (!isInSet(u)) ends.push(v, u);
  }
  const between = { ...buildAdjacency(vertexCount, ends), weights };
  const flow = new Flow(between);
  yield* flow.maximise(MOST_PASSES * (vertexCount + ends.length));
  const cliques: PricedClique[] = [];
  for (let v = 0; v < vertexCount; v++) {
    for (let at = between.offsets[v]; at < between.offsets[v + 1] && !isInSet(v); at++) {
      if (flow.received[at] > 0) cliques.push({ price: flow.received[at], members: [v, between.neighbours[at]] });
    }
  }
  for (let v = 0; v < vertexCount; v++) {
    const price = isInSet(v) ? flow.supply[v] : flow.demand[v];
    if (price > 0) cliques.push({ price, members: [v] });
  }
  return cliques;
}
