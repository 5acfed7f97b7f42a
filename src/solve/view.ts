// A view is all that a stage sees of a question: one graph, in which it seeks a best set. That graph may be reduced,
// complemented or pruned. The view knows how, so it lifts the sets that it is offered, and allows in every bound for
// what it has left out. All numbers and vertices that pass through it are those of its own graph.
//
// A view never changes. Its amounts are read from the ledger, so they follow what other stages find.
import { type Adjacency, worth } from '../graph/graph';
import { labelOf } from '../graph/labels';
import { lift, originOf } from '../graph/reduction';
import { inducedSubgraph } from '../graph/subgraph';
import { tooLittleFor } from './conclusion';
import type { Ground, LiftedGround } from './ground';
import type { Ledger } from './ledger';
import { fallsShort, justAbove } from './precision';
import { conflictsAmong, type Problem } from './problem';
import type { StageName } from './result';

export type Sought = 'clique' | 'independent-set';

/** What a view makes of its problem. */
interface Selection {
  readonly graph: Adjacency;
  readonly seeks: Sought;
  /** The problem's vertex for each of the graph's, ascending. Without this they are the same. */
  readonly vertices?: Uint32Array;
  /** No set that the view leaves out is worth more than this. */
  readonly leftOutAtMost: number;
}

export class View {
  readonly graph: Adjacency;
  readonly seeks: Sought;

  constructor(
    private readonly ledger: Ledger,
    private readonly problem: Problem,
    private readonly selection: Selection = {
      graph: problem.graph,
      seeks: problem.isUncomplemented ? 'independent-set' : 'clique',
      leftOutAtMost: Number.NEGATIVE_INFINITY,
    },
  ) {
    this.graph = selection.graph;
    this.seeks = selection.seeks;
  }

  /** What a set must beat to improve on the answer. */
  get best(): number {
    const { ledger, problem } = this;
    const own = ledger.bestFindIn(problem);
    return own && own === ledger.find ? own.worth : Math.max(own?.worth ?? 0, ledger.best - problem.offset);
  }

  /** A search need not look at sets worth this or less. */
  get floor(): number {
    return Math.max(this.best, tooLittleFor(this.ledger.question) - this.problem.offset);
  }

  get upperBound(): number {
    const { upperBound, best, floor } = this.ledger;
    const own = upperBound - this.problem.offset;
    // As in `lifted`, a bound that has settled the question must do so in these terms too.
    return upperBound <= best ? this.best : upperBound <= floor ? Math.min(own, this.floor) : own;
  }

  /** A set worth this much settles the question, so a search may stop at it. */
  get goal(): number {
    return Math.min(this.upperBound, (this.ledger.question.atLeast ?? Number.POSITIVE_INFINITY) - this.problem.offset);
  }

  get isSettled(): boolean {
    return this.ledger.conclusion.isSettled;
  }

  /** The view is one task's share of a proof, so nothing that it rules out is a bound. */
  get isPart(): boolean {
    return this.selection.leftOutAtMost === Number.POSITIVE_INFINITY;
  }

  /** The least difference between sets that must not be overlooked. */
  get finestWeight(): number {
    return this.ledger.question.precision.finest;
  }

  /** A good set to start from. It may be worth less than `best`, whose set need not lie in this graph. */
  get startingSet(): readonly number[] {
    const { vertices } = this.selection;
    const set = this.ledger.bestFindIn(this.problem)?.set ?? [];
    if (!vertices) return set;
    const members = new Set(set);
    return [...vertices.keys()].filter((place) => members.has(vertices[place]));
  }

  /** Returns whether `set` is better than every earlier one of this graph. */
  offer(set: readonly number[], foundBy: StageName): boolean {
    const find = { reduction: this.problem, set: this.inProblem(set), worth: worth(this.graph, set), foundBy };
    return this.ledger.offer(find);
  }

  /** Takes a proved bound on every set of this view. */
  bound(value: number, ground: Ground): void {
    if (!this.isPart) this.ledger.bound(this.lifted(value), this.liftedGround(ground));
  }

  /** Whether a known set shows that this cannot be a bound. It is for claims from outside, which may be wrong. */
  refutes(bound: number): boolean {
    return fallsShort(this.ledger.question.precision, this.lifted(bound), this.ledger.best);
  }

  /** The best that can be made of a bound, since whole weights have whole sums. */
  roundedDown(bound: number): number {
    return this.ledger.question.precision.isWhole ? Math.floor(bound) : bound;
  }

  /** The same graph, for a technique that overlooks the sets worth `threshold` or less. */
  above(threshold = this.floor): View {
    return this.with({ leftOutAtMost: Math.max(threshold, this.selection.leftOutAtMost) });
  }

  /** The graph among `vertices`, which must ascend and hold every set that beats the present floor. */
  among(vertices: Uint32Array): View {
    return this.above().with({ graph: inducedSubgraph(this.graph, vertices), vertices: this.subset(vertices) });
  }

  /** As `among`, but the graph joins the pairs that cannot be in one set, so an independent set is sought. */
  conflictsAmong(vertices: Uint32Array): View {
    const subset = this.subset(vertices);
    return this.above().with({
      graph: conflictsAmong(this.problem, subset),
      seeks: 'independent-set',
      vertices: subset,
    });
  }

  /** The view of a cluster's task. The other tasks have the rest of the search, where any set may lie. */
  asPart(): View {
    return this.above(Number.POSITIVE_INFINITY);
  }

  labelOf(vertex: number): string {
    return labelOf(this.ledger.input, originOf(this.problem, this.selection.vertices?.[vertex] ?? vertex));
  }

  /** A set as a watcher sees it: lifted, checked and named, with its size or weight. */
  describe(set: readonly number[]): { labels: readonly string[]; value: number } {
    const find = { reduction: this.problem, set: this.inProblem(set), worth: worth(this.graph, set) };
    return { labels: this.ledger.check(find).labels, value: find.worth + this.problem.offset };
  }

  private with(change: Partial<Selection>): View {
    return new View(this.ledger, this.problem, { ...this.selection, ...change });
  }

  private inProblem(set: readonly number[]): number[] {
    const { vertices } = this.selection;
    return vertices ? set.map((vertex) => vertices[vertex]) : [...set];
  }

  private subset(places: Uint32Array): Uint32Array {
    const { vertices } = this.selection;
    return vertices ? places.map((place) => vertices[place]) : places;
  }

  private lifted(value: number): number {
    const { ledger } = this;
    const bound = Math.max(this.roundedDown(value), this.selection.leftOutAtMost);
    const sum = bound + this.problem.offset;
    if (ledger.question.precision.isWhole) return sum;
    // Rounding in that sum must neither make a proof nor spoil one, so it stays on its side of the best set and the floor.
    if (bound <= this.best) return Math.min(sum, ledger.best);
    if (bound <= this.floor) return Math.min(Math.max(sum, justAbove(ledger.best)), ledger.floor);
    return Math.max(sum, justAbove(ledger.floor));
  }

  private liftedGround({ colourOf, ...ground }: Ground): LiftedGround {
    const { ledger, problem, selection } = this;
    if (!colourOf || problem.isReduced) return { ...ground, isAfterReductions: problem.isReduced };
    const colourOfInput = (): Uint32Array => {
      const colours = new Uint32Array(ledger.input.vertexCount);
      for (const [v, colour] of colourOf.entries()) colours[originOf(problem, selection.vertices?.[v] ?? v)] = colour;
      // Each vertex that every set must contain has a colour of its own.
      for (const [index, v] of lift(problem, [], colours.length).entries())
        colours[v] = (ground.colours ?? 0) + 1 + index;
      return colours;
    };
    return { ...ground, isAfterReductions: false, colourOfInput };
  }
}
