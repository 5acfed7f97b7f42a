import { type Adjacency, degree, worth } from '../../graph/graph';
import { MOST_CANDIDATES } from './kernel';
import type { Branched, Subproblem } from './subproblem';

const SMALL_MATRIX = 512;
/** Below this density, loading each neighbourhood by itself costs less than cutting it out of one large matrix. */
const LEAST_MATRIX_DENSITY = 0.12;
const ABSENT = 0;
const NO_BRANCH = 1;
const FIRST_BRANCH = 2;

/** Whether these vertices are too many, for their edges, to go into one bit matrix. */
export function isTooSparse(graph: Adjacency, vertices: readonly number[]): boolean {
  if (vertices.length <= SMALL_MATRIX) return false;
  if (vertices.length > MOST_CANDIDATES) return true;
  let ends = 0;
  for (const vertex of vertices) ends += Math.min(degree(graph, vertex), vertices.length);
  return ends < LEAST_MATRIX_DENSITY * vertices.length ** 2;
}

/** Takes the branches of a large sparse subproblem one at a time, straight from the lists of neighbours. */
export class SparseWalk {
  /** Deterministic effort so far, in the kernel's units. */
  work = 0;
  private readonly branches: readonly number[];
  /** A branch may use the vertices of lower rank. */
  private readonly rank: Uint32Array;
  private readonly base: number;
  private taken = 0;
  private end: number;

  constructor(
    private readonly graph: Adjacency,
    private readonly whole: Subproblem,
  ) {
    this.branches = whole.branches ?? whole.candidates;
    this.end = this.branches.length;
    this.base = worth(graph, whole.chosen);
    this.rank = new Uint32Array(graph.vertexCount);
    for (const vertex of whole.candidates) this.rank[vertex] = NO_BRANCH;
    for (let i = 0; i < this.end; i++) this.rank[this.branches[i]] = FIRST_BRANCH + i;
  }

  get left(): number {
    return this.end - this.taken;
  }

  /** Takes the next branch. Returns nothing if it has too few neighbours to beat `floor`. */
  take(floor: number): Subproblem | undefined {
    return this.branchAt(this.taken++, floor);
  }

  /** Looks at the branch that lies a share of the way through those left. */
  peek(share: number, floor: number): Subproblem | undefined {
    return this.branchAt(this.taken + Math.floor(share * this.left), floor);
  }

  dropLastBranches(count: number): void {
    this.end -= count;
  }

  describe(): Branched {
    const { chosen, candidates } = this.whole;
    const usable = candidates.filter((vertex) => this.rank[vertex] < FIRST_BRANCH + this.end);
    return { chosen, candidates: usable, branches: this.branches.slice(this.taken, this.end) };
  }

  private branchAt(index: number, floor: number): Subproblem | undefined {
    const { graph, rank } = this;
    const { offsets, neighbours, weights } = graph;
    const vertex = this.branches[index];
    const candidates: number[] = [];
    for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
      const place = rank[neighbours[at]];
      if (place !== ABSENT && place < FIRST_BRANCH + index) candidates.push(neighbours[at]);
    }
    this.work += 30 + 3 * degree(graph, vertex);
    if (this.base + (weights?.[vertex] ?? 1) + worth(graph, candidates) <= floor) return undefined;
    this.work += 300;
    return { chosen: [...this.whole.chosen, vertex], candidates };
  }
}
