// Turns a move into the figures that events and charts report. Anchors are left out of the game, so they are shown with
// the mass that they would have if they were in it.
import type { Iteration } from './iteration';
import type { Move } from './move';
import { heaviestClique } from './rounding';

/**
 * The share of the mass that the strategies in play hold together, and the anchors' share for each unit of weight. They are chosen so
 * that an anchor earns the mean payoff.
 */
function sharesOf({ state, anchors = [] }: Pick<Move, 'state' | 'anchors'>): { inPlay: number; anchor: number } {
  const ratio = state.potentialDeficit / state.game.selfDeficit;
  const inPlay = 1 / (1 + state.game.worth(anchors) * ratio);
  return { inPlay, anchor: inPlay * ratio };
}

export function describeMove(move: Move, k: number, step: number): Iteration {
  const { state, anchors = [], band, mechanism, learningRate, secondary, winding, equilibrium } = move;
  const { game } = state;
  const { inPlay, anchor } = sharesOf(move);
  const rounded = heaviestClique(state, anchors);
  return {
    step,
    k: band?.k ?? k,
    diagonal: game.diagonal,
    potentialDeficit: (inPlay * state.potentialDeficit) / game.unit,
    bestPayoffDeficit: (inPlay * state.bestDeficit) / game.unit,
    ...(band && { band: { lower: band.lower, centre: band.centre, upper: band.upper } }),
    mechanism,
    ...(band && winding !== undefined && { secondary, winding }),
    learningRate,
    support: game.unit / (inPlay ** 2 * state.concentration + game.worth(anchors) * anchor ** 2),
    rounded: rounded.length,
    ...(game.isWeighted && { weight: game.unit * game.worth(rounded) }),
    ...(equilibrium && { equilibrium }),
  };
}

/** The members of the region that carry mass, anchors first, and the share of each. */
export function massOf(move: Pick<Move, 'state' | 'anchors'>): { members: number[]; shares: Float64Array } {
  const { state, anchors = [] } = move;
  const { game, mass } = state;
  const { inPlay, anchor } = sharesOf(move);
  const shares = new Float64Array(anchors.length + game.size);
  for (const [i, member] of anchors.entries()) shares[i] = anchor * game.weightOf(member);
  for (let i = 0; i < game.size; i++) shares[anchors.length + i] = inPlay * mass[i];
  return { members: [...anchors, ...game.members.subarray(0, game.size)], shares };
}
