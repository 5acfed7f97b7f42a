// The linear programme over cliques and odd cycles, which linearBound.ts, oddCycles.ts and branchAndCut.ts work on in turn.
import type { Steps } from '../../graph/steps';
import type { Descent } from '../../search/linear/descent';
import { cliqueRows, type Rows } from '../../search/linear/rows';
import { Budgets } from '../../search/tuning';
import type { Environment } from '../environment';
import { BY_PRICES } from '../ground';
import type { View } from '../view';

export const RELAXATION_BUDGETS = new Budgets({
  mostRowsPerVertex: [
    4,
    'The linear programme is given up if the conflicts need more cliques than this for each vertex.',
  ],
  looseRowsPerVertex: [
    16,
    'A graph too large for the exact search has no better bound, so it may need this many for each.',
  ],
  mostLooseRows: [2_000_000, 'For the sake of memory, even such a graph gets no more rows than this in all.'],
});

/** A descent ends after this many rounds in a row that have gained less than this share. */
const IDLE = { mostRounds: 3, leastGain: 1e-4 };

export class Relaxation {
  /** The best bound from any prices, before it is rounded. */
  bound = Number.POSITIVE_INFINITY;
  rows?: Rows;
  descent?: Descent;
  /** HiGHS can do no more: its thread has died, or its search has ended and cannot be trusted. */
  isBeyondHighs = false;

  constructor(
    private readonly view: View,
    private readonly environment: Environment,
  ) {}

  /** Leaves `rows` unset if a few cliques for each vertex do not hold every conflict. The bound would then be poor. */
  *findRows(): Steps<void> {
    const { graph } = this.view;
    const { vertexCount } = graph;
    const { mostRowsPerVertex, looseRowsPerVertex, mostLooseRows } = RELAXATION_BUDGETS.of(this.environment);
    const isLarge = vertexCount > this.environment.tuning.mostComplemented;
    const loose = isLarge ? Math.min(looseRowsPerVertex * vertexCount, mostLooseRows) : 0;
    this.rows = yield* cliqueRows(graph, Math.max(mostRowsPerVertex * vertexCount, loose));
  }

  /** Repeats a `round` of the descent, which returns whether it has gained, until the gains stop. */
  *untilIdle(round: () => Steps<boolean>): Steps<void> {
    for (let idle = 0; idle < IDLE.mostRounds; ) idle = (yield* round()) ? 0 : idle + 1;
  }

  /** Returns whether the sweeps have lowered the bound by much. */
  *sweep(descent: Descent, sweeps: number): Steps<boolean> {
    for (let sweep = 0; sweep < sweeps; sweep++) yield* descent.sweep();
    const before = this.bound;
    this.tighten(descent.bound);
    return this.bound < (1 - IDLE.leastGain) * before;
  }

  tighten(bound: number): void {
    this.bound = Math.min(this.bound, bound);
    this.view.bound(bound, BY_PRICES);
  }
}
