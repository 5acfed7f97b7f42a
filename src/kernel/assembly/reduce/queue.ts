// The vertices that the rules have yet to look at. There is a queue for each level of rules, from the cheapest up.
import { allocate, allocateList } from '../arena';
import { flag, item, setFlag, setItem } from '../bitset';

export const LEVELS = 5;
/** The last is for a struction that would leave as many vertices. Only a try at the level before puts a vertex there. */
export const KEEPING_LEVEL = 4;
/** Set for a vertex that has changed since the cheapest rules last looked at it. */
const TOUCHED: u8 = 1 << (LEVELS as u8);

/** Each queue is a ring with a place for every vertex. These lists have where each begins, and its length. */
let rings: usize = 0;
let heads: usize = 0;
let lengths: usize = 0;
let capacity = 0;
export let levelsInUse = 0;
/** For each vertex, a bit for each queue that it waits in, and `TOUCHED`. */
let states: usize = 0;

export function allocateQueues(vertexCount: i32): void {
  capacity = vertexCount;
  rings = allocateList(LEVELS * vertexCount);
  heads = allocateList(LEVELS);
  lengths = allocateList(LEVELS);
  states = allocate(vertexCount);
}

export function useLevels(count: i32): void {
  levelsInUse = count;
}

export function enqueue(v: i32, level: i32): void {
  const bit = ((1 as i32) << level) as u8;
  if (flag(states, v) & bit) return;
  setFlag(states, v, flag(states, v) | bit);
  const place = item(heads, level) + item(lengths, level);
  setItem(rings, level * capacity + (place < capacity ? place : place - capacity), v);
  setItem(lengths, level, item(lengths, level) + 1);
}

/** Notes that a vertex's neighbours or its weight have changed, so that every rule may now apply to it. */
export function touch(v: i32): void {
  for (let level = 0; level < levelsInUse; level++) enqueue(v, level);
  setFlag(states, v, flag(states, v) | TOUCHED);
}

/** Whether the vertex was touched since this was last asked. */
export function takeTouch(v: i32): bool {
  const wasTouched = (flag(states, v) & TOUCHED) !== 0;
  setFlag(states, v, flag(states, v) & ~TOUCHED);
  return wasTouched;
}

/** The cheapest level that has a vertex waiting, or `LEVELS`. */
export function firstLevel(): i32 {
  let level = 0;
  while (level < LEVELS && item(lengths, level) === 0) level++;
  return level;
}

export function dequeue(level: i32): i32 {
  const v = item(rings, level * capacity + item(heads, level));
  setItem(heads, level, item(heads, level) + 1 === capacity ? 0 : item(heads, level) + 1);
  setItem(lengths, level, item(lengths, level) - 1);
  setFlag(states, v, flag(states, v) & ~(((1 as i32) << level) as u8));
  return v;
}
