import { expect, test } from 'vitest';
import { zChannel } from '../../scripts/graphs/families';
import { graphOf, randomGraph } from '../../scripts/graphs/generators';
import { runToEnd } from '../../src/graph/steps';
import { Annealing } from '../../src/search/independent/annealing';
import { bestIndependentSet, checkedValue, WEIGHTINGS, weighted } from './support';

function annealed(graph, seed, work) {
  const search = new Annealing(graph);
  runToEnd(search.load(seed));
  runToEnd(search.run(work, seed % 2 === 0));
  const flags = search.frozen();
  search.close();
  return [...flags.keys()].filter((v) => flags[v] !== 0);
}

test('annealing reaches the optimum of small graphs, with any weights', () => {
  for (let seed = 0; seed < 200; seed++) {
    const graph = weighted(randomGraph(1 + (seed % 18), 0.3, seed), WEIGHTINGS[seed % WEIGHTINGS.length], seed);
    expect(checkedValue(graph, annealed(graph, seed, 200_000), true), `seed ${seed}`).toBe(
      bestIndependentSet(graph).value,
    );
  }
});

test('it finds the best code of length 9 for the Z-channel, and repeats for a seed', () => {
  const graph = zChannel(9);
  const set = annealed(graph, 1, 100_000_000);
  expect([checkedValue(graph, set, true), annealed(graph, 1, 100_000_000)]).toEqual([62, set]);
});

test.each([
  [0, 0, 0],
  [1e300, 1e-300, 1],
  [1, 2 ** 52, 1],
])('its set is independent even if the weights %j do not fit its whole numbers', (...weights) => {
  const path = graphOf(3, [
    [0, 1],
    [1, 2],
  ]);
  const graph = { ...path, weights: Float64Array.from(weights) };
  expect(checkedValue(graph, annealed(graph, 1, 100_000), true)).toBeGreaterThanOrEqual(Math.max(...weights));
});
