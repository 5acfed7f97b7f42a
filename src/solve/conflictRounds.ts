// The rounds on sparse conflicts, such as those of timetables, auctions and map labels. Each round is longer than the
// last. It has many short passes over the table, and then the turns that cannot be cut short, such as that of HiGHS.
import { Budgets } from '../search/tuning';
import type { Environment } from './environment';
import { Rounds } from './rounds';
import { complete, type Turns } from './scheduler';
import type { StepStage } from './stage';
import { isForHighs } from './techniques/branchAndCut';
import { elimination } from './techniques/elimination';
import { ON_CONFLICTS } from './techniques/index';
import { linearBound } from './techniques/linearBound';
import { Relaxation } from './techniques/relaxation';
import { setSearch } from './techniques/setSearch';
import type { OnConflicts } from './techniques/technique';
import type { View } from './view';

export const CONFLICT_BUDGETS = new Budgets({
  shortSetWorkPerEntry: [3000, 'A short search on conflicts gives local search this much for each vertex and edge.'],
  firstSetWorkPerEntry: [60_000, 'The first round on conflicts gives local search this much for each vertex and edge.'],
  mostFirstSetWork: [1_000_000_000, 'The first round on conflicts gives local search no more than this.'],
  setShare: [0.25, 'A later round on conflicts gives local search this share of all the work on conflicts so far.'],
});

const PASSES_PER_ROUND = 50;

interface Setting extends Pick<OnConflicts, 'hasExactSearch' | 'patience'> {
  /** The stage of elimination, if that runs beside the rounds. */
  readonly eliminating?: StepStage;
}

export class ConflictRounds {
  private readonly relaxation: Relaxation;
  private readonly rounds: Rounds<OnConflicts>;
  private readonly entries: number;

  constructor(
    view: View,
    private readonly environment: Environment,
    { eliminating, ...setting }: Setting,
  ) {
    this.relaxation = new Relaxation(view, environment);
    const facts = { view, environment, relaxation: this.relaxation, ...setting };
    this.rounds = new Rounds(ON_CONFLICTS, facts, new Map(eliminating && [[elimination, eliminating]]));
    this.entries = view.graph.vertexCount + view.graph.edgeCount;
  }

  /** The bound of the linear programme, before it is rounded. */
  get linearBound(): number {
    return this.relaxation.bound;
  }

  get isForHighs(): boolean {
    return isForHighs(this.rounds.situation());
  }

  /** Another round would bring nothing. */
  get isSpent(): boolean {
    return !this.isSearching && this.rounds.demand('lastTurn', 1) === 0;
  }

  /** Gives the techniques a short try, unless the conflicts are too many for the linear programme. Returns whether it did. */
  *examine(): Turns<boolean> {
    yield* complete(this.relaxation.findRows());
    if (!this.relaxation.rows) return false;
    yield* this.searchBriefly(this.entries);
    yield* this.rounds.finish(linearBound);
    return true;
  }

  /** Passes for a short search of so many vertices and edges, less the work that has gone into it already. */
  searchBriefly(entries: number, workDone = 0): Turns {
    return this.passes(CONFLICT_BUDGETS.of(this.environment).shortSetWorkPerEntry * entries - workDone);
  }

  *round(): Turns {
    const { firstSetWorkPerEntry, mostFirstSetWork, setShare } = CONFLICT_BUDGETS.of(this.environment);
    const first = Math.min(mostFirstSetWork, firstSetWorkPerEntry * this.entries);
    const work = Math.max(first, setShare * this.environment.work.conflicts);
    yield* this.passes(work);
    yield* this.rounds.lastTurns(work);
  }

  close(): void {
    this.rounds.close();
  }

  private get isSearching(): boolean {
    return !this.rounds.situation().isOver(setSearch);
  }

  private *passes(work: number): Turns {
    const step = Math.max(this.environment.tuning.slice, work / PASSES_PER_ROUND);
    for (let done = 0; done < work && this.isSearching; done += step) yield* this.rounds.pass(step, work);
  }
}
