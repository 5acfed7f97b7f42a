// Runs one slow level towards a clique that is already known, so that the panel can show convergence.
import { seededRandom } from '../graph/random';
import { Band } from './band';
import { runLevel } from './level';
import { ascendingHedge } from './maps';
import type { Attempt, Moves } from './move';
import { GENTLE } from './profile';
import { heaviestClique } from './rounding';
import type { Workspace } from './workspace';

const NOISE = 0.5;
/** While the mass gathers, the rate is this over the potential's deficit, which keeps the pace even. */
const PACE = 0.25;
const MOST_GATHERING_STEPS = 300;
const LEAST_STEPS = 30;
/** The state has arrived once its potential is within this share of εa from the clique's. */
const ARRIVED = 0.01;
const NOTE = 'A slow replay, started near the clique already found; it is not how that clique was found.';

/**
 * A slow level for people to watch, at the size of a known clique of two or more. It starts near the barycentre,
 * with the clique's log-weights raised by `tilt`; plain Hedge takes it up to the band, and the barriers from there.
 */
export function retrace(space: Workspace, clique: readonly number[], tilt: number): Attempt {
  const { game } = space;
  const k = clique.length;
  function* play(): Moves {
    game.diagonal = GENTLE.diagonal;
    const band = new Band(game, k);
    space.state.scatter(NOISE, seededRandom(k));
    for (const member of clique) space.state.logs[member] += tilt;
    space.state.settle();
    let steps = 0;
    for (; band.sideOf(space.state) === 'below'; steps++) {
      if (steps === MOST_GATHERING_STEPS) return { outcome: 'stalled', note: NOTE };
      const learningRate = ascendingHedge(space.state, PACE / space.state.potentialDeficit, space.second);
      yield { state: space.advance(), band, mechanism: 'plain', learningRate };
    }
    const { outcome } = yield* runLevel(space, band, GENTLE, {
      judge: (state) => {
        const hasArrived = ++steps >= LEAST_STEPS && band.shortfall(state) < ARRIVED * band.spacing;
        return hasArrived ? { outcome: 'found' } : undefined;
      },
    });
    const reached = heaviestClique(space.state);
    // If the known clique was not maximum, the trajectory may rise through the band to a larger one.
    return { outcome: reached.length > k ? 'found' : outcome, clique: reached, note: NOTE };
  }
  return { k, play };
}
