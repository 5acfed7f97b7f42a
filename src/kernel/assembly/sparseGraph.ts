// A sparse graph with weights, as lists of neighbours that lie end to end. The host fills them.
import { allocate, allocateList } from './arena';

export let vertexCount = 0;
export let offsets: usize = 0;
export let neighbours: usize = 0;
export let weights: usize = 0;

export function allocateGraph(count: i32, entries: i32): void {
  vertexCount = count;
  offsets = allocateList(count + 1);
  neighbours = allocateList(entries);
  weights = allocate((count as usize) << 3);
}
