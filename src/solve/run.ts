// The state of one run, which every stage reads and improves.
import type { Level } from '../dynamics/iteration';
import { type Adjacency, type Graph, worth } from '../graph/graph';
import { labelOf } from '../graph/labels';
import type { Steps } from '../graph/steps';
import { findFault } from '../verify/cliqueCheck';
import type { BoundsEvent, IterationEvent, LevelEvent } from './events';
import type { Host } from './host';
import { DEFAULT_SEED, type SolveOptions } from './options';
import type { Problem } from './problem';
import type { Reason, Stage } from './result';

const YIELD_MS = 10;
/** Sums of decimal weights that differ by less than this share count as equal. */
const ROUNDING = 1e-12;

/** The argument behind an upper bound. */
export interface Ground {
  /** `checkpoint` stands for whatever lay behind the bound of a checkpoint that does not say. */
  readonly kind: Reason['kind'] | 'checkpoint';
  /** For a colouring: how many colours it has, and each vertex's, counted from 1, or 0 if it needs none. */
  readonly colours?: number;
  readonly colourOf?: Uint32Array;
}

/** The state that the stages of one solve share: the bounds, the clock and the way out to the listener. */
export class Run {
  /** The graph to search. Cliques and bounds in this class are in its terms. */
  readonly graph: Adjacency;
  readonly seed: number;
  clique: readonly number[] = [];
  /** The size of `clique`, or its weight. */
  best = 0;
  upperBound = Number.POSITIVE_INFINITY;
  ground: Ground = { kind: 'bound' };
  /** The branches searched for the proof, over all threads and earlier runs. It is unknown if some were not counted. */
  branches: () => number | undefined = () => 0;
  foundBy: Stage;
  /** The stages add to these two, and the result passes them on. */
  readonly levels: Level[] = [];
  readonly notes: string[] = [];
  /** Called between the slices of whichever stage is running. */
  betweenSlices?: () => void;
  /** A run that has the answer, in the terms of a problem other than this run's. */
  private adopted?: Run;
  /** A clique worth more than this answers `atLeast` with yes. */
  private readonly enough?: number;
  private readonly isWhole: boolean;
  private lastYield: number;
  private stage?: Stage;
  /** The result's clique has usually just been reported, and checking a huge one twice would delay a stop. */
  private checked?: { readonly clique: readonly number[]; readonly labels: readonly string[] };

  constructor(
    readonly input: Graph,
    readonly problem: Problem,
    readonly options: SolveOptions,
    readonly host: Host,
    private readonly startedAt = host.now(),
  ) {
    this.graph = problem.graph;
    this.seed = options.seed ?? DEFAULT_SEED;
    this.foundBy = options.method === undefined || options.method === 'auto' ? 'reduce' : options.method;
    this.lastYield = startedAt;
    const weights = options.weighted ? input.weights : undefined;
    this.isWhole =
      !weights || (weights.every(Number.isInteger) && Number.isSafeInteger(weights.reduce((a, b) => a + b, 0)));
    if (options.atLeast !== undefined) this.enough = this.justBelow(options.atLeast) - problem.offset;
  }

  get seconds(): number {
    return (this.host.now() - this.startedAt) / 1000;
  }

  /** The size or weight of `clique` in the user's terms. */
  get value(): number {
    return this.best + this.problem.offset;
  }

  /** The run whose clique is the answer: this one, unless it has adopted another's. */
  get finder(): Run {
    return this.adopted ?? this;
  }

  /** The bounds have met, or have decided `atLeast`. */
  get isAnswered(): boolean {
    return this.best >= this.upperBound || this.answer !== 'unknown';
  }

  /** The answer to `atLeast`, which is unknown if that was not asked. */
  get answer(): 'yes' | 'no' | 'unknown' {
    if (this.enough === undefined) return 'unknown';
    if (this.best > this.enough) return 'yes';
    return this.upperBound <= this.enough ? 'no' : 'unknown';
  }

  /** A clique worth this much ends the run early. */
  get wanted(): number {
    return (this.options.atLeast ?? Number.POSITIVE_INFINITY) - this.problem.offset;
  }

  /** Only cliques worth more than this are of interest. */
  get floor(): number {
    return Math.max(this.best, this.enough ?? 0);
  }

  /** The floor that lets through just the cliques worth `value` or more. */
  justBelow(value: number): number {
    return this.isWhole ? Math.ceil(value) - 1 : value - Math.max(ROUNDING * value, Number.MIN_VALUE);
  }

  get interruption(): 'cancelled' | 'time-limit' | undefined {
    if (this.host.isCancelled()) return 'cancelled';
    return this.seconds >= (this.options.timeLimit ?? Number.POSITIVE_INFINITY) ? 'time-limit' : undefined;
  }

  /** Call between slices of at most a few tens of milliseconds. Resolves to false once interrupted. */
  async mayContinue(): Promise<boolean> {
    this.betweenSlices?.();
    if (this.host.now() - this.lastYield >= YIELD_MS) {
      await this.host.yieldToEventLoop();
      this.lastYield = this.host.now();
    }
    return this.interruption === undefined;
  }

  /**
   * As `mayContinue`, for work that a checkpoint cannot record half done. A resumed run finishes that whatever the time
   * limit, or a series of short runs would repeat it for ever.
   */
  async mayPrepare(): Promise<boolean> {
    return (await this.mayContinue()) || (this.host.resume !== undefined && !this.host.isCancelled());
  }

  /** Runs `steps` to their outcome, or to nothing if `goesOn` says no first. */
  async follow<Outcome>(steps: Steps<Outcome>, goesOn = () => this.mayContinue()): Promise<Outcome | undefined> {
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
      if (!(await goesOn())) return undefined;
    }
  }

  /** Runs preparatory `steps` that have no outcome. Resolves to false if it was interrupted first. */
  async complete(steps: Steps<void>): Promise<boolean> {
    while (!steps.next().done) if (!(await this.mayPrepare())) return false;
    return true;
  }

  enter(stage: Stage): void {
    if (stage !== this.stage) this.host.onEvent?.({ type: 'stage', seconds: this.seconds, stage });
    this.stage = stage;
  }

  /** Keeps `clique` if it beats the best so far. */
  offer(clique: readonly number[], stage: Stage): boolean {
    const value = worth(this.graph, clique);
    if (value <= this.best) return false;
    this.clique = [...clique];
    this.best = value;
    this.foundBy = stage;
    if (this.value > this.finder.value) this.adopted = undefined;
    if (!this.adopted) this.reportClique();
    return true;
  }

  /** Gives the clique of another run on the same question as the answer, unless this run has a better one. */
  adopt(other: Run): void {
    if (other.value < this.value) return;
    if (other.problem !== this.problem) this.adopted = other;
    else [this.clique, this.best, this.foundBy] = [other.clique, other.best, other.foundBy];
    this.reportClique();
  }

  /** Takes a proved bound on every clique of `graph`, and the argument behind it. */
  tighten(bound: number, ground: Ground = { kind: 'bound' }): void {
    // A colouring wins a tie, since a checkpoint keeps only its count and a resumed run finds the colours again.
    if (bound < this.upperBound || (bound === this.upperBound && ground.colourOf)) this.ground = ground;
    if (bound >= this.upperBound) return;
    this.upperBound = bound;
    this.reportBounds({});
  }

  reportBounds(detail: Pick<BoundsEvent, 'done' | 'secondsLeft' | 'clique' | 'foundBy'>): void {
    const best = this.finder.value;
    const bounds = { best, upperBound: Math.max(best, this.upperBound + this.problem.offset) };
    this.host.onEvent?.({ type: 'bounds', seconds: this.seconds, ...bounds, ...detail });
  }

  report(event: Omit<IterationEvent, 'seconds'> | Omit<LevelEvent, 'seconds'>): void {
    this.host.onEvent?.({ ...event, seconds: this.seconds });
  }

  labelOf(vertex: number): string {
    return labelOf(this.input, this.problem.origin(vertex));
  }

  /** A solver's clique as the user gets it: lifted, checked against the input, and named. */
  checkedLabels(clique: readonly number[]): string[] {
    if (clique !== this.checked?.clique)
      this.checked = { clique, labels: this.checkedMembers(this.problem.lift(clique).sort((a, b) => a - b)) };
    return [...this.checked.labels];
  }

  /** As `checkedLabels`, for vertices of the input. */
  checkedMembers(members: readonly number[]): string[] {
    const fault = findFault(this.input, members, this.options.complement);
    if (fault) throw new Error(`A solver returned a set that fails the check at vertices ${fault.join(' and ')}.`);
    return members.map((vertex) => labelOf(this.input, vertex));
  }

  private reportClique(): void {
    const { finder } = this;
    if (this.host.onEvent) this.reportBounds({ clique: finder.checkedLabels(finder.clique), foundBy: finder.foundBy });
  }
}
