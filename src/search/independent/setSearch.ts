// The TypeScript face of the local search for independent sets in src/kernel/assembly/sets. Its memory is linear.
import type { Adjacency } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import compiled from '../../kernel/compiled/sets';
import { instantiate } from '../../kernel/instantiate';
import { Pool } from '../../kernel/pool';
import { loadGraph, type SparseKernel } from './loadGraph';

interface Kernel extends SparseKernel, Record<'incoming' | 'isBest' | 'improvements', WebAssembly.Global> {
  begin(seed: number): void;
  setShare(index: number, count: number): void;
  takeIn(): void;
  keepGains(): void;
  search(work: number): number;
}

const pool = new Pool(() => instantiate<Kernel>(compiled));

/** Sets go in and out as a flag for each vertex. */
export class SetSearch {
  private readonly loan = pool.borrow();

  /** The graph must have a vertex. */
  constructor(private readonly graph: Adjacency) {}

  /** Rises whenever the best set gets heavier. */
  get improvements(): number {
    return this.loan.instance.improvements.value;
  }

  *start(set: Uint8Array, seed: number): Steps<void> {
    yield* loadGraph(this.loan.instance, this.graph);
    this.takeIn(set);
    this.loan.instance.begin(seed);
  }

  /** Returns the work done, which is about `work`. */
  run(work: number): number {
    return this.loan.instance.search(work);
  }

  /** Leaves all but one of `count` regions of the graph to other threads. */
  setShare(index: number, count: number): void {
    this.loan.instance.setShare(index, count);
  }

  /** The best set takes whichever pieces of this independent set are better. */
  takeIn(set: Uint8Array): void {
    this.flags('incoming').set(set);
    this.loan.instance.takeIn();
  }

  /** The best set, with all that the present sweep has gained. */
  best(): Uint8Array {
    this.loan.instance.keepGains();
    return this.flags('isBest').slice();
  }

  close(): void {
    this.loan.end();
  }

  private flags(name: 'incoming' | 'isBest'): Uint8Array {
    const { instance } = this.loan;
    return new Uint8Array(instance.memory.buffer, instance[name].value >>> 0, this.graph.vertexCount);
  }
}
