// Searches a large sparse graph one small neighbourhood at a time, so that memory stays linear.
import { type Adjacency, degree, neighboursOf } from '../../graph/graph';
import { runToEnd, type Steps } from '../../graph/steps';
import { type Kernel, MOST_CANDIDATES } from './kernel';
import type { Branched, Subproblem } from './subproblem';

const BATCH = 1024;

/** Whether these vertices are too many, for their edges, to go into one bit matrix. */
export function isTooSparse({ graph, tuning }: Pick<Kernel, 'graph' | 'tuning'>, vertices: readonly number[]): boolean {
  if (vertices.length <= tuning.smallMatrixVertices) return false;
  const enough = tuning.leastMatrixDensity * vertices.length ** 2;
  if (vertices.length > MOST_CANDIDATES || 2 * graph.edgeCount < enough) return true;
  let ends = 0;
  for (const vertex of vertices) ends += Math.min(degree(graph, vertex), vertices.length);
  return ends < enough;
}

/** Takes the branches of a large sparse subproblem one at a time, straight from the lists of neighbours. */
export class SparseBranches {
  private readonly branches: Uint32Array;
  /** A branch may use the vertices of lower rank. */
  private readonly rank: Uint32Array;
  /** The rank of the first branch. */
  private readonly firstRank: number;
  private isLoaded = false;
  private taken = 0;
  private end: number;

  constructor(
    private readonly graph: Adjacency,
    private readonly whole: Subproblem,
  ) {
    this.branches = new Uint32Array(whole.branches ?? whole.candidates);
    this.end = this.branches.length;
    // The candidates that are not branches get distinct ranks too. With equal ranks, all the edges of a hub could end
    // up in its own row, which would make every neighbourhood that holds it slow to load.
    this.firstRank = whole.branches ? whole.candidates.length : 0;
    this.rank = new Uint32Array(graph.vertexCount).fill(this.firstRank + this.end);
    for (let i = 0; i < this.firstRank; i++) this.rank[whole.candidates[i]] = i;
    for (let i = 0; i < this.end; i++) this.rank[this.branches[i]] = this.firstRank + i;
  }

  get left(): number {
    return this.end - this.taken;
  }

  /** Readies the kernel for `advance`, in one long step unless the caller has taken these steps first. */
  *load(kernel: Kernel): Steps<void> {
    yield* kernel.loadEdges(this.rank);
    this.isLoaded = true;
  }

  /** Takes branches until one stays on the kernel's empty stack, or `budget` is spent. Returns what the last had chosen. */
  advance(kernel: Kernel, budget: number): number[] {
    if (!this.isLoaded) runToEnd(this.load(kernel));
    const batch = this.branches.subarray(this.taken, Math.min(this.end, this.taken + BATCH));
    this.taken += kernel.pushNeighbourhoods(this.whole.chosen, batch, budget);
    return [...this.whole.chosen, this.branches[this.taken - 1]];
  }

  /** One of the branches that are left, for sampling. `share` runs from 0, the next branch, to 1. */
  peek(share: number): Subproblem {
    const vertex = this.branches[this.taken + Math.floor(share * this.left)];
    const candidates = neighboursOf(this.graph, vertex).filter((other) => this.rank[other] < this.rank[vertex]);
    return { chosen: [...this.whole.chosen, vertex], candidates: Array.from(candidates) };
  }

  dropLastBranches(count: number): void {
    this.end -= count;
  }

  describe(): Branched {
    const { chosen, candidates } = this.whole;
    const usable = candidates.filter((vertex) => this.rank[vertex] < this.firstRank + this.end);
    return { chosen, candidates: usable, branches: Array.from(this.branches.subarray(this.taken, this.end)) };
  }
}
