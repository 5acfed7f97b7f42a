// Iterated local search: force a vertex in, refill the clique, and go back if that lost anything.
// It suits large cliques with few conflicts, where one useful step displaces many members.
import { item } from '../bitset';
import { below } from '../random';
import { anyOf, fill } from './choice';
import { addWork, conflictingMember, drop, randomMember, restoreClique, saveClique, swap, value } from './clique';
import { conflictCounts, conflictsOf, everyVertex } from './graph';

const MOST_TRIES = 40;
/** One loss in this many is kept, to leave a dead end. Weighted graphs from auctions need that. */
const LOSS_ODDS = 1000;

export function kickStep(): void {
  // Members with many conflicts free the most when they go, which matters on MANN.
  let leaving = randomMember();
  for (let tries = below(MOST_TRIES); tries > 0; tries--) {
    const other = randomMember();
    if (item(conflictCounts, other) > item(conflictCounts, leaving)) leaving = other;
  }
  addWork(3 * MOST_TRIES);
  const entering = anyOf(conflictsOf(leaving), everyVertex);
  if (entering < 0) return;
  const before = value;
  saveClique();
  swap(entering, leaving);
  for (let member = conflictingMember(entering); member >= 0; member = conflictingMember(entering)) drop(member);
  fill();
  if (value < before && below(LOSS_ODDS) !== 0) restoreClique();
}
