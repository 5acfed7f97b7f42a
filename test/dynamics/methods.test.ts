import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COUNTEREXAMPLES } from '../../scripts/graphs/counterexamples';
import { graphOf, graphWhere, plantedGraph, randomGraph } from '../../scripts/graphs/generators';
import { giveBound, newRun, runDynamicsMethod } from '../../scripts/paper/play';
import { findCores } from '../../src/graph/cores';
import { seededRandom } from '../../src/graph/random';
import { DEFAULT_TUNING } from '../../src/search/tuning';
import { briefDynamics } from '../../src/solve/stages/dynamics/index';
import { findExtension } from '../../src/verify/cliqueCheck';
import { cliqueNumberByBruteForce } from '../support/reference';
import { check, graphs, seeds, sum } from './support';

const RESTARTING = ['ariadne', 'replicator', 'hedge'];

function watched(graph, options = {}, host = {}) {
  const events = [];
  const run = newRun(graph, options, {
    now: () => 0,
    isWatched: true,
    onEvent: (event) => events.push(event),
    ...host,
  });
  return { run, events, ofType: (type) => events.filter((event) => event.type === type) };
}

describe.each(RESTARTING)('--method %s', (method) => {
  test('invariant 9: it returns a maximal clique, the same for the same seed, watched or not', async () => {
    await check(
      fc.asyncProperty(graphs(0, 40), seeds, async (graph, seed) => {
        const [first, second] = [watched(graph, { seed }), watched(graph, { seed })];
        const unseen = newRun(graph, { seed });
        for (const run of [first.run, second.run, unseen]) await runDynamicsMethod(run, method, 3e5);
        expect(unseen.ledger.bestSet.labels).toHaveLength(unseen.ledger.best);
        expect(findExtension(graph, unseen.ledger.bestSet.members)).toBeUndefined();
        expect(first.run.ledger.bestSet.members).toEqual(unseen.ledger.bestSet.members);
        expect(JSON.stringify(first.events)).toBe(JSON.stringify(second.events));
      }),
      25,
    );
  });

  test('it stops by itself, having solved the counterexamples and a complete graph', async () => {
    for (const graph of [...Object.values(COUNTEREXAMPLES), graphWhere(12, () => true), graphOf(3, [])]) {
      const run = newRun(graph);
      await runDynamicsMethod(run, method);
      expect(run.ledger.best).toBe(cliqueNumberByBruteForce(graph));
    }
  });

  test('under a time limit it restarts until the limit', async () => {
    let ticks = 0;
    const run = newRun(randomGraph(6, 0.5, 1), { timeLimit: 0.1 }, { now: () => ticks++ });
    await runDynamicsMethod(run, method);
    expect(run.environment.interruption).toBe('time-limit');
  });

  test('on a large sparse graph it finds a clique that lies outside the densest core', async () => {
    const random = seededRandom(1);
    const edges = [];
    for (let u = 0; u < 600; u++) for (let i = 0; i < 14; i++) edges.push([u, 600 + Math.floor(600 * random())]);
    for (let u = 1200; u < 6000; u++) edges.push([u, Math.floor(u * random())]);
    for (let u = 5000; u < 5006; u++) for (let v = 5000; v < u; v++) edges.push([u, v]);
    const run = newRun(graphOf(6000, edges));
    giveBound(run, 6);
    await runDynamicsMethod(run, method);
    expect(run.ledger.bestSet.labels).toEqual(['5000', '5001', '5002', '5003', '5004', '5005']);
  });
});

test('ariadne finds a clique that is hidden among ordinary degrees', async () => {
  for (const seed of [1, 2, 3]) {
    const run = newRun(plantedGraph(150, 0.5, 14, seed, 0.45));
    giveBound(run, 14);
    await runDynamicsMethod(run, 'ariadne', 5e8);
    expect(run.ledger.best).toBe(14);
  }
});

test.each([...RESTARTING, 'paper'])('%s heeds the first refusal to continue', async (method) => {
  let asked = 0;
  const run = newRun(randomGraph(100, 0.7, 1), {}, { isCancelled: () => ++asked > 3 });
  await runDynamicsMethod(run, method);
  expect(asked).toBe(4);
  if (method === 'paper') expect([run.ledger.best, run.environment.levels.at(-1).outcome]).toEqual([0, 'stopped']);
  else expect(run.ledger.bestSet.labels.length).toBeGreaterThan(8);
});

test('a long run is thinned, in order, with the barriers in it and mass that sums to 1', async () => {
  const { run, ofType } = watched(randomGraph(120, 0.7, 2));
  // A set is reported only once there is a bound.
  giveBound(run, 120);
  await runDynamicsMethod(run, 'ariadne', 1e8);
  const iterations = ofType('iteration');
  expect(iterations.length).toBeLessThan(iterations.at(-1).step / 10);
  expect(iterations.slice(0, 30).map(({ step }) => step)).toEqual(Array.from({ length: 30 }, (_, i) => i + 1));
  expect(iterations.every(({ step }, i) => i === 0 || step > iterations[i - 1].step)).toBe(true);
  expect(iterations.every(({ mass }) => Math.abs(sum(mass.shares) - 1) < 0.005)).toBe(true);
  expect(iterations.map(({ mechanism }) => mechanism)).toEqual(expect.arrayContaining(['anneal', 'barrier']));
  expect(ofType('level').filter(({ outcome }) => outcome === 'found')).toHaveLength(ofType('bounds').length - 1);
});

test('the brief stage of an unwatched auto finds a planted clique within its work', () => {
  const run = newRun(plantedGraph(80, 0.35, 10, 1, 0.26), {}, { tuning: { ...DEFAULT_TUNING, briefWork: 3e6 } });
  briefDynamics(run.inputView, run.environment, findCores(run.input)).advance(Infinity);
  expect(run.ledger.bestSet.labels).toHaveLength(10);
});
