// A dual solution puts a price on each row. An independent set has no more vertices in a row than its limit, so it weighs
// no more than all the prices times their limits, plus whatever the prices leave unpaid of each vertex's weight. That
// holds for any prices at all, so this bound needs no trust in what has found them.
import type { Adjacency } from '../../graph/graph';
import type { Rows } from './rows';

export function weightsOf({ weights, vertexCount }: Adjacency): Float64Array {
  return weights ?? new Float64Array(vertexCount).fill(1);
}

/** The bound, raised by as much as rounding can have taken off it. A price that is no positive number counts as 0. */
export function boundByPrices(graph: Adjacency, { starts, members, limits }: Rows, prices: ArrayLike<number>): number {
  const unpaid = weightsOf(graph).slice();
  let bound = 0;
  for (let row = 0; row + 1 < starts.length; row++) {
    const price = prices[row];
    if (!(price > 0)) continue;
    bound += price * limits[row];
    for (let at = starts[row]; at < starts[row + 1]; at++) unpaid[members[at]] -= price;
  }
  for (let v = 0; v < unpaid.length; v++) if (unpaid[v] > 0) bound += unpaid[v];
  return bound * (1 + (members.length + starts.length + unpaid.length) * Number.EPSILON);
}
