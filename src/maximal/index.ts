// Lists every maximal clique: every clique that no further vertex can join. The method is Bron and Kerbosch's (1973)
// with the pivot of Tomita, Tanaka and Takahashi (2006), run on the neighbourhood of each vertex in degeneracy order
// (Eppstein, Löffler and Strash, 2010), so that memory does not grow with the number of cliques.
//
// This file restates the question and checks the output with streamCheck.ts. kernel.ts drives the search itself, which
// is in src/kernel/assembly/maximal, and lines.ts turns the cliques into text.
import type { Adjacency, Graph } from '../graph/graph';
import { InputError } from '../graph/inputError';
import { joinersOf, type Requirement, requiredVertices } from '../graph/required';
import { complementOf, inducedSubgraph, MOST_COMPLEMENTED } from '../graph/subgraph';
import { type CliqueBatch, listMaximal } from './kernel';
import { StreamCheck } from './streamCheck';

export type { CliqueBatch };

export interface MaximalOptions extends Requirement {
  /** List only cliques of at least this many vertices. */
  readonly minSize?: number;
}

/** Only memory limits a listing, so a dense graph may have more vertices, as long as its complement is no larger. */
const MOST_COMPLEMENT_EDGES = MOST_COMPLEMENTED ** 2 / 2;

/** Every maximal clique, checked, in batches that each take a few milliseconds and are the caller's to keep. */
export function* maximalCliques(graph: Graph, options: MaximalOptions = {}): Generator<CliqueBatch, void> {
  const { minSize = 1, complement = false } = options;
  if (!Number.isSafeInteger(minSize) || minSize < 0) {
    throw new InputError(`the least size must be a whole number, 0 or more, not ${minSize}`);
  }
  const required = requiredVertices(graph, options);
  const batches =
    required.length === 0
      ? listMaximal(complement ? checkedComplement(graph) : graph, minSize)
      : listContaining(graph, required, minSize, complement);
  const check = new StreamCheck(graph, complement);
  for (const batch of batches) {
    check.check(batch);
    yield batch;
  }
}

/** In the graph of some vertices and those that can join them, every maximal clique contains the former. */
function* listContaining(
  graph: Graph,
  required: number[],
  minSize: number,
  complement: boolean,
): Generator<CliqueBatch> {
  const kept = Uint32Array.from([...required, ...joinersOf(graph, required, complement)]).sort();
  const around = inducedSubgraph(graph, kept);
  for (const batch of listMaximal(complement ? checkedComplement(around) : around, minSize)) {
    yield { ...batch, vertices: batch.vertices.map((v) => kept[v]) };
  }
}

function checkedComplement(graph: Adjacency): Adjacency {
  const edges = (graph.vertexCount * (graph.vertexCount - 1)) / 2 - graph.edgeCount;
  if (edges <= MOST_COMPLEMENT_EDGES) return complementOf(graph);
  const [found, most] = [edges, MOST_COMPLEMENT_EDGES].map((count) => count.toLocaleString('en-US'));
  throw new InputError(
    `the graph is too large to list its maximal independent sets: its complement has ${found} edges, and the limit is ${most}`,
  );
}
