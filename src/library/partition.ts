// The library's `partition`, which checks its options and leaves the search to src/partition.
import type { PartitionResult, PartitionOptions as Question } from '../partition/result';
import { PARTITION } from '../questions/partition';
import { withHost } from '../runtime/runSolve';
import { checkOptionNames, namesOf, type OptionTable } from './arguments';
import { contentsOf, type Graph } from './graph';

export interface PartitionOptions extends Question {
  /** Aborting ends the search with the best partition so far; it does not reject. */
  readonly signal?: AbortSignal;
  /** Called when the number of parts falls, or its lower bound rises. */
  readonly onProgress?: (progress: { readonly parts: number; readonly lowerBound: number }) => void;
}

const OPTIONS: OptionTable<PartitionOptions> = {
  ...namesOf(PARTITION),
  signal: 'an AbortSignal',
  onProgress: 'a function',
};

/** Splits the vertices into few cliques, or colours them. They are proved fewest only if `status` is `optimal`. */
export async function partition(graph: Graph, options: PartitionOptions = {}): Promise<PartitionResult> {
  const reading = contentsOf(graph);
  checkOptionNames(options, OPTIONS);
  const { signal, onProgress, ...question } = options;
  return withHost({ signal, reading }, (host) =>
    PARTITION.run(reading.graph, question, host, { onProgress: (progress) => onProgress?.(progress) }),
  );
}
