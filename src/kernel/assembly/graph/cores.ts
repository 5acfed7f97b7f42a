// Core decomposition, and greedy colouring along its order.
import { item, setItem } from '../bitset';
import { neighbours, offsets, vertexCount } from './rows';

/** Where `peel` stands between its calls: its level, the queue's ends, and how many vertices are not yet queued. */
let level = 0;
let head = 0;
let tail = 0;
let left = 0;

export function startPeeling(core: usize, unpeeled: usize): void {
  for (let v = 0; v < vertexCount; v++) {
    setItem(core, v, item(offsets, v + 1) - item(offsets, v));
    setItem(unpeeled, v, v);
  }
  level = -1;
  head = 0;
  tail = 0;
  left = vertexCount;
}

/**
 * Core decomposition, level by level: vertices of degree k are queued in `order`, and removing them queues more.
 * `order` needs one entry to spare. Returns the degeneracy, or -1 if it has read `budget` entries and is not yet done.
 */
export function peel(order: usize, position: usize, core: usize, unpeeled: usize, budget: i32): i32 {
  const rows = neighbours;
  for (; head < vertexCount; head++) {
    if (budget <= 0) return -1;
    // A vertex is looked at once for each level up to its core number, which is no more than its degree.
    while (head === tail) queueNextLevel(order, core, unpeeled);
    const v = item(order, head);
    const now = level;
    let queued = tail;
    setItem(position, v, head);
    // With no branch in this loop, its cache misses overlap.
    for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
      const u = item(rows, at);
      const remaining = item(core, u);
      setItem(core, u, remaining - ((remaining > now) as i32));
      setItem(order, queued, u);
      queued += (remaining === now + 1) as i32;
    }
    tail = queued;
    budget -= 1 + item(offsets, v + 1) - item(offsets, v);
  }
  return max(level, 0);
}

function queueNextLevel(order: usize, core: usize, unpeeled: usize): void {
  const now = ++level;
  let kept = 0;
  for (let i = 0, count = left; i < count; i++) {
    const v = item(unpeeled, i);
    if (item(core, v) === now) setItem(order, tail++, v);
    else if (item(core, v) > now) setItem(unpeeled, kept++, v);
  }
  left = kept;
}

/** Gives the listed vertices, from `to` back to `from`, the first free colour from 1. Returns the highest that it gave. */
export function colour(list: usize, from: i32, to: i32, colourOf: usize, blockedAt: usize): i32 {
  const rows = neighbours;
  let colours = 0;
  for (let turn = to; turn > from; turn--) {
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
