// Drives the WebAssembly kernel that counts cliques, on the leader's thread or a helper's. src/count explains the method.
import { type Cores, findCores } from '../graph/cores';
import type { Adjacency } from '../graph/graph';
import compiled from '../kernel/compiled/count';
import { instantiate, wordsOf } from '../kernel/instantiate';
import { Pool } from '../kernel/pool';

interface Kernel extends Record<'offsets' | 'neighbours' | 'positions' | 'leaves' | 'mostHeld', WebAssembly.Global> {
  prepare(vertexCount: number, endCount: number, degeneracy: number, size: number): void;
  begin(vertexCount: number): void;
  setRoots(from: number, to: number): void;
  advance(work: number): number;
}

/** The vertices from `from` up to `to`, each of which stands for the cliques in which it is peeled first. */
export interface Roots {
  readonly from: number;
  readonly to: number;
}

/** How many leaves of the search tree have each number of held vertices and of pivots. */
export type Leaves = readonly (readonly [held: number, pivots: number, count: bigint])[];

const WORK_PER_CALL = 1_000_000;

const pool = new Pool(() => instantiate<Kernel>(compiled));

export class Counter {
  isBusy = false;
  private readonly loan = pool.borrow();
  private readonly width: number;

  /** With a `size`, the leaves give the right count for that size alone. */
  constructor(graph: Adjacency, { position, degeneracy }: Cores, size = 0) {
    const kernel = this.loan.instance;
    this.width = degeneracy + 1;
    kernel.prepare(graph.vertexCount, graph.neighbours.length, degeneracy, Math.min(size, degeneracy + 2));
    wordsOf(kernel, kernel.offsets, graph.offsets.length).set(graph.offsets);
    wordsOf(kernel, kernel.neighbours, graph.neighbours.length).set(graph.neighbours);
    wordsOf(kernel, kernel.positions, position.length).set(position);
    kernel.begin(graph.vertexCount);
  }

  start({ from, to }: Roots): void {
    this.loan.instance.setRoots(from, to);
    this.isBusy = true;
  }

  /** Works for about a millisecond, and returns the work done. */
  advance(): number {
    const left = this.loan.instance.advance(WORK_PER_CALL);
    this.isBusy = left === 0;
    return WORK_PER_CALL - left;
  }

  /** The leaves since the last call. */
  takeLeaves(): Leaves {
    const { width } = this;
    const { memory, leaves, mostHeld } = this.loan.instance;
    const table = new BigUint64Array(memory.buffer, leaves.value >>> 0, width * (mostHeld.value + 1));
    const found: Leaves[number][] = [];
    for (const [at, count] of table.entries()) if (count > 0n) found.push([Math.floor(at / width), at % width, count]);
    table.fill(0n);
    return found;
  }

  close(): void {
    this.loan.end();
  }
}

export type ToCountHelper = Roots & { readonly size?: number };

/** A further thread. It counts for the ranges that it is sent, in their order, and answers each with its leaves. */
export class CountHelper {
  private counter?: Counter;
  private readonly queue: ToCountHelper[] = [];

  constructor(
    private readonly graph: Adjacency,
    private readonly post: (leaves: Leaves) => void,
  ) {}

  get isBusy(): boolean {
    return this.queue.length > 0;
  }

  receive(roots: ToCountHelper): void {
    this.queue.push(roots);
  }

  work(): void {
    const [roots] = this.queue;
    this.counter ??= new Counter(this.graph, findCores(this.graph), roots.size);
    if (!this.counter.isBusy) this.counter.start(roots);
    this.counter.advance();
    if (this.counter.isBusy) return;
    this.queue.shift();
    this.post(this.counter.takeLeaves());
  }
}
