import { expect, it } from 'vitest';
import { formatAmount, formatSeconds, verdictOf } from '../../src/solve/verdict';

const PROVED = { status: 'optimal', stoppedBy: 'proof', size: 21, upperBound: 21, seconds: { read: 9, solve: 0.2 } };
const OPEN = { ...PROVED, status: 'best-found', stoppedBy: 'time-limit', size: 57, upperBound: 84 };

it.each([
  [PROVED, {}, 'Maximum clique: 21, proved in 0.2 s'],
  [PROVED, { complement: true, containing: 'a' }, 'Maximum independent set containing a: 21, proved in 0.2 s'],
  [{ ...PROVED, weight: 0.1 + 0.2 }, { weighted: true }, 'Heaviest clique: weight 0.3 (21 vertices), proved in 0.2 s'],
  [{ ...PROVED, cliques: [[]] }, { all: true }, 'Maximum clique: 21, proved in 0.2 s. It is the only one'],
  [{ ...PROVED, cliques: [[], []] }, { all: true }, 'Maximum clique: 21, proved in 0.2 s. There are 2 of them'],
  [
    { ...PROVED, cliques: [[], []], truncated: true, stoppedBy: 'cancelled' },
    { all: true },
    'Maximum clique: 21, proved in 0.2 s. Listed 2; there may be more. Stopped on request',
  ],
  [
    { ...OPEN, answer: 'yes', stoppedBy: 'proof' },
    { atLeast: 50, complement: true },
    'Yes: there is an independent set of size 50 or more. Found one of size 57 in 0.2 s',
  ],
  [{ ...OPEN, answer: 'no' }, { atLeast: 90 }, 'No: there is no clique of size 90 or more, proved in 0.2 s'],
])('words a settled result: %#', (result, options, text) => {
  const verdict = verdictOf(result, options);
  expect(verdict).toMatchObject({ settled: true, text });
  expect(text.startsWith(verdict.headline)).toBe(true);
});

it.each([
  [OPEN, {}, 'Best found: 57. At most 84. Stopped at the time limit'],
  [{ ...OPEN, cliques: [[]], truncated: true }, { all: true }, 'Best found: 57. At most 84. Stopped at the time limit'],
  [
    { ...OPEN, stoppedBy: 'method-ended' },
    { complement: true },
    'Best independent set found: 57. At most 84. The method ended without a proof',
  ],
  [
    { ...OPEN, answer: 'unknown' },
    { atLeast: 60 },
    'Unknown: there may be a clique of size 60 or more. Best found: 57. At most 84. Stopped at the time limit',
  ],
])('claims nothing of an open result: %#', (result, options, text) => {
  expect(verdictOf(result, options)).toMatchObject({ settled: false, text });
});

it('rounds times and amounts without carrying wrongly', () => {
  const times = [0, 0.0994, 0.0996, 9.96, 59.6, 185, 3599.7, 7800].map(formatSeconds);
  expect(times).toEqual(['1 ms', '99 ms', '0.1 s', '10 s', '1 min 0 s', '3 min 5 s', '1 h 0 min', '2 h 10 min']);
  expect([2 ** 52 + 1, 30.0187].map(formatAmount)).toEqual(['4503599627370497', '30.0187']);
});
