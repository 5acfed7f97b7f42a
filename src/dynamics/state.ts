// One point of a trajectory: the mass on each strategy, and the payoffs that follow from it.
import type { Random } from '../graph/random';
import type { Game } from './game';

/** A fall in the potential that is smaller than this is only rounding error. */
const ASCENT_SLACK = 1e-15;

/** A mixed strategy X with its payoffs. Shares are kept as logarithms, so one that underflows can come back. */
export class State {
  readonly logs: Float64Array;
  readonly mass: Float64Array;
  /** B·X: one minus each strategy's payoff. */
  readonly deficits: Float64Array;
  /** X·BX: one minus the potential P. */
  potentialDeficit = 0;
  /** The lowest-numbered best response to X. */
  bestResponse = 0;
  /** One minus the best payoff, (CX)max. */
  bestDeficit = 0;

  constructor(readonly game: Game) {
    this.logs = game.newVector();
    this.mass = game.newVector();
    this.deficits = game.newVector();
  }

  /** X·X, the reciprocal of the effective number of strategies in play. With weights, that of their effective weight. */
  get concentration(): number {
    return this.game.dot(this.mass, this.game.perWeight(this.mass));
  }

  /** Derives everything else from `logs`, which need not be normalised. */
  settle(): this {
    this.game.normalise(this.logs, this.mass);
    this.game.multiply(this.mass, this.deficits);
    return this.measure();
  }

  /** Becomes uniform on these strategies. */
  spreadOver(strategies: readonly number[]): this {
    this.logs.fill(-Infinity, 0, this.game.size);
    for (const i of strategies) this.logs[i] = 0;
    return this.settle();
  }

  /** Becomes the barycentre, or shares in proportion to weight, with each logarithm moved at random by up to `noise`. */
  scatter(noise: number, random: Random): this {
    const { game, logs } = this;
    for (let i = 0; i < game.size; i++) logs[i] = noise * (2 * random() - 1);
    for (let i = 0; game.isWeighted && i < game.size; i++) logs[i] += Math.log(game.weightOf(game.members[i]));
    return this.settle();
  }

  /** Changes the game's diagonal and updates the payoffs to match, which needs no matrix product. */
  moveDiagonal(diagonal: number): void {
    const { game, deficits, mass } = this;
    game.addScaled(deficits, (game.diagonal - diagonal) / 2, game.perWeight(mass), deficits);
    game.diagonal = diagonal;
    this.measure();
  }

  copy(other: State): this {
    for (let i = 0, { size } = this.game; i < size; i++) {
      this.logs[i] = other.logs[i];
      this.mass[i] = other.mass[i];
      this.deficits[i] = other.deficits[i];
    }
    return this.measure();
  }

  ascendsFrom(other: State, allowance = 0): boolean {
    return this.potentialDeficit <= other.potentialDeficit + allowance + ASCENT_SLACK;
  }

  private measure(): this {
    const { game, deficits, mass } = this;
    this.potentialDeficit = game.dot(mass, deficits);
    this.bestResponse = game.leastAt(deficits);
    this.bestDeficit = deficits[this.bestResponse];
    return this;
  }
}
