// What the transversal and walk kernels share: a partition into cliques, a choice of one vertex in each, and the best
// choice so far. The host numbers the vertices clique by clique, and leaves out the edges within a clique.
import { allocateList } from './arena';

/** Filled by the host: the first vertex of each clique, with one more for the end, and the two ends of each edge. */
export let starts: usize = 0;
export let ends: usize = 0;
export let cliqueCount: i32 = 0;
export let choice: usize = 0;
/** The choice with the fewest conflicts so far. */
export let bestChoice: usize = 0;
export let fewestConflicts: i32 = 0;

export function allocateChoices(cliques: i32, edges: i32): void {
  cliqueCount = cliques;
  starts = allocateList(cliques + 1);
  ends = allocateList(2 * edges);
  choice = allocateList(cliques);
  bestChoice = allocateList(cliques);
}

/** Keeps the present choice as the best. */
export function keepChoice(conflictCount: i32): void {
  fewestConflicts = conflictCount;
  memory.copy(bestChoice, choice, cliqueCount << 2);
}
