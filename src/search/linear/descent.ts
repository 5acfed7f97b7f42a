// Finds good prices for the rows by the proximal method of multipliers (Rockafellar, 1976), one row at a time as in
// Hildreth (1957). A vertex's share rises while its rows cost less than it weighs, and falls while they cost more. A
// row's price rises while its shares add up to more than its limit. A sweep takes linear time, so this reaches graphs
// that no simplex could.
import type { Adjacency } from '../../graph/graph';
import { inRanges, type Steps } from '../../graph/steps';
import { boundByPrices, weightsOf } from './prices';
import type { Rows } from './rows';

/**
 * How far a share moves in a sweep, if its vertex is of middling weight and nothing pays for it. The quicker the shares,
 * the slower the prices, and around a very heavy vertex those have far to go.
 */
const PACE = 0.6;
const WORK_PER_MEMBER = 8;

export class Descent {
  readonly shares: Float64Array;
  private prices = new Float64Array();
  /** Each vertex's weight less the prices of its rows, and how strongly its share follows that. */
  private readonly unpaid: Float64Array;
  private readonly paces: Float64Array;

  /** `rows` may grow between sweeps. */
  constructor(
    private readonly graph: Adjacency,
    private readonly rows: Rows,
  ) {
    const weights = weightsOf(graph);
    const middling = weights.toSorted()[weights.length >> 1] || 1;
    this.shares = new Float64Array(weights.length);
    this.unpaid = weights.slice();
    this.paces = weights.map((weight) => (2 * PACE) / (weight + middling));
  }

  get bound(): number {
    return boundByPrices(this.graph, this.rows, this.prices);
  }

  *sweep(): Steps<void> {
    const { shares, unpaid, paces, rows } = this;
    const count = rows.starts.length - 1;
    if (this.prices.length < count) {
      const known = this.prices;
      this.prices = new Float64Array(count);
      this.prices.set(known);
    }
    yield* inRanges(count, WORK_PER_MEMBER * (count + rows.members.length), (from, to) => this.balance(from, to));
    for (let v = 0; v < shares.length; v++) shares[v] = Math.max(0, shares[v] + paces[v] * unpaid[v]);
  }

  /** Drops the rows from `first` on that have no price. */
  dropUnpriced(first: number): void {
    const { prices } = this;
    const { starts, members, limits } = this.rows;
    let [kept, end] = [first, starts[first]];
    for (let row = first; row < limits.length; row++) {
      if (prices[row] === 0) continue;
      for (let at = starts[row], stop = starts[row + 1]; at < stop; at++) members[end++] = members[at];
      prices[kept] = prices[row];
      limits[kept++] = limits[row];
      starts[kept] = end;
    }
    [starts.length, members.length, limits.length] = [kept + 1, end, kept];
    this.prices = prices.subarray(0, kept);
  }

  /** Moves each price by a Newton step towards where the next shares of its row would add up to its limit. */
  private balance(from: number, to: number): void {
    const { shares, unpaid, paces, prices } = this;
    const { starts, members, limits } = this.rows;
    for (let row = from; row < to; row++) {
      let [total, slope, steepest] = [0, 0, 0];
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const v = members[at];
        const next = shares[v] + paces[v] * unpaid[v];
        steepest = Math.max(steepest, paces[v]);
        if (next <= 0) continue;
        total += next;
        slope += paces[v];
      }
      const excess = total - limits[row];
      // A falling price wakes vertices that the slope has not counted, so it falls with more care than it rises.
      const change = Math.max(-prices[row], excess / (excess < 0 ? slope + steepest : slope));
      if (change === 0) continue;
      prices[row] += change;
      for (let at = starts[row]; at < starts[row + 1]; at++) unpaid[members[at]] -= change;
    }
  }
}
