// The methods `replicator` and `hedge`, which repeat one map from random starts and use no band.
import { type Random, seededRandom } from '../graph/random';
import { BOMZE_DIAGONAL, type Game } from './game';
import { ascendingHedge, replicator } from './maps';
import type { Attempt, Moves, Restarts } from './move';
import { roundedEnding } from './rounding';
import { Workspace } from './workspace';

/**
 * The first start is just off the barycentre, because on a regular graph the barycentre itself is a fixed point. Later
 * starts lie far from it, so that they reach different cliques.
 */
const FIRST_NOISE = 0.01;
const NOISE = 2;
const RATE_GROWTH = 1.5;
const MOST_STEPS = { replicator: 20_000, hedge: 500 };
/** A state has settled on a clique once X·BX is within this ratio of its diagonal part. */
const SETTLED = 1.05;

/** The two dynamics that the paper starts from (§1.2, §3), on Bomze's game, from random starts. */
export class PlainRestarts implements Restarts {
  private readonly space: Workspace;
  private noise = FIRST_NOISE;

  constructor(
    game: Game,
    private readonly random: Random,
    private readonly map: 'replicator' | 'hedge',
  ) {
    this.space = new Workspace(game);
  }

  next(k: number): Attempt {
    const [seed, noise] = [Math.floor(this.random() * 2 ** 32), this.noise];
    this.noise = NOISE;
    return { k, play: () => this.converge(k, noise, seededRandom(seed)) };
  }

  private *converge(k: number, noise: number, random: Random): Moves {
    const { space, map } = this;
    const { game } = space;
    game.diagonal = BOMZE_DIAGONAL;
    space.state.scatter(noise, random);
    let learningRate = 1;
    for (let step = 0; step < MOST_STEPS[map]; step++) {
      // Beyond 2 / X·BX, Hedge overshoots even at a clique.
      const rate = Math.min(learningRate * RATE_GROWTH, 2 / space.state.potentialDeficit);
      if (map === 'replicator') replicator(space.state, space.second);
      else learningRate = ascendingHedge(space.state, rate, space.second);
      const state = space.advance();
      yield { state, mechanism: 'plain', learningRate };
      const { potentialDeficit, bestDeficit, concentration } = state;
      if (potentialDeficit < SETTLED * Math.min(bestDeficit, game.selfDeficit * concentration)) break;
    }
    return roundedEnding(space.state, k);
  }
}
