// The end of an attempt whose annealing has led to a larger clique than any before. Annealing stops while the mass is
// still spread out, so the attempt goes on from that very state, in the paper's game, until the mass lies on a clique.
import type { Random } from '../graph/random';
import { Band } from './band';
import { massOf } from './diagnostics';
import { BOMZE_DIAGONAL } from './game';
import { runLevel } from './level';
import { ascendingHedge } from './maps';
import type { Ending, Move, Moves } from './move';
import { PRACTICAL } from './profile';
import { heaviestClique } from './rounding';
import type { State } from './state';
import type { Workspace } from './workspace';

/** The diagonal takes this many steps to reach the paper's. */
const COOLING_STEPS = 8;
/** A state that has not come up to the band after this many more is converging on a smaller clique. */
const MOST_APPROACH_STEPS = 300;
/** Annealing gives interchangeable vertices exactly equal shares. Without this noise, none of them could win. */
const NOISE = 1;
/** No vertex goes on with less than this part of an even share, since one that is needed would take long to return. */
const LEAST_SHARE = 0.01;
/** The mass lies on a clique of k once the potential is within these shares of εa and of that clique's deficit. */
const ARRIVED = { spacing: 0.05, deficit: 0.003 };

/** Goes on from the workspace's state, which rounds to `clique`, and ends in the paper's level for a clique of that size. */
export function* converge(
  space: Workspace,
  anchors: readonly number[],
  clique: readonly number[],
  random: Random,
): Moves<void> {
  const { game } = space;
  releaseAnchors(space, anchors, clique);
  function* hedgeStep(mechanism: Move['mechanism']): Moves<void> {
    // A higher rate than this would overshoot at a clique.
    const learningRate = ascendingHedge(space.state, 1 / space.state.potentialDeficit, space.second);
    yield { state: space.advance(), mechanism, learningRate };
  }
  const from = game.diagonal;
  for (let step = 1; step <= COOLING_STEPS; step++) {
    space.state.moveDiagonal(from + ((BOMZE_DIAGONAL - from) * step) / COOLING_STEPS);
    yield* hedgeStep('anneal');
  }
  // The paper has no band for weights, so there Hedge goes on alone.
  if (game.isWeighted) {
    const deficitOf = (state: State): number => game.selfDeficit / game.worth(heaviestClique(state));
    breakTies(space.state, game.worth(clique), random);
    for (let step = 0; step < MOST_APPROACH_STEPS; step++) {
      if (Math.abs(space.state.potentialDeficit / deficitOf(space.state) - 1) < ARRIVED.deficit) break;
      yield* hedgeStep('plain');
    }
    return;
  }
  // A level that rises through its band has met a larger clique than the one that it was set for.
  for (let size = clique.length, before = 0; size > before; size = heaviestClique(space.state).length) {
    before = size;
    const band = new Band(game, size);
    if (!hasArrived(space.state, band)) breakTies(space.state, size, random);
    for (let step = 0; band.sideOf(space.state) === 'below'; step++) {
      if (step === MOST_APPROACH_STEPS) return;
      yield* hedgeStep('plain');
    }
    const judge = (state: State): Ending | undefined => (hasArrived(state, band) ? { outcome: 'found' } : undefined);
    yield* runLevel(space, band, PRACTICAL, { judge });
  }
}

function hasArrived(state: State, band: Band): boolean {
  return band.shortfall(state) < Math.min(ARRIVED.spacing * band.spacing, ARRIVED.deficit * band.centre);
}

/** Shakes the shares, except those of vertices that already have a member's share. */
function breakTies(state: State, worth: number, random: Random): void {
  const { game, logs } = state;
  const mass = game.perWeight(state.mass);
  for (let i = 0; i < game.size; i++) logs[i] += NOISE * Math.max(0, 1 - worth * mass[i]) * (2 * random() - 1);
  state.settle();
}

/** Brings the anchors into play with the mass that they have stood for, and any member that was dropped as dead. */
function releaseAnchors({ game, state }: Workspace, anchors: readonly number[], clique: readonly number[]): void {
  const { members, shares } = massOf({ state, anchors });
  const leastOf = (member: number): number => (LEAST_SHARE * game.weightOf(member)) / game.size;
  game.focus([...new Set([...members, ...clique])]);
  for (let i = 0; i < game.size; i++) state.logs[i] = Math.log(Math.max(leastOf(game.members[i]), shares[i] ?? 0));
  state.settle();
}
