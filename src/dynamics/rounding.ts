// Turns a mixed strategy into a clique, either by the paper's rule or greedily by mass.
import type { Band } from './band';
import { type Game, upTo } from './game';
import type { Ending } from './move';
import type { State } from './state';

/**
 * Proposition 1 and Algorithm 1, line 9: the strategies within εa / 2 of the best payoff carry a well-supported
 * equilibrium. Returns them, as members of the region, if they are a clique of k.
 */
export function wellSupportedClique(game: Game, deficits: Float64Array, band: Band): number[] | undefined {
  const limit = Math.min(...deficits.subarray(0, game.size)) + band.spacing / 2;
  const carrier = upTo(game.size).flatMap((i) => (deficits[i] <= limit ? [game.members[i]] : []));
  const isClique =
    carrier.length === band.k && carrier.every((a) => carrier.every((b) => a === b || game.areJoined(a, b)));
  return isClique ? carrier : undefined;
}

/**
 * Rounds greedily: takes the heaviest strategy that is joined to all taken so far, until the clique is maximal in the
 * region.
 */
export function heaviestClique({ game, logs }: State, anchors: readonly number[] = []): number[] {
  const clique = [...anchors];
  const open = upTo(game.size);
  for (let count = open.length; count > 0; ) {
    let heaviest = open[0];
    for (let at = 1; at < count; at++) if (logs[open[at]] > logs[heaviest]) heaviest = open[at];
    clique.push(game.members[heaviest]);
    let kept = 0;
    for (let at = 0; at < count; at++) if (game.entry(open[at], heaviest) === 0) open[kept++] = open[at];
    game.work += 8 * count;
    count = kept;
  }
  const given = clique.length;
  for (const member of game.commonNeighbours(clique)) {
    if (clique.every((other, at) => at < given || game.areJoined(other, member))) clique.push(member);
  }
  return clique;
}

/** The ending of an attempt that has come to rest at `state`: `found` if that rounds to k vertices or more. */
export function roundedEnding(state: State, k: number, anchors?: readonly number[]): Ending {
  const clique = heaviestClique(state, anchors);
  return { outcome: clique.length >= k ? 'found' : 'stalled', clique };
}
