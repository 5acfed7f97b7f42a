// Moves arrays into and out of the WebAssembly kernel that makes the passes over a graph's edges.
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

/** WebAssembly memory never shrinks, so the one instance is held weakly and a large graph's memory can be freed. */
let shared: WeakRef<GraphKernel> | undefined;

/** The graph kernel and its memory. It keeps the last graph loaded, since most runs ask several things of one. */
export class GraphKernel {
  readonly passes = instantiate<Passes>(compiled);
  private readonly bottom = this.reserve(0);
  private loaded?: { readonly neighbours: Uint32Array; readonly end: number };

  /** The shared kernel, with its memory emptied. */
  static cleared(): GraphKernel {
    const kernel = shared?.deref() ?? new GraphKernel();
    shared = new WeakRef(kernel);
    kernel.loaded = undefined;
    kernel.passes.freeFrom(kernel.bottom);
    return kernel;
  }

  /** The shared kernel, with `graph` loaded as the one that its passes work on, and all else freed. */
  static holding({ vertexCount, offsets, neighbours }: Adjacency): GraphKernel {
    const current = shared?.deref();
    if (current?.loaded?.neighbours === neighbours) {
      current.passes.freeFrom(current.loaded.end);
      return current;
    }
    const kernel = GraphKernel.cleared();
    kernel.passes.use(vertexCount, kernel.place(offsets), kernel.place(neighbours));
    kernel.loaded = { neighbours, end: kernel.reserve(0) };
    return kernel;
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
