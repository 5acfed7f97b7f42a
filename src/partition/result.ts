// What a partition can be asked, and what it answers. These names are public.
import type { Result } from '../solve/result';

export interface PartitionOptions {
  /** Make every part an independent set, which colours the graph. */
  readonly complement?: boolean;
  /** Also seek a proof, and go on until there is one. */
  readonly exact?: boolean;
  /** With both of those: only decide whether this many colours are enough. */
  readonly colours?: number;
  /** With both of those: the colours, from 1, that some vertices must keep, by their ids. */
  readonly fixed?: Readonly<Record<string, number>>;
  /** In seconds. Without this or `exact`, the first partition is improved for about two. */
  readonly timeLimit?: number;
  /** With `exact`. Default: every processor. */
  readonly threads?: number;
  /** Default 1. */
  readonly seed?: number;
}

/** What the lower bound rests on. */
export interface PartitionReason {
  /** `clique` is the witness, which for a partition into cliques is an independent set. */
  readonly kind: 'clique' | 'odd-cycle' | 'mycielski' | 'fractional' | 'search' | 'sum' | 'fixed';
  /** One line for people. */
  readonly description: string;
}

export interface PartitionResult
  extends Pick<
    Result,
    'schema' | 'version' | 'seed' | 'graph' | 'status' | 'stoppedBy' | 'seconds' | 'warnings' | 'reading' | 'notes'
  > {
  /** The ids of each part's vertices. The largest comes first but, with `fixed`, colour c is at c - 1 and may be empty. */
  readonly parts: readonly (readonly string[])[];
  /** The names of those vertices, if the input has names beside its ids. */
  readonly names?: readonly (readonly string[])[];
  /** No partition has fewer parts. `status` is `optimal` only if this one has so many. */
  readonly lowerBound: number;
  /** Vertices of which no two can share a part. Without `exact`, their number is the lower bound. */
  readonly witness: readonly string[];
  /** With `exact`. */
  readonly reason?: PartitionReason;
  /** A few vertices that alone need `lowerBound` parts, if the witness does not and such were found. */
  readonly subgraph?: readonly string[];
  /** With `colours`. */
  readonly answer?: 'yes' | 'no' | 'unknown';
}
