import compiled from '../kernel/compiled/graph';
import { instantiate } from '../kernel/instantiate';
import type { Adjacency } from './graph';

/** See src/kernel/assembly/graph. Arrays are passed by address. */
interface Passes {
  allocate(bytes: number): number;
  freeFrom(address: number): void;
  use(vertexCount: number, offsets: number, neighbours: number): void;
  rowsFromPairs(ends: number, length: number, step: number, next: number): void;
  transpose(starts: number, rows: number, next: number): void;
  isTidy(): number;
  isSymmetric(next: number): number;
  peel(order: number, position: number, core: number, unpeeled: number): number;
  colour(list: number, length: number, colourOf: number, blockedAt: number): number;
  induce(list: number, length: number, renamed: number, starts: number, rows: number): void;
  complement(joinedTo: number, starts: number, rows: number): void;
  orient(rank: number, isRanked: boolean, starts: number, rows: number): void;
}

/** WebAssembly memory never shrinks, so the bench is held only until the garbage collector wants it. */
let shared: WeakRef<Workbench> | undefined;

/** Where the graph kernel works. It keeps the last graph laid on it, since most runs ask several things of one. */
export class Workbench {
  readonly passes = instantiate<Passes>(compiled);
  private readonly bottom = this.reserve(0);
  private laid?: { readonly neighbours: Uint32Array; readonly end: number };

  /** The bench with nothing on it. */
  static cleared(): Workbench {
    const bench = shared?.deref() ?? new Workbench();
    shared = new WeakRef(bench);
    bench.laid = undefined;
    bench.passes.freeFrom(bench.bottom);
    return bench;
  }

  /** The bench with only `graph` on it, and in use. */
  static holding({ vertexCount, offsets, neighbours }: Adjacency): Workbench {
    const current = shared?.deref();
    if (current?.laid?.neighbours === neighbours) {
      current.passes.freeFrom(current.laid.end);
      return current;
    }
    const bench = Workbench.cleared();
    bench.passes.use(vertexCount, bench.place(offsets), bench.place(neighbours));
    bench.laid = { neighbours, end: bench.reserve(0) };
    return bench;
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

  /** Valid until the next reservation. */
  view(address: number, count: number): Uint32Array {
    return new Uint32Array(this.passes.memory.buffer, address, count);
  }

  /** A copy of a graph that a pass has written. Reusing `spare` memory is much faster than touching fresh pages. */
  takeGraph(vertexCount: number, starts: number, rows: number, spare?: Uint32Array): Adjacency {
    const offsets = this.view(starts, vertexCount + 1).slice();
    const entries = offsets[vertexCount];
    const neighbours = spare?.subarray(0, entries) ?? new Uint32Array(entries);
    neighbours.set(this.view(rows, entries));
    return { vertexCount, edgeCount: entries / 2, offsets, neighbours };
  }
}
