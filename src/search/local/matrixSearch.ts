// The TypeScript face of the WebAssembly local search in src/kernel/assembly/local.
import { type Adjacency, neighboursOf } from '../../graph/graph';
import compiled from '../../kernel/compiled/local';
import { instantiate } from '../../kernel/instantiate';
import { Pool } from '../../kernel/pool';
import type { Tuning } from '../tuning';

interface Kernel {
  prepare(vertexCount: number, weighted: boolean): void;
  loadRow(vertex: number, degree: number): void;
  begin(seed: number, ...strategies: boolean[]): void;
  search(work: number, enough: number): number;
  readonly rowInput: WebAssembly.Global;
  readonly weights: WebAssembly.Global;
  readonly bestMembers: WebAssembly.Global;
  readonly bestSize: WebAssembly.Global;
  readonly bestValue: WebAssembly.Global;
}

/** V8 swaps in optimised code only between calls, so no call is long. */
const WORK_PER_CALL = 200_000;

const pool = new Pool(() => instantiate<Kernel>(compiled));

/** The local search kernel, on a graph that is small or dense enough for a bit matrix. */
export class MatrixSearch {
  private readonly loan = pool.borrow();

  constructor(private readonly tuning: Tuning) {}

  /** Starts over on a graph of at least one vertex. */
  load(graph: Adjacency, seed: number): void {
    const kernel = this.loan.instance;
    const { vertexCount, weights } = graph;
    kernel.prepare(vertexCount, weights !== undefined);
    if (weights) new Float64Array(kernel.memory.buffer, kernel.weights.value).set(weights);
    const rowInput = new Uint32Array(kernel.memory.buffer, kernel.rowInput.value, vertexCount);
    for (let v = 0; v < vertexCount; v++) {
      const row = neighboursOf(graph, v);
      rowInput.set(row);
      kernel.loadRow(v, row.length);
    }
    const { leastUsedFirst, oldestFirst, kicks } = this.tuning;
    kernel.begin(seed, leastUsedFirst, oldestFirst, kicks);
  }

  /** The size or weight of the best clique. */
  get value(): number {
    return this.loan.instance.bestValue.value;
  }

  run(work: number, enough: number): number[] {
    const kernel = this.loan.instance;
    for (let left = work; left >= 1 && this.value < enough; ) {
      left -= kernel.search(Math.min(left, WORK_PER_CALL), enough);
    }
    return Array.from(new Uint32Array(kernel.memory.buffer, kernel.bestMembers.value, kernel.bestSize.value));
  }

  close(): void {
    this.loan.end();
  }
}
