// The library's `countCliques`, which checks its options and leaves the counting to src/count.
import type { CountResult, CountOptions as Question } from '../count/result';
import { COUNT } from '../questions/count';
import { withHost } from '../runtime/runSolve';
import { checkOptionNames, namesOf, type OptionTable, verticesIn } from './arguments';
import { contentsOf, type Graph, type VertexOptions } from './graph';

export interface CountOptions extends VertexOptions, Omit<Question, keyof VertexOptions> {
  /** Aborting ends the count with what it has so far; it does not reject. */
  readonly signal?: AbortSignal;
  /** Called with the estimated share of the work that is done, from 0 to 1. */
  readonly onProgress?: (progress: { readonly done: number }) => void;
}

const OPTIONS: OptionTable<CountOptions> = {
  ...namesOf(COUNT),
  signal: 'an AbortSignal',
  onProgress: 'a function',
};

/** Counts the cliques of every size, or of one, without listing them. */
export async function countCliques(graph: Graph, options: CountOptions = {}): Promise<CountResult> {
  const reading = contentsOf(graph);
  checkOptionNames(options, OPTIONS);
  const { signal, onProgress, ...rest } = options;
  const question = { ...rest, ...verticesIn(options) };
  const result = await withHost({ signal, reading }, (host) =>
    COUNT.run(reading.graph, question, host, (done) => onProgress?.({ done })),
  );
  const counts = Object.entries(result.counts).map(([size, count]) => [size, BigInt(count)]);
  return { ...result, counts: Object.fromEntries(counts) };
}
