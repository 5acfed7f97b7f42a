// The basic maps that move mass towards the strategies that earn more (§3); each reads `from` and writes `to`.
import type { State } from './state';

/** Up to this rate, plain Hedge never lowers the potential. Lemma 28 claims so for every rate, which is false. */
export const SAFE_RATE = 8;

/** Hedge T, which moves against `deficits`: the state's own, or those of another matrix or strategy. */
export function hedge(from: State, deficits: Float64Array, rate: number, to: State): State {
  from.game.addScaled(from.logs, -rate, deficits, to.logs);
  return to.settle();
}

/**
 * Takes a plain Hedge step, halving `rate` until the potential does not fall, and returns the rate used. With
 * `penalties`, each strategy earns that much less, and what must not fall is the potential less twice the mean penalty.
 */
export function ascendingHedge(from: State, rate: number, to: State, penalties?: Float64Array): number {
  const { game } = from;
  const penaltyOf = (state: State): number => (penalties ? 2 * game.dot(state.mass, penalties) : 0);
  const before = penaltyOf(from);
  for (let tried = rate; ; tried /= 2) {
    game.addScaled(from.logs, -tried, from.deficits, to.logs);
    if (penalties) game.addScaled(to.logs, -tried, penalties, to.logs);
    if (to.settle().ascendsFrom(from, before - penaltyOf(to)) || tried <= 1) return tried;
  }
}

/** The discrete-time replicator dynamic J. */
export function replicator(from: State, to: State): State {
  const { game, logs, deficits } = from;
  for (let i = 0; i < game.size; i++) to.logs[i] = logs[i] + Math.log1p(-deficits[i]);
  game.work += 15 * game.size;
  return to.settle();
}

/** The point (1 - t)·from + t·towards on the secant, for 0 < t < 1 (§4.3.5). */
export function secant(from: State, towards: State, t: number, to: State): State {
  const { game } = from;
  const [logStay, logGo] = [Math.log1p(-t), Math.log(t)];
  for (let i = 0; i < game.size; i++) {
    const stay = from.logs[i] + logStay;
    const go = towards.logs[i] + logGo;
    to.logs[i] = Math.max(stay, go) + Math.log1p(Math.exp(-Math.abs(stay - go)));
  }
  game.work += 40 * game.size;
  return to.settle();
}
