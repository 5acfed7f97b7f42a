// Keeps the average of the multipliers, which the paper's own stop rule tests for an equilibrium (§5).
import type { Band } from './band';
import type { Game } from './game';
import type { Iteration } from './iteration';
import { hedge } from './maps';
import { State } from './state';

const MOST_EXTENSIONS = 20_000;
/** 2c in (30), where c = 2 is the ratio of the largest payoff to the smallest. */
const BOUND_FACTOR = 4;

/** The secondary sequence of iterates X̃, and the empirical average Ȳ of the multipliers that drive it (§5). */
export class Averages {
  /** X̃, the current iterate of the secondary sequence. */
  readonly iterate: State;
  /** K, the number of multipliers in the average so far. */
  count = 0;
  /** αε, the constant learning rate of the secondary sequence. */
  rate = 0;
  private threshold = 0;
  private tolerance = 0;
  private readonly origin: Float64Array;
  private readonly multiplier: Float64Array;
  private readonly multiplierDeficits: Float64Array;
  /** The rate is constant, so Ȳ and B·Ȳ are plain averages: these sums divided by K. */
  private readonly massSum: Float64Array;
  private readonly deficitSum: Float64Array;

  constructor(private readonly game: Game) {
    this.iterate = new State(game);
    this.multiplier = game.newVector();
    this.multiplierDeficits = game.newVector();
    this.origin = new Float64Array(game.size);
    this.massSum = game.newVector();
    this.deficitSum = game.newVector();
  }

  /** Starts a level from X⁰. The paper leaves the ε of Algorithm 3 open between 0 and 1 - C00; we take the middle. */
  begin(start: State, band: Band): void {
    this.iterate.copy(start);
    this.origin.set(start.logs.subarray(0, this.game.size));
    this.massSum.fill(0);
    this.deficitSum.fill(0);
    this.count = 0;
    this.threshold = band.centre / 2;
    this.tolerance = band.tolerance;
    // The paper only bounds the rate, by inequality (46), which this value satisfies.
    const ratio = this.threshold / (1 - band.centre);
    this.rate = (2 * ratio) / (1 + ratio);
  }

  /** Ȳ, the average of the multipliers. */
  get mean(): Float64Array {
    return this.massSum.slice(0, this.game.size).map((sum) => sum / this.count);
  }

  /** B·Ȳ, the deficit of each strategy against the average. */
  get meanDeficits(): Float64Array {
    return this.deficitSum.slice(0, this.game.size).map((sum) => sum / this.count);
  }

  /** How far Ȳ is from an equilibrium, and how far bound (30) allows it to be. */
  get equilibrium(): NonNullable<Iteration['equilibrium']> {
    const { count, deficitSum, origin, tolerance } = this;
    let [least, growth] = [Infinity, -Infinity];
    for (let i = 0; i < origin.length; i++) {
      least = Math.min(least, deficitSum[i]);
      growth = Math.max(growth, this.iterate.logs[i] - origin[i]);
    }
    const gap = (this.game.dot(this.massSum, deficitSum) / count - least) / count;
    return { gap, bound: (BOUND_FACTOR * growth) / (count * this.rate), tolerance };
  }

  /** Algorithm 3, UPDATE-AND-EXTEND. */
  update(multiplier: readonly number[]): void {
    this.multiplier.set(multiplier);
    this.game.multiply(this.multiplier, this.multiplierDeficits);
    this.repeat();
  }

  /** Algorithm 3 again, with the same multiplier. */
  repeat(): void {
    const { iterate } = this;
    this.add(this.multiplier, this.multiplierDeficits);
    for (let extension = 0; extension < MOST_EXTENSIONS && iterate.bestDeficit <= this.threshold; extension++) {
      this.add(iterate.mass, iterate.deficits);
    }
  }

  private add(mass: Float64Array, deficits: Float64Array): void {
    for (let i = 0; i < this.origin.length; i++) {
      this.massSum[i] += mass[i];
      this.deficitSum[i] += deficits[i];
    }
    this.count++;
    hedge(this.iterate, deficits, this.rate, this.iterate);
  }
}
