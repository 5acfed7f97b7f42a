// Chooses the state from which a level starts, close to an edge of the graph (Algorithm 2).
import type { Band } from './band';
import type { Game } from './game';
import type { State } from './state';

const HALVINGS = 60;

/** The lexicographically first clique of `size` members of the region that extends `chosen`, by direct search. */
export function firstClique(game: Game, size: number, chosen: readonly number[] = []): readonly number[] | undefined {
  if (chosen.length === size) return chosen;
  for (const next of game.commonNeighbours(chosen)) {
    const found = next > (chosen.at(-1) ?? -1) ? firstClique(game, size, [...chosen, next]) : undefined;
    if (found) return found;
  }
  return undefined;
}

/**
 * Algorithm 2, lines 2-6: halves the way from `state` (in the paper, the barycentre) to the uniform strategy on
 * `edge`, until it is strictly upper feasible and its potential is that of a pure strategy or more.
 * The edge must lie in a triangle. Where there is none, one vertex will do, and only the first condition is met.
 */
export function pullTowards(state: State, edge: readonly number[], band: Band): void {
  const { game, logs, mass } = state;
  for (let halving = 0; halving < HALVINGS; halving++) {
    if (state.bestDeficit < band.upper && (edge.length === 1 || state.potentialDeficit <= game.selfDeficit)) return;
    for (const end of edge) logs[end] = Math.log(mass[end] + 1 / edge.length);
    state.settle();
  }
}
