// Core decomposition, and greedy colouring along its order.
import { item, setItem } from '../bitset';
import { neighbours, offsets, vertexCount } from './rows';

/**
 * Core decomposition, level by level: vertices of degree k are queued in `order`, and removing them queues more.
 * `order` needs one entry to spare. Returns the degeneracy.
 */
export function peel(order: usize, position: usize, core: usize, unpeeled: usize): i32 {
  for (let v = 0; v < vertexCount; v++) {
    setItem(core, v, item(offsets, v + 1) - item(offsets, v));
    setItem(unpeeled, v, v);
  }
  const rows = neighbours;
  let level = -1;
  // A vertex is looked at once for each level up to its core number, which is no more than its degree.
  for (let head = 0, tail = 0, left = vertexCount; head < vertexCount; ) {
    level++;
    let kept = 0;
    for (let i = 0; i < left; i++) {
      const v = item(unpeeled, i);
      if (item(core, v) === level) setItem(order, tail++, v);
      else if (item(core, v) > level) setItem(unpeeled, kept++, v);
    }
    for (left = kept; head < tail; head++) {
      const v = item(order, head);
      setItem(position, v, head);
      // With no branch in this loop, its cache misses overlap.
      for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
        const u = item(rows, at);
        const remaining = item(core, u);
        setItem(core, u, remaining - ((remaining > level) as i32));
        setItem(order, tail, u);
        tail += (remaining === level + 1) as i32;
      }
    }
  }
  return max(level, 0);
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
