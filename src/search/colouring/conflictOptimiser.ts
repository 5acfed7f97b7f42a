// The TypeScript face of the conflict optimiser in src/kernel/assembly/optimiser.
import type { Adjacency } from '../../graph/graph';
import type { Random } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import compiled from '../../kernel/compiled/optimiser';
import { instantiate, wordsOf } from '../../kernel/instantiate';
import { Pool } from '../../kernel/pool';

interface Exports {
  prepare(vertices: number, entries: number, count: number, seed: number): void;
  begin(): void;
  search(budget: number): number;
  readonly offsets: WebAssembly.Global;
  readonly neighbours: WebAssembly.Global;
  readonly colours: WebAssembly.Global;
  readonly waiting: WebAssembly.Global;
}

const WORK_PER_CALL = 500_000;

const pool = new Pool(() => instantiate<Exports>(compiled));

/** A colour from 1 to `count` for each vertex, or nothing if `work` runs out first. It keeps those colours of `start`. */
export function* optimiseConflicts(
  { vertexCount, offsets, neighbours }: Adjacency,
  count: number,
  start: Uint32Array,
  random: Random,
  work: number,
): Steps<Uint32Array | undefined> {
  const loan = pool.borrow();
  try {
    const kernel = loan.instance;
    kernel.prepare(vertexCount, neighbours.length, count, random() * 2 ** 32);
    wordsOf(kernel, kernel.offsets, offsets.length).set(offsets);
    wordsOf(kernel, kernel.neighbours, neighbours.length).set(neighbours);
    wordsOf(kernel, kernel.colours, vertexCount).set(start);
    kernel.begin();
    yield 20 * vertexCount + neighbours.length;
    for (let left = work; left > 0 && kernel.waiting.value > 0; ) {
      const done = kernel.search(Math.min(left, WORK_PER_CALL));
      left -= done;
      yield done;
    }
    return kernel.waiting.value === 0 ? wordsOf(kernel, kernel.colours, vertexCount).slice() : undefined;
  } finally {
    loan.end();
  }
}
