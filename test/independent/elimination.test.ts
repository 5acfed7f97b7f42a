import { expect, it } from 'vitest';
import { cycle, lattice, sideBySide } from '../../scripts/graphs/families';
import { graphWhere, randomGraph, shuffled } from '../../scripts/graphs/generators';
import { seededRandom } from '../../src/graph/random';
import { runToEnd } from '../../src/graph/steps';
import { findOrder } from '../../src/search/elimination/order';
import { bestSetByTables, layOut } from '../../src/search/elimination/tables';
import { bestIndependentSet, checkedValue, WEIGHTINGS, weighted } from './support';

const ROUNDS = Number(process.env.SEARCH_ROUNDS ?? 1);

const orderOf = (graph, seed = 1) => runToEnd(findOrder(graph, 2 ** 29, seededRandom(seed)));
const widthOf = ({ bags }) => Math.max(...bags.map(({ length }) => length));
const weightOfSet = (graph, order) =>
  checkedValue(graph, runToEnd(bestSetByTables(graph, runToEnd(layOut(order)))), true);

it('agrees with brute force, with every kind of weight and with several components', () => {
  for (let seed = 0; seed < 300 * ROUNDS; seed++) {
    const graph = weighted(randomGraph(seed % 19, 0.05 + (seed % 7) / 8, seed), WEIGHTINGS[seed % 4], seed);
    expect(weightOfSet(graph, orderOf(graph, seed)), `seed ${seed}`).toBe(bestIndependentSet(graph).value);
  }
});

it('is right where a table is filled in several steps', () => {
  const graph = weighted(randomGraph(27, 0.7, 1), WEIGHTINGS[3], 1);
  const order = orderOf(graph);
  expect(widthOf(order)).toBeGreaterThan(19);
  expect(weightOfSet(graph, order)).toBe(bestIndependentSet(graph).value);
});

it.each([
  ['cycles', sideBySide([cycle(50), cycle(7)]), 2],
  ['a grid', lattice(18, false), 18],
  ['a complete bipartite graph', graphWhere(36, (u, v) => u % 2 !== v % 2), 18],
])('finds the treewidth of %s, however the vertices are numbered', (_, graph, width) => {
  for (const seed of [1, 2, 3]) expect(widthOf(orderOf(shuffled(graph, seed), seed))).toBe(width);
});

it('finds no order for a wide graph', () => {
  expect(orderOf(lattice(40, false))).toBeUndefined();
});
