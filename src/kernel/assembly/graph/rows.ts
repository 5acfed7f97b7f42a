// The graph in use, and the making of its rows.
import { item, setItem } from '../bitset';

export let vertexCount = 0;
export let offsets: usize = 0;
export let neighbours: usize = 0;

export function use(count: i32, offsetsAt: usize, neighboursAt: usize): void {
  vertexCount = count;
  offsets = offsetsAt;
  neighbours = neighboursAt;
}

/** Adds one to an entry, and returns what it was. */
function bump(list: usize, index: i32): i32 {
  const before = item(list, index);
  setItem(list, index, before + 1);
  return before;
}

/** Turns the counts of the vertices, which stand one place late, into the starts of their rows. */
function accumulate(starts: usize): void {
  for (let v = 0; v < vertexCount; v++) setItem(starts, v + 1, item(starts, v + 1) + item(starts, v));
}

/** Fills the graph in use with each pair, or with `step` 1 also its mirror, in the row of its *second* vertex. */
export function rowsFromPairs(ends: usize, length: i32, step: i32, next: usize): void {
  for (let i = 0; i < length; i += step) bump(offsets, item(ends, i ^ 1) + 1);
  accumulate(offsets);
  memory.copy(next, offsets, (vertexCount as usize) << 2);
  const rows = neighbours;
  for (let i = 0; i < length; i += step) setItem(rows, bump(next, item(ends, i ^ 1)), item(ends, i));
}

/** Writes the graph with its arcs reversed. Its rows come out ascending, and lose their loops and repeats. */
export function transpose(starts: usize, rows: usize, next: usize): void {
  const source = neighbours;
  for (let at = item(offsets, vertexCount) - 1; at >= 0; at--) bump(starts, item(source, at) + 1);
  accumulate(starts);
  memory.copy(next, starts, (vertexCount as usize) << 2);
  for (let v = 0; v < vertexCount; v++) {
    for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
      setItem(rows, bump(next, item(source, at)), v);
    }
  }
  let kept = 0;
  for (let v = 0, at = 0; v < vertexCount; v++) {
    for (let previous = v, end = item(next, v); at < end; at++) {
      const u = item(rows, at);
      setItem(rows, kept, u);
      kept += ((u !== previous) as i32) & ((u !== v) as i32);
      previous = u;
    }
    setItem(starts, v + 1, kept);
  }
}

/** Whether every row strictly ascends, and has no loop. */
export function isTidy(): bool {
  for (let v = 0; v < vertexCount; v++) {
    for (let at = item(offsets, v), end = item(offsets, v + 1), previous = -1; at < end; at++) {
      const u = item(neighbours, at);
      if (u <= previous || u === v) return false;
      previous = u;
    }
  }
  return true;
}

/** Rows are ascending, so the mirrors of the arcs into a vertex come up in the order of its row. */
export function isSymmetric(next: usize): bool {
  memory.copy(next, offsets, (vertexCount as usize) << 2);
  for (let v = 0; v < vertexCount; v++) {
    for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
      const u = item(neighbours, at);
      const mirror = bump(next, u);
      if (mirror === item(offsets, u + 1) || item(neighbours, mirror) !== v) return false;
    }
  }
  return true;
}
