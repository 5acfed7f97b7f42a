import { item, setItem } from '../bitset';
import { bump, neighbours, offsets, vertexCount } from './rows';

/** Core decomposition by bucket peeling (Batagelj and Zaveršnik). Returns the degeneracy. */
export function peel(order: usize, position: usize, core: usize, bucketStart: usize): i32 {
  for (let v = 0; v < vertexCount; v++) {
    setItem(core, v, item(offsets, v + 1) - item(offsets, v));
    bump(bucketStart, item(core, v));
  }
  for (let d = 1; d <= vertexCount; d++) setItem(bucketStart, d, item(bucketStart, d) + item(bucketStart, d - 1));
  for (let v = vertexCount - 1; v >= 0; v--) {
    const place = item(bucketStart, item(core, v)) - 1;
    setItem(bucketStart, item(core, v), place);
    setItem(position, v, place);
    setItem(order, place, v);
  }
  const rows = neighbours;
  let degeneracy = 0;
  for (let i = 0; i < vertexCount; i++) {
    const v = item(order, i);
    degeneracy = item(core, v);
    for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
      const u = item(rows, at);
      const remaining = item(core, u);
      if (remaining <= degeneracy) continue;
      // Swapping u to the front of its bucket and moving the boundary drops it one bucket.
      const front = bump(bucketStart, remaining);
      const displaced = item(order, front);
      setItem(order, item(position, u), displaced);
      setItem(position, displaced, item(position, u));
      setItem(order, front, u);
      setItem(position, u, front);
      setItem(core, u, remaining - 1);
    }
  }
  return degeneracy;
}

/** Gives each listed vertex, from the last, the first free colour, counting from 1. Returns how many it used. */
export function colour(list: usize, length: i32, colourOf: usize, blockedAt: usize): i32 {
  const rows = neighbours;
  let colours = 0;
  for (let turn = length; turn > 0; turn--) {
    const v = item(list, turn - 1);
    for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
      setItem(blockedAt, item(colourOf, item(rows, at)), turn);
    }
    let free = 1;
    while (item(blockedAt, free) === turn) free++;
    setItem(colourOf, v, free);
    colours = max(colours, free);
  }
  return colours;
}
