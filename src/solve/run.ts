// The state of one run, which every stage reads and improves.
import type { Level } from '../dynamics/iteration';
import { type Adjacency, type Graph, worth } from '../graph/graph';
import { labelOf } from '../graph/labels';
import { lift, originOf } from '../graph/reduction';
import { DEFAULT_TUNING, type Tuning } from '../search/tuning';
import { findFault } from '../verify/cliqueCheck';
import type { Checkpoint } from './checkpoint/format';
import type { BoundsEvent, IterationEvent, LevelEvent } from './events';
import type { Host } from './host';
import { DEFAULT_SEED, type Method, type SolveOptions } from './options';
import { type Problem, unreducedProblem } from './problem';
import type { Reason, StageName } from './result';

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

/** The cliques that `all` has listed and checked, as vertices of the input and by their labels. */
export interface Listing {
  readonly cliques: { readonly members: readonly number[]; readonly labels: readonly string[] }[];
  readonly isCapped: boolean;
  isInterrupted: boolean;
}

/** The state that the stages of one solve share: the problem, its bounds, and the way out to the listener. */
export class Run {
  /** Cliques and bounds in this class are in the terms of its graph. It is unreduced until the first stage restates it. */
  problem: Problem;
  isRestated = false;
  readonly method: Method;
  readonly seed: number;
  readonly tuning: Tuning;
  readonly startedAt: number;
  /** The checkpoint from which the run goes on. */
  readonly resumed?: Checkpoint;
  /** Why the stages have been told to stop. */
  interruption?: 'cancelled' | 'time-limit';
  clique: readonly number[] = [];
  /** The size of `clique`, or its weight. */
  best = 0;
  foundBy: StageName;
  upperBound = Number.POSITIVE_INFINITY;
  ground: Ground = { kind: 'bound' };
  /** The work and the branches of the search, over all threads and earlier runs. Some branches may not be counted. */
  readonly work = { exact: 0, local: 0 };
  branches: number | undefined = 0;
  /** The stages fill these four, and the result passes them on. */
  readonly levels: Level[] = [];
  readonly notes: string[] = [];
  listing?: Listing;
  wholeColouring?: Uint32Array;
  /** A run that has the answer, in the terms of a problem other than this run's. */
  private adopted?: Run;
  private readonly isWhole: boolean;
  private stage?: StageName;
  /** The result's clique has usually just been reported, and checking a huge one twice would delay a stop. */
  private checked?: { readonly clique: readonly number[]; readonly labels: readonly string[] };

  constructor(
    readonly input: Graph,
    readonly options: SolveOptions,
    readonly host: Host,
  ) {
    this.startedAt = host.now();
    this.problem = unreducedProblem(input, options);
    this.method = options.method ?? 'auto';
    this.seed = options.seed ?? DEFAULT_SEED;
    this.tuning = host.tuning ?? DEFAULT_TUNING;
    this.resumed = this.isProving ? host.resume : undefined;
    this.foundBy = this.method === 'auto' ? 'reduce' : this.method;
    const weights = options.weighted ? input.weights : undefined;
    this.isWhole =
      !weights || (weights.every(Number.isInteger) && Number.isSafeInteger(weights.reduce((a, b) => a + b, 0)));
  }

  /** The graph to search. */
  get graph(): Adjacency {
    return this.problem.graph;
  }

  /** Only the methods that can prove their answer have checkpoints. */
  get isProving(): boolean {
    return this.method === 'auto' || this.method === 'exact';
  }

  get seconds(): number {
    return (this.host.now() - this.startedAt) / 1000;
  }

  /** The size or weight of `clique` in the user's terms. */
  get value(): number {
    return this.best + this.problem.offset;
  }

  /** `clique` as vertices of the input, ascending. */
  get members(): number[] {
    return lift(this.problem, this.clique, this.input.vertexCount);
  }

  /** The run whose clique is the answer: this one, unless it has adopted another's. */
  get finder(): Run {
    return this.adopted ?? this;
  }

  /** The bounds have met. */
  get isOptimal(): boolean {
    const { finder } = this;
    return finder.best >= this.upperBound + (this.problem.offset - finder.problem.offset);
  }

  /** The bounds have met, or have decided `atLeast`. */
  get isAnswered(): boolean {
    return this.best >= this.upperBound || this.answer !== 'unknown';
  }

  /** The answer to `atLeast`, which is unknown if that was not asked. */
  get answer(): 'yes' | 'no' | 'unknown' {
    const { enough } = this;
    if (enough === undefined) return 'unknown';
    if (this.best > enough) return 'yes';
    return this.upperBound <= enough ? 'no' : 'unknown';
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

  /** Takes up the problem that the stages are to search. It must come before any clique or bound. */
  restate(problem: Problem): void {
    [this.problem, this.isRestated] = [problem, true];
  }

  /** A run for the best independent set of a graph that comes from this run's, with the same method and threads. */
  within(conflicts: Graph, hooks: Pick<Host, 'resume' | 'onEvent'> = {}): Run {
    const { method, threads, seed, timeLimit, weighted } = this.options;
    const { now, isCancelled, yieldToEventLoop, tuning } = this.host;
    const host = { ...hooks, now, isCancelled, yieldToEventLoop, tuning, threads: this.host.threads };
    return new Run(conflicts, { method, threads, seed, timeLimit, weighted, complement: true }, host);
  }

  enter(stage: StageName): void {
    if (stage !== this.stage) this.host.onEvent?.({ type: 'stage', seconds: this.seconds, stage });
    this.stage = stage;
  }

  /** Keeps `clique` if it beats the best so far. */
  offer(clique: readonly number[], stage: StageName): boolean {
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
    return labelOf(this.input, originOf(this.problem, vertex));
  }

  /** A solver's clique as the user gets it: lifted, checked against the input, and named. */
  checkedLabels(clique: readonly number[]): string[] {
    if (clique !== this.checked?.clique)
      this.checked = { clique, labels: this.checkedMembers(lift(this.problem, clique, this.input.vertexCount)) };
    return [...this.checked.labels];
  }

  /** As `checkedLabels`, for vertices of the input. */
  checkedMembers(members: readonly number[]): string[] {
    const fault = findFault(this.input, members, this.options.complement);
    if (fault) throw new Error(`A solver returned a set that fails the check at vertices ${fault.join(' and ')}.`);
    return members.map((vertex) => labelOf(this.input, vertex));
  }

  /** A clique worth more than this answers `atLeast` with yes. */
  private get enough(): number | undefined {
    const { atLeast } = this.options;
    return atLeast === undefined ? undefined : this.justBelow(atLeast) - this.problem.offset;
  }

  private reportClique(): void {
    const { finder } = this;
    if (this.host.onEvent) this.reportBounds({ clique: finder.checkedLabels(finder.clique), foundBy: finder.foundBy });
  }
}
