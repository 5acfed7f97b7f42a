// The paper's jump past a fixed point that is not an equilibrium, which it calls leapfrogging (§4.5).
import type { Band } from './band';
import { upTo } from './game';
import type { State } from './state';

const HALVINGS = 60;
/** Payoffs of a uniform strategy that differ by less than this differ only by rounding error. */
const EQUILIBRIUM_SLACK = 1e-12;

/**
 * Algorithm 6 (§4.5): if the heaviest strategies form a clique whose uniform strategy lies in the effective
 * interior, has a higher potential and is no equilibrium, writes a point beyond it to `to`.
 * That never happens: a maximal clique is an equilibrium, and any other has a best payoff of 1, above the band.
 */
export function leapfrog(from: State, band: Band, fixedPoint: State, to: State): boolean {
  const { game, logs } = from;
  const clique: number[] = [];
  // The clique is far smaller than the graph, so picking its members one by one is quicker than sorting all.
  const unpicked = logs.slice(0, game.size);
  while (clique.length < game.size) {
    let heaviest = 0;
    for (let i = 1; i < game.size; i++) if (unpicked[i] > unpicked[heaviest]) heaviest = i;
    unpicked[heaviest] = -Infinity;
    if (clique.some((member) => game.entry(member, heaviest) !== 0)) break;
    clique.push(heaviest);
    if (game.selfDeficit / clique.length >= from.potentialDeficit) continue;
    fixedPoint.spreadOver(clique);
    const isEquilibrium = fixedPoint.potentialDeficit - fixedPoint.bestDeficit < EQUILIBRIUM_SLACK;
    if (!isEquilibrium && band.sideOf(fixedPoint) === 'inside') return leapBeyond(fixedPoint, band, to);
  }
  return false;
}

/** §4.5: halves the way from the analytic centre back to the fixed point until it is inside, at a higher potential. */
export function leapBeyond(fixedPoint: State, band: Band, to: State): boolean {
  const { game, mass, deficits, potentialDeficit } = fixedPoint;
  const centre = analyticCentre(upTo(game.size).map((i) => potentialDeficit - deficits[i]));
  for (let halving = 1; halving <= HALVINGS; halving++) {
    const t = 2 ** -halving;
    for (let i = 0; i < game.size; i++) to.logs[i] = Math.log((1 - t) * mass[i] + t * centre[i]);
    if (band.sideOf(to.settle()) === 'inside' && to.potentialDeficit < potentialDeficit) return true;
  }
  return false;
}

/**
 * The probability vector Z that maximises Σ ln Z_i + ln(gains·Z); some gain must be positive.
 * Its optimality conditions give Z_i = 1 / (n + 1 - gain_i / s), where s = gains·Z is the root that bisection finds.
 */
export function analyticCentre(gains: readonly number[]): number[] {
  const slots = gains.length + 1;
  const centreFor = (s: number): number[] => gains.map((gain) => 1 / (slots - gain / s));
  let high = Math.max(...gains);
  let low = high / slots;
  for (let round = 0; round < HALVINGS; round++) {
    const s = (low + high) / 2;
    if (centreFor(s).reduce((sum, share, i) => sum + share * gains[i], 0) > s) low = s;
    else high = s;
  }
  return centreFor(high);
}
