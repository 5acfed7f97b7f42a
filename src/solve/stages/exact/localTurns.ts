// Decides how much of a long proof goes to looking for a better clique, and does that looking.
import { type Adjacency, density } from '../../../graph/graph';
import type { Steps } from '../../../graph/steps';
import { inducedSubgraph, MOST_COMPLEMENTED } from '../../../graph/subgraph';
import { colourClasses } from '../../../search/exact/colourOrder';
import { LEAST_DENSITY } from '../../../search/exact/plan';
import type { Subproblem } from '../../../search/exact/subproblem';
import { isNearlyTight, TransversalSearch } from '../../../search/independent/transversalSearch';
import { LocalSearch } from '../../../search/local/localSearch';
import { conflictsAmong } from '../../problem';
import type { Run } from '../../run';
import type { ParallelSearch } from './parallelSearch';

const SLICE_WORK = 1_000_000;
/** A better clique cannot save more than the proof would cost, so local search gets only a share of that cost. */
const SHARE_OF_PROOF = 0.05;
/** A clique that meets the bound saves all of the proof, so a search for one gets more. */
const SHARE_FOR_TRANSVERSAL = 0.5;
/** While that search runs, general local search gets only one slice in this many. */
const SLICES_PER_GENERAL = 5;
/** When a proof is out of reach that share is vast, so it is also held to a multiple of the exact search's work. */
const MOST_AHEAD = 4;
/** After this much work local search rarely finds more, so from then on it gets only a small share. */
const AMPLE_WORK = 20_000_000_000;
const LATE_SHARE = 0.04;
/** Turns grow with the run, so that the stages do not flicker. */
const LEAST_TURN_SHARE = 0.25;
/** What starting the local search costs. A large sparse network is often proved in less. */
const SET_UP_WORK = 10_000_000;
const SET_UP_WORK_PER_EDGE = 30;

/** `conflicts` is the complement among `vertices`, and `classes` are cliques that cover it. */
interface ColouredVertices {
  readonly vertices: Uint32Array;
  readonly conflicts: Adjacency;
  readonly classes: readonly (readonly number[])[];
}

/** The part of `auto` that looks for better cliques instead of a proof. */
export class LocalTurns {
  private search?: { readonly vertices: Uint32Array; readonly local: LocalSearch };
  /** Each step is a slice of the search for a clique that meets a colouring. It ends if no colouring is near enough. */
  private transversal?: Steps<void>;
  private hasTransversalEnded = false;
  private turnEnd = 0;

  constructor(
    private readonly run: Run,
    /** Its candidates are the vertices that a better clique can use. */
    private readonly root: () => Subproblem,
    public work: number,
  ) {}

  /** Gives local search a turn if it has fallen well behind its allowance. */
  isDue({ work, remaining }: ParallelSearch): boolean {
    const most = Math.min(MOST_AHEAD * work, Math.max(AMPLE_WORK, LATE_SHARE * work));
    const allowance = Math.min(
      (this.seeksTransversal ? SHARE_FOR_TRANSVERSAL : SHARE_OF_PROOF) * (work + remaining),
      most,
    );
    const setUp = this.search ? 0 : SET_UP_WORK + SET_UP_WORK_PER_EDGE * this.run.graph.edgeCount;
    if (allowance > setUp + this.work * (1 + LEAST_TURN_SHARE)) this.turnEnd = allowance;
    return this.work < Math.min(this.turnEnd, allowance);
  }

  /** Returns the work done. */
  advance(): number {
    this.run.enter('local');
    if (this.seeksTransversal && (this.work / SLICE_WORK) % SLICES_PER_GENERAL !== 0) {
      this.transversal ??= this.seekTransversal();
      this.hasTransversalEnded = this.transversal.next().done ?? false;
    } else this.searchLocally();
    this.work += SLICE_WORK;
    return SLICE_WORK;
  }

  /** Takes a colouring of an unweighted graph's candidates, and returns whether a clique that meets it is worth seeking. */
  aimAt(colouring: ColouredVertices): boolean {
    this.tighten(colouring);
    if (this.seeksTransversal) this.transversal = this.seekTransversal(colouring);
    return this.seeksTransversal;
  }

  private get seeksTransversal(): boolean {
    const { graph, best, upperBound } = this.run;
    const isSuited = !graph.weights && graph.vertexCount <= MOST_COMPLEMENTED && density(graph) >= LEAST_DENSITY;
    return isSuited && !this.hasTransversalEnded && isNearlyTight(best, upperBound);
  }

  private tighten({ vertices, classes }: ColouredVertices): void {
    const { run } = this;
    const colourOf = new Uint32Array(run.graph.vertexCount);
    for (const [index, members] of classes.entries())
      for (const place of members) colourOf[vertices[place]] = index + 1;
    run.tighten(Math.max(run.floor, classes.length), { kind: 'colouring', colours: classes.length, colourOf });
  }

  private *colour(): Steps<ColouredVertices> {
    const vertices = Uint32Array.from(this.root().candidates).sort();
    const conflicts = conflictsAmong(this.run.problem, vertices);
    const colouring = { vertices, conflicts, classes: yield* colourClasses(conflicts) };
    this.tighten(colouring);
    return colouring;
  }

  private *seekTransversal(given?: ColouredVertices): Steps<void> {
    const { run } = this;
    const { vertices, conflicts, classes } = given ?? (yield* this.colour());
    // The run's bound may be lower than any colouring gives, and then no clique has a vertex of each colour.
    const search = new TransversalSearch(conflicts, classes, run.seed + this.work);
    while (classes.length <= run.upperBound) {
      run.offer(
        search.run(SLICE_WORK).map((index) => vertices[index]),
        'local',
      );
      yield;
    }
  }

  private searchLocally(): void {
    const { run } = this;
    if (!this.search) {
      const vertices = Uint32Array.from(this.root().candidates).sort();
      // A resumed run must not repeat the steps that it has already tried.
      this.search = { vertices, local: new LocalSearch(inducedSubgraph(run.graph, vertices), run.seed + this.work) };
    }
    const { vertices, local } = this.search;
    const clique = local.run(SLICE_WORK, Math.min(run.upperBound, run.wanted)).map((index) => vertices[index]);
    run.offer(clique, 'local');
  }
}
