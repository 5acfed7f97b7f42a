// Moves arrays into and out of the WebAssembly kernel that makes the passes over a graph's edges.
import compiled from '../kernel/compiled/graph';
import { instantiate } from '../kernel/instantiate';
import type { Adjacency } from './graph';
import { runToEnd, type Steps } from './steps';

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
  induce(list: number, length: number, renamed: number, starts: number, rows: number): void;
  complement(from: number, to: number, joinedTo: number, starts: number, rows: number): void;
  rankByDegree(rank: number): void;
  topOf(list: number, length: number, bound: number): number;
  mark(list: number, length: number, ranks: number, top: number): void;
  rankMarked(ranks: number, top: number, numbers: number): number;
  renumber(list: number, length: number, ranks: number, top: number, shift: number): void;
  orient(from: number, to: number, rank: number, starts: number, rows: number): void;
}

/** A long pass pauses after about this many entries, which take some tens of milliseconds. */
export const SLICE_ENTRIES = 2_000_000;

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
  static holding(graph: Adjacency): GraphKernel {
    return runToEnd(
      GraphKernel.lend(graph, function* (kernel) {
        yield;
        return kernel;
      }),
    );
  }

  /** As `holding`, for a `pass` that pauses. Until it ends, the kernel is not shared, and any other use gets a new one. */
  static *lend<Outcome>(graph: Adjacency, pass: (kernel: GraphKernel) => Steps<Outcome>): Steps<Outcome> {
    const { vertexCount, offsets, neighbours } = graph;
    const current = shared?.deref();
    const kernel = current?.loaded?.neighbours === neighbours ? current : GraphKernel.cleared();
    shared = undefined;
    if (kernel.loaded) kernel.passes.freeFrom(kernel.loaded.end);
    else {
      const [starts, rows] = [kernel.place(offsets), kernel.reserve(neighbours.length)];
      yield* copyInSteps(neighbours, kernel.view(rows, neighbours.length));
      kernel.passes.use(vertexCount, starts, rows);
      kernel.loaded = { neighbours, end: kernel.reserve(0) };
    }
    const outcome = yield* pass(kernel);
    shared = new WeakRef(kernel);
    return outcome;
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

/** Calls `pass` for one range after another of `count` items, which have `entries` entries between them. */
export function* inRanges(count: number, entries: number, pass: (from: number, to: number) => void): Steps<void> {
  const stride = Math.ceil(count / Math.ceil((entries + 1) / SLICE_ENTRIES));
  for (let from = 0; from < count; from += stride) {
    if (from > 0) yield;
    pass(from, Math.min(count, from + stride));
  }
}

/** Even a copy takes long if it is the first to touch a hundred megabytes. */
export function copyInSteps(source: Uint32Array, target: Uint32Array): Steps<void> {
  return inRanges(source.length, source.length, (from, to) => target.set(source.subarray(from, to), from));
}
