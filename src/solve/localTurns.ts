import { inducedSubgraph } from '../graph/subgraph';
import { LocalSearch } from '../search/local/localSearch';
import type { Descent } from './descent';
import type { Run } from './run';

const SLICE_WORK = 1_000_000;
/** A better clique cannot save more than the proof would cost, so local search gets a share of that... */
const SHARE_OF_PROOF = 0.1;
/** ...paid out at this multiple of the exact search's own work, which matters when a proof is out of reach... */
const MOST_AHEAD = 4;
/** ...and, after this much, only a small share, since it rarely finds more by then. */
const AMPLE_WORK = 20_000_000_000;
const LATE_SHARE = 0.04;
/** Turns grow with the run, so that the stages do not flicker. */
const LEAST_TURN_SHARE = 0.25;

/** The local search's side of `auto`: when it is its turn, and a slice of it. */
export class LocalTurns {
  private search?: { readonly vertices: Uint32Array; readonly local: LocalSearch };
  private turnEnd = 0;
  /** While there is one, it gets every other slice. */
  descent?: Descent;

  constructor(
    private readonly run: Run,
    /** The vertices that a better clique can use. */
    private readonly useful: () => readonly number[],
    public work: number,
  ) {}

  /** Gives local search a turn if it has fallen well behind its allowance. */
  isDue(exactWork: number, remaining: number): boolean {
    const allowance = Math.min(
      SHARE_OF_PROOF * (exactWork + remaining),
      MOST_AHEAD * exactWork,
      Math.max(AMPLE_WORK, LATE_SHARE * exactWork),
    );
    if (allowance > this.work * (1 + LEAST_TURN_SHARE)) this.turnEnd = allowance;
    return this.work < Math.min(this.turnEnd, allowance);
  }

  advance(): void {
    const { run } = this;
    run.enter('local');
    this.work += SLICE_WORK;
    if (this.descent && !this.descent.isOver && (this.work / SLICE_WORK) % 2 === 0) {
      this.descent.advance(SLICE_WORK);
      return;
    }
    if (!this.search) {
      const vertices = Uint32Array.from(this.useful()).sort();
      // A resumed run must not repeat the steps that it has already tried.
      this.search = { vertices, local: new LocalSearch(inducedSubgraph(run.graph, vertices), run.seed + this.work) };
    }
    const { vertices, local } = this.search;
    const clique = local.run(SLICE_WORK, Math.min(run.upperBound, run.wanted));
    run.offer(
      clique.map((index) => vertices[index]),
      'local',
    );
  }
}
