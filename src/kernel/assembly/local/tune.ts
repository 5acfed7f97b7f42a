import { item, setItem } from '../bitset';

const T = memory.data(64);
export function tune(i: i32, v: i32): void {
  setItem(T, i, v);
}
export function P(i: i32): i32 {
  return item(T, i);
}
