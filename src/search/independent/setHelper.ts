// A further thread of the local search for independent sets. It searches in batches, and exchanges best sets with the
// leader after each. Both keep the better pieces of what they get, so gains in different regions add up.
import type { Adjacency } from '../../graph/graph';
import { runToEnd } from '../../graph/steps';
import { SetSearch } from './setSearch';

export interface ToSetHelper {
  readonly set: Uint8Array;
  readonly seed: number;
  /** The region to search, and how many regions there are. */
  readonly share: readonly [index: number, count: number];
  readonly work: number;
}

const WORK_PER_CALL = 1_000_000;

export class SetHelper {
  private search?: SetSearch;
  private left = 0;

  constructor(
    private readonly graph: Adjacency,
    private readonly post: (best: Uint8Array) => void,
  ) {}

  get isBusy(): boolean {
    return this.left > 0;
  }

  receive({ set, seed, share, work }: ToSetHelper): void {
    if (this.search) this.search.takeIn(set);
    else {
      this.search = new SetSearch(this.graph);
      runToEnd(this.search.start(set, seed));
      this.search.setShare(...share);
    }
    this.left = work;
  }

  work(): void {
    if (!this.search) return;
    this.left -= this.search.run(WORK_PER_CALL);
    if (!this.isBusy) this.post(this.search.best());
  }
}
