import type { Cores } from '../graph/cores';
import { choosePlan, type Plan, plainPlan } from '../search/exact/plan';
import { Searcher } from '../search/exact/searcher';
import { isTooSparse } from '../search/exact/sparseWalk';
import { Descent } from './descent';
import { ExactSearch, type Quarry } from './exactSearch';
import { isSound, type Journal } from './journal';
import { LocalTurns } from './localTurns';
import { rootSubproblem } from './reduceStage';
import type { Run } from './run';

/** Before a plan is chosen, local and exact search get these short turns, which is all that most graphs need. */
const OPENING = [
  { local: 2_000_000, exact: 3_000_000 },
  { local: 6_000_000, exact: 10_000_000 },
];
/** If the opening search looks to have less than this left, no other plan can save what choosing it costs. */
const WORTH_PLANNING = 60_000_000;
const WORTH_DESCENDING = 2_000_000_000;
const OUTSIDE_PERIOD_MS = 250;

/** The search for the optimum and its proof: the exact search, taking turns with local search in `auto`. */
export class SearchStage {
  private readonly local?: LocalTurns;
  private readonly quarry: Quarry;
  /** On a sparse graph the exact search starts in the densest core, and soon finds good cliques by itself. */
  private readonly isSparse: boolean;
  private searcher?: Searcher;
  private exact?: ExactSearch;
  private isPlanned = false;
  private askedOutsideAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly run: Run,
    private readonly cores: Cores,
    private readonly journal: Journal,
  ) {
    const { isPart, work } = journal.progress();
    const useful = (): readonly number[] => rootSubproblem(run.graph, cores, run.floor).candidates;
    this.isSparse = isTooSparse(run.graph, useful());
    if (run.options.method !== 'exact' && !isPart) this.local = new LocalTurns(run, useful, work.local);
    this.quarry = {
      keepsTies: false,
      proves: !isPart,
      floor: () => run.floor,
      onFound: (clique) => run.offer(clique, 'exact'),
    };
    journal.progress = () => ({
      plan: this.isPlanned ? this.exact?.plan : journal.resumed?.plan,
      work: { exact: this.exact?.work ?? work.exact, local: this.local?.work ?? work.local },
      remaining: this.exact?.remaining,
      isPart,
    });
  }

  async search(): Promise<void> {
    try {
      const saved = this.journal.resumed?.plan;
      if (saved) this.begin(saved);
      if (saved || (await this.open())) await this.finish();
      await this.exact?.close();
    } finally {
      this.exact?.abandon();
    }
  }

  /** Tries the plain plan briefly, then replaces it if that is worth a thought. Returns whether to go on. */
  private async open(): Promise<boolean> {
    const { run, local, isSparse } = this;
    const root = () => rootSubproblem(run.graph, this.cores, run.floor);
    const goesOn = () => this.goesOnOpening();
    for (const turn of OPENING) {
      for (const end = (local?.work ?? 0) + turn.local; local && !isSparse && local.work < end; ) {
        local.advance();
        if (!(await goesOn())) return false;
      }
      const exact = this.exact ?? this.begin(plainPlan(root()));
      if (isSparse) return true;
      run.enter('exact');
      for (const end = exact.work + turn.exact; exact.work < end; ) {
        await exact.advance();
        if (exact.isFinished || !(await goesOn())) return false;
      }
    }
    if (!this.exact || !this.searcher || this.exact.estimate() < WORTH_PLANNING) return true;
    const goal = {
      floor: run.floor,
      keepsTies: false,
      onBound: (bound: number) => run.tighten(Math.max(bound, run.floor)),
    };
    const steps = choosePlan(this.searcher, root(), goal);
    // Planning empties the searcher, which must not be taken for the end of the search.
    const { work } = this.exact;
    this.exact.abandon();
    this.exact = undefined;
    const plan = await run.follow(steps, goesOn);
    if (plan) this.begin(plan, work);
    return plan !== undefined;
  }

  private async finish(): Promise<void> {
    const { run, exact, local, journal } = this;
    if (!exact) return;
    this.isPlanned = true;
    this.listenOutside();
    if (!journal.resumed?.plan) journal.save();
    // One slice is always done, so that a proof cut by time limits, however short, comes to an end.
    run.enter('exact');
    do await exact.advance();
    while (this.searcher?.isSplitting && (await this.goesOnOpening()));
    if (!exact.isFinished && !this.isSparse) exact.survey();
    if (local && !run.graph.weights && exact.remaining > WORTH_DESCENDING && !exact.plan.resorts) {
      local.descent = new Descent(run, exact.plan, exact.remaining);
    }
    while (!exact.isFinished && !run.isAnswered && (await run.mayContinue())) {
      if (local?.isDue(exact.work, exact.remaining)) {
        const before = run.best;
        local.advance();
        await exact.attend();
        if (run.best > before && !run.isAnswered) exact.estimate();
      } else {
        run.enter('exact');
        await exact.advance();
      }
      this.listenOutside();
      journal.saveIfDue();
    }
  }

  private begin(plan: Plan, work = this.journal.progress().work.exact): ExactSearch {
    this.searcher ??= new Searcher(this.run.graph);
    this.exact = new ExactSearch(this.run, this.searcher, plan, this.quarry, work);
    return this.exact;
  }

  /** A resumed run finishes its opening whatever the time limit, or short runs would repeat it for ever. */
  private async goesOnOpening(): Promise<boolean> {
    const { run, journal } = this;
    journal.saveIfDue();
    const goesOn = (await run.mayContinue()) || (journal.resumed !== undefined && !run.host.isCancelled());
    return goesOn && !run.isAnswered;
  }

  private listenOutside(): void {
    const { run } = this;
    if (!run.host.outsideClique || run.host.now() - this.askedOutsideAt < OUTSIDE_PERIOD_MS) return;
    this.askedOutsideAt = run.host.now();
    const clique = run.host.outsideClique();
    if (clique && isSound(run, clique)) run.offer(clique, 'exact');
  }
}
