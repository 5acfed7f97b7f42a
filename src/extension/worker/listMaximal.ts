// The job that lists maximal cliques, or those of one size, and sends them to the host as text, a batch at a time.
import type { ReadOptions } from '../../formats/names';
import { cliqueLines } from '../../maximal/lines';
import type { ListingEnd, ListingOptions } from '../../maximal/options';
import { CliqueListing } from '../../runtime/runMaximal';
import { quoteIfNeeded } from '../quoting';
import { loadGraph } from './content';
import type { GraphContent, JobContext } from './messages';

/** The list is limited in length and in bytes, because it goes into a text editor. */
const MOST_CLIQUES = 100_000;
const MOST_BYTES = 4_000_000;

export interface MaximalInput {
  readonly content: GraphContent;
  readonly reading: ReadOptions;
  readonly options: ListingOptions;
}

export interface MaximalUpdate {
  /** More cliques, one to a line. */
  readonly text: string;
  readonly count: number;
  /** The share of the search that is done. */
  readonly done: number;
}

export async function listMaximal(
  { content, reading, options }: MaximalInput,
  { report }: JobContext<MaximalUpdate>,
): Promise<ListingEnd> {
  const { graph } = await loadGraph(content, reading);
  const linesOf = cliqueLines(graph, quoteIfNeeded);
  const listing = new CliqueListing(graph, { ...options, maxResults: MOST_CLIQUES });
  let bytes = 0;
  for await (const batch of listing.batches()) {
    if (bytes > MOST_BYTES && batch.ends.length > 0) return 'max-results';
    const lines = linesOf(batch);
    bytes += lines.length;
    report({ text: new TextDecoder().decode(lines), count: batch.ends.length, done: batch.done });
  }
  return listing.stoppedBy ?? 'complete';
}
