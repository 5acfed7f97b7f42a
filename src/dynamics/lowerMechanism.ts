// The step that the paper takes at the band's lower edge, which holds the best payoff constant.
import type { State } from './state';

const MULTIPLIER_RANGE = 200;
const BISECTIONS = 60;

/**
 * T_G^OPT (§4.3.3, (15)): Hedge against `deficits`, tilted by a Lagrange multiplier μ so that the best response
 * to `from` keeps its payoff.
 */
export function constrainedHedge(from: State, deficits: Float64Array, rate: number, to: State): State {
  const { game, mass, bestResponse } = from;
  const { selfDeficit, size } = game;
  // The best response's column of B has three values, so three sums decide μ.
  let [joined, own, apart] = [0, 0, 0];
  for (let i = 0; i < size; i++) {
    const weight = mass[i] * Math.exp(-rate * (deficits[i] - deficits[bestResponse]));
    if (i === bestResponse) own = weight;
    else if (game.entry(i, bestResponse) === 0) joined += weight;
    else apart += weight;
  }
  let [low, high] = [-MULTIPLIER_RANGE, MULTIPLIER_RANGE];
  for (let round = 0; round < BISECTIONS; round++) {
    const mu = (low + high) / 2;
    const ownTilted = own * Math.exp(-mu * selfDeficit);
    const apartTilted = apart * Math.exp(-mu / 2);
    const deficit = (selfDeficit * ownTilted + apartTilted / 2) / (joined + ownTilted + apartTilted);
    if (deficit > from.bestDeficit) low = mu;
    else high = mu;
  }
  for (let i = 0; i < size; i++) to.logs[i] = from.logs[i] - rate * deficits[i] - low * game.entry(i, bestResponse);
  game.work += 40 * BISECTIONS + 25 * size;
  return to.settle();
}
