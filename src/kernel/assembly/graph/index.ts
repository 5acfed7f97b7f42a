// The passes over a graph's edges. In JavaScript they would spend most of a small run waiting for the compiler.
// Each works on the graph in use, and on zeroed arrays that its caller has allocated.
import { resetArena } from '../arena';

export { allocate } from '../arena';
export { firstFit, priceCliques } from './cliques';
export { colour, peel, startPeeling } from './cores';
export { complement, induce, orient, rankByDegree } from './derive';
export { mark, rankMarked, renumber, topOf } from './numbers';
export { isSymmetric, isTidy, rowsFromPairs, transpose, use } from './rows';

export function freeFrom(address: usize): void {
  resetArena(address);
}
