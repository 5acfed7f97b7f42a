// Annealing: Hedge under a rising diagonal. A negative diagonal punishes concentrated strategies, which makes small
// cliques unstable, so the mass settles on the larger ones first (Bomze, Budinich, Pelillo and Rossi, 2002).
import type { Random } from '../graph/random';
import { ascendingHedge } from './maps';
import type { Moves } from './move';
import type { Workspace } from './workspace';

/** B's diagonal falls geometrically between these, so δ rises from -5 to -0.4. */
const HOT = 3;
const COLD = 0.7;
const NOISE = 0.5;
/** The learning rate is this over the potential's deficit. At 2 the members' shares would swing to and fro for ever. */
const PACE = 1.5;
/** A strategy is dead when the logarithm of its share is falling and this far below that of a member of the forming clique. */
const DEAD_BELOW = 3;
/** Narrowing the game costs a few products, so wait until it shrinks to this share. */
const WORTH_DROPPING = 0.6;

export interface Annealing {
  /** A clique that is held fixed. Only its common neighbours play, and there must be some. */
  readonly anchors: readonly number[];
  readonly steps: number;
  /** What is taken off the payoff of each member of the region. */
  readonly penalties?: Float64Array;
}

/** Starts near the barycentre of `face`, the common neighbours of the anchors, and leaves its end in the workspace. */
export function* anneal(
  space: Workspace,
  face: readonly number[],
  { anchors, steps, penalties }: Annealing,
  random: Random,
): Moves<void> {
  const { game } = space;
  const focus = (members: readonly number[]): void => {
    if (members.length === game.region.length) game.widen();
    else game.focus(members);
    for (let i = 0; i < members.length; i++) space.penalties[i] = penalties ? penalties[members[i]] : 0;
  };
  focus(face);
  game.diagonal = 1 - 2 * HOT;
  space.state.scatter(NOISE, random);
  yield { state: space.state, anchors, mechanism: 'anneal', learningRate: 0 };
  for (let step = 1; step <= steps && game.size > 1; step++) {
    space.state.moveDiagonal(1 - 2 * HOT * (COLD / HOT) ** (step / steps));
    const learningRate = ascendingHedge(
      space.state,
      PACE / space.state.potentialDeficit,
      space.second,
      penalties && space.penalties,
    );
    space.advance();
    // On the whole graph, members of low degree fall far behind at first and catch up later, so none is dropped early.
    const alive = anchors.length > 0 || step === steps ? survivors(space) : undefined;
    if (alive) {
      focus(alive);
      space.state.settle();
    }
    yield { state: space.state, anchors, mechanism: 'anneal', learningRate };
  }
}

/** The members that are still alive, if dropping the others would pay. Their logarithms are moved to the front. */
function survivors({ game, state, penalties }: Workspace): number[] | undefined {
  const { logs, deficits, potentialDeficit } = state;
  const { size, members } = game;
  const least = Math.log(potentialDeficit / game.selfDeficit) - DEAD_BELOW;
  const mean = potentialDeficit + game.dot(state.mass, penalties);
  const isAlive = (i: number): boolean =>
    logs[i] > least + (game.isWeighted ? Math.log(game.weightOf(members[i])) : 0) || deficits[i] + penalties[i] <= mean;
  let count = 0;
  for (let i = 0; i < size; i++) if (isAlive(i)) count++;
  if (count === 0 || count >= WORTH_DROPPING * size) return undefined;
  const alive: number[] = [];
  for (let i = 0; i < size; i++) if (isAlive(i)) logs[alive.push(members[i]) - 1] = logs[i];
  return alive;
}
