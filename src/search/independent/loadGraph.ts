// Hands a graph to a kernel that keeps it as src/kernel/assembly/sparseGraph.ts describes.
import type { Adjacency } from '../../graph/graph';
import { copyInSteps, type Steps } from '../../graph/steps';
import { wordsOf } from '../../kernel/instantiate';

export interface SparseKernel extends Record<'offsets' | 'neighbours' | 'weights', WebAssembly.Global> {
  readonly memory: WebAssembly.Memory;
  prepare(vertexCount: number, entries: number): void;
}

export function* loadGraph(kernel: SparseKernel, graph: Adjacency): Steps<void> {
  const { vertexCount, offsets, neighbours, weights } = graph;
  kernel.prepare(vertexCount, neighbours.length);
  wordsOf(kernel, kernel.offsets, offsets.length).set(offsets);
  yield* copyInSteps(neighbours, wordsOf(kernel, kernel.neighbours, neighbours.length));
  if (weights) weightsIn(kernel, vertexCount).set(weights);
  else weightsIn(kernel, vertexCount).fill(1);
}

export function weightsIn({ memory, weights }: SparseKernel, count: number): Float64Array {
  return new Float64Array(memory.buffer, weights.value >>> 0, count);
}
