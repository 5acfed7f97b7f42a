// Lists every maximal clique, which is one that no further vertex can join, or every clique of one size. The method is
// Bron and Kerbosch's (1973) with the pivot of Tomita, Tanaka and Takahashi (2006), or for one size a plain search. Both
// run on the neighbourhood of each vertex in degeneracy order (Eppstein, Löffler and Strash, 2010), so that memory does
// not grow with the number of cliques.
//
// This file restates the question and checks the output with streamCheck.ts. kernel.ts drives the search itself, which
// is in src/kernel/assembly/maximal, and lines.ts turns the cliques into text.
import type { Graph } from '../graph/graph';
import { type Restriction, restrict } from '../graph/restriction';
import { type CliqueBatch, listInKernel } from './kernel';
import { checkListingOptions, type ListingOptions } from './options';
import { StreamCheck } from './streamCheck';

export type { CliqueBatch };

/** The cliques, checked, in batches that each take a few milliseconds and are the caller's to keep. */
export function* listCliques(graph: Graph, options: ListingOptions = {}): Generator<CliqueBatch, void> {
  checkListingOptions(options);
  const { size, minSize = 1, complement = false } = options;
  const isExact = size !== undefined;
  const restriction = restrict(graph, options, `list its ${isExact ? '' : 'maximal '}independent sets`);
  const { required } = restriction;
  const lacking = (size ?? minSize) - required.length;
  const isAlone = isExact ? lacking <= 0 : required.length > 0 && restriction.graph.vertexCount === 0;
  const isListed = isExact ? lacking === 0 : lacking <= 0;
  const alone = { vertices: new Uint32Array(0), ends: new Uint32Array(isListed ? 1 : 0), done: 1 };
  const check = new StreamCheck(graph, complement);
  for (const found of isAlone ? [alone] : listInKernel(restriction.graph, Math.max(1, lacking), isExact)) {
    const batch = withRequired(found, restriction);
    check.check(batch);
    yield batch;
  }
}

function withRequired(batch: CliqueBatch, { required, origins }: Restriction): CliqueBatch {
  if (!origins) return batch;
  const sorted = required.toSorted((a, b) => a - b);
  const vertices = new Uint32Array(batch.vertices.length + sorted.length * batch.ends.length);
  let [at, filled] = [0, 0];
  const ends = batch.ends.map((end) => {
    for (let next = 0; at < end || next < sorted.length; ) {
      const isOwn = at < end && (next === sorted.length || origins[batch.vertices[at]] < sorted[next]);
      vertices[filled++] = isOwn ? origins[batch.vertices[at++]] : sorted[next++];
    }
    return filled;
  });
  return { vertices, ends, done: batch.done };
}
