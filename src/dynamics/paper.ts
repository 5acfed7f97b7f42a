// The paper's main loop (Algorithm 1), which runs one level for each size k, counting down from n.
import { Band } from './band';
import { BOMZE_DIAGONAL, type Game, upTo } from './game';
import { runLevel, type StopRule } from './level';
import type { Attempt, Ending, Moves } from './move';
import { PAPER } from './profile';
import { wellSupportedClique } from './rounding';
import { firstClique, pullTowards } from './start';
import type { State } from './state';
import { Workspace } from './workspace';

/** Algorithm 2 starts from an edge of a clique of this size, so the countdown on k stops here. */
export const SMALLEST_K = 4;
/** The levels above a proved upper bound cannot succeed, so they share this many steps. */
const HOPELESS_STEPS = 8000;
/** In a larger graph there are so many of them, and each step costs so much, that they are skipped. */
export const MOST_VERTICES_FOR_ALL_LEVELS = 128;

export type RuleMaker = (start: State, band: Band) => StopRule;

/**
 * The default stop rule. It rounds the iterate itself, because the paper's average of the multipliers takes far longer
 * to reach the same clique.
 */
export const iterateRule: RuleMaker = (_start, band) => ({
  judge: ({ game, deficits, potentialDeficit }) => {
    const clique = potentialDeficit < band.lower ? wellSupportedClique(game, deficits, band) : undefined;
    return clique && { outcome: 'found', clique };
  },
});

/**
 * Algorithm 1: one level for each k from n down, until `endsAlgorithm`. Empty if the graph has no clique of four.
 * Levels above `upperBound` cannot succeed and §4.7 allows skipping them.
 */
export function paperLevels(game: Game, upperBound = Infinity, makeRule: RuleMaker = iterateRule): Attempt[] {
  const edge = upperBound < SMALLEST_K ? undefined : firstClique(game, SMALLEST_K)?.slice(0, 2);
  if (!edge) return [];
  const space = new Workspace(game);
  const hopelessSteps = Math.min(PAPER.mostSteps, Math.ceil(HOPELESS_STEPS / (game.size - upperBound)));
  const level = (k: number): Moves => {
    const profile = k > upperBound ? { ...PAPER, mostSteps: hopelessSteps } : PAPER;
    game.diagonal = BOMZE_DIAGONAL;
    const band = new Band(game, k);
    pullTowards(space.state.spreadOver(upTo(game.size)), edge, band);
    return runLevel(space, band, profile, makeRule(space.state, band));
  };
  const levels: Attempt[] = [];
  const first = game.size <= MOST_VERTICES_FOR_ALL_LEVELS ? game.size : Math.min(game.size, upperBound);
  for (let k = first; k >= SMALLEST_K; k--) levels.push({ k, play: () => level(k) });
  return levels;
}

/** The paper returns at the first clique, and never comes back from a level that diverges. */
export function endsAlgorithm({ outcome }: Ending): boolean {
  return outcome === 'found' || outcome === 'diverged';
}

/** A maximum clique of a graph that has no clique of four, to which the paper does not apply. */
export function smallClique(game: Game): readonly number[] {
  return firstClique(game, 3) ?? firstClique(game, 2) ?? firstClique(game, 1) ?? [];
}
