// Each of these writes a new graph to `starts` and `rows`. An entry is written before it is known to be wanted, and
// kept by moving on, which spares a mispredicted branch; so `rows` needs one entry to spare. Those that take a
// range of vertices are called for one range after another.
import { item, setItem } from '../bitset';
import { neighbours, offsets, vertexCount } from './rows';

export function induce(list: usize, length: i32, renamed: usize, starts: usize, rows: usize): void {
  for (let i = 0; i < length; i++) setItem(renamed, item(list, i), i + 1);
  const source = neighbours;
  let filled = 0;
  for (let i = 0; i < length; i++) {
    for (let at = item(offsets, item(list, i)), end = item(offsets, item(list, i) + 1); at < end; at++) {
      const u = item(renamed, item(source, at));
      setItem(rows, filled, u - 1);
      filled += (u !== 0) as i32;
    }
    setItem(starts, i + 1, filled);
  }
}

export function complement(from: i32, to: i32, joinedTo: usize, starts: usize, rows: usize): void {
  const count = vertexCount;
  let filled = item(starts, from);
  for (let v = from; v < to; v++) {
    setItem(joinedTo, v, v + 1);
    for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
      setItem(joinedTo, item(neighbours, at), v + 1);
    }
    for (let u = 0; u < count; u++) {
      setItem(rows, filled, u);
      filled += (item(joinedTo, u) !== v + 1) as i32;
    }
    setItem(starts, v + 1, filled);
  }
}

/** A lower degree is a higher rank. */
export function rankByDegree(rank: usize): void {
  for (let v = 0; v < vertexCount; v++) setItem(rank, v, item(offsets, v) - item(offsets, v + 1));
}

/** Keeps each edge at its end of higher rank. */
export function orient(from: i32, to: i32, rank: usize, starts: usize, rows: usize): void {
  const source = neighbours;
  let filled = item(starts, from);
  for (let v = from; v < to; v++) {
    const own = item(rank, v);
    for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
      const u = item(source, at);
      setItem(rows, filled, u);
      filled += (item(rank, u) < own + ((u < v) as i32)) as i32;
    }
    setItem(starts, v + 1, filled);
  }
}
