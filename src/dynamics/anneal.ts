// One annealed restart: Hedge under a rising diagonal, which steers the mass away from small cliques.
import type { Random } from '../graph/random';
import { ascendingHedge } from './maps';
import type { Moves } from './move';
import { roundedEnding } from './rounding';
import type { State } from './state';
import type { Workspace } from './workspace';

/** B's diagonal falls geometrically between these, so δ rises from -5 to -0.4. */
const HOT = 3;
const COLD = 0.7;
const NOISE = 0.5;
const RATE_GROWTH = 1.3;
/** A strategy is dead when its log-weight is falling and this far below that of a member of the forming clique. */
const DEAD_BELOW = 3;
/** Narrowing the game costs a few products, so wait until it shrinks to this share. */
const WORTH_DROPPING = 0.6;

/**
 * Hedge on the common neighbours of `anchors` while the diagonal rises. A negative diagonal punishes concentrated
 * strategies, which makes small cliques unstable, so the mass settles on the larger ones first.
 */
export function* anneal(space: Workspace, k: number, anchors: readonly number[], steps: number, random: Random): Moves {
  const { game } = space;
  const face = game.commonNeighbours(anchors);
  if (face.length === 0) return { outcome: anchors.length >= k ? 'found' : 'stalled', clique: anchors };
  if (anchors.length === 0) game.widen();
  else game.focus(face);
  game.diagonal = 1 - 2 * HOT;
  let learningRate = 2 / space.state.scatter(NOISE, random).potentialDeficit;
  for (let step = 1; step <= steps && game.size > 1; step++) {
    space.state.moveDiagonal(1 - 2 * HOT * (COLD / HOT) ** (step / steps));
    learningRate = ascendingHedge(space.state, learningRate * RATE_GROWTH, space.second);
    dropDead(space.advance());
    yield { state: space.state, anchors, mechanism: 'anneal', learningRate };
  }
  return roundedEnding(space.state, k, anchors);
}

function dropDead(state: State): void {
  const { game, logs, deficits, potentialDeficit } = state;
  const { size, members } = game;
  const least = Math.log(potentialDeficit / game.selfDeficit) - DEAD_BELOW;
  const isAlive = (i: number): boolean => logs[i] > least || deficits[i] <= potentialDeficit;
  let count = 0;
  for (let i = 0; i < size; i++) if (isAlive(i)) count++;
  if (count === 0 || count >= WORTH_DROPPING * size) return;
  const alive: number[] = [];
  for (let i = 0; i < size; i++) if (isAlive(i)) logs[alive.push(members[i]) - 1] = logs[i];
  game.focus(alive);
  state.settle();
}
