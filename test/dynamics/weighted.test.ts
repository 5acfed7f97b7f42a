// The dynamics with vertex weights.
import { expect, test } from 'vitest';
import { randomGraph, withWeights } from '../../scripts/graphs/generators';
import { solve } from '../../src/solve/solve';
import { steppingHost } from '../support/hosts';
import { optimumByPlainSearch } from '../support/reference';

const CASES = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => ({
  seed,
  graph: withWeights(randomGraph(20 + 8 * seed, [0.2, 0.5, 0.75][seed % 3], seed), seed, seed % 2 ? 200 : 5),
}));

test.each(CASES)(
  'reach the heaviest clique unaided, with shares in proportion to weight ($seed)',
  async ({ graph, seed }) => {
    const optimum = optimumByPlainSearch(graph);
    const steps = [];
    const host = steppingHost({ isWatched: true, onEvent: (event) => event.type === 'iteration' && steps.push(event) });
    const result = await solve(graph, { method: 'ariadne', weighted: true, atLeast: optimum, seed }, host);
    expect(result).toMatchObject({ weight: optimum, foundBy: 'ariadne' });
    const { vertices, shares } = steps.at(-1).mass;
    for (const member of result.clique)
      expect(shares[vertices.indexOf(member)]).toBeCloseTo(graph.weights[Number(member)] / optimum, 1);
  },
);

test.each([1e-9, 1e12])('do not depend on the scale of the weights (%d)', async (scale) => {
  const { graph } = CASES[2];
  const scaled = { ...graph, weights: graph.weights.map((weight) => weight * scale) };
  const { weight } = await solve(scaled, { method: 'ariadne', weighted: true }, steppingHost());
  expect(weight / scale).toBeCloseTo(optimumByPlainSearch(graph), 6);
});

test('take weights of zero', async () => {
  const { graph } = CASES[0];
  const partly = { ...graph, weights: graph.weights.map((weight, v) => weight * (v % 2)) };
  const { weight } = await solve(partly, { method: 'ariadne', weighted: true }, steppingHost());
  expect(weight).toBe(optimumByPlainSearch(partly));
});
