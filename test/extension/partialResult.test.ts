import { expect, test } from 'vitest';
import { continued, resultSoFar } from '../../src/extension/runs/partialResult';
import { precisionOf, WHOLE } from '../../src/solve/precision';

const loaded = {
  digest: '',
  graph: { vertices: 9, edges: 20 },
  seconds: 0.5,
  warnings: [],
  trivialBound: 9,
  precision: WHOLE,
};

function cutOff(options, best: number, upperBound: number) {
  const clique = Array.from({ length: best }, (_, v) => `${v}`);
  return resultSoFar(options, loaded, { type: 'bounds', seconds: 1, best, upperBound, clique, foundBy: 'local' }, 2);
}

test('a run that has reported nothing has no clique, and the trivial bound', () => {
  expect(resultSoFar({}, loaded, undefined, 0)).toMatchObject({ status: 'best-found', clique: [], upperBound: 9 });
});

test.each([
  [{}, 3, 4, { status: 'best-found', stoppedBy: 'cancelled', size: 3, upperBound: 4 }],
  [{}, 4, 4, { status: 'optimal', stoppedBy: 'proof' }],
  [{}, 3, Infinity, { upperBound: 9 }],
  [{ weighted: true }, 3, 5, { weight: 3 }],
  [{ all: true }, 4, 4, { status: 'optimal', stoppedBy: 'cancelled', truncated: true }],
  [{ atLeast: 3 }, 3, 5, { answer: 'yes', status: 'best-found', stoppedBy: 'proof' }],
  [{ atLeast: 5 }, 3, 5, { answer: 'unknown', stoppedBy: 'cancelled' }],
  [{ atLeast: 6 }, 3, 5, { answer: 'no', stoppedBy: 'proof' }],
])('a run with %o that is cut off between %d and %d claims only what that shows', (options, best, bound, claims) => {
  expect(cutOff(options, best, bound)).toMatchObject(claims);
});

test('a continued run keeps the better clique and the tighter bound, which may then meet', () => {
  expect(continued('solve', {}, WHOLE, cutOff({}, 4, 7), cutOff({}, 3, 5))).toMatchObject({
    status: 'best-found',
    size: 4,
    upperBound: 5,
    seconds: { solve: 4 },
  });
  expect(continued('solve', {}, WHOLE, cutOff({}, 3, 5), cutOff({}, 5, 8))).toMatchObject({
    status: 'optimal',
    size: 5,
  });
});

test('an answer that was given changes only for a better one', () => {
  const [earlier, tie] = [cutOff({}, 3, 5), { ...cutOff({}, 3, 3), clique: ['6', '7', '8'], foundBy: 'ariadne' }];
  expect(continued('solve', {}, WHOLE, earlier, tie)).toMatchObject({
    status: 'optimal',
    clique: earlier.clique,
    foundBy: 'local',
  });
});

test('weights of 0.1 and 0.7 reach 0.8 here, as they do in the solver', () => {
  const options = { weighted: true, atLeast: 0.8 };
  const precision = precisionOf(Float64Array.of(0.1, 0.7));
  const bounds = { type: 'bounds', seconds: 1, best: 0.1 + 0.7, upperBound: 0.1 + 0.7, clique: ['1', '2'] };
  const result = resultSoFar(options, { ...loaded, precision }, bounds, 1);
  expect([result.answer, continued('solve', options, precision, result, result).answer]).toEqual(['yes', 'yes']);
});
