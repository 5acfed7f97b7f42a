// The TypeScript face of the annealing in src/kernel/assembly/anneal, and its schedule of temperatures. Its memory is linear.
import type { Adjacency } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import compiled from '../../kernel/compiled/anneal';
import { instantiate } from '../../kernel/instantiate';
import { Pool } from '../../kernel/pool';
import { loadGraph, type SparseKernel } from './loadGraph';

interface Kernel extends SparseKernel, Record<'isBest', WebAssembly.Global> {
  begin(seed: number): void;
  restart(): void;
  search(work: number, temperature: number): number;
  keepBest(): void;
}

/** The work of a quick end to a run, for each vertex. */
const FREEZING_WORK_PER_VERTEX = 100;
const MOST_WORK_PER_CALL = 500_000;
const LEAST_CALLS = 40;

const pool = new Pool(() => instantiate<Kernel>(compiled));

export class Annealing {
  private readonly loan = pool.borrow();

  /** The graph must have a vertex. */
  constructor(private readonly graph: Adjacency) {}

  *load(seed: number): Steps<void> {
    yield* loadGraph(this.loan.instance, this.graph);
    this.loan.instance.begin(seed);
    yield 10 * this.graph.vertexCount + 2 * this.graph.neighbours.length;
  }

  /** Cools from the empty set, in about `work`. A narrow run stays longer where a code or lattice falls into order. */
  *run(work: number, isNarrow: boolean): Steps<void> {
    const kernel = this.loan.instance;
    const points = scheduleOf(this.graph, isNarrow);
    kernel.restart();
    for (let done = 0; done < work; ) {
      const next = points.findIndex(([share]) => share > done / work);
      const [[from, warm], [to, cold]] = [points[next - 1], points[next]];
      const coldness = warm + ((cold - warm) * (done / work - from)) / (to - from);
      const step = kernel.search(Math.ceil(Math.min(MOST_WORK_PER_CALL, work / LEAST_CALLS)), 1 / coldness);
      done += step;
      yield step;
    }
  }

  /** Ends a run at once, with only the moves that lose nothing. */
  frozen(): Uint8Array {
    this.loan.instance.search(FREEZING_WORK_PER_VERTEX * this.graph.vertexCount, 0);
    return this.best();
  }

  /** The best set of the latest run, as a flag for each vertex. */
  best(): Uint8Array {
    const kernel = this.loan.instance;
    kernel.keepBest();
    return new Uint8Array(kernel.memory.buffer, kernel.isBest.value >>> 0, this.graph.vertexCount).slice();
  }

  close(): void {
    this.loan.end();
  }
}

/**
 * The mean weight divided by the temperature, at each of some shares of a run. Most graphs freeze over a narrow range, which
 * gets most of the time, and which is colder the more neighbours a vertex has. With very few neighbours, vertices stay
 * mobile in the cold, so the range reaches further. With weights there are small losses to be had, so it is warmer and its tail longer.
 */
function scheduleOf(
  { vertexCount, edgeCount, weights }: Adjacency,
  isNarrow: boolean,
): [share: number, coldness: number][] {
  const degree = (2 * edgeCount) / vertexCount;
  const start = 2.1 + 0.3 * Math.log(1 + degree);
  const shift = Math.min(2, Math.max(0, 8 / degree - 0.5));
  const plain = isNarrow
    ? [4.2, 5.2 + shift, 6.8 + shift, 10 + shift, 20]
    : [start + shift / 2, Math.max(5, start + 2) + shift, 7 + shift, 10 + shift, 20];
  const coldness = weights ? [1.2, 4, 10, 30, 100] : plain;
  return [0, 0.72, 0.87, 0.98, 1].map((share, at) => [share, coldness[at]]);
}
