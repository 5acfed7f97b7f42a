import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphOf } from '../../scripts/graphs/generators';
import { SHAPLEY_GAME, SHAPLEY_START } from '../../scripts/paper/shapley';
import { InputError } from '../../src/base/inputError';
import {
  equilibriumGap,
  findEqualizer,
  hedge,
  payoff,
  supportGap,
  wellSupported,
} from '../../src/dynamics/theory/index';
import { nisanPayoffs } from '../../src/dynamics/theory/nisan';
import { seededRandom } from '../../src/graph/random';
import { nisanGame } from '../../src/library/dynamics';
import { graphFromEdges } from '../../src/library/fromEdges';
import { cliqueNumberByBruteForce, maximalCliquesByBruteForce } from '../support/reference';
import { check, distance, graphs, isDistribution, seeds, sum } from './support';

const uniformOn = (carrier, size) =>
  Array.from({ length: size }, (_, i) => (carrier.includes(i) ? 1 / carrier.length : 0));
const randomGame = (size, random) => Array.from({ length: size }, () => Array.from({ length: size }, random));

function randomStrategy(size, random) {
  const weights = Array.from({ length: size }, () => random() ** 4);
  return weights.map((weight) => weight / sum(weights));
}

function after(steps, rounds) {
  for (const round of rounds) if (round.step === steps) return round;
  throw new Error('Hedge ended.');
}

test("Nisan's result: something beats strategy 0 exactly when k < ω, and ties it when k = ω", () => {
  check(
    fc.property(graphs(2, 8), fc.constantFrom(0.5, 0.1, 0.9), seeds, (graph, diagonal, seed) => {
      const size = graph.vertexCount + 1;
      const random = seededRandom(seed);
      const cliques = maximalCliquesByBruteForce(graph).map((clique) =>
        uniformOn(
          clique.map((v) => v + 1),
          size,
        ),
      );
      const mixed = Array.from({ length: 20 }, () => [0, ...randomStrategy(size - 1, random)]);
      const zero = uniformOn([0], size);
      for (let k = 2; k <= size; k++) {
        const game = nisanPayoffs(graph, k, diagonal);
        const climbed = mixed.slice(0, 3).map((start) => after(50, hedge(game, start, { rate: 2 })).strategy);
        const lead = Math.max(
          ...[...cliques, ...mixed, ...climbed].map((x) => payoff(game, x) - payoff(game, zero, x)),
        );
        expect(Math.abs(lead) < 1e-12 ? 0 : Math.sign(lead)).toBe(Math.sign(cliqueNumberByBruteForce(graph) - k));
        expect(supportGap(game, zero)).toBe(0);
      }
    }),
    30,
  );
});

test("the library's Nisan game puts strategy 0 first, then the vertices in order", () => {
  const path = graphFromEdges([
    ['a', 'b'],
    ['b', 'c'],
  ]);
  expect(nisanGame(path, 2)).toEqual([
    [0.75, 0.75, 0.75, 0.75],
    [0.75, 0.5, 1, 0],
    [0.75, 1, 0.5, 1],
    [0.75, 0, 1, 0.5],
  ]);
});

test('with k above ω strategy 0 takes all the mass, unless it is held; then a clique takes the rest', () => {
  const game = nisanPayoffs(
    graphOf(4, [
      [0, 1],
      [0, 2],
      [1, 2],
      [2, 3],
    ]),
    4,
    0.5,
  );
  const start = Array(5).fill(0.2);
  expect(after(5000, hedge(game, start, { rate: 4 })).strategy[0]).toBeGreaterThan(0.99);
  const held = after(500, hedge(game, start, { rate: 4, holdStrategyZero: true })).strategy;
  expect(distance(held, [0.2, 0.8 / 3, 0.8 / 3, 0.8 / 3, 0])).toBeLessThan(1e-9);
});

test("the average nears the equilibrium of rock-paper-scissors, but not of Shapley's game (Figure 1)", () => {
  const zeroSum = [
    [0, -1, 1],
    [1, 0, -1],
    [-1, 1, 0],
  ];
  expect(equilibriumGap(zeroSum, after(20_000, hedge(zeroSum, [0.5, 0.3, 0.2], { rate: 0.02 })).average)).toBeLessThan(
    0.01,
  );
  expect(equilibriumGap(SHAPLEY_GAME, Array(6).fill(1 / 6))).toBeCloseTo(0, 14);
  for (const steps of [2000, 7000, 20_000]) {
    expect(
      equilibriumGap(SHAPLEY_GAME, after(steps, hedge(SHAPLEY_GAME, SHAPLEY_START, { rate: 0.1 })).average),
    ).toBeGreaterThan(0.04);
  }
});

test('Proposition 1: an ε²/8-approximate equilibrium rounds to an ε-well-supported one', () => {
  check(
    fc.property(fc.integer({ min: 2, max: 7 }), seeds, (size, seed) => {
      const random = seededRandom(seed);
      const game = randomGame(size, random).map((row, i, rows) => row.map((value, j) => (value + rows[j][i]) / 2));
      const { average } = after(2000, hedge(game, Array(size).fill(1 / size)));
      const epsilon = Math.sqrt(8 * equilibriumGap(game, average));
      expect(supportGap(game, average)).toBeGreaterThanOrEqual(equilibriumGap(game, average));
      expect(supportGap(game, wellSupported(game, average, epsilon))).toBeLessThanOrEqual(epsilon);
    }),
    20,
  );
});

test('an equalizer is found whenever there is one, also on the boundary and in singular games', async () => {
  await check(
    fc.asyncProperty(fc.integer({ min: 1, max: 9 }), fc.boolean(), seeds, async (size, isSingular, seed) => {
      const random = seededRandom(seed);
      const hidden = [...randomStrategy(Math.ceil(size * random()), random), ...Array(size).fill(0)].slice(0, size);
      const rows = randomGame(size, random).map((row, i, all) => (isSingular ? all[i >> 1] : row));
      const game = rows.map((row) => row.map((value) => value - sum(row.map((entry, j) => entry * hidden[j]))));
      const found = await findEqualizer(game);
      expect(isDistribution(found)).toBe(true);
      const earned = game.map((row) => sum(row.map((value, j) => value * found[j])));
      expect(Math.max(...earned) - Math.min(...earned)).toBeLessThan(1e-8);
    }),
    300,
  );
  expect(
    await findEqualizer([
      [3, 0],
      [5, 1],
    ]),
  ).toBeUndefined();
  expect(
    await findEqualizer([
      [1, 1],
      [0, 0],
    ]),
  ).toBeUndefined();
});

test.each([
  [() => payoff([[1, 2]], [1]), /square/],
  [() => payoff([[Number.NaN]], [1]), /finite/],
  [() => equilibriumGap([[1]], [0.5, 0.5]), /array of 1/],
  [() => supportGap(SHAPLEY_GAME, Array(6).fill(1)), /sum to 1, not 6/],
  [
    () =>
      hedge(
        [
          [0, 1],
          [1, 0],
        ],
        [2, -1],
      ),
    /negative/,
  ],
  [() => hedge([[1]], [1], { rate: 0 }), /rate/],
  [() => hedge([[1]], [1], { holdStrategyZero: true }), /another strategy/],
  [
    () =>
      wellSupported(
        [
          [1, 1],
          [0, 0],
        ],
        [0, 1],
        0.1,
      ),
    /plays nothing/,
  ],
  [() => nisanPayoffs(graphOf(2, []), 1, 0.5), /k must/],
  [() => nisanPayoffs(graphOf(2, []), 2, 1), /diagonal/],
])('bad arguments are refused (%#)', (call, reason) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(reason);
});
