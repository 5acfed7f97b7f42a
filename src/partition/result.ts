// What a partition can be asked, and what it answers. These names are public.
import type { Result } from '../solve/result';

export interface PartitionOptions {
  /** Make every part an independent set, which colours the graph. */
  readonly complement?: boolean;
  /** In seconds. By default the first partition is improved for about two. */
  readonly timeLimit?: number;
  /** Default 1. */
  readonly seed?: number;
}

export interface PartitionResult
  extends Pick<
    Result,
    'schema' | 'version' | 'seed' | 'graph' | 'status' | 'stoppedBy' | 'seconds' | 'warnings' | 'reading'
  > {
  /** The ids of each part's vertices. The largest part comes first. */
  readonly parts: readonly (readonly string[])[];
  /** The names of those vertices, if the input has names beside its ids. */
  readonly names?: readonly (readonly string[])[];
  /** No partition has fewer parts. `status` is `optimal` only if this one has so many. */
  readonly lowerBound: number;
  /** That many vertices, of which no two can share a part. */
  readonly witness: readonly string[];
}
