// Drives the WebAssembly kernel that lists cliques, one batch at a time.
import { findCores } from '../graph/cores';
import type { Adjacency } from '../graph/graph';
import compiled from '../kernel/compiled/maximal';
import { instantiate } from '../kernel/instantiate';
import { Pool } from '../kernel/pool';

/** Some cliques, perhaps none. Clique i is `vertices` from ends[i - 1] (or 0) up to ends[i], ascending. */
export interface CliqueBatch {
  readonly vertices: Uint32Array;
  readonly ends: Uint32Array;
  /** The estimated share of the listing that is done. It never falls, and the last batch has 1. */
  readonly done: number;
}

type Address = 'offsets' | 'neighbours' | 'positions' | 'foundVertices' | 'foundEnds';

interface Kernel extends Record<Address | 'foundCount', WebAssembly.Global> {
  prepare(vertexCount: number, endCount: number, degeneracy: number): void;
  begin(minSize: number, isExact: boolean): void;
  advance(work: number): number;
  shareDone(): number;
}

/** About three milliseconds. */
const WORK_PER_BATCH = 3_000_000;

const pool = new Pool(() => instantiate<Kernel>(compiled));

/** Every maximal clique of at least `minSize` vertices or, if `isExact`, every clique of just that many. */
export function* listInKernel(graph: Adjacency, minSize: number, isExact: boolean): Generator<CliqueBatch, void> {
  const { position, degeneracy } = findCores(graph);
  const loan = pool.borrow();
  const kernel = loan.instance;
  // Memory grows as the kernel runs, which ends every view of it.
  const view = (name: Address, length: number): Uint32Array =>
    new Uint32Array(kernel.memory.buffer, kernel[name].value >>> 0, length);
  kernel.prepare(graph.vertexCount, graph.neighbours.length, degeneracy);
  view('offsets', graph.offsets.length).set(graph.offsets);
  view('neighbours', graph.neighbours.length).set(graph.neighbours);
  view('positions', position.length).set(position);
  kernel.begin(Math.min(minSize, degeneracy + 2), isExact);
  try {
    for (let more = true, done = 0; more; ) {
      more = kernel.advance(WORK_PER_BATCH) !== 0;
      done = more ? Math.max(done, kernel.shareDone()) : 1;
      const ends = view('foundEnds', kernel.foundCount.value).slice();
      yield { vertices: view('foundVertices', ends.at(-1) ?? 0).slice(), ends, done };
    }
  } finally {
    loan.end();
  }
}
