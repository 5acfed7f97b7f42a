// What a listing of cliques can be asked, and how it can end.
import { checkOptions, checkSize } from '../solve/options';

export interface ListingOptions {
  /** List every clique of exactly this many vertices, maximal or not. */
  readonly size?: number;
  /** List only maximal cliques of at least this many vertices. */
  readonly minSize?: number;
  /** The label of a vertex that every clique must contain, or those of several. */
  readonly containing?: string | readonly string[];
  /** Likewise, the vertices that count as absent. */
  readonly excluding?: string | readonly string[];
  /** List independent sets. */
  readonly complement?: boolean;
  /** Stop after this many. Default: no limit. */
  readonly maxResults?: number;
  /** In seconds, including those that the reader takes. */
  readonly timeLimit?: number;
}

/** Only after `complete` is the list whole. */
export type ListingEnd = 'complete' | 'max-results' | 'time-limit' | 'cancelled';

/** @internal */
export function checkListingOptions(options: ListingOptions, spell: (name: string) => string = String): void {
  const { containing, excluding, complement, maxResults, timeLimit } = options;
  checkOptions({ containing, excluding, complement, maxResults, timeLimit, all: true }, spell);
  checkSize(spell('minSize'), options.minSize, 0);
  checkSize(spell('size'), options.size, 1);
}
