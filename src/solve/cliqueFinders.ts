// The techniques that look for a better clique beside the exact search, and how much work they get between them.
import type { Cores } from '../graph/cores';
import { Budgets } from '../search/tuning';
import type { Environment } from './environment';
import { Rounds } from './rounds';
import { complete, type Turns, turn } from './scheduler';
import type { ExactStage } from './stages/exact';
import type { Planner } from './stages/planner';
import { ON_CLIQUES } from './techniques/index';
import type { OnCliques } from './techniques/technique';
import { seeksColours } from './techniques/transversal';
import type { View } from './view';

export const FINDER_BUDGETS = new Budgets({
  localShare: [
    0.05,
    "A better clique saves at most the proof, so local search gets this share of the proof's estimate.",
  ],
  tightLocalShare: [
    0.5,
    'A clique that meets a colouring saves the whole proof, so the search for one gets this share.',
  ],
  mostLocalLead: [4, "When a proof is out of reach, local search still gets only this multiple of the proof's work."],
  ampleLocalWork: [20_000_000_000, 'Local search rarely finds more after this much work, so its share then falls.'],
  lateLocalShare: [0.04, "Once it has had ample work, local search gets this share of the proof's work."],
  localTurnGrowth: [0.25, 'Local search waits until it is this share behind, so that the stages do not flicker.'],
  localSetUp: [
    10_000_000,
    'Starting local search is taken to cost this. A large sparse network is often proved in less.',
  ],
  localSetUpPerEdge: [30, 'Starting local search is taken to cost this much more for each edge.'],
});

export class CliqueFinders {
  private readonly rounds: Rounds<OnCliques>;

  constructor(
    private readonly view: View,
    private readonly environment: Environment,
    cores: Cores,
    planner: Planner,
  ) {
    // The tasks of a cluster would all find the same cliques, which the search before the split has found already.
    const table = environment.method === 'auto' && !view.isPart ? ON_CLIQUES : [];
    this.rounds = new Rounds(table, { view, environment, cores, planner });
  }

  /** A colouring nearly meets the best clique, so one with a vertex of each colour is worth looking for. */
  get seeksTransversal(): boolean {
    return seeksColours(this.rounds.situation());
  }

  /** Gives `work` in one pass, so that a technique which is slow to set up, and waits for a later pass, does not begin. */
  *firstTurn(work: number): Turns {
    if (this.shares > 0) yield* this.rounds.pass(work / this.shares);
  }

  /** Divides `work` among the techniques by their shares. */
  *turns(work: number): Turns {
    const { slice } = this.environment.tuning;
    for (let left = work; left > 0 && this.shares > 0; left -= slice)
      yield* this.rounds.pass(Math.min(left, slice) / this.shares);
  }

  /** Gives them turns if they have fallen well behind what the long proof allows them. */
  *catchUp(exact: ExactStage): Turns {
    const { view, environment } = this;
    const { work, tuning } = environment;
    const { localTurnGrowth, localSetUp, localSetUpPerEdge } = FINDER_BUDGETS.of(environment);
    const hasBegun = this.rounds.situation().earlierPasses > 0;
    const setUpWork = hasBegun ? 0 : localSetUp + localSetUpPerEdge * view.graph.edgeCount;
    const end = this.allowance(exact);
    if (end <= setUpWork + (1 + localTurnGrowth) * work.local) return;
    while (!exact.isDone && this.shares > 0 && work.local < Math.min(end, this.allowance(exact))) {
      const before = view.best;
      yield* this.turns(tuning.slice);
      if (view.best > before) yield* complete(exact.estimate());
      // A turn without work lets the exact search keep its helpers busy.
      yield turn(exact, 0);
    }
  }

  private get shares(): number {
    return this.rounds.demand('share', this.environment.tuning.slice);
  }

  /** All the work that they should have had by now. */
  private allowance({ remaining }: ExactStage): number {
    const { exact } = this.environment.work;
    const { localShare, tightLocalShare, mostLocalLead, ampleLocalWork, lateLocalShare } = FINDER_BUDGETS.of(
      this.environment,
    );
    return Math.min(
      (this.seeksTransversal ? tightLocalShare : localShare) * (exact + remaining),
      mostLocalLead * exact,
      Math.max(ampleLocalWork, lateLocalShare * exact),
    );
  }
}
