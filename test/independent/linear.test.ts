import { expect, test } from 'vitest';
import { cycle, geometricGraph, intervalGraph } from '../../scripts/graphs/families';
import { randomGraph, sparseGraph, withWeights } from '../../scripts/graphs/generators';
import { neighboursOf } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { runToEnd } from '../../src/graph/steps';
import { Descent } from '../../src/search/linear/descent';
import { addOddCycles } from '../../src/search/linear/oddCycles';
import { boundByPrices } from '../../src/search/linear/prices';
import { addViolated, cliqueRows } from '../../src/search/linear/rows';
import { findFault } from '../../src/verify/cliqueCheck';
import { bestIndependentSet, WEIGHTINGS, weighted } from './support';

const cliquesOf = ({ starts, members }) => starts.slice(1).map((end, row) => members.slice(starts[row], end));

function descended(graph, rounds, addRows = addViolated) {
  const rows = runToEnd(cliqueRows(graph, Infinity));
  const descent = new Descent(graph, rows);
  const cliques = rows.limits.length;
  for (let round = 0; round < rounds; round++) {
    for (let sweep = 0; sweep < 15; sweep++) runToEnd(descent.sweep());
    if (addRows === addOddCycles) descent.dropUnpriced(cliques);
    runToEnd(addRows(graph, rows, descent.shares));
  }
  return { rows, bound: descent.bound };
}

test('the rows are cliques that hold every edge, and any prices on them give a bound', () => {
  for (let seed = 0; seed < 300; seed++) {
    const graph = weighted(randomGraph(1 + (seed % 20), (1 + (seed % 7)) / 9, seed), WEIGHTINGS[seed % 4], seed);
    const { rows, bound } = descended(graph, 3);
    const cliques = cliquesOf(rows);
    expect(cliques.filter((clique) => findFault(graph, clique))).toEqual([]);
    for (let v = 0; v < graph.vertexCount; v++) {
      const partners = new Set(cliques.filter((clique) => clique.includes(v)).flat());
      expect([...neighboursOf(graph, v)].filter((u) => !partners.has(u))).toEqual([]);
    }
    const random = seededRandom(seed);
    const wild = cliques.map(() => [Number.NaN, -1, random(), 9 * random()][Math.floor(4 * random())]);
    const { value } = bestIndependentSet(graph);
    expect(Math.min(bound, boundByPrices(graph, rows, wild)), `seed ${seed}`).toBeGreaterThanOrEqual(value);
  }
});

test('the descent comes close to the optimum where the programme has no gap', () => {
  for (let seed = 0; seed < 10; seed++) {
    const graph = withWeights(intervalGraph(30, 5, seed), seed, 100);
    expect(descended(graph, 30).bound).toBeLessThan(1.01 * bestIndependentSet(graph).value);
  }
});

test('no independent set has more of an odd cycle than its limit, so the bound still holds', () => {
  let cycles = 0;
  for (let seed = 0; seed < 200; seed++) {
    const graph = weighted(sparseGraph(18, 22 + (seed % 12), seed), WEIGHTINGS[seed % 4], seed);
    const { rows, bound } = descended(graph, 6, addOddCycles);
    for (const [row, members] of cliquesOf(rows).entries()) {
      if (rows.limits[row] === 1) expect(findFault(graph, members)).toBeUndefined();
      else {
        const weights = Float64Array.from({ length: 18 }, (_, v) => members.filter((u) => u === v).length);
        expect(bestIndependentSet({ ...graph, weights }).value).toBeLessThanOrEqual(rows.limits[row]);
        cycles++;
      }
    }
    expect(bound, `seed ${seed}`).toBeGreaterThanOrEqual(bestIndependentSet(graph).value);
  }
  expect(cycles).toBeGreaterThan(50);
});

test.each([5, 9, 21])('the row of a cycle of %i takes the half that cliques leave', (length) => {
  const ring = cycle(length);
  expect(descended(ring, 80).bound).toBeCloseTo(length / 2, 2);
  expect(descended(ring, 80, addOddCycles).bound).toBeCloseTo((length - 1) / 2, 2);
});

test('a cover that needs too many cliques is given up', () => {
  expect(runToEnd(cliqueRows(randomGraph(200, 0.1, 1), 800))).toBeUndefined();
  expect(runToEnd(cliqueRows(geometricGraph(200, 0.2, 1), 800))).toBeDefined();
});
