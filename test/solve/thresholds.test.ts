import { expect, it } from 'vitest';
import { THRESHOLDS } from '../../src/search/tuning';
import { MAKERS, THRESHOLD_CASES, thresholdCase } from './crossed/thresholds';

it.each(THRESHOLD_CASES.map((each, seed) => ({ ...each, seed })))(
  'a graph of $size, beside the threshold $name, is answered rightly (maker $index)',
  async (each) => {
    const { method, status } = await thresholdCase(each, each.seed);
    // The other methods seek no proof, but their sets and bounds have been checked too.
    expect(status === 'optimal' || method !== 'auto').toBe(true);
  },
);

it('every size threshold has graphs', () => {
  expect(Object.keys(MAKERS)).toEqual(expect.arrayContaining(Object.keys(THRESHOLDS)));
});
