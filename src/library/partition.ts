// The library's `partition` and `colour`, which check their options and leave the search to src/partition.
import type { PartitionResult, PartitionOptions as Question } from '../partition/result';
import { PARTITION } from '../questions/partition';
import { withHost } from '../runtime/runSolve';
import { checkOptionNames, namesOf, type OptionTable, tagOf } from './arguments';
import { contentsOf, type Graph, type Label } from './graph';

export interface PartitionOptions extends Omit<Question, 'fixed'> {
  /** With `complement` and `exact`: the colours, from 1, that some vertices must keep. */
  readonly fixed?: Question['fixed'] | ReadonlyMap<Label, number>;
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
  const { signal, onProgress, fixed, ...rest } = options;
  const question = { ...rest, fixed: isMap(fixed) ? Object.fromEntries(fixed) : fixed };
  return withHost({ signal, reading }, (host) =>
    PARTITION.run(reading.graph, question, host, {
      onProgress: onProgress && (({ parts, lowerBound }) => onProgress({ parts, lowerBound })),
    }),
  );
}

function isMap(fixed: PartitionOptions['fixed']): fixed is ReadonlyMap<Label, number> {
  return tagOf(fixed) === 'Map';
}

export type ColourOptions = Omit<PartitionOptions, 'complement' | 'exact'>;

/** Colours the graph with the fewest colours, and goes on until that is proved. */
export async function colour(graph: Graph, options: ColourOptions = {}): Promise<PartitionResult> {
  const { complement: _complement, exact: _exact, ...table } = OPTIONS;
  checkOptionNames(options, table);
  return partition(graph, { ...options, complement: true, exact: true });
}
