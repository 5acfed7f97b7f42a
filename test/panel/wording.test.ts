import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { following } from '../../src/extension/panel/data/recordedEvents';
import { runMessage } from '../../src/extension/panel/runMessage';
import { type ComparedRun, describeTimeLeft, type RunView } from '../../src/protocol';
import { parseTrace } from '../../src/trace/parse';
import { kneeTicks, linearTicks, logTicks, withoutOverlaps } from '../../webview/charts/ticks';
import { bandOf, potentialOf } from '../../webview/dynamics/stepCharts';
import { defaultAttempt, describeAttempt, describeShortfall } from '../../webview/dynamics/story';
import { describeComparison } from '../../webview/sections/comparisonSummary';
import { roundestIn } from '../../webview/threshold/spread';
import { brief, percent } from '../../webview/words';
import { attemptEnd, iteration, recordingOf, restart } from './events';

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

  it('measures against what any run has found', () => {
    const [paper, best] = [ran('paper', 4, 'method-ended'), ran('auto', 5, 'proof').outcome];
    expect(describeComparison([paper], { best })).toBe('The proved maximum is 5. Method paper stops at 4.');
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

it.each([
  [0.3980463847404833, 0.31, 0.39],
  [0.3980463847404833, 0.52, 0.4],
  [0.3980463847404833, 0.398, 0.39804],
  [0.7, 0.6, 0.7],
  [-0.25, 1, 0],
  [12, 12, 12],
])('the stretch from %d to %d is chosen as %d', (from, to, round) => {
  expect(roundestIn(from, to)).toBe(round);
});

it('writes numbers of any size briefly', () => {
  expect([0, 1.23e-7, 0.30001, 1234.5, 2e6].map(brief)).toEqual(['0', '1.2e-7', '0.3', '1,235', '2M']);
});

describe('the story of an attempt', () => {
  const finished = (outcome) => ({ state: 'finished', options: {}, clique: [], outcome }) as RunView;
  const tell = (events, run) => {
    const recording = recordingOf(events);
    return describeAttempt(defaultAttempt(recording, run), recording, run);
  };
  const restarts = [...restart(1, 20), ...restart(12, 25), ...restart(40, 21)];

  it('calls a size the maximum only when that is proved of the file as it stands', () => {
    const shown = (status, size, stale = false) => {
      const run = {
        state: 'finished',
        kind: 'solve',
        options: {},
        reading: {},
        result: { status, size, clique: [], warnings: [], upperBound: 30, seconds: { solve: 1 } },
      };
      return runMessage('', { run, answer: { run, result: run.result }, isStale: stale }, { file: '' }).run;
    };
    expect(tell(restarts, shown('optimal', 25))).toBe('Attempt 12 of 40 reached 25, the maximum.');
    for (const run of [shown('best-found', 25), shown('optimal', 26), shown('optimal', 25, true)]) {
      expect(tell(restarts, run)).toBe('Attempt 12 of 40 reached 25.');
    }
  });

  it('says when the dynamics fell short, and only then', () => {
    const shortfall = (size) => describeShortfall(finished({ size, foundBy: 'local' }), recordingOf(restarts));
    expect([shortfall(28), shortfall(25)]).toEqual(['The dynamics reached 25; local search found 28.', undefined]);
  });

  it("shows, of the paper's failed levels, the first that could have succeeded", () => {
    const levels = [6, 5, 4].flatMap((k, i) => [iteration(i + 1, 3, { k }), attemptEnd(i + 1, 1, { k, clique: [] })]);
    expect(tell(levels, finished({ size: 0, upperBound: 5 }))).toBe(
      'Attempt 2 of 3 looked for a clique of 5, but got stuck and found none.',
    );
  });

  it('does not pass the replay in an old trace off as a find', () => {
    const { events } = parseTrace(readFileSync('test/dynamics/traceWithReplay.jsonl', 'utf8'));
    const run = finished({ status: 'optimal', size: 4 });
    expect(tell(events, run)).toMatch(/^This is a replay .* It is not how that was found\.$/);
    const later = events.map(following(recordingOf(restart(1, 3))));
    expect(tell([...restart(1, 3), ...later], run)).toBe('Attempt 1 of 2 reached 3.');
  });
});

it('gives an annealing step no band, and its potential as the size of the clique that it is worth', () => {
  const step = iteration(1, 0, { mechanism: 'anneal', diagonal: -5, potentialDeficit: 3 / 10, support: 10 });
  expect(bandOf(step)).toBeUndefined();
  expect(potentialOf(step)).toBeCloseTo(10, 10);
});

it('gives the time left in words', () => {
  expect([0.4, 23, 1300, 11_000, 4e5, 2e7, 1e30].map(describeTimeLeft)).toEqual([
    'about a second left',
    'about 20 seconds left',
    'about 20 minutes left',
    'about 3 hours left',
    'about 5 days left',
    'months left',
    'years: out of reach',
  ]);
});

it('drops a label that would touch an earlier one', () => {
  expect(withoutOverlaps([0, 30, 50, 75, 120], Number, (tick) => (tick === 75 ? 60 : 30))).toEqual([0, 30, 75, 120]);
});

it('puts ticks on round values', () => {
  expect(linearTicks(3.7, 5.3, 8, 1)).toEqual([4, 5]);
  expect(linearTicks(0, 0.3, 3)).toEqual([0, 0.1, 0.2, 0.3]);
  expect(logTicks(1e-7, 0.5, 4)).toEqual([1e-6, 1e-4, 1e-2]);
  expect(kneeTicks(0, 60, 7, 0.01)).toEqual([0, 0.01, 0.1, 1, 10]);
});
