import { setImmediate } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { sideBySide } from '../../scripts/graphs/families';
import { randomGraph, withWeights } from '../../scripts/graphs/generators';
import { Pool } from '../../src/kernel/pool';
import { solve } from '../../src/solve/solve';
import { steppingHost } from '../support/hosts';

const questions = Array.from({ length: 12 }, (_, seed) => ({
  graph: withWeights(randomGraph(40 + 9 * seed, seed % 3 === 0 ? 0.2 : 0.8, seed), seed),
  options: { complement: seed % 3 === 0, weighted: seed % 2 === 0 },
}));

async function answer({ graph, options }) {
  const { clique, reason } = await solve(graph, options, steppingHost({ yieldToEventLoop: setImmediate }));
  return { clique, reason };
}

it('what a kernel did before, or does for another solve meanwhile, changes no result', async () => {
  const inOrder = [];
  for (const question of questions) inOrder.push(await answer(question));
  expect((await Promise.all(questions.toReversed().map(answer))).reverse()).toEqual(inOrder);
});

it('no new kernel is started for a later solve, or for each component', async () => {
  const components = (count) => sideBySide(Array.from({ length: count }, (_, seed) => randomGraph(70, 0.15, seed)));
  await answer({ graph: components(3), options: { complement: true } });
  const started = vi.spyOn(WebAssembly, 'Instance');
  onTestFinished(() => started.mockRestore());
  await answer({ graph: components(30), options: { complement: true } });
  expect(started).not.toHaveBeenCalled();
});

it('a loan is the sole use of an instance, until it ends', () => {
  const pool = new Pool(() => ({ memory: new WebAssembly.Memory({ initial: 1 }) }));
  const [first, second] = [pool.borrow(), pool.borrow()];
  const { instance } = first;
  expect(second.instance).not.toBe(instance);
  first.end();
  first.end();
  expect(() => first.instance).toThrow('after it was given back');
  expect(pool.borrow().instance).toBe(instance);
  expect(pool.borrow().instance).not.toBe(instance);
});
