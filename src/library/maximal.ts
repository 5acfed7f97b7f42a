// The library's `maximalCliques` and `cliquesOfSize`, which hand out the listing's batches one clique at a time.
import { InputError } from '../base/inputError';
import { labelOf } from '../graph/labels';
import type { ListingEnd, ListingOptions } from '../maximal/options';
import { LIST } from '../questions/list';
import { CliqueListing } from '../runtime/runMaximal';
import { checkOptionNames, namesOf, type OptionTable, verticesIn } from './arguments';
import { contentsOf, type Graph, type VertexOptions } from './graph';

export interface MaximalOptions extends VertexOptions, Omit<ListingOptions, keyof VertexOptions | 'size'> {
  /** Aborting ends the iteration; it does not throw. */
  readonly signal?: AbortSignal;
  /** Called between batches, with the cliques found so far and the estimated share of the work done, from 0 to 1. */
  readonly onProgress?: (progress: { readonly count: number; readonly done: number }) => void;
}

export interface MaximalCliques extends AsyncIterableIterator<string[]> {
  /** Why the iteration ended, once it has. Only after `complete` is the list whole. */
  readonly stoppedBy: ListingEnd | undefined;
}

type SizeOptions = Omit<MaximalOptions, 'minSize'>;

const { size: _size, minSize: _minSize, ...SHARED } = namesOf(LIST);
const OPTIONS: OptionTable<SizeOptions> = {
  ...SHARED,
  signal: 'an AbortSignal',
  onProgress: 'a function',
};

/** Every maximal clique, found as it is asked for, in memory that does not grow with their number. */
export function maximalCliques(graph: Graph, options: MaximalOptions = {}): MaximalCliques {
  checkOptionNames(options, { minSize: null, ...OPTIONS });
  return list(graph, options);
}

/** As `maximalCliques`, for every clique of exactly `size` vertices. The size may stand alone, or among the options. */
export function cliquesOfSize(graph: Graph, size: number, options?: SizeOptions): MaximalCliques;
export function cliquesOfSize(graph: Graph, options: SizeOptions & { readonly size: number }): MaximalCliques;
export function cliquesOfSize(graph: Graph, first: number | SizeOptions, rest: SizeOptions = {}): MaximalCliques {
  const options: SizeOptions & { size?: number } = typeof first === 'object' ? first : { ...rest, size: first };
  checkOptionNames(options, { size: null, ...OPTIONS });
  if (options.size === undefined) throw new InputError('cliquesOfSize needs a size');
  return list(graph, options);
}

function list(graph: Graph, options: MaximalOptions & { readonly size?: number }): MaximalCliques {
  const plain = contentsOf(graph).graph;
  const { signal, onProgress, ...rest } = options;
  const listing = { ...rest, ...verticesIn(options) };
  LIST.check(listing);
  const cliqueListing = new CliqueListing(plain, listing, signal);

  async function* iterate(): AsyncGenerator<string[], void> {
    try {
      for await (const { vertices, ends } of cliqueListing.batches()) {
        onProgress?.({ count: cliqueListing.count, done: cliqueListing.done });
        for (let i = 0, at = 0; i < ends.length; i++) {
          if (cliqueListing.isInterrupted()) return;
          const clique: string[] = [];
          for (; at < ends[i]; at++) clique.push(labelOf(plain, vertices[at]));
          yield clique;
        }
      }
    } finally {
      // Leaving the loop early is a way to cancel too.
      cliques.stoppedBy = cliqueListing.stoppedBy ?? 'cancelled';
    }
  }
  const cliques = Object.assign(iterate(), { stoppedBy: undefined as ListingEnd | undefined });
  return cliques;
}
