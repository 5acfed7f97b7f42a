// Bounds the set by the linear programme over cliques. A descent finds good prices, and adds the cliques that its
// solution violates. The method is in src/search/linear.
import { Descent } from '../../search/linear/descent';
import { addViolated } from '../../search/linear/rows';
import { Budgets } from '../../search/tuning';
import { fitsHighs } from './branchAndCut';
import { setSearch } from './setSearch';
import type { OnConflicts, Technique } from './technique';

const budgets = new Budgets({
  descentShare: [0.2, 'The descent on the linear programme gets this much for each unit of local search.'],
});

/** The descent looks for violated rows after this many sweeps. */
const SWEEPS_PER_ROUND = 15;

export const linearBound: Technique<OnConflicts> = {
  name: 'linearBound',
  summary: 'Bound the set by the linear programme over cliques.',
  budgets,
  share: ({ environment }) => budgets.of(environment).descentShare,
  // HiGHS starts from the finished programme, and once local search has ended there is nothing to take turns with.
  lastTurn: (situation) => (situation.isOver(setSearch) || fitsHighs(situation) ? Number.POSITIVE_INFINITY : 0),
  *start({ view: { graph }, relaxation }) {
    if (!relaxation.rows) yield* relaxation.findRows();
    const { rows } = relaxation;
    if (!rows) return;
    const descent = new Descent(graph, rows);
    relaxation.descent = descent;
    yield* relaxation.untilIdle(function* () {
      const hasGained = yield* relaxation.sweep(descent, SWEEPS_PER_ROUND);
      yield* addViolated(graph, rows, descent.shares);
      return hasGained;
    });
  },
};
