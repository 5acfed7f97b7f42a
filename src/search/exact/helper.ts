// The helper's side of a search on several threads. helperPool.ts is the leader's side.
import { type Adjacency, worth } from '../../graph/graph';
import { DEFAULT_TUNING, type Tuning } from '../tuning';
import type { Strategy } from './kernel';
import { Searcher } from './searcher';
import type { Subproblem } from './subproblem';

export type ToHelper =
  | { readonly type: 'take'; readonly subproblems: readonly Subproblem[]; readonly strategy: Strategy }
  | { readonly type: 'floor'; readonly floor: number }
  | { readonly type: 'report'; readonly share: boolean };

export type FromHelper = { readonly type: 'found'; readonly clique: readonly number[] } | HelperStatus;

/** A helper reports all of its unfinished work each time, so that the leader can take it over if the thread dies. */
export interface HelperStatus {
  readonly type: 'status';
  /** How many `take` messages this accounts for. */
  readonly taken: number;
  /** Whether this answers a `report`. */
  readonly isAnswer: boolean;
  readonly kept: readonly Subproblem[];
  readonly given: readonly Subproblem[];
  readonly work: number;
  readonly branches: number;
  readonly remaining?: number;
}

const REPORT_WORK = 200_000_000;
const ESTIMATE_WORK = 1_000_000;

/** A further thread of the exact search. Its owner passes messages in, and calls `work` for as long as it is busy. */
export class Helper {
  private readonly searcher: Searcher;
  private keepsTies = false;
  private taken = 0;
  private nextReport = 0;

  constructor(
    private readonly graph: Adjacency,
    private readonly post: (message: FromHelper) => void,
    tuning: Tuning = DEFAULT_TUNING,
  ) {
    this.searcher = new Searcher(graph, tuning);
    this.report(false, []);
  }

  get isBusy(): boolean {
    return !this.searcher.isIdle;
  }

  receive(message: ToHelper): void {
    const { searcher } = this;
    if (message.type === 'floor') searcher.setFloor(message.floor);
    else if (message.type === 'report') this.report(true, message.share ? searcher.donate() : []);
    else {
      this.taken++;
      this.keepsTies = message.strategy.keepsTies;
      searcher.restart(message.strategy, message.subproblems);
    }
  }

  work(): void {
    const { searcher } = this;
    const clique = searcher.run(searcher.tuning.slice);
    if (clique) {
      this.post({ type: 'found', clique });
      if (!this.keepsTies) searcher.setFloor(worth(this.graph, clique));
    }
    if (searcher.isIdle) this.report(false, [], 0);
    else if (searcher.work >= this.nextReport) {
      this.nextReport = searcher.work + REPORT_WORK;
      this.report(false, [], searcher.estimateRemaining(ESTIMATE_WORK));
    }
  }

  private report(isAnswer: boolean, given: readonly Subproblem[], remaining?: number): void {
    const { searcher, taken } = this;
    const effort = { work: searcher.work, branches: searcher.kernel.branches, remaining };
    this.post({ type: 'status', taken, isAnswer, kept: searcher.describe(), given, ...effort });
  }
}
