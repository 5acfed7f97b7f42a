import { expect, it, onTestFinished, vi } from 'vitest';
import { runToEnd } from '../../src/graph/steps';
import { Annealing } from '../../src/search/independent/annealing';
import { reduceIndependentSet } from '../../src/search/independent/reduce';
import { THRESHOLDS } from '../../src/search/tuning';
import { Dice } from './crossed/dice';
import { MAKERS, THRESHOLD_CASES, thresholdCase } from './crossed/thresholds';

it.each(THRESHOLD_CASES.map((each, seed) => ({ ...each, seed })))(
  'a graph of $size, beside the threshold $name, is answered rightly (maker $index)',
  async (each) => {
    const { method, status } = await thresholdCase(each, each.seed);
    // The other methods seek no proof, but their sets and bounds have been checked too.
    expect(status === 'optimal' || method !== 'auto').toBe(true);
  },
);

const sidesOf = (threshold) => THRESHOLD_CASES.filter(({ name }) => name === threshold);

it('struction works on one side of its threshold only', () => {
  const left = sidesOf('leastStructionVertices').map(
    ({ make, size }) => runToEnd(reduceIndependentSet(make(new Dice(1), size).graph)).reduced.vertexCount,
  );
  expect(left[0]).toBe(199);
  expect(left[1]).toBeLessThan(100);
});

it('a clique is annealed on one side of its threshold only', async () => {
  const load = vi.spyOn(Annealing.prototype, 'load');
  onTestFinished(() => load.mockRestore());
  const [few, many] = sidesOf('mostAnnealedDensity');
  await thresholdCase(many, 1);
  expect(load).not.toHaveBeenCalled();
  await thresholdCase(few, 1);
  expect(load).toHaveBeenCalled();
});

it('every size threshold has graphs', () => {
  expect(Object.keys(MAKERS)).toEqual(expect.arrayContaining(Object.keys(THRESHOLDS)));
});
