// The order of decisions. The variable that has been most active in recent conflicts goes first (VSIDS: Moskewicz,
// Madigan, Zhao, Zhang and Malik, 2001). The variables wait in a binary heap, each as its positive literal.
import { item, setItem } from '../bitset';
import { List, newList } from './blocks';
import { truthOf, variableCount, variableOf } from './variables';
import { spend } from './work';

const RESCALED_AT = 1e100;

let heap = changetype<List>(0);
let increment = 1.0;

export function resetOrder(): void {
  heap = newList();
  increment = 1;
}

export function enqueue(literal: i32): void {
  if (variableOf(literal).place !== 0) return;
  heap.push(literal & ~1);
  rise(heap.size - 1);
}

export function bump(literal: i32): void {
  const variable = variableOf(literal);
  variable.activity += increment;
  if (variable.place !== 0) rise(variable.place - 1);
}

/** Makes later conflicts count for more than the earlier ones. */
export function decay(factor: f64): void {
  increment /= factor;
  if (increment < RESCALED_AT) return;
  for (let v = 0; v < variableCount; v++) variableOf(2 * v).activity /= RESCALED_AT;
  increment /= RESCALED_AT;
}

/** The positive literal of the most active variable without a value, or -1. */
export function nextUnassigned(): i32 {
  while (heap.size > 0) {
    const first = heap.at(0);
    if (truthOf(first) === 0) return first;
    variableOf(first).place = 0;
    if (--heap.size > 0) sink(heap.at(heap.size));
  }
  return -1;
}

function rise(from: i32): void {
  const data = heap.data;
  const literal = item(data, from);
  const activity = variableOf(literal).activity;
  let at = from;
  for (; at > 0; at = (at - 1) >> 1) {
    const parent = item(data, (at - 1) >> 1);
    if (variableOf(parent).activity >= activity) break;
    put(data, at, parent);
  }
  put(data, at, literal);
}

/** Puts a literal at the top, and lets it fall to its place. */
function sink(literal: i32): void {
  const data = heap.data;
  const size = heap.size;
  const activity = variableOf(literal).activity;
  let at = 0;
  for (let child = 1; child < size; child = 2 * at + 1) {
    const other = min(child + 1, size - 1);
    child = select(other, child, variableOf(item(data, other)).activity > variableOf(item(data, child)).activity);
    if (variableOf(item(data, child)).activity <= activity) break;
    put(data, at, item(data, child));
    at = child;
  }
  put(data, at, literal);
  spend(10 + 4 * (32 - clz(at)));
}

function put(data: usize, at: i32, literal: i32): void {
  setItem(data, at, literal);
  variableOf(literal).place = at + 1;
}
