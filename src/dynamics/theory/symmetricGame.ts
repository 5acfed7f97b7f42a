// The types, arithmetic and argument checks that the functions on symmetric games share.
import { InputError } from '../../base/inputError';

/** The square matrix C of the symmetric game (C, Cᵀ), by rows (§2.1). */
export type Payoffs = readonly (readonly number[])[];
/** A probability vector over the pure strategies. */
export type Strategy = readonly number[];

const SUM_SLACK = 1e-9;

/** X·CY: what `strategy` earns against `opponent`. Against itself, that is the potential. */
export function payoff(payoffs: Payoffs, strategy: Strategy, opponent: Strategy = strategy): number {
  checkGame(payoffs, strategy, opponent);
  return inner(strategy, payoffsAgainst(payoffs, opponent));
}

/** @internal CX. */
export function payoffsAgainst(payoffs: Payoffs, opponent: Strategy): number[] {
  return payoffs.map((row) => inner(row, opponent));
}

/** @internal */
export function inner(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/** @internal */
export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}

/** @internal */
export function scaledTo(total: number, weights: readonly number[]): number[] {
  const sum = weights.reduce((a, b) => a + b, 0);
  return weights.map((weight) => (total * weight) / sum);
}

/** @internal */
export function checkGame(payoffs: Payoffs, ...strategies: Strategy[]): void {
  const size = Array.isArray(payoffs) ? payoffs.length : 0;
  const fits = (row: readonly number[]): boolean =>
    Array.isArray(row) && row.length === size && Array.from(row).every(Number.isFinite);
  if (size === 0 || !Array.from(payoffs).every(fits)) {
    throw new InputError('the payoffs must be a square array of arrays of finite numbers');
  }
  for (const strategy of strategies) {
    if (!fits(strategy)) throw new InputError(`a strategy must be an array of ${size} finite numbers`);
    const sum = strategy.reduce((a, b) => a + b);
    if (strategy.some((share) => share < 0)) throw new InputError('a strategy must have no negative share');
    if (Math.abs(sum - 1) > SUM_SLACK) throw new InputError(`a strategy's shares must sum to 1, not ${sum}`);
  }
}
