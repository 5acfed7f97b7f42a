// Greedy covers by cliques.
import { item, real, setItem, setReal } from '../bitset';
import { neighbours, offsets } from './rows';

/**
 * Puts each listed vertex, from `from` up to `to`, into the first clique that it can join. Cliques are numbered from 1
 * in `cliqueOf`, and `count` exist already. `sizes` has their sizes, and `joined` is scratch. Returns their new number.
 */
export function firstFit(
  list: usize,
  from: i32,
  to: i32,
  count: i32,
  cliqueOf: usize,
  sizes: usize,
  joined: usize,
): i32 {
  const rows = neighbours;
  for (let i = from; i < to; i++) {
    const v = item(list, i);
    const end = item(offsets, v + 1);
    let home = count + 1;
    for (let at = item(offsets, v); at < end; at++) {
      const clique = item(cliqueOf, item(rows, at));
      const members = item(joined, clique) + 1;
      setItem(joined, clique, members);
      home = select(clique, home, ((members === item(sizes, clique)) as i32) & ((clique < home) as i32));
    }
    for (let at = item(offsets, v); at < end; at++) setItem(joined, item(cliqueOf, item(rows, at)), 0);
    setItem(cliqueOf, v, home);
    setItem(sizes, home, item(sizes, home) + 1);
    count = max(count, home);
  }
  return count;
}

/**
 * Gives each listed vertex, from `from` up to `to`, a clique whose price is what is left `unpaid` of its weight. The
 * clique takes other unpaid vertices by their `position`. `candidates` is scratch. Returns the sum of the prices.
 */
export function priceCliques(list: usize, from: i32, to: i32, position: usize, unpaid: usize, candidates: usize): f64 {
  let total: f64 = 0;
  for (let i = from; i < to; i++) {
    let member = item(list, i);
    const price = real(unpaid, member);
    if (price <= 0) continue;
    total += price;
    let count = 0;
    for (let at = item(offsets, member), end = item(offsets, member + 1); at < end; at++) {
      if (real(unpaid, item(neighbours, at)) > 0) setItem(candidates, count++, item(neighbours, at));
    }
    setReal(unpaid, member, 0);
    while (count > 0) {
      member = item(candidates, 0);
      for (let at = 1; at < count; at++) {
        if (item(position, item(candidates, at)) < item(position, member)) member = item(candidates, at);
      }
      setReal(unpaid, member, real(unpaid, member) - price);
      let kept = 0;
      for (let at = 0; at < count; at++) {
        if (hasEdge(member, item(candidates, at))) setItem(candidates, kept++, item(candidates, at));
      }
      count = kept;
    }
  }
  return total;
}

function hasEdge(from: i32, to: i32): bool {
  let low = item(offsets, from);
  const end = item(offsets, from + 1);
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (item(neighbours, middle) < to) low = middle + 1;
    else high = middle;
  }
  return low < end && item(neighbours, low) === to;
}
