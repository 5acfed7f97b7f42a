// Moves arrays into and out of the WebAssembly kernel that makes the passes over a graph's edges.
import compiled from '../kernel/compiled/graph';
import { instantiate } from '../kernel/instantiate';
import { Pool } from '../kernel/pool';
import type { Adjacency } from './graph';
import { copyInSteps, runToEnd, type Steps } from './steps';

/** See src/kernel/assembly/graph. Arrays are passed by address. */
interface Passes {
  allocate(bytes: number): number;
  freeFrom(address: number): void;
  use(vertexCount: number, offsets: number, neighbours: number): void;
  rowsFromPairs(ends: number, length: number, step: number, next: number): void;
  transpose(starts: number, rows: number, next: number): void;
  isTidy(): number;
  isSymmetric(next: number): number;
  startPeeling(core: number, unpeeled: number): void;
  peel(order: number, position: number, core: number, unpeeled: number, budget: number): number;
  colour(list: number, from: number, to: number, colourOf: number, blockedAt: number): number;
  firstFit(list: number, from: number, to: number, count: number, ...scratch: number[]): number;
  priceCliques(list: number, from: number, to: number, position: number, ...scratch: number[]): number;
  induce(list: number, length: number, renamed: number, starts: number, rows: number): void;
  complement(from: number, to: number, joinedTo: number, starts: number, rows: number): void;
  rankByDegree(rank: number): void;
  topOf(list: number, length: number, bound: number): number;
  mark(list: number, length: number, ranks: number, top: number): void;
  rankMarked(ranks: number, top: number, numbers: number): number;
  renumber(list: number, length: number, ranks: number, top: number, shift: number): void;
  orient(from: number, to: number, rank: number, starts: number, rows: number): void;
}

const pool = new Pool(() => new GraphKernel());

/** The graph kernel and its memory. It keeps the last graph loaded, since most runs ask several things of one. */
export class GraphKernel {
  readonly passes = instantiate<Passes>(compiled);
  readonly memory = this.passes.memory;
  private readonly bottom = this.reserve(0);
  private loaded?: { readonly neighbours: Uint32Array; readonly end: number };

  /** A kernel with its memory emptied. It is still in the pool, so use it before any other pass begins. */
  static cleared(): GraphKernel {
    const loan = pool.borrow();
    const kernel = loan.instance;
    loan.end();
    kernel.clear();
    return kernel;
  }

  /** As `cleared`, with `graph` loaded as the one that its passes work on. */
  static holding(graph: Adjacency): GraphKernel {
    return runToEnd(GraphKernel.lend(graph, noPass));
  }

  /**
   * As `holding`, for a `pass` that pauses. Until that ends, any other use gets another kernel. V8 takes longer to make
   * a generator function than to pass over a small graph, so the passes of every run are declared once, not inline.
   */
  static *lend<Outcome>(
    graph: Adjacency,
    pass: (kernel: GraphKernel, graph: Adjacency) => Steps<Outcome>,
  ): Steps<Outcome> {
    const { vertexCount, offsets, neighbours } = graph;
    const loan = pool.borrow();
    const kernel = loan.instance;
    try {
      if (kernel.loaded?.neighbours === neighbours) kernel.passes.freeFrom(kernel.loaded.end);
      else {
        kernel.clear();
        const [starts, rows] = [kernel.place(offsets), kernel.reserve(neighbours.length)];
        // The copy counts as no work, since whether it is needed depends on what other runs have left in the pool.
        for (const _ of copyInSteps(neighbours, kernel.view(rows, neighbours.length))) yield 0;
        kernel.passes.use(vertexCount, starts, rows);
        kernel.loaded = { neighbours, end: kernel.reserve(0) };
      }
      return yield* pass(kernel, graph);
    } finally {
      loan.end();
    }
  }

  /** The address of `count` zeroed entries. */
  reserve(count: number): number {
    try {
      if (count < 2 ** 30) return this.passes.allocate(4 * count) >>> 0;
    } catch {
      // The kernel traps when its memory cannot grow.
    }
    throw new RangeError('Array buffer allocation failed');
  }

  place(entries: Uint32Array): number {
    const address = this.reserve(entries.length);
    this.view(address, entries.length).set(entries);
    return address;
  }

  /** The view is valid only until the next reservation, which may grow the memory. */
  view(address: number, count: number): Uint32Array {
    return new Uint32Array(this.memory.buffer, address, count);
  }

  /** A copy of a graph that a pass has written. Reusing `spare` memory is much faster than touching fresh pages. */
  takeGraph(vertexCount: number, starts: number, rows: number, spare?: Uint32Array): Adjacency {
    const offsets = this.view(starts, vertexCount + 1).slice();
    const entries = offsets[vertexCount];
    const neighbours = spare?.subarray(0, entries) ?? new Uint32Array(entries);
    neighbours.set(this.view(rows, entries));
    return { vertexCount, edgeCount: entries / 2, offsets, neighbours };
  }

  private clear(): void {
    this.loaded = undefined;
    this.passes.freeFrom(this.bottom);
  }
}

function* noPass(kernel: GraphKernel): Steps<GraphKernel> {
  yield 0;
  return kernel;
}
