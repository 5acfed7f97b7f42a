// The TypeScript face of the tabu search in src/kernel/assembly/colour. It is the better search on graphs without structure.
import { type Adjacency, degree, density } from '../../graph/graph';
import type { Random } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import compiled from '../../kernel/compiled/colour';
import { instantiate, wordsOf } from '../../kernel/instantiate';
import { Pool } from '../../kernel/pool';

interface Exports {
  prepare(vertices: number, entries: number, count: number, isDense: boolean, seed: number): void;
  fillMatrix(): void;
  begin(): number;
  search(budget: number, lastStep: number): number;
  readonly offsets: WebAssembly.Global;
  readonly neighbours: WebAssembly.Global;
  readonly colours: WebAssembly.Global;
  readonly best: WebAssembly.Global;
  readonly fewestFaults: WebAssembly.Global;
  readonly steps: WebAssembly.Global;
}

/** Colours from 1, and the number of edges whose ends are alike. */
export interface Candidate {
  readonly colours: Uint32Array;
  readonly faults: number;
}

const WORK_PER_CALL = 500_000;
const MOST_STEPS = 2 ** 31 - 1;
const MOST_DEGREE = 65_535;
/** A move takes a pass over all vertices in a matrix, and about 20 times as long for each neighbour in a list. */
const MATRIX = { leastDensity: 0.05, mostVertices: 6000 };

const pool = new Pool(() => instantiate<Exports>(compiled));

export function fitsTabuSearch(graph: Adjacency): boolean {
  for (let v = 0; v < graph.vertexCount; v++) if (degree(graph, v) > MOST_DEGREE) return false;
  return true;
}

export class TabuSearch {
  private readonly loan = pool.borrow();

  constructor(
    private readonly graph: Adjacency,
    private readonly count: number,
    random: Random,
  ) {
    const { vertexCount, offsets, neighbours } = graph;
    const kernel = this.loan.instance;
    const isDense = vertexCount <= MATRIX.mostVertices && density(graph) >= MATRIX.leastDensity;
    kernel.prepare(vertexCount, neighbours.length, count, isDense, random() * 2 ** 32);
    wordsOf(kernel, kernel.offsets, offsets.length).set(offsets);
    wordsOf(kernel, kernel.neighbours, neighbours.length).set(neighbours);
    kernel.fillMatrix();
  }

  /** The best that a search from `start` meets. A vertex whose colour is 0, or too high, first takes its least harmful one. */
  *improve(start: Uint32Array, { steps = MOST_STEPS, work = Number.POSITIVE_INFINITY }): Steps<Candidate> {
    const kernel = this.loan.instance;
    const { vertexCount } = this.graph;
    const colours = wordsOf(kernel, kernel.colours, vertexCount);
    for (let v = 0; v < vertexCount; v++) colours[v] = start[v] > this.count ? -1 : start[v] - 1;
    yield kernel.begin();
    const lastStep = Math.min(steps, MOST_STEPS);
    for (let left = work; left > 0 && kernel.fewestFaults.value > 0 && kernel.steps.value < lastStep; ) {
      const done = kernel.search(Math.min(left, WORK_PER_CALL), lastStep);
      left -= done;
      yield done;
    }
    return {
      colours: wordsOf(kernel, kernel.best, vertexCount).map((colour) => colour + 1),
      faults: kernel.fewestFaults.value,
    };
  }

  close(): void {
    this.loan.end();
  }
}
