// What a count can be asked, and what it answers. These names are public.
import type { Result } from '../solve/result';

export interface CountOptions {
  /** Count only the cliques of this many vertices, which is quicker. */
  readonly size?: number;
  /** The label of a vertex that every clique must contain, or those of several. */
  readonly containing?: string | readonly string[];
  /** Likewise, the vertices that count as absent. */
  readonly excluding?: string | readonly string[];
  /** Count independent sets. */
  readonly complement?: boolean;
  /** In seconds. Default: no limit. */
  readonly timeLimit?: number;
  /** Default: every processor. */
  readonly threads?: number;
}

export interface CountResult<Count = bigint>
  extends Pick<Result, 'schema' | 'version' | 'graph' | 'seconds' | 'warnings' | 'reading'> {
  /** Unless this is `complete`, the true counts may be higher, and there may be larger cliques. */
  readonly stoppedBy: 'complete' | 'time-limit' | 'cancelled';
  /** The number of cliques of each size from 1 to the largest, or of the one size that was asked for. */
  readonly counts: Readonly<Record<number, Count>>;
}
