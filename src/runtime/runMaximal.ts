// Runs a listing of cliques, with its limits and its cancellation.
import { platform } from '#platform';
import type { Graph } from '../graph/graph';
import { type CliqueBatch, listCliques } from '../maximal/index';
import type { ListingEnd, ListingOptions } from '../maximal/options';

const YIELD_MS = 10;

/** A listing of cliques that keeps to its limits and lets the event loop run. It works only when read. */
export class CliqueListing {
  /** The cliques handed out so far. */
  count = 0;
  /** The estimated share of the work that is done, from 0 to 1. */
  done = 0;
  /** Set once the listing has ended. */
  stoppedBy?: ListingEnd;
  private deadline = Number.POSITIVE_INFINITY;

  constructor(
    private readonly graph: Graph,
    private readonly options: ListingOptions,
    private readonly signal?: AbortSignal,
  ) {}

  /** A batch may be empty, since each ends after a few milliseconds whatever it has found. */
  async *batches(): AsyncGenerator<CliqueBatch, void> {
    const { maxResults = Number.POSITIVE_INFINITY, timeLimit = Number.POSITIVE_INFINITY } = this.options;
    let lastYield = performance.now();
    this.deadline = lastYield + 1000 * timeLimit;
    for (const batch of listCliques(this.graph, this.options)) {
      if (this.isInterrupted()) return;
      // Only a clique past the limit shows that the list was cut, and did not just end there.
      const room = maxResults - this.count;
      const ends = batch.ends.length > room ? batch.ends.subarray(0, room) : batch.ends;
      this.count += ends.length;
      this.done = batch.done;
      yield { ...batch, ends };
      if (ends !== batch.ends) {
        this.stoppedBy = 'max-results';
        return;
      }
      if (performance.now() - lastYield < YIELD_MS) continue;
      await platform.yieldToEventLoop();
      lastYield = performance.now();
    }
    this.done = 1;
    this.stoppedBy = 'complete';
  }

  /** Sets `stoppedBy` if so. A reader that is slow over a batch can ask between its cliques. */
  isInterrupted(): boolean {
    if (this.signal?.aborted) this.stoppedBy = 'cancelled';
    else if (Number.isFinite(this.deadline) && performance.now() >= this.deadline) this.stoppedBy = 'time-limit';
    return this.stoppedBy !== undefined;
  }
}
