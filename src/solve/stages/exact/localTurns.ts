// Decides how much of a long proof goes to looking for a better clique, and does that looking.
import { inducedSubgraph } from '../../../graph/subgraph';
import type { Subproblem } from '../../../search/exact/subproblem';
import { LocalSearch } from '../../../search/local/localSearch';
import type { Run } from '../../run';
import type { ParallelSearch } from './parallelSearch';

const SLICE_WORK = 1_000_000;
/** A better clique cannot save more than the proof would cost, so local search gets only a share of that cost. */
const SHARE_OF_PROOF = 0.05;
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

/** The part of `auto` that looks for better cliques instead of a proof. */
export class LocalTurns {
  private search?: { readonly vertices: Uint32Array; readonly local: LocalSearch };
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
    const allowance = Math.min(SHARE_OF_PROOF * (work + remaining), most);
    const setUp = this.search ? 0 : SET_UP_WORK + SET_UP_WORK_PER_EDGE * this.run.graph.edgeCount;
    if (allowance > setUp + this.work * (1 + LEAST_TURN_SHARE)) this.turnEnd = allowance;
    return this.work < Math.min(this.turnEnd, allowance);
  }

  /** Returns the work done. */
  advance(): number {
    this.run.enter('local');
    this.searchLocally();
    this.work += SLICE_WORK;
    return SLICE_WORK;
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
