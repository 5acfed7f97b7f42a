import fc from 'fast-check';
import { randomGraph } from '../../scripts/graphs/generators';
import { Game } from '../../src/dynamics/game';
import { State } from '../../src/dynamics/state';
import { seededRandom } from '../../src/graph/random';
import { cliqueNumberByBruteForce } from '../support/reference';

export const seeds = fc.integer({ min: 0, max: 1e9 });

export function graphs(least: number, most: number, densities = [0.2, 0.5, 0.7, 0.9]) {
  return fc
    .tuple(fc.integer({ min: least, max: most }), fc.constantFrom(...densities), seeds)
    .map(([n, density, seed]) => randomGraph(n, density, seed));
}

/** Graphs to which the paper applies. */
export const paperGraphs = graphs(5, 14, [0.6, 0.75, 0.9])
  .map((graph) => ({ graph, omega: cliqueNumberByBruteForce(graph) }))
  .filter(({ omega }) => omega >= 4);

export function check(property, numRuns = 50) {
  return fc.assert(property, { seed: 2008, numRuns });
}

export function randomState(graph, seed: number, noise = 2) {
  return new State(Game.of(graph)).scatter(noise, seededRandom(seed));
}

export function stateAt(game: Game, mass: number[]) {
  const state = new State(game);
  state.logs.set(mass.map(Math.log));
  return state.settle();
}

export const valuesOf = (game: Game, vector: Float64Array) => [...vector.subarray(0, game.size)];
export const sum = (values) => [...values].reduce((a, b) => a + b, 0);
export const distance = (a, b) => Math.max(...[...a].map((value, i) => Math.abs(value - b[i])));
export const isDistribution = (values) => Math.abs(sum(values) - 1) < 1e-12 && [...values].every((value) => value >= 0);
