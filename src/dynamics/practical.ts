// The restarts of `--method ariadne`: mostly annealing, with some of the paper's levels at high learning rates.
import { type Random, seededRandom } from '../graph/random';
import { anneal } from './anneal';
import { Band } from './band';
import { type Game, upTo } from './game';
import { runLevel } from './level';
import type { Attempt, Moves, Restarts } from './move';
import { PRACTICAL } from './profile';
import { roundedEnding } from './rounding';
import { pullTowards } from './start';
import { Workspace } from './workspace';

const FIRST_STEPS = 30;
const WARM_STEPS = 16;
const COLD_STEPS = 8;
/** The share of restarts that keep nothing of the current clique, and the most vertices that one of them anchors. */
const COLD_SHARE = 0.6;
const MOST_COLD_ANCHORS = 4;
/** A warm restart keeps a random share of the current clique, up to this. */
const MOST_KEPT = 0.6;
/** After this many restarts the current clique gives way to the next one, however small. */
const PATIENCE = 120;
/** Barrier levels take this share of the work, beyond the one that follows each new best clique. */
const BARRIER_SHARE = 0.05;
/** A barrier level plays on the vertices that miss at most this many members of the current clique. */
const MOST_MISSED = 2;
const NOISE = 0.5;

/**
 * `--method ariadne`. As the paper starts from an edge, each restart starts from a small clique, and anneals on its
 * common neighbours. Around the cliques that this finds, the paper's own level looks for one of size k.
 */
export class PracticalRestarts implements Restarts {
  private readonly space: Workspace;
  private current: readonly number[] = [];
  private count = 0;
  private lastK = 0;
  private readonly firstWork: number;
  private barrierWork = 0;
  private barrierBegan?: number;

  constructor(
    private readonly game: Game,
    private readonly random: Random,
    private readonly hasBarriers: boolean,
  ) {
    this.space = new Workspace(game);
    this.firstWork = game.work;
  }

  next(k: number, previous: readonly number[]): Attempt {
    const { game, random, space } = this;
    const seed = Math.floor(random() * 2 ** 32);
    const annealing = (anchors: readonly number[], steps: number): Attempt => ({
      k,
      play: () => anneal(space, k, anchors, steps, seededRandom(seed)),
    });
    const hasImproved = k > this.lastK;
    this.lastK = k;
    if (this.count++ === 0) return annealing([], FIRST_STEPS);
    if (previous.length >= this.current.length || this.count % PATIENCE === 0) this.current = previous;
    this.barrierWork += game.work - (this.barrierBegan ?? game.work);
    const isDue = hasImproved || this.barrierWork < BARRIER_SHARE * (game.work - this.firstWork);
    const clique = this.current;
    this.barrierBegan = this.hasBarriers && isDue && clique.length > 1 ? game.work : undefined;
    if (this.barrierBegan !== undefined) return { k, play: () => barrierLevel(space, k, clique, seededRandom(seed)) };
    return random() < COLD_SHARE
      ? annealing(this.coldAnchors(), COLD_STEPS)
      : annealing(this.warmAnchors(), WARM_STEPS);
  }

  /** A random small clique. Deep anchors find the cliques that hide among vertices of low degree. */
  private coldAnchors(): number[] {
    const anchors = [this.below(this.game.region.length)];
    for (let more = this.below(MOST_COLD_ANCHORS); more > 0; more--) {
      const open = this.game.commonNeighbours(anchors);
      if (open.length > 0) anchors.push(open[this.below(open.length)]);
    }
    return anchors;
  }

  /** A random vertex, and some of its neighbours in the current clique. */
  private warmAnchors(): number[] {
    const vertex = this.below(this.game.region.length);
    const share = MOST_KEPT * this.random();
    return [vertex, ...this.current.filter((member) => this.game.areJoined(vertex, member) && this.random() < share)];
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }
}

/** The paper's level under the practical profile, from a random edge of `clique`, among its near neighbours. */
function* barrierLevel(space: Workspace, k: number, clique: readonly number[], random: Random): Moves {
  const { game } = space;
  game.diagonal = PRACTICAL.diagonal;
  game.widen();
  const { deficits } = space.state.spreadOver(clique);
  // Each missed member costs 1 / (2·size).
  const face = upTo(game.size).filter((i) => 2 * clique.length * deficits[i] < MOST_MISSED + 0.5);
  game.focus(face);
  const band = new Band(game, k);
  const at = Math.floor(random() * clique.length);
  const edge = clique.length > 2 ? [clique[at], clique[(at + 1) % clique.length]] : [clique[at]];
  const ends = edge.map((member) => face.indexOf(member));
  pullTowards(space.state.scatter(NOISE, random), ends, band);
  const { outcome, note } = yield* runLevel(space, band, PRACTICAL, {
    judge: (state) => {
      const ending = roundedEnding(state, k);
      return ending.outcome === 'found' ? ending : undefined;
    },
  });
  const ending = roundedEnding(space.state, k);
  return ending.outcome === 'found' ? ending : { ...ending, outcome, note };
}
