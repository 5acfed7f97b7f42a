// Goes on from where the descent over cliques has ended, with rows for odd cycles too. They close most of the gap on a
// graph with few triangles. Only those that earn a price are kept.
import { addOddCycles } from '../../search/linear/oddCycles';
import { Budgets } from '../../search/tuning';
import { fitsHighs } from './branchAndCut';
import { linearBound } from './linearBound';
import type { OnConflicts, Situation, Technique } from './technique';

const budgets = new Budgets({
  cycleShare: [0.5, 'The descent with odd cycles gets this much for each unit of local search.'],
});

/** Cycles cost more to find than cliques, so they are sought only after this many sweeps. */
const SWEEPS_PER_ROUND = 30;

export const oddCycles: Technique<OnConflicts> = {
  name: 'oddCycles',
  summary: 'Tighten the linear programme by odd cycles, where triangles are few.',
  budgets,
  share: (situation) => (isDue(situation) ? budgets.of(situation.environment).cycleShare : 0),
  // HiGHS is slow to find odd cycles by itself, and proves far more if it is given them.
  lastTurn: (situation) => (isDue(situation) && fitsHighs(situation) ? situation.roundWork : 0),
  *start({ view: { graph }, relaxation }) {
    const { rows, descent } = relaxation;
    if (!rows || !descent) return;
    const cliques = rows.limits.length;
    yield* relaxation.untilIdle(function* () {
      yield* addOddCycles(graph, rows, descent.shares);
      const hasGained = yield* relaxation.sweep(descent, SWEEPS_PER_ROUND);
      descent.dropUnpriced(cliques);
      return hasGained;
    });
  },
};

function isDue({ stageOf }: Situation<OnConflicts>): boolean {
  return stageOf(linearBound)?.isDone ?? false;
}
