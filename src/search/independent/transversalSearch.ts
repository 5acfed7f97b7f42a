// The TypeScript face of the searches in src/kernel/assembly/transversal and walk. A graph that encodes constraints,
// such as a satisfiability problem or the frb family, has a clique for each choice to make, and its largest independent
// set takes one vertex from each. Searching only among such choices finds it far sooner than general local search.
import { type Adjacency, density } from '../../graph/graph';
import weighted from '../../kernel/compiled/transversal';
import walk from '../../kernel/compiled/walk';
import { instantiate } from '../../kernel/instantiate';
import { type Loan, Pool } from '../../kernel/pool';
import { DEFAULT_TUNING } from '../tuning';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  prepare(cliques: number, vertices: number, edges: number): void;
  begin(edges: number, seed: number): void;
  search(work: number): void;
  readonly starts: WebAssembly.Global;
  readonly ends: WebAssembly.Global;
  readonly bestChoice: WebAssembly.Global;
  readonly fewestConflicts: WebAssembly.Global;
}

/** V8 swaps in optimised code only between calls, so no call is long. */
const WORK_PER_CALL = 200_000;
/** The walk counts in bytes. Its rows must stay in the cache, and pay only where each 16 bytes hold an edge or so. */
const WALK = { mostCliques: 256, mostVertices: 4096, leastDensity: 1 / 16 };

const [walkPool, weightedPool] = [walk, weighted].map((code) => new Pool(() => instantiate<Kernel>(code)));

export class TransversalSearch {
  private readonly loan: Loan<Kernel>;
  /** The graph's vertex for each of the kernel's. */
  private readonly origins: number[];
  private best: number[] = [];
  private listedConflicts = Number.POSITIVE_INFINITY;

  /** `cliques` is a partition of the graph's vertices. */
  constructor(
    private readonly graph: Adjacency,
    private readonly cliques: readonly (readonly number[])[],
    seed: number,
    tuning = DEFAULT_TUNING,
  ) {
    const { vertexCount, edgeCount, offsets, neighbours } = graph;
    const isSmall = cliques.length <= WALK.mostCliques && vertexCount <= WALK.mostVertices;
    this.loan = (tuning.walk && isSmall && density(graph) >= WALK.leastDensity ? walkPool : weightedPool).borrow();
    const kernel = this.loan.instance;
    kernel.prepare(cliques.length, vertexCount, edgeCount);
    const [starts, ends] = [kernel.starts, kernel.ends].map(
      ({ value }) => new Uint32Array(kernel.memory.buffer, value),
    );
    this.origins = cliques.flat();
    const renamed = new Uint32Array(vertexCount);
    for (let v = 0; v < vertexCount; v++) renamed[this.origins[v]] = v;
    let filled = 0;
    for (const [index, clique] of cliques.entries()) {
      starts[index + 1] = starts[index] + clique.length;
      for (const v of clique) {
        for (let at = offsets[v]; at < offsets[v + 1]; at++) {
          if (renamed[neighbours[at]] >= starts[index]) continue;
          ends[filled++] = renamed[v];
          ends[filled++] = renamed[neighbours[at]];
        }
      }
    }
    kernel.begin(filled / 2, seed);
  }

  /** Continues for about `work`, and returns the largest independent set so far. */
  run(work: number): readonly number[] {
    const kernel = this.loan.instance;
    for (let left = work; left > 0; left -= WORK_PER_CALL) kernel.search(Math.min(left, WORK_PER_CALL));
    if (kernel.fewestConflicts.value < this.listedConflicts) this.best = this.withoutConflicts();
    this.listedConflicts = kernel.fewestConflicts.value;
    return this.best;
  }

  close(): void {
    this.loan.end();
  }

  private withoutConflicts(): number[] {
    const { origins } = this;
    const kernel = this.loan.instance;
    const { vertexCount, offsets, neighbours } = this.graph;
    const isBlocked = new Uint8Array(vertexCount);
    const set: number[] = [];
    for (const chosen of new Uint32Array(kernel.memory.buffer, kernel.bestChoice.value, this.cliques.length)) {
      const v = origins[chosen];
      if (isBlocked[v]) continue;
      set.push(v);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) isBlocked[neighbours[at]] = 1;
    }
    return set;
  }
}
