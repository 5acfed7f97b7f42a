// Local search for an independent set of a graph that is too large to complement.
import { findCores } from '../../graph/cores';
import type { Adjacency } from '../../graph/graph';
import { type Random, seededRandom } from '../../graph/random';
import { CurrentSet } from './currentSet';

/** Temperatures, as shares of the weight of the vertex that would enter. */
const HOTTEST = 0.2;
const COLDEST = 0.08;
const FIRST_CYCLE_SWEEPS = 8;
const WORK_PER_VISIT = 10;
const WORK_PER_ENTRY = 8;

/**
 * A resumable search for a large or heavy independent set, in linear memory: simulated annealing that sweeps over
 * the vertices and forces them in. Each cycle of cooling is twice as long as the last, so it suits any time limit.
 */
export class IndependentSetAnnealing {
  private readonly set: CurrentSet;
  private readonly random: Random;
  private next = 0;
  private sweeps = 0;
  private cycleSweeps = FIRST_CYCLE_SWEEPS;
  private temperature = 0;
  private best: number[] = [];
  private listedValue = -1;

  constructor(graph: Adjacency, seed: number, cores = findCores(graph)) {
    this.set = new CurrentSet(graph);
    this.random = seededRandom(seed);
    for (const v of cores.order) this.set.addIfFree(v);
    this.set.keepIfBest();
  }

  /** As `LocalSearch.run`. The same array comes back until there is a better set. */
  run(work: number, enough: number): readonly number[] {
    const { set } = this;
    const vertexCount = set.isMember.length;
    for (let left = work; left > 0 && vertexCount > 0 && set.bestValue < enough; ) {
      const before = set.work;
      this.visit(this.next++);
      left -= WORK_PER_VISIT + WORK_PER_ENTRY * (set.work - before);
      if (this.next === vertexCount) this.startSweep();
    }
    if (set.bestValue > this.listedValue) this.best = set.best();
    this.listedValue = set.bestValue;
    return this.best;
  }

  private visit(vertex: number): void {
    const { set } = this;
    if (set.isMember[vertex] !== 0) return;
    const loss = set.conflictWeights[vertex] - set.weights[vertex];
    // Even moves are taken half the time, or a sweep would push every vacancy the same way.
    if (loss === 0 && this.random() < 0.5) return;
    if (loss > 0) {
      const unlikeliness = loss / (this.temperature * set.weights[vertex]);
      if (unlikeliness > 13 || this.random() >= Math.exp(-unlikeliness)) return;
    }
    set.force(vertex);
    set.keepIfBest();
  }

  private startSweep(): void {
    this.next = 0;
    if (++this.sweeps === this.cycleSweeps) {
      this.sweeps = 0;
      this.cycleSweeps *= 2;
    }
    this.temperature = HOTTEST + ((COLDEST - HOTTEST) * this.sweeps) / this.cycleSweeps;
  }
}
