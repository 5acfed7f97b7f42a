// Turns a move into the figures that events and charts report. Anchors are left out of the game, so they are shown with
// the mass that they would have if they were in it.
import { Band } from './band';
import { upTo } from './game';
import type { Iteration } from './iteration';
import type { Move } from './move';
import { heaviestClique } from './rounding';

/**
 * The share of the mass that the strategies in play hold together, and the share of each anchor. They are chosen so
 * that an anchor earns the mean payoff.
 */
function sharesOf({ state, anchors = [] }: Move): { inPlay: number; anchor: number } {
  const ratio = state.potentialDeficit / state.game.selfDeficit;
  const inPlay = 1 / (1 + anchors.length * ratio);
  return { inPlay, anchor: inPlay * ratio };
}

export function describeMove(move: Move, k: number, step: number): Iteration {
  const { state, anchors = [], mechanism, learningRate, secondary, winding, equilibrium } = move;
  const { game } = state;
  const { inPlay, anchor } = sharesOf(move);
  // Annealing uses no barrier, but the band shows the reader which size it is aiming for.
  const band = move.band ?? (mechanism === 'anneal' ? new Band(game, k) : undefined);
  return {
    step,
    k,
    diagonal: game.diagonal,
    potentialDeficit: inPlay * state.potentialDeficit,
    bestPayoffDeficit: inPlay * state.bestDeficit,
    ...(band && { band: { lower: band.lower, centre: band.centre, upper: band.upper } }),
    mechanism,
    ...(move.band && winding !== undefined && { secondary, winding }),
    learningRate,
    support: 1 / (inPlay ** 2 * state.concentration + anchors.length * anchor ** 2),
    rounded: heaviestClique(state, anchors).length,
    ...(equilibrium && { equilibrium }),
  };
}

/** The graph's vertices that carry mass, heaviest first. */
export function massOf(move: Move): { vertex: number; share: number }[] {
  const { game, mass } = move.state;
  const { inPlay, anchor } = sharesOf(move);
  const played = upTo(game.size).map((i) => ({ vertex: game.region[game.members[i]], share: inPlay * mass[i] }));
  const anchored = (move.anchors ?? []).map((member) => ({ vertex: game.region[member], share: anchor }));
  return [...anchored, ...played].sort((a, b) => b.share - a.share);
}
