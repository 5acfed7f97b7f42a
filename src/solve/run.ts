// The state of one run, which every stage reads and improves.
import type { Level } from '../dynamics/iteration';
import { type Adjacency, type Graph, worth } from '../graph/graph';
import { labelOf } from '../graph/labels';
import { lift, originOf } from '../graph/reduction';
import type { HelperListener, HelperPort, Job } from '../search/helpers';
import { DEFAULT_TUNING, type Tuning } from '../search/tuning';
import { findFault } from '../verify/cliqueCheck';
import type { Checkpoint } from './checkpoint/format';
import { deadlineAfter, type Task } from './drive';
import type { BoundsEvent, IterationEvent, LevelEvent } from './events';
import type { Host } from './host';
import { DEFAULT_SEED, type Method, type SolveOptions } from './options';
import { justBelow, type Precision, precisionOf } from './precision';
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
  /** For a bound: whether it is a checked dual of the linear programme, comes from elimination, or rests on HiGHS. */
  readonly isPriced?: boolean;
  readonly isEliminated?: boolean;
  readonly isNumerical?: boolean;
}

/** The cliques that `all` has listed and checked, as vertices of the input and by their labels. */
export interface Listing {
  readonly cliques: { readonly members: readonly number[]; readonly labels: readonly string[] }[];
  readonly isCapped: boolean;
  isInterrupted: boolean;
}

/** The state that the stages of one solve share: the problem, its bounds, and the way out to the listener. */
export class Run implements Task {
  /** Cliques and bounds in this class are in the terms of its graph. It is unreduced until the first stage restates it. */
  problem: Problem;
  isRestated = false;
  readonly method: Method;
  readonly seed: number;
  readonly tuning: Tuning;
  readonly startedAt: number;
  readonly deadline: number;
  /** The checkpoint from which the run goes on. */
  readonly resumed?: Checkpoint;
  interruption?: Task['interruption'];
  /** A good set of the input that is known beforehand, and no rule of reduction applies to the input. */
  hint?: readonly number[];
  clique: readonly number[] = [];
  /** The size of `clique`, or its weight. */
  best = 0;
  foundBy: StageName;
  /** If the answer has only tied an earlier clique, the stage that found that. */
  firstReachedBy?: StageName;
  upperBound = Number.POSITIVE_INFINITY;
  ground: Ground = { kind: 'bound' };
  /** The work and the branches of the search, over all threads and earlier runs. Some branches may not be counted. */
  readonly work = { exact: 0, local: 0, conflicts: 0 };
  /** All that this thread's search has cost, with its planning and estimates, on top of the work of earlier runs. */
  spent: number;
  branches: number | undefined = 0;
  /** The stages fill these four, and the result passes them on. */
  readonly levels: Level[] = [];
  readonly notes: string[] = [];
  listing?: Listing;
  wholeColouring?: Uint32Array;
  /** A run that has the answer, in the terms of a problem other than this run's. */
  private adopted?: Run;
  private readonly isWhole: boolean;
  private readonly precision: Precision;
  private finest?: number;
  private stage?: StageName;
  /** The result's clique has usually just been reported, and checking a huge one twice would delay a stop. */
  private checked?: { readonly clique: readonly number[]; readonly labels: readonly string[] };

  constructor(
    readonly input: Graph,
    readonly options: SolveOptions,
    readonly host: Host,
  ) {
    this.startedAt = host.now();
    this.deadline = deadlineAfter(this.startedAt, options.timeLimit);
    this.problem = unreducedProblem(input, options);
    this.method = options.method ?? 'auto';
    this.seed = options.seed ?? DEFAULT_SEED;
    this.tuning = host.tuning ?? DEFAULT_TUNING;
    this.resumed = this.isProving ? host.resume : undefined;
    this.spent = Object.values(this.resumed?.work ?? {}).reduce((a, b) => a + b, 0);
    this.foundBy = this.method === 'auto' ? 'reduce' : this.method;
    const weights = options.weighted ? input.weights : undefined;
    this.precision = precisionOf(weights);
    this.isWhole = this.precision.isWhole;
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
    return justBelow(this.precision, value);
  }

  /** Takes up the problem that the stages are to search. If that numbers its vertices anew, any set must be adopted. */
  restate(problem: Problem): void {
    this.upperBound += this.problem.offset - problem.offset;
    [this.problem, this.isRestated] = [problem, true];
    if (this.value > this.finder.value) this.adopted = undefined;
  }

  /** The best that can be made of a bound. */
  roundedDown(bound: number): number {
    return this.isWhole ? Math.floor(bound) : bound;
  }

  /** The least difference between sets that must not be overlooked: 1, or else the least weight above 0. */
  get finestWeight(): number {
    if (this.isWhole) return 1;
    this.finest ??= this.input.weights?.reduce(
      (least, weight) => (weight > 0 ? Math.min(least, weight) : least),
      Infinity,
    );
    return this.finest ?? 1;
  }

  get hasRoomForHelper(): boolean {
    return this.host.threads !== undefined && (this.host.threads.room ?? 1) > 0;
  }

  /** How many threads can work beside this one. A note says so if the run was to have more. */
  helperCount(): number {
    const { threads } = this.host;
    const wanted = threads ? (this.options.threads ?? threads.cores) - 1 : 0;
    const room = wanted > 0 ? (threads?.room ?? wanted) : 0;
    if (room < wanted)
      this.note(`Only ${room + 1} of ${wanted + 1} threads fit in this process's addresses (ulimit -v).`);
    return Math.min(wanted, room);
  }

  startHelper<Name extends Job>(job: Name, graph: Adjacency, listener: HelperListener<Name>): HelperPort<Name> {
    if (!this.host.threads) throw new Error('This host has no threads.');
    return this.host.threads.start({ job, graph, tuning: this.tuning }, listener);
  }

  noteLostHelper(reason: string): void {
    this.note(`A helper thread was lost (${reason}). The others took over its work.`);
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  /** A run for the best independent set of a graph that comes from this run's, with the same method and threads. */
  within(conflicts: Graph, hooks: Pick<Host, 'resume' | 'onEvent'> = {}): Run {
    const { method, threads, seed, timeLimit, weighted } = this.options;
    const { now, isCancelled, yieldToEventLoop, tuning } = this.host;
    const host = { ...hooks, now, isCancelled, yieldToEventLoop, tuning, threads: this.host.threads };
    const own = new Run(conflicts, { method, threads, seed, timeLimit, weighted, complement: true }, host);
    // Reductions leave crumbs of weight by rounding, so what must be told apart is decided by the user's own weights.
    if (!own.isWhole) own.finest = this.finestWeight;
    return own;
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
    if (this.adopted && this.value <= this.adopted.value) return true;
    [this.adopted, this.firstReachedBy] = [undefined, undefined];
    this.reportClique();
    return true;
  }

  /** Gives the clique of another run on the same question as the answer, unless this run has a better one. */
  adopt(other: Run): void {
    const { finder } = this;
    // Sums of decimals may differ in their last digits.
    const gain = (other.value - this.value) / Math.max(this.value, Number.MIN_VALUE);
    if (gain < 0) return;
    const isTie = gain < ROUNDING && finder !== other && finder.foundBy !== other.foundBy && this.value > 0;
    this.firstReachedBy = isTie ? finder.foundBy : undefined;
    // A problem that is still to be restated will number its vertices anew, so no set may be kept in its terms.
    if (other.problem !== this.problem || !this.isRestated) this.adopted = other;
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

  reportBounds(detail: Pick<BoundsEvent, 'done' | 'secondsLeft' | 'clique' | 'foundBy' | 'firstReachedBy'>): void {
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
    const { finder, firstReachedBy } = this;
    if (!this.host.onEvent) return;
    this.reportBounds({ clique: finder.checkedLabels(finder.clique), foundBy: finder.foundBy, firstReachedBy });
  }
}
