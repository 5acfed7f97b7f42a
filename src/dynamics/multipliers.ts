// Expresses any move as a plain Hedge step; import it lazily, since no other part of the solver needs ml-matrix.
import { LuDecomposition, Matrix } from 'ml-matrix';
import { type Game, upTo } from './game';
import type { State } from './state';
import { inner } from './theory/symmetricGame';

/** A move whose log-weights all change by less than this, once centred, is no move. */
const NEGLIGIBLE_CHANGE = 1e-13;

/** Approximate multipliers (§5): the mixed strategy Y against which plain Hedge would make a given move. */
export class Multipliers {
  private readonly factors: LuDecomposition;
  /** C⁻¹1. Adding it to Y shifts all payoffs alike, and so changes no move. */
  private readonly neutral: number[];

  /** C is never singular: 11ᵀ + A has whole entries, so no fraction -δ is one of its eigenvalues. */
  constructor(private readonly game: Game) {
    const strategies = upTo(game.size);
    this.factors = new LuDecomposition(strategies.map((i) => strategies.map((j) => 1 - game.entry(i, j))));
    this.neutral = this.solve(strategies.map(() => 1));
  }

  /**
   * Program (18) with α free, then (19). The Y that satisfy (17) are the positive multiples of C⁻¹(ln X′ - ln X)
   * plus any multiple of C⁻¹1, so the one nearest to X is an orthogonal projection.
   */
  of(before: State, after: State): number[] {
    const { neutral } = this;
    const { size } = this.game;
    const mass = [...before.mass.subarray(0, size)];
    const change = upTo(size).map((i) => after.logs[i] - before.logs[i]);
    const mean = change.reduce((sum, value) => sum + value) / size;
    if (change.every((value) => Math.abs(value - mean) < NEGLIGIBLE_CHANGE)) return mass;
    const along = (axis: number[], vector: readonly number[]): number => inner(axis, vector) / inner(axis, axis);
    const solution = this.solve(change.map((value) => value - mean));
    const overlap = along(neutral, solution);
    const direction = solution.map((value, i) => value - overlap * neutral[i]);
    const [forward, sideways] = [Math.max(0, along(direction, mass)), along(neutral, mass)];
    return projectOnSimplex(direction.map((value, i) => forward * value + sideways * neutral[i]));
  }

  private solve(values: number[]): number[] {
    return this.factors.solve(Matrix.columnVector(values)).to1DArray();
  }
}

/** Program (19): the nearest probability vector, which is the point lowered by a threshold and cut off at 0. */
export function projectOnSimplex(point: readonly number[]): number[] {
  let [sum, threshold] = [0, -Infinity];
  for (const [rank, value] of point.toSorted((a, b) => b - a).entries()) {
    sum += value;
    threshold = Math.max(threshold, (sum - 1) / (rank + 1));
  }
  return point.map((value) => Math.max(0, value - threshold));
}
