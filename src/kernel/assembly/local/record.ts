// The best clique so far.
import { allocateList } from '../arena';
import { fill } from './choice';
import { copyMembers, memberAt, size, value } from './clique';
import { vertexCount, weightOf } from './graph';

export let bestMembers: usize = 0;
export let bestSize: i32 = 0;
export let bestValue: f64 = 0;
/** The best value since `resetPeak`. */
export let peak: f64 = 0;

export function allocateRecord(): void {
  bestMembers = allocateList(vertexCount);
  bestSize = 0;
  bestValue = -1;
}

export function resetPeak(): void {
  peak = -1;
}

export function record(): void {
  if (value <= peak) return;
  // The clique is filled without regard to the tabu list, so that the best clique is always maximal.
  fill();
  peak = value;
  // The running value gathers rounding errors, so a record is summed afresh.
  let exact: f64 = 0;
  for (let i = 0; i < size; i++) exact += weightOf(memberAt(i));
  if (exact <= bestValue) return;
  bestValue = exact;
  bestSize = size;
  copyMembers(bestMembers);
}
