// What a watcher of `auto` sees must be a real, unaided run of the dynamics.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  graphOf,
  graphWhere,
  plantedGraph,
  randomGraph,
  sparseGraph,
  withWeights,
} from '../../scripts/graphs/generators';
import { solve } from '../../src/solve/solve';
import { steppingHost } from '../support/hosts';
import { optimumByPlainSearch } from '../support/reference';
import { check, graphs, seeds } from './support';

async function watch(graph, options = {}, host = {}) {
  const events = [];
  const onEvent = (event) => events.push(event);
  const result = await solve(graph, options, steppingHost({ isWatched: true, onEvent, ...host }));
  const dynamics = events.filter(({ type }) => type === 'iteration' || type === 'level');
  const ends = dynamics.filter(({ type }) => type === 'level');
  const stepsOf = (end) =>
    dynamics.filter(({ type, step }) => type === 'iteration' && step > end.step - end.steps && step <= end.step);
  return { result, events, dynamics, ends, stepsOf, found: ends.filter(({ outcome }) => outcome === 'found') };
}

/** The events of the attempts that ran to their end, without their times. */
function wholeAttempts({ dynamics }) {
  const last = dynamics.findLastIndex(({ type, outcome }) => type === 'level' && outcome === 'found');
  return dynamics.slice(0, last + 1).map(({ seconds: _, ...event }) => event);
}

describe('under auto, the dynamics make the attempts of the method ariadne', () => {
  test.each([
    ['a hidden clique', plantedGraph(150, 0.5, 14, 1, 0.45), {}],
    ['a dense graph', randomGraph(120, 0.9, 2), { seed: 7 }],
    ['a large sparse graph', sparseGraph(5000, 15_000, 1), {}],
    ['a weighted question', withWeights(randomGraph(100, 0.7, 6), 6), { weighted: true }],
    ['one vertex given', randomGraph(100, 0.8, 3), { containing: '5' }],
    ['an independent set that the reductions solve', sparseGraph(120, 150, 4), { complement: true }],
    ['an independent set that they shrink', sparseGraph(150, 450, 5), { complement: true }],
  ])('on %s', async (_, graph, options) => {
    const auto = await watch(graph, options);
    const alone = await watch(graph, {
      ...options,
      method: 'ariadne',
      atLeast: auto.result.weight ?? auto.result.size,
    });
    expect(auto.found.length).toBeGreaterThan(0);
    expect(wholeAttempts(auto)).toEqual(wholeAttempts(alone));
    expect(auto.result).toMatchObject({ status: 'optimal', foundBy: 'ariadne', clique: alone.result.clique });
    expect(auto.events.findLast(({ clique, type }) => type === 'bounds' && clique).clique).toEqual(auto.result.clique);
  });
});

test('the attempt that ties the optimum is the answer, is recorded whole, and ends with 1/k on each member', async () => {
  const withEdges = graphs(2, 24, [0.1, 0.3, 0.6, 0.9, 1]).filter(({ edgeCount }) => edgeCount > 0);
  await check(
    fc.asyncProperty(withEdges, seeds, async (graph, seed) => {
      const { result, found, stepsOf, dynamics } = await watch(graph, { seed });
      expect([result.size, result.clique]).toEqual([optimumByPlainSearch(graph), found.at(-1).clique]);
      for (const end of found)
        expect(stepsOf(end).filter(({ mass }) => mass.shares.length > 0)).toHaveLength(end.steps);
      const { mass, rounded } = stepsOf(found.at(-1)).at(-1);
      expect([rounded, mass.vertices.slice(0, result.size).sort()]).toEqual([result.size, result.clique.toSorted()]);
      for (const share of mass.shares.slice(0, result.size))
        expect(Math.abs(share * result.size - 1)).toBeLessThan(0.25);
      expect(dynamics.filter(({ retrace, band, mechanism }) => retrace || (band && mechanism === 'anneal'))).toEqual(
        [],
      );
    }),
    60,
  );
});

test('on a tie, the result names the stage that had the size first', async () => {
  const firsts = new Set();
  for (let seed = 1; seed <= 12; seed++) {
    const { result, events } = await watch(randomGraph(10 * seed, 0.8, seed));
    const first = events.find(({ type, best }) => type === 'bounds' && best === result.size).foundBy;
    expect(result.firstReachedBy).toBe(first === result.foundBy ? undefined : first);
    firsts.add(first);
  }
  expect([firsts.has('ariadne'), firsts.size > 1]).toEqual([true, true]);
});

test('dynamics that fall short stop after their budget, and leave the answer to its finder', async () => {
  // Its few cliques of four lie anywhere among its many edges and triangles.
  const hard = sparseGraph(6000, 120_000, 1);
  const { result, ends } = await watch(hard);
  expect(Math.max(...ends.map(({ clique }) => clique.length))).toBeLessThan(result.size);
  expect(result).toMatchObject({ status: 'optimal', stoppedBy: 'proof' });
  expect(result.foundBy).not.toBe('ariadne');
});

test('during a long proof they go on making attempts', async () => {
  const { ends, result } = await watch(randomGraph(300, 0.9, 1), { timeLimit: 1.5 });
  expect(result.stoppedBy).toBe('time-limit');
  expect(ends.filter(({ seconds }) => seconds > 1).length).toBeGreaterThan(1);
  expect(ends.map(({ attempt }) => attempt)).toEqual(
    [...new Set(ends.map(({ attempt }) => attempt))].sort((a, b) => a - b),
  );
});

test('the clique of the dynamics is among all the maximum cliques, even in a list that is cut', async () => {
  const graph = graphWhere(18, (u, v) => u % 6 !== v % 6);
  const { result, found } = await watch(graph, { all: true, maxResults: 2 });
  expect(result.clique).toEqual(found.at(-1).clique);
  expect(result.cliques).toContainEqual(result.clique);
});

test('a listener that does not watch gets no steps, and an empty graph needs none', async () => {
  const graph = randomGraph(40, 0.5, 1);
  expect((await watch(graph, {}, { isWatched: false })).dynamics).toEqual([]);
  expect((await watch(graphOf(0, []))).result).toMatchObject({ status: 'optimal', size: 0 });
});
