// The search's few global variables.
import { growTo, STATE } from './memory';

@unmanaged
export class State {
  /** Only cliques worth more than this are of interest. */
  floor: f64;
  /** Deterministic effort so far. One unit is roughly a nanosecond. */
  work: i64;
  random: u64;
  memoryEnd: usize;
  /** The graph lists each edge once, at one of its ends. */
  offsets: usize;
  targets: usize;
  /** Zero if the search is unweighted. */
  weights: usize;
  /** For each vertex of the graph, 1 + its place in the matrix being loaded, or 0. */
  places: usize;
  stackStart: usize;
  /** Whether large nodes sort their candidates by degree again, instead of keeping the order they were given. */
  resorts: bool;
  /** Whether every clique above the floor is wanted, which forbids dropping one because another is as good. */
  keepsTies: bool;
  /** The techniques of src/search/tuning.ts that act at a node. */
  recolouring: bool;
  propagation: bool;
  filtering: bool;
  domination: bool;
  resorting: bool;
}

export const state = changetype<State>(STATE);

export function reserve(end: usize): void {
  if (end > state.memoryEnd) state.memoryEnd = growTo(end);
}

export function addWork(work: i32): void {
  state.work += work as i64;
}
