// The Hedge steps on barrier functions, which raise the potential while pushing away from the band's edges.
import type { Band } from './band';
import type { Game } from './game';
import { hedge } from './maps';
import type { State } from './state';

/**
 * The growth transformation of one barrier function: T_G or, when `primed`, T_G′ (§4.2.2, Lemma 6), and their
 * counterparts in the secondary system (§4.6).
 */
export class BarrierMap {
  /** The barrier's part of gradient (7), for each unit of C - P. The product over i cancels, and is never formed. */
  readonly push: Float64Array;
  private readonly scratch: Float64Array;
  private least = 0;
  private most = 0;

  constructor(
    private readonly game: Game,
    private readonly primed: boolean,
  ) {
    this.push = game.newVector();
    this.scratch = game.newVector();
  }

  /** Computes `push` at a state strictly within the band. It depends on neither the winding nor the rate. */
  prepare(state: State, band: Band, secondary: boolean): void {
    const { game, push, scratch } = this;
    const { deficits, mass } = state;
    for (let i = 0; i < game.size; i++) scratch[i] = 1 / (deficits[i] - band.upper);
    if (!secondary) scratch[state.bestResponse] -= 1 / (band.lower - state.bestDeficit);
    game.multiply(scratch, push);
    const potentialTerm = secondary ? 2 / (band.lower - state.potentialDeficit) : 0;
    const normTerm = this.primed ? 2 / state.concentration : 0;
    let [least, most] = [Infinity, -Infinity];
    for (let i = 0; i < game.size; i++) {
      push[i] -= potentialTerm * deficits[i] + normTerm * mass[i];
      least = Math.min(least, push[i]);
      most = Math.max(most, push[i]);
    }
    this.least = least;
    this.most = most;
    game.work += 12 * game.size;
  }

  /**
   * The deficits under the operative matrix, where `wound` is C - P (Algorithm 5). They are scaled just enough to
   * keep the matrix's range within 1, so that `wound` = 0 gives plain Hedge, as Lemma 7 needs.
   */
  operativeDeficits({ deficits }: State, wound: number): Float64Array {
    const { game, push, scratch, least } = this;
    const scale = 1 / Math.max(1, 0.5 + wound * (this.most - least));
    for (let i = 0; i < game.size; i++) scratch[i] = (deficits[i] - (wound / 2) * (push[i] - least)) * scale;
    return scratch;
  }

  /** Takes one step and writes it to `to`. `prepare` must have been called on `from`. */
  apply(from: State, wound: number, rate: number, to: State): State {
    return hedge(from, this.operativeDeficits(from, wound), rate, to);
  }
}
