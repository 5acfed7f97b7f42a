// A run answers one question on one graph. It ties together the ledger, which holds what is known, and the environment,
// in which the stages work. Only the schedule, checkpoints and the result see a run; a stage gets a view.
import type { Adjacency, Graph } from '../graph/graph';
import { unreduced } from '../graph/reduction';
import { excludedVertices, requiredVertices } from '../graph/required';
import type { Checkpoint } from './checkpoint/format';
import { isSuspect } from './checkpoint/trust';
import { Environment, type Estimate } from './environment';
import type { Host } from './host';
import { type CheckedSet, type Find, Ledger } from './ledger';
import type { SolveOptions } from './options';
import { justBelow, precisionOf } from './precision';
import { type Problem, plainGraph } from './problem';
import type { StageName } from './result';
import { View } from './view';

/** The cliques that `all` has listed and checked. */
export interface Listing {
  readonly cliques: CheckedSet[];
  readonly isCapped: boolean;
  isInterrupted: boolean;
}

export class Run {
  readonly ledger: Ledger;
  readonly environment: Environment;
  /** The input without its names, and without weights that the question does not use. */
  readonly plain: Adjacency;
  /** The checkpoint that the host has given, if the method can use one. */
  readonly given?: Checkpoint;
  /** The same, unless a fault of its release may have spoilt its bound. Only its best set is then taken. */
  readonly resumed?: Checkpoint;
  /** The given checkpoint has been read to its end, so a new one would lose nothing. */
  isRestored = false;
  /** The problem in whose numbering checkpoints are written, once there is one. */
  searched?: Problem;
  listing?: Listing;
  wholeColouring?: Uint32Array;
  /** When the best size or weight was first reached. */
  reached = { best: 0, seconds: 0 };
  private reported?: Find;

  constructor(
    readonly input: Graph,
    readonly options: SolveOptions,
    readonly host: Host,
    /** The run whose graph this one's comes from. */
    outer?: Run,
  ) {
    const { method = 'auto', complement = false, atLeast } = options;
    this.plain = plainGraph(input, options);
    const { weights } = this.plain;
    const own = precisionOf(weights);
    // Reductions leave crumbs of weight by rounding, so what must be told apart is decided by the user's own weights.
    const precision = outer && !own.isWhole ? { ...own, finest: outer.ledger.question.precision.finest } : own;
    const [required, excluded] = [requiredVertices(input, options), excludedVertices(input, options)];
    const question = { complement, weights, required, excluded, atLeast, precision };
    const optimum = host.knownOptimum?.(input, options);
    this.ledger = new Ledger(input, question, { onChange: () => this.reportBounds({}), optimum });
    this.given = method === 'auto' || method === 'exact' ? host.resume : undefined;
    const counts = { vertices: input.vertexCount, edges: input.edgeCount };
    // The checkpoint of a group has been judged as a part of the outer one.
    this.resumed = this.given && !outer && isSuspect(this.given, counts) ? undefined : this.given;
    this.environment = new Environment(options, host, (estimate) => this.reportBounds(estimate), this.resumed?.work);
  }

  /** Only the methods that can prove their answer have checkpoints. */
  get isProving(): boolean {
    return this.environment.method === 'auto' || this.environment.method === 'exact';
  }

  get isSettled(): boolean {
    return this.ledger.conclusion.isSettled;
  }

  /** The stage that has found the best set or, if no search has, the one that is to be named for it. */
  get foundBy(): StageName {
    const { method } = this.environment;
    return this.ledger.find?.foundBy ?? (method === 'auto' ? 'reduce' : method);
  }

  /** The view of the input as it stands, for a set that comes in the input's own numbering. */
  get inputView(): View {
    const { plain, ledger } = this;
    const isUncomplemented = ledger.question.complement;
    return new View(ledger, { ...unreduced(plain), graph: plain, isUncomplemented, isReduced: false });
  }

  /** Makes `problem` the one that checkpoints describe, and returns the view of it that the stages get. */
  search(problem: Problem): View {
    this.searched = problem;
    const view = new View(this.ledger, problem);
    // The vertices that the reductions have taken are a set already.
    view.offer([], this.environment.method === 'auto' ? 'reduce' : this.environment.method);
    return this.resumed?.isPart ? view.asPart() : view;
  }

  /** A run for the best independent set of a graph that comes from this run's, with the same method and threads. */
  within(conflicts: Adjacency, hooks: Pick<Host, 'resume' | 'onEvent'> = {}): Run {
    const { method, threads, seed, timeLimit, weighted } = this.options;
    const { now, isCancelled, yieldToEventLoop, tuning, knownOptimum } = this.host;
    const host = { ...hooks, now, isCancelled, yieldToEventLoop, tuning, knownOptimum, threads: this.host.threads };
    const graph: Graph = { ...conflicts, labels: { kind: 'range', first: 0 } };
    return new Run(graph, { method, threads, seed, timeLimit, weighted, complement: true }, host, this);
  }

  private reportBounds(estimate: Estimate): void {
    const { host, ledger, environment } = this;
    const { best, upperBound, find, firstReachedBy } = ledger;
    if (justBelow(ledger.question.precision, best) >= this.reached.best && best > this.reached.best)
      this.reached = { best, seconds: environment.seconds };
    // A listener draws both bounds, so a set that comes before any bound is reported with the first.
    if (!host.onEvent || upperBound === Number.POSITIVE_INFINITY) return;
    const clique = find === this.reported ? [] : ledger.bestSet.labels;
    this.reported = find;
    const found = clique.length > 0 && { clique, foundBy: this.foundBy, firstReachedBy };
    host.onEvent({ type: 'bounds', seconds: environment.seconds, best, upperBound, ...estimate, ...found });
  }
}
