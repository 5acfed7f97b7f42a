import { describe, expect, it } from 'vitest';
import type { ComparedRun } from '../../src/protocol';
import { kneeTicks, linearTicks, logTicks } from '../../webview/charts/ticks';
import { verticalScale } from '../../webview/charts/vertical';
import { describeComparison } from '../../webview/sections/comparisonSummary';
import { iterationCharts } from '../../webview/sections/iterationCharts';
import { describeLevels } from '../../webview/sections/levels';
import { brief, percent } from '../../webview/words';
import { iteration, recordingOf } from './events';

const ran = (method, size, stoppedBy) =>
  ({
    method,
    state: 'finished',
    bounds: [],
    outcome: { size, stoppedBy, status: stoppedBy === 'proof' ? 'optimal' : 'best-found' },
  }) as unknown as ComparedRun;

describe('a comparison', () => {
  it.each([
    [[ran('paper', 4, 'method-ended'), ran('exact', 5, 'proof')], 'The proved maximum is 5. Method paper stops at 4.'],
    [
      [ran('paper', 0, 'method-ended'), ran('exact', 4, 'proof')],
      'The proved maximum is 4. Method paper finds nothing.',
    ],
    [
      [ran('local', 9, 'method-ended'), ran('exact', 8, 'time-limit')],
      'The best found is 9, without a proof. Method exact had 8 when cut short.',
    ],
  ])('says "maximum" only with a proof: %#', (runs, sentence) => {
    expect(describeComparison(runs)).toBe(sentence);
  });

  it('does not say that every method reached the best when one was refused', () => {
    const refused = { method: 'paper', state: 'failed', bounds: [], failure: { cause: 'no weights' } } as const;
    expect(describeComparison([refused, ran('exact', 5, 'proof')])).toBe(
      'The proved maximum is 5. Every method that ran reached it.',
    );
  });
});

it('never rounds a share to none or all', () => {
  expect([0, 1e-6, 0.012, 0.29, 0.9999, 1].map(percent)).toEqual(['0%', '<0.1%', '1.2%', '29%', '99%', '100%']);
});

it('writes numbers of any size briefly', () => {
  expect([0, 1.23e-7, 0.30001, 1234.5, 2e6].map(brief)).toEqual(['0', '1.2e-7', '0.3', '1,235', '2M']);
});

it('does not pass the closing replay off as a find', () => {
  const end = { type: 'level', seconds: 1, steps: 1, k: 5 } as const;
  const recording = recordingOf([
    iteration(1, 4),
    { ...end, step: 1, outcome: 'stalled' },
    iteration(2, 5, { retrace: true }),
    { ...end, step: 2, outcome: 'found', retrace: true },
  ]);
  expect(describeLevels(recording)).toMatch(
    /^The level for k = 5 stalled after 1 step\. From iteration 2 on, this is a replay/,
  );
});

it('keeps the band of a large clique several pixels high', () => {
  const steps = recordingOf([2, 100, 499.9].map((size, i) => iteration(i + 1, size, { k: 500 }))).steps;
  const [chart] = iterationCharts(steps, () => []);
  const { heightOf, range } = verticalScale(chart, steps);
  expect((chart.height * (heightOf(500.5) - heightOf(499.5))) / (range[1] - range[0])).toBeGreaterThan(6);
});

it('puts ticks on round values', () => {
  expect(linearTicks(3.7, 5.3, 8, 1)).toEqual([4, 5]);
  expect(linearTicks(0, 0.3, 3)).toEqual([0, 0.1, 0.2, 0.3]);
  expect(logTicks(1e-7, 0.5, 4)).toEqual([1e-6, 1e-4, 1e-2]);
  expect(kneeTicks(0, 60, 7, 0.01)).toEqual([0, 0.01, 0.1, 1, 10]);
});
