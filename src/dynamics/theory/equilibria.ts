// Measures how far a strategy is from an equilibrium, and finds equalizers (§2.2, §2.3).
import { InputError } from '../../base/inputError';
import { checkGame, inner, largest, type Payoffs, payoffsAgainst, type Strategy, scaledTo } from './symmetricGame';

/** (CX)max - X·CX: the least ε for which `strategy` is an ε-approximate symmetric equilibrium (§2.3). */
export function equilibriumGap(payoffs: Payoffs, strategy: Strategy): number {
  return inner(strategy, regrets(payoffs, strategy));
}

/** The least ε for which `strategy` is an ε-well-supported symmetric equilibrium (Definition 2, Proposition 2). */
export function supportGap(payoffs: Payoffs, strategy: Strategy): number {
  return largest(regrets(payoffs, strategy).filter((_, i) => strategy[i] > 0));
}

/**
 * Proposition 1: drops the pure strategies that earn more than ε / 2 below the best. If the payoffs lie in [0, 1] and
 * `strategy` is an ε²/8-approximate equilibrium, the result is ε-well-supported.
 */
export function wellSupported(payoffs: Payoffs, strategy: Strategy, epsilon: number): number[] {
  if (!Number.isFinite(epsilon) || epsilon < 0) throw new InputError('epsilon must be a number, 0 or more');
  const kept = regrets(payoffs, strategy).map((regret, i) => (regret <= epsilon / 2 ? strategy[i] : 0));
  if (largest(kept) === 0) throw new InputError('the strategy plays nothing within epsilon / 2 of the best payoff');
  return scaledTo(1, kept);
}

/**
 * An equalizer, a strategy against which all pure strategies earn the same (§2.2), or undefined if the game has none.
 * It is asynchronous because it loads the linear algebra on first use.
 */
export async function findEqualizer(payoffs: Payoffs): Promise<number[] | undefined> {
  checkGame(payoffs);
  const { solveNonNegative } = await import('./nonNegative');
  const differences = payoffs.slice(1).map((row) => row.map((value, j) => value - payoffs[0][j]));
  const scale = largest(differences.flat().map(Math.abs));
  const equations = differences.map((row) => row.map((value) => (scale > 0 ? value / scale : 0)));
  const solution = solveNonNegative([...equations, payoffs.map(() => 1)], [...equations.map(() => 0), 1]);
  return solution && scaledTo(1, solution);
}

/** How much less each pure strategy earns than a best response does. */
function regrets(payoffs: Payoffs, strategy: Strategy): number[] {
  checkGame(payoffs, strategy);
  const earned = payoffsAgainst(payoffs, strategy);
  const best = largest(earned);
  return earned.map((value) => best - value);
}
