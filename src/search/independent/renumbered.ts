// Hands a graph to a kernel that renumbers it, as src/kernel/assembly/renumbered.ts describes.
import type { Adjacency } from '../../graph/graph';
import { copyInSteps, inRanges, type Steps } from '../../graph/steps';
import { wordsOf } from '../../kernel/instantiate';

const WORK_PER_ENTRY = 15;

export interface RenumberingKernel {
  readonly memory: WebAssembly.Memory;
  readonly givenOffsets: WebAssembly.Global;
  readonly givenNeighbours: WebAssembly.Global;
  readonly givenWeights: WebAssembly.Global;
  prepare(vertexCount: number, entries: number): void;
  renumber(from: number, to: number): void;
}

export function* loadGraph(kernel: RenumberingKernel, graph: Adjacency): Steps<void> {
  const { vertexCount, offsets, neighbours, weights } = graph;
  kernel.prepare(vertexCount, neighbours.length);
  wordsOf(kernel, kernel.givenOffsets, offsets.length).set(offsets);
  yield* copyInSteps(neighbours, wordsOf(kernel, kernel.givenNeighbours, neighbours.length));
  if (weights) weightsIn(kernel, vertexCount).set(weights);
  else weightsIn(kernel, vertexCount).fill(1);
  yield* inRanges(vertexCount, WORK_PER_ENTRY * (vertexCount + neighbours.length), kernel.renumber);
}

export function weightsIn({ memory, givenWeights }: RenumberingKernel, count: number): Float64Array {
  return new Float64Array(memory.buffer, givenWeights.value >>> 0, count);
}
