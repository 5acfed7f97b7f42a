// A dense graph whose proof drags on may have conflicts that suit the techniques on conflicts. This file says when those
// get a first look, and when a whole round of them interrupts the exact search.
import { Budgets } from '../search/tuning';
import { ConflictRounds } from './conflictRounds';
import type { Environment } from './environment';
import { complete, type Turns } from './scheduler';
import type { StepStage } from './stage';
import type { Planner } from './stages/planner';
import { eliminateBeside } from './techniques/elimination';
import type { View } from './view';

export const DENSE_CONFLICT_BUDGETS = new Budgets({
  workBeforeConflicts: [
    500_000_000,
    "A dense graph's conflicts get a first look after this much work without a proof.",
  ],
  longProofWork: [50_000_000_000, 'Rounds on conflicts begin at once if the exact search looks to need this much.'],
  workBeforeRound: [
    1_500_000_000,
    'While the linear programme has the best bound, rounds on conflicts begin after this much.',
  ],
  closeGap: [5, 'The linear programme counts as close if it leaves room for only this many more members.'],
  workBeforeCloseRound: [600_000_000, 'If the linear programme is close, rounds on conflicts begin after this much.'],
  mostConflictLead: [
    4,
    "A round on conflicts begins only while such rounds have had less than this multiple of the others' work.",
  ],
});

export class DenseConflicts {
  /** Present once the conflicts have been found fit for them. */
  rounds?: ConflictRounds;
  private eliminating?: StepStage;
  private readonly isUsed: boolean;
  private isExamined = false;
  /** The work of the rounds so far. */
  private spent: number;

  constructor(
    private readonly view: View,
    private readonly environment: Environment,
    private readonly planner: Planner,
  ) {
    // These techniques work on the whole graph, so each task of a cluster would only repeat the others.
    this.isUsed = environment.method === 'auto' && !view.isPart;
    this.spent = environment.earlierWork.conflicts;
  }

  /** Does nothing if elimination has begun before. */
  *startElimination(): Turns {
    const conflicts = this.isUsed && !this.eliminating && (yield* complete(this.planner.conflictsIfDense()));
    if (conflicts) this.eliminating = yield* eliminateBeside(conflicts, this.environment);
  }

  /** Gives the techniques on conflicts a short try. It does so only once. */
  *examine(): Turns {
    if (!this.isUsed || this.isExamined) return;
    this.isExamined = true;
    const conflicts = yield* complete(this.planner.conflictsIfDense());
    if (!conflicts) return;
    yield* this.startElimination();
    const { environment, eliminating } = this;
    const setting = { hasExactSearch: true, patience: environment.tuning.mostPatience, eliminating };
    const rounds = new ConflictRounds(conflicts, environment, setting);
    if (yield* rounds.examine()) this.rounds = rounds;
  }

  /** Interrupts an exact search that looks to need `remaining` more work, if it is time for that. */
  *roundIfDue(remaining: number): Turns {
    const { environment } = this;
    if (environment.spent >= DENSE_CONFLICT_BUDGETS.of(environment).workBeforeConflicts) yield* this.examine();
    if (!this.rounds || !this.isDue(this.rounds, remaining)) return;
    const before = environment.spent;
    yield* this.rounds.round();
    this.spent += environment.spent - before;
  }

  private isDue(rounds: ConflictRounds, remaining: number): boolean {
    const { view, environment } = this;
    const budgets = DENSE_CONFLICT_BUDGETS.of(environment);
    const others = environment.spent - this.spent;
    // Estimates are far too low on just the graphs that suit HiGHS. A search that has not yet bettered the linear
    // programme's bound is therefore judged by the work that it has had.
    const isClose = rounds.linearBound - view.best <= (budgets.closeGap * view.best) / view.startingSet.length;
    const isBehind = view.roundedDown(rounds.linearBound) <= view.upperBound;
    const isStuck = isBehind && others > (isClose ? budgets.workBeforeCloseRound : budgets.workBeforeRound);
    const isLong = remaining > budgets.longProofWork || environment.work.exact > budgets.longProofWork / 10;
    return (isStuck || isLong) && this.spent < budgets.mostConflictLead * others && !rounds.isSpent;
  }
}
