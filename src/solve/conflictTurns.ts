// The part of the schedule for sparse conflicts, such as those of timetables, auctions and map labels. Its rounds grow.
// In each, local search takes turns with the bounds, and then HiGHS gets a turn if the bound is close.
import type { Run } from './run';
import { complete, type Turns, turn } from './scheduler';
import { type Stage, StepStage } from './stage';
import type { Conflicts } from './stages/conflicts/conflicts';
import { closeByCores, coverByCliques } from './stages/conflicts/cover';
import { Relaxation } from './stages/conflicts/relaxation';
import { improveSet } from './stages/conflicts/sets';
import { type Cover, isNearlyTight, seekTransversal } from './stages/local';

/** The stages of a round take this many turns each. */
const TURNS_PER_ROUND = 50;

interface ConflictOptions {
  readonly patience: number;
  readonly mayUseThreads: boolean;
  /** The stage of `eliminate`, if that runs beside these. */
  readonly elimination?: Stage;
}

export class ConflictTurns {
  private readonly relaxation: Relaxation;
  private readonly local: StepStage;
  private readonly descent: StepStage;
  private readonly cycles: StepStage;
  private readonly entries: number;
  /** The work of the rounds so far. */
  private spent: number;
  private covering?: StepStage<Cover>;
  private transversal?: StepStage;
  private cores?: StepStage;

  constructor(
    private readonly run: Run,
    private readonly conflicts: Conflicts,
    private readonly options: ConflictOptions,
  ) {
    const { patience, mayUseThreads } = options;
    this.spent = run.resumed?.work.conflicts ?? 0;
    this.relaxation = new Relaxation(run, conflicts);
    this.local = new StepStage(improveSet(run, conflicts, run.tuning.setSearch ? patience : 0, mayUseThreads));
    this.descent = new StepStage(this.relaxation.descend());
    this.cycles = new StepStage(this.relaxation.cutOddCycles());
    this.entries = conflicts.graph.vertexCount + conflicts.graph.edgeCount;
  }

  /** Another round would bring nothing. */
  get isSpent(): boolean {
    return this.local.isDone && !this.isDescending && !this.isForHighs;
  }

  /** The bound is close enough for branch and cut. */
  get isForHighs(): boolean {
    return this.fitsHighs && this.relaxation.bound <= (1 + this.run.tuning.highsGap) * this.run.floor;
  }

  /** Gives each search a short turn, unless the conflicts need too many cliques to cover them. Returns whether it did. */
  *examine(): Turns<boolean> {
    yield* complete(this.relaxation.cover());
    if (!this.relaxation.rows) return false;
    yield* this.search(this.run.tuning.shortSetWorkPerEntry * this.entries);
    if (this.isDescending) yield turn(this.descent);
    return true;
  }

  /** Whether a round should interrupt an exact search that looks to need `remaining` more work. */
  isDue(remaining: number): boolean {
    const { run, relaxation } = this;
    const { tuning, work, best } = run;
    const others = run.spent - this.spent;
    // Estimates are far too low on just the graphs that suit HiGHS. A search that has not yet bettered the linear
    // programme's bound is therefore judged by the work that it has had.
    const isClose = relaxation.bound - best <= (tuning.closeGap * best) / run.clique.length;
    const isBehind = run.roundedDown(relaxation.bound) <= run.upperBound;
    const isStuck = isBehind && others > (isClose ? tuning.workBeforeCloseRound : tuning.workBeforeRound);
    const isLong = remaining > tuning.longProofWork || work.exact > tuning.longProofWork / 10;
    return (isStuck || isLong) && this.spent < tuning.mostConflictLead * others && !this.isSpent;
  }

  *round(): Turns {
    const before = this.run.spent;
    yield* this.turnsOfRound();
    this.spent += this.run.spent - before;
  }

  private *turnsOfRound(): Turns {
    const { tuning, work } = this.run;
    const first = Math.min(tuning.mostFirstSetWork, tuning.firstSetWorkPerEntry * this.entries);
    const localWork = Math.max(first, tuning.setShare * work.conflicts);
    yield* this.search(localWork);
    if (this.isDescending && (this.local.isDone || this.fitsHighs)) yield turn(this.descent);
    // HiGHS is slow to find odd cycles by itself, and proves far more if it is given them.
    if (this.isCutting && this.fitsHighs) yield turn(this.cycles, localWork);
    if (!this.isForHighs) return;
    // Elimination is sure to end within seconds, and HiGHS is not.
    if (this.options.elimination) yield turn(this.options.elimination);
    // Where a cover is as good as the linear programme, HiGHS can only look for a set, which other stages do better.
    const isForProof = !this.seeksTransversal;
    const highsWork = isForProof ? Math.max(tuning.firstHighsWork, tuning.highsGrowth * work.conflicts) : localWork;
    yield* complete(this.relaxation.branchAndCut(highsWork));
  }

  /** Gives local search `work`, and the other stages of this thread their shares. */
  *search(work: number): Turns {
    const { run, local, conflicts } = this;
    const { tuning } = run;
    const step = Math.max(tuning.slice, work / TURNS_PER_ROUND);
    for (let done = 0; done < work && !local.isDone; done += step) {
      yield turn(local, step);
      if (this.isDescending) yield turn(this.descent, tuning.descentShare * step);
      else if (this.isCutting) yield turn(this.cycles, tuning.cycleShare * step);
      const isNear = run.upperBound <= (1 + tuning.coverGap) * run.best;
      if (!conflicts.graph.weights && isNear && !this.cover) {
        const coverWork = this.covering ? tuning.descentShare * step : tuning.firstCoverWork;
        this.covering ??= new StepStage(coverByCliques(run, conflicts));
        yield turn(this.covering, coverWork);
      }
      if (!this.cover) continue;
      if (tuning.coreGuided && run.method === 'auto' && isNearlyTight(run, this.cover.cliques.length)) {
        this.cores ??= new StepStage(closeByCores(run, conflicts, this.cover));
        yield turn(this.cores, tuning.coreShare * step);
      }
      if (!this.seeksTransversal) continue;
      this.transversal ??= new StepStage(seekTransversal(run, this.cover));
      yield turn(this.transversal, (step * tuning.transversalShare) / (1 - tuning.transversalShare));
    }
  }

  close(): void {
    for (const stage of [this.local, this.descent, this.cycles, this.covering, this.transversal, this.cores])
      stage?.close();
  }

  private get cover(): Cover | undefined {
    return this.covering?.outcome;
  }

  private get isDescending(): boolean {
    return this.run.tuning.linearBound && !this.descent.isDone;
  }

  private get isCutting(): boolean {
    return this.run.tuning.oddCycles && this.descent.isDone && !this.cycles.isDone;
  }

  private get seeksTransversal(): boolean {
    const { run, cover } = this;
    const isPossible = cover !== undefined && cover.cliques.length <= run.upperBound;
    // A run that has a complement seeks it beside the exact search.
    return run.tuning.transversal && run.problem.isUncomplemented && isPossible && isNearlyTight(run);
  }

  private get fitsHighs(): boolean {
    const { run, relaxation, conflicts } = this;
    const isSmall = conflicts.graph.vertexCount <= run.tuning.mostHighsVertices;
    return run.tuning.branchAndCut && run.method === 'auto' && isSmall && !relaxation.isSpent && run.hasRoomForHelper;
  }
}
