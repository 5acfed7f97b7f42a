// Greedy covers by cliques.
import { item, setItem } from '../bitset';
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
