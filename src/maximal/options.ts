// What a listing of maximal cliques can be asked, and how it can end.
import { InputError } from '../graph/inputError';
import { checkOptions } from '../solve/options';

export interface ListingOptions {
  /** List only cliques of at least this many vertices. */
  readonly minSize?: number;
  /** The label of a vertex that every clique must contain, or those of several. */
  readonly containing?: string | readonly string[];
  /** List maximal independent sets. */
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
  const { minSize = 0, containing, complement, maxResults, timeLimit } = options;
  checkOptions({ containing, complement, maxResults, timeLimit, all: true }, spell);
  if (Number.isSafeInteger(minSize) && minSize >= 0) return;
  const shown = typeof minSize === 'string' ? JSON.stringify(minSize) : minSize;
  throw new InputError(`${spell('minSize')} must be a whole number, 0 or more, not ${shown}`);
}
