import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomGraph } from '../../scripts/graphs/generators';
import { Game, upTo } from '../../src/dynamics/game';
import { State } from '../../src/dynamics/state';
import { hasEdge } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { check, distance, graphs, seeds, sum, valuesOf } from './support';

function expectDenseProduct(game, graph, random) {
  const vertices = upTo(game.size).map((i) => game.region[game.members[i]]);
  const entry = (u, v) => (u === v ? game.selfDeficit : hasEdge(graph, u, v) ? 0 : 0.5);
  const { mass, deficits } = new State(game).scatter(3, random);
  const expected = vertices.map((u) => sum(vertices.map((v, j) => entry(u, v) * mass[j])));
  expect(distance(expected, deficits)).toBeLessThan(1e-15);
  expect(vertices.every((u, i) => vertices.every((v, j) => game.entry(i, j) === entry(u, v)))).toBe(true);
}

test('the kernel gives the dense product on a graph, on any face of it and on any region', () => {
  check(
    fc.property(graphs(1, 140), seeds, (graph, seed) => {
      const random = seededRandom(seed);
      const some = () => upTo(graph.vertexCount).filter((v) => v === 0 || random() < 0.6);
      const game = Game.of(graph);
      game.diagonal = 2 * random() - 1;
      expectDenseProduct(game, graph, random);
      for (const face of [some(), some().reverse()]) {
        game.focus(face);
        expectDenseProduct(game, graph, random);
      }
      game.load(graph, some().reverse());
      expectDenseProduct(game, graph, random);
    }),
  );
});

test.each([31, 32, 33, 63, 64, 65])('common neighbours are right at the edge of a word, n = %i', (n) => {
  const graph = randomGraph(n, 0.8, n);
  const game = Game.of(graph);
  expectDenseProduct(game, graph, seededRandom(n));
  for (const chosen of [[], [0], [n - 1], [30, n - 2]]) {
    expect(game.commonNeighbours(chosen)).toEqual(upTo(n).filter((v) => chosen.every((u) => hasEdge(graph, u, v))));
  }
});

test('the exponential is accurate down to the cut-off, and a weight below it can come back', () => {
  const game = Game.of(randomGraph(3, 0.5, 1));
  const state = new State(game);
  for (let log = 0; log > -599; log -= 0.377) {
    state.logs.set([0, log, -700]);
    const { mass } = state.settle();
    expect(Math.abs(mass[1] / mass[0] / Math.exp(log) - 1)).toBeLessThan(2e-15);
    expect(mass[2]).toBe(0);
  }
  state.logs[2] += 700;
  expect(distance(valuesOf(game, state.settle().mass), [0.5, 0, 0.5])).toBeLessThan(1e-12);
});

test('the sparse product is the dense one, and gives way to it on a face or another region', () => {
  const [graph, random] = [randomGraph(200, 0.04, 1), seededRandom(1)];
  const game = Game.of(graph);
  expectDenseProduct(game, graph, random);
  game.focus(upTo(150).reverse());
  expectDenseProduct(game, graph, random);
  game.load(graph, upTo(200).reverse());
  expectDenseProduct(game, graph, random);
});
