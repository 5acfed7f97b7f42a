// Finds cliques with as many vertices as there are colours. Each must hold every colour, which a SAT solver would take
// very long to find out for itself, as it is the pigeonhole principle.
import { type Adjacency, neighboursOf, placeOfEdge } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { Kernel } from '../exact/kernel';

const MOST_WORK_PER_EDGE = 100_000;
const MOST_WORK = 30_000_000;
const MOST_CANDIDATES = 2000;

/** Seeks one for each edge that none holds yet, among the vertices that come first in `order`, until its work is spent. */
export function* fullCliques(graph: Adjacency, size: number, order: readonly number[]): Steps<number[][]> {
  const cliques: number[][] = [];
  const isHeld = new Uint8Array(graph.neighbours.length);
  const markedBy = new Int32Array(graph.vertexCount).fill(-1);
  const kernel = new Kernel(graph);
  try {
    yield* kernel.load();
    let spent = 0;
    for (const v of order) {
      for (const u of neighboursOf(graph, v)) markedBy[u] = v;
      for (const u of neighboursOf(graph, v)) {
        if (isHeld[placeOfEdge(graph, v, u)]) continue;
        isHeld[placeOfEdge(graph, u, v)] = 1;
        const common = neighboursOf(graph, u).filter((w) => markedBy[w] === v);
        const before = kernel.work;
        const mayHold = common.length >= size - 2 && common.length <= MOST_CANDIDATES;
        const rest = mayHold ? find(kernel, Array.from(common), size - 2) : undefined;
        const clique = rest ? [u, v, ...rest] : [];
        for (const a of clique) for (const b of clique) if (a !== b) isHeld[placeOfEdge(graph, a, b)] = 1;
        if (rest) cliques.push(clique);
        const work = 500 + 8 * neighboursOf(graph, u).length + 20 * clique.length ** 2 + kernel.work - before;
        yield work;
        spent += work;
        if (spent > MOST_WORK) return cliques;
      }
    }
    return cliques;
  } finally {
    kernel.close();
  }
}

function find(kernel: Kernel, candidates: readonly number[], size: number): number[] | undefined {
  kernel.setFloor(size - 1);
  kernel.push({ chosen: [], candidates });
  const found = kernel.run(MOST_WORK_PER_EDGE) === 'found' ? kernel.foundVertices().slice(0, size) : undefined;
  kernel.clear();
  return found;
}
