// Finds the dear colour classes, once every vertex has a price. A class is a clique of `compatible`, the graph of the pairs
// that may share a colour, so the exact search here is the solver's own for heaviest cliques.
import { type Adjacency, neighboursOf } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { Meter, type Steps } from '../../graph/steps';
import { Kernel } from '../exact/kernel';
import type { Tuning } from '../tuning';

const WORK_PER_CALL = 500_000;
/** Each greedy class sees the prices changed by up to this share. */
const NOISE = 0.3;

export function priceOf(members: Iterable<number>, prices: Float64Array): number {
  let sum = 0;
  for (const v of members) sum += prices[v];
  return sum;
}

export class Pricing {
  private readonly meter = new Meter();
  private readonly isJoined: Uint8Array;

  constructor(
    readonly compatible: Adjacency,
    private readonly tuning: Tuning,
    private readonly random: Random,
  ) {
    const { vertexCount } = compatible;
    this.isJoined = new Uint8Array(vertexCount ** 2);
    for (let v = 0; v < vertexCount; v++)
      for (const u of neighboursOf(compatible, v)) this.isJoined[vertexCount * v + u] = 1;
  }

  /** Adds dear vertices to a class until no more fit, and sorts it. */
  extended(members: readonly number[], prices: Float64Array): number[] {
    const { isJoined, random, compatible } = this;
    const mayShare = (u: number, v: number): boolean => isJoined[compatible.vertexCount * u + v] === 1;
    const all = [...members];
    let candidates = Array.from(neighboursOf(compatible, members[0])).filter((v) =>
      members.every((u) => mayShare(u, v)),
    );
    for (this.meter.work += 500; candidates.length > 0; ) {
      let [dearest, most] = [0, -1];
      for (const v of candidates) {
        const price = (1 + prices[v]) * (1 + NOISE * random());
        if (price > most) [dearest, most] = [v, price];
      }
      this.meter.work += 50 + 30 * candidates.length;
      all.push(dearest);
      candidates = candidates.filter((v) => mayShare(dearest, v));
    }
    return all.sort((a, b) => a - b);
  }

  /** Those of some greedy classes, one around each vertex, that cost more than `floor`. */
  *greedily(prices: Float64Array, floor: number): Steps<number[][]> {
    const found: number[][] = [];
    for (const [v, price] of prices.entries()) {
      const members = price > 0 ? this.extended([v], prices) : [];
      if (priceOf(members, prices) > floor) found.push(members);
      if (this.meter.isDue) yield this.meter.take();
    }
    yield this.meter.take();
    return found;
  }

  /** Classes above `floor`, each dearer than the one before. The last is the dearest of all, unless there are `most`. */
  dearest(prices: Float64Array, floor: number, most = Number.POSITIVE_INFINITY): Steps<number[][]> {
    return this.search(prices, floor, most, false);
  }

  /** Every class above `floor` that no vertex extends, and perhaps others. It stops when it has `most`. */
  allAbove(prices: Float64Array, floor: number, most: number): Steps<number[][]> {
    return this.search(prices, floor, most, true);
  }

  private *search(prices: Float64Array, floor: number, most: number, keepsTies: boolean): Steps<number[][]> {
    const kernel = new Kernel({ ...this.compatible, weights: prices }, this.tuning);
    try {
      yield* kernel.load();
      kernel.setStrategy({ resorts: true, keepsTies });
      kernel.setFloor(floor);
      const candidates = [...prices.keys()].filter((v) => keepsTies || prices[v] > 0);
      let counted = kernel.work;
      kernel.push({ chosen: [], candidates: candidates.sort((a, b) => prices[a] - prices[b]) });
      const found: number[][] = [];
      while (found.length < most) {
        const outcome = kernel.run(WORK_PER_CALL);
        if (outcome === 'found') found.push(kernel.foundVertices());
        if (outcome === 'found' && !keepsTies) kernel.setFloor(priceOf(found[found.length - 1], prices));
        yield 500 + kernel.work - counted;
        counted = kernel.work;
        if (outcome === 'finished') break;
      }
      return found;
    } finally {
      kernel.close();
    }
  }
}
