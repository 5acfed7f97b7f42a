// The band in which a level keeps the best payoff while it looks for a clique of k vertices.
import type { Game } from './game';
import type { State } from './state';

/** Where a state lies relative to the effective interior, which is the band less a margin at each edge. */
export type Side = 'above' | 'inside' | 'below';

/**
 * The lower feasibility set for the Nisan parameter k, and the constants that follow from it (§4.2, §4.7).
 * All are deficits, so `upper` < `centre` < `lower`.
 */
export class Band {
  /** 1 - C00: the deficit of a clique of k vertices. */
  readonly centre: number;
  /** 1 - Cl: halfway to a clique of k - 1. */
  readonly lower: number;
  /** 1 - Cu: halfway to a clique of k + 1. */
  readonly upper: number;
  /** 1 - (Cu - ε): where the upper boundary begins (§4.3.1). */
  readonly ceiling: number;
  /** εa: what a clique of k gains over one of k - 1. */
  readonly spacing: number;
  /** ε = εa² / 8: the approximation error at which the paper stops. */
  readonly tolerance: number;
  private readonly size: number;

  constructor(
    { selfDeficit, size }: Game,
    readonly k: number,
  ) {
    this.centre = selfDeficit / k;
    this.lower = (selfDeficit / (k - 1) + this.centre) / 2;
    this.upper = (selfDeficit / (k + 1) + this.centre) / 2;
    this.ceiling = this.upper + (this.centre - this.upper) / size;
    this.spacing = selfDeficit / (k - 1) - this.centre;
    this.tolerance = this.spacing ** 2 / 8;
    this.size = size;
  }

  /** C00 - P while the potential is short of C00: the unwound numerator of the barrier functions. */
  shortfall(state: State): number {
    return Math.max(0, state.potentialDeficit - this.centre);
  }

  /**
   * Applies the test of §4.3.1, with G* > G0* multiplied out. The secondary system keeps P itself above Cl, so in that
   * system no state counts as below.
   */
  sideOf(state: State, secondary = false): Side {
    if (state.bestDeficit <= this.ceiling) return 'above';
    const margin = (this.shortfall(state) * (this.lower - this.centre)) / this.size;
    return secondary || this.lower - state.bestDeficit > margin ? 'inside' : 'below';
  }
}
