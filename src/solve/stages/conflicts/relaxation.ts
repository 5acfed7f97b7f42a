// The stages that bound a set by the linear programme over cliques and odd cycles, and that have HiGHS close what gap is left.
import type { Steps } from '../../../graph/steps';
import { MOST_COMPLEMENTED } from '../../../graph/subgraph';
import { Descent } from '../../../search/linear/descent';
import { type FromHighs, TOLERANCE } from '../../../search/linear/highsHelper';
import { addOddCycles } from '../../../search/linear/oddCycles';
import { boundByPrices } from '../../../search/linear/prices';
import { addViolated, coverEdges, type Rows } from '../../../search/linear/rows';
import { findFault } from '../../../verify/cliqueCheck';
import type { Run } from '../../run';
import type { StageSteps } from '../../stage';
import { type Conflicts, flagsOfBest, inRunsTerms } from './conflicts';

/** The descent looks for violated rows after this many sweeps. Cycles cost more to find, so they are sought less often. */
const SWEEPS_PER_ROUND = { cliques: 15, cycles: 30 };
/** It ends after this many rounds without a gain. */
const MOST_IDLE_ROUNDS = 3;
const LEAST_GAIN = 1e-4;
/** A proof by HiGHS counts only if every weight is at least this many times its tolerance. */
const LEAST_RESOLUTION = 10;

export class Relaxation {
  /** The best bound from any prices, before it is rounded. */
  bound = Number.POSITIVE_INFINITY;
  rows?: Rows;
  /** HiGHS can do no more: its thread has died, or its search has ended and cannot be trusted. */
  isSpent = false;
  private descent?: Descent;

  constructor(
    private readonly run: Run,
    private readonly conflicts: Conflicts,
  ) {}

  /** Leaves `rows` unset if a few cliques for each vertex do not cover the conflicts. The bound would then be poor. */
  *cover(): Steps<void> {
    const { graph } = this.conflicts;
    const { vertexCount } = graph;
    const { mostCliquesPerVertex, looseCliquesPerVertex, mostLooseCliques } = this.run.tuning;
    const loose = vertexCount > MOST_COMPLEMENTED ? Math.min(looseCliquesPerVertex * vertexCount, mostLooseCliques) : 0;
    this.rows = yield* coverEdges(graph, Math.max(mostCliquesPerVertex * vertexCount, loose));
  }

  *descend(): Steps<void> {
    if (!this.rows) yield* this.cover();
    const { rows, conflicts } = this;
    if (!rows) return;
    const descent = new Descent(conflicts.graph, rows);
    this.descent = descent;
    for (let idle = 0; idle < MOST_IDLE_ROUNDS; ) {
      idle = (yield* this.gains(descent, SWEEPS_PER_ROUND.cliques)) ? 0 : idle + 1;
      yield* addViolated(conflicts.graph, rows, descent.shares);
    }
  }

  /** Goes on from where `descend` has ended, with rows for odd cycles too. Only those that earn a price are kept. */
  *cutOddCycles(): Steps<void> {
    const { rows, descent, conflicts } = this;
    if (!rows || !descent) return;
    const cliques = rows.limits.length;
    for (let idle = 0; idle < MOST_IDLE_ROUNDS; ) {
      yield* addOddCycles(conflicts.graph, rows, descent.shares);
      idle = (yield* this.gains(descent, SWEEPS_PER_ROUND.cycles)) ? 0 : idle + 1;
      descent.dropUnpriced(cliques);
    }
  }

  /** This thread waits meanwhile, so the run still uses one core. Call it only if the host has room for a helper. */
  *branchAndCut(mostWork: number): StageSteps {
    const { run, conflicts, rows } = this;
    if (!rows) return;
    const inbox: FromHighs[] = [];
    let isOpen = true;
    const onLost = (reason: string): void => {
      if (!isOpen) return;
      run.noteLostHelper(reason);
      this.isSpent = true;
    };
    const port = run.startHelper('highs', conflicts.graph, { onMessage: (message) => inbox.push(message), onLost });
    try {
      run.enter('exact');
      port.post({ rows, set: flagsOfBest(run, conflicts), mostWork, seed: run.seed });
      // Each message ends a slice, so when it arrives makes no difference to what follows.
      for (let isLast = false; !isLast && !this.isSpent; ) {
        const message = inbox.shift();
        if (message) this.take(message, rows);
        isLast = message?.isClosed !== undefined;
        yield { work: message?.work ?? 0, helpers: message ? 'busy' : 'awaited' };
      }
    } finally {
      isOpen = false;
      port.close();
    }
  }

  /** Returns whether the sweeps have lowered the bound by much. */
  private *gains(descent: Descent, sweeps: number): Steps<boolean> {
    for (let sweep = 0; sweep < sweeps; sweep++) yield* descent.sweep();
    const before = this.bound;
    this.tighten(descent.bound);
    return this.bound < (1 - LEAST_GAIN) * before;
  }

  private take({ work, prices, set, bound, isClosed }: FromHighs, rows: Rows): void {
    const { run, conflicts } = this;
    run.work.conflicts += work;
    if (prices) this.tighten(boundByPrices(conflicts.graph, rows, prices));
    const isValid = set !== undefined && findFault(conflicts.graph, set, true) === undefined;
    if (isValid) run.offer(inRunsTerms(conflicts, set), 'exact');
    this.isSpent ||= isClosed === true;
    if (run.finestWeight < LEAST_RESOLUTION * TOLERANCE * this.bound) return;
    const claimed = isClosed && isValid ? run.best : run.roundedDown((bound ?? Infinity) * (1 + TOLERANCE));
    // Before the search is complete, a bound that meets the best set is only about to be confirmed.
    if (!isClosed && claimed <= run.best) return;
    // A set that uses a vertex which was left out cannot beat the floor.
    run.tighten(Math.max(claimed, conflicts.vertices ? run.floor : 0), { kind: 'bound', isNumerical: true });
  }

  private tighten(bound: number): void {
    const { run, conflicts } = this;
    this.bound = Math.min(this.bound, bound);
    // A set that uses a vertex which was left out cannot beat the floor.
    const least = conflicts.vertices ? run.floor : run.best;
    run.tighten(Math.max(least, run.roundedDown(bound)), { kind: 'bound', isPriced: true });
  }
}
