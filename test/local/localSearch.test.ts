import { describe, expect, test } from 'vitest';
import { graphOf, randomGraph, sparseGraph } from '../../scripts/graphs/generators';
import { neighboursOf } from '../../src/graph/graph';
import { complementOf } from '../../src/graph/subgraph';
import { runSolve } from '../../src/runtime/runSolve';
import { LocalSearch } from '../../src/search/local/localSearch';
import { findExtension } from '../../src/verify/cliqueCheck';
import { bestIndependentSet, checkedValue, WEIGHTINGS, weighted } from '../independent/support';

const range = (length) => Array.from({ length }, (_, v) => v);

function withClique(graph, members) {
  const edges = range(graph.vertexCount).flatMap((v) => [...neighboursOf(graph, v)].map((u) => [u, v]));
  return graphOf(graph.vertexCount, [...edges, ...members.flatMap((v) => members.map((u) => [u, v]))]);
}

describe('local search', () => {
  test('reaches the optimum of small graphs, with and without weights', () => {
    for (let seed = 0; seed < 600; seed++) {
      const graph = weighted(randomGraph(seed % 23, (seed % 11) / 10, seed), WEIGHTINGS[seed % 4], seed);
      const optimum = bestIndependentSet(complementOf(graph)).value;
      expect(checkedValue(graph, new LocalSearch(graph, seed).run(1e8, optimum)), `seed ${seed}`).toBe(optimum);
    }
  });

  test.each([63, 64, 65, 127, 128, 129, 257])('holds a maximal clique that never shrinks, on %i vertices', (size) => {
    [0.05, 0.5, 0.9, 0.99, 1].forEach((density, i) => {
      const graph = weighted(randomGraph(size, density, size), WEIGHTINGS[(i + size) % 4], size);
      const search = new LocalSearch(graph, 1);
      let best = 0;
      for (const work of [0, 1e4, 1e5, 3e6]) {
        const clique = search.run(work, Infinity);
        expect(checkedValue(graph, clique)).toBeGreaterThanOrEqual(best);
        expect(findExtension(graph, clique)).toBeUndefined();
        best = checkedValue(graph, clique);
      }
    });
  });

  test('counts more than 255 conflicts for one vertex', () => {
    const star = graphOf(
      600,
      range(599).map((v) => [v, 599]),
    );
    expect(new LocalSearch(complementOf(star), 1).run(1e7, Infinity).sort((a, b) => a - b)).toEqual(range(599));
  });

  test('repeats for a seed, and differs between seeds', () => {
    const graph = randomGraph(300, 0.9, 1);
    const [first, again, other] = [1, 1, 2 ** 32 + 1].map((seed) => new LocalSearch(graph, seed).run(1e5, Infinity));
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test('finds a clique planted in a dense graph', () => {
    const planted = range(20).map((i) => 15 * i);
    const found = new LocalSearch(withClique(randomGraph(300, 0.6, 1), planted), 1).run(1e9, 20);
    expect(found.sort((a, b) => a - b)).toEqual(planted);
  });

  test('finds the largest and the heaviest clique of a graph too large for a matrix', () => {
    const planted = range(6).map((i) => 1000 * i);
    const graph = withClique(sparseGraph(10_000, 60_000, 1), planted);
    expect(new LocalSearch(graph, 1).run(1e9, 6).sort((a, b) => a - b)).toEqual(planted);
    const weights = new Float64Array(10_000).fill(0.5);
    const pair = [7, neighboursOf(graph, 7)[0]];
    for (const v of pair) weights[v] = 2 ** 40;
    expect(new LocalSearch({ ...graph, weights }, 1).run(1e9, 2 ** 41)).toEqual(expect.arrayContaining(pair));
  });

  test('gives a single vertex of a large graph without edges', () => {
    expect(new LocalSearch(graphOf(100_000, []), 1).run(1e6, Infinity)).toHaveLength(1);
  });
});

describe('the method local', () => {
  const graph = randomGraph(100, 0.5, 1);

  test('ends by itself, and claims no proof', async () => {
    const result = await runSolve(graph, { method: 'local' });
    expect(result).toMatchObject({ status: 'best-found', stoppedBy: 'method-ended', foundBy: 'local' });
    expect(result.size).toBe((await runSolve(graph, { method: 'exact', threads: 1 })).size);
  });

  test('uses all of a time limit', async () => {
    expect(await runSolve(graph, { method: 'local', timeLimit: 0.2 })).toMatchObject({ stoppedBy: 'time-limit' });
  });

  test('stops at a witness', async () => {
    expect(await runSolve(graph, { method: 'local', atLeast: 7 })).toMatchObject({ answer: 'yes' });
  });
});
