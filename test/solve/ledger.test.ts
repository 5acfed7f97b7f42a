import { describe, expect, it } from 'vitest';
import { graphOf, graphWhere, sparseGraph } from '../../scripts/graphs/generators';
import { newRun } from '../../scripts/paper/play';
import { unreduced } from '../../src/graph/reduction';
import { DEFAULT_TUNING } from '../../src/search/tuning';
import { conclude } from '../../src/solve/conclusion';
import { bySum } from '../../src/solve/ground';
import { precisionOf, WHOLE } from '../../src/solve/precision';
import { solve } from '../../src/solve/solve';
import { findClaimFault } from '../../src/verify/answer';
import { simulatedThreads, steppingHost } from '../support/hosts';

/** A triangle 0 1 2 with a tail 2 3 4. */
const kite = graphWhere(5, (u, v) => v - u === 1 || v === 2);
const guess = bySum('guessing');

describe('an internal fault, and never a proof', () => {
  it('is a bound below a known set, in either order', () => {
    const { inputView: first } = newRun(kite);
    first.offer([0, 1, 2], 'local');
    expect(() => first.bound(2, guess)).toThrow('guessing gave a bound of 2, but a known set is worth 3');
    const { inputView: second } = newRun(kite);
    second.bound(2, guess);
    expect(() => second.offer([0, 1, 2], 'local')).toThrow(
      'guessing gave a bound of 2, but a set from the stage local',
    );
    expect(() => conclude({ precision: WHOLE }, { best: 3, upperBound: 2 })).toThrow('fault of its own');
  });

  it('is a bound below an optimum that a test has given', () => {
    expect(() => newRun(kite, {}, { knownOptimum: () => 3 }).inputView.bound(2, guess)).toThrow(
      /guessing.*the optimum/,
    );
  });

  it.each([
    [{}, [0, 3], 2, 'fails the check at vertices 0 and 3'],
    [{}, [0, 7], 2, 'a vertex that the graph lacks'],
    [{ containing: '4' }, [0, 1], 2, 'lacks vertex 4'],
    [{}, [0, 1], 3, 'taken to be worth 3 is worth 2'],
  ])('is a set that does not answer %j: %j of %i', (options, set, worth, cause) => {
    const { ledger, plain } = newRun(kite, options);
    ledger.offer({ reduction: unreduced(plain), set, worth, foundBy: 'local' });
    expect(() => ledger.bestSet).toThrow(cause);
  });

  it.each([
    [{ size: 3 }, 'misstates'],
    [{ upperBound: 1 }, 'below'],
    [{ status: 'optimal' }, 'called optimal'],
    [{ answer: 'yes' }, 'said to reach 3'],
    [{ answer: 'no' }, 'said to rule out 3'],
  ])('is a result that claims %j', (change, cause) => {
    const claims = { status: 'best-found', size: 2, upperBound: 3, answer: 'unknown' };
    const question = { complement: false, required: [], atLeast: 3, precision: WHOLE };
    expect(findClaimFault(question, [0, 1], claims)).toBeUndefined();
    expect(findClaimFault(question, [0, 1], { ...claims, ...change })).toContain(cause);
  });
});

describe('a view', () => {
  it('allows for the vertices that it has left out', () => {
    const { inputView, ledger } = newRun(kite, { atLeast: 4 });
    const tail = inputView.among(Uint32Array.of(3, 4));
    tail.offer([0, 1], 'local');
    tail.bound(2, guess);
    expect([ledger.bestSet.members, ledger.upperBound]).toEqual([[3, 4], 3]);
  });

  it('of a part of a proof bounds nothing', () => {
    const { inputView, ledger } = newRun(kite);
    inputView.asPart().bound(0, guess);
    expect(ledger.upperBound).toBe(Number.POSITIVE_INFINITY);
  });

  it('tells light sets apart beside a required vertex whose weight would hide them', async () => {
    const graph = graphWhere(6, (u, v) => u === 0 || v - u === 1);
    const weights = Float64Array.of(1e20, 1, 1, 5, 6, 1);
    const result = await solve({ ...graph, weights }, { weighted: true, containing: '0' }, steppingHost());
    expect([result.status, result.clique]).toEqual(['optimal', ['0', '3', '4']]);
  });
});

it('very many decimals reach the total that they have on paper', async () => {
  const weights = new Float64Array(300_000).fill(0.3);
  expect(weights.reduce((a, b) => a + b)).not.toBeCloseTo(90_000, 7);
  const ask = (atLeast) =>
    solve({ ...graphOf(300_000, []), weights }, { weighted: true, complement: true, atLeast }, steppingHost());
  expect([(await ask(90_000)).answer, (await ask(90_000.001)).answer, precisionOf(weights).finest]).toEqual([
    'yes',
    'no',
    0.3,
  ]);
});

it('a direct search, and not the paper, is named for a graph with no clique of four', async () => {
  expect(await solve(kite, { method: 'paper' }, steppingHost())).toMatchObject({
    size: 3,
    status: 'optimal',
    foundBy: 'exact',
  });
});

describe('HiGHS', () => {
  const onConflicts = {
    elimination: false,
    maxSat: false,
    sparseVertices: 0,
    sparseDensity: 1,
    firstSetWorkPerEntry: 100,
  };
  const tuning = { ...DEFAULT_TUNING, ...onConflicts, highsGap: 10, mostPatience: 1e6 };
  const ask = (threads) =>
    solve(sparseGraph(80, 400, 1), { complement: true, threads: 1 }, steppingHost({ ...threads, tuning }));
  const answering = (answer) => ({
    threads: { processors: 1, start: (_, listener) => ({ post: () => answer(listener), close: () => {} }) },
  });

  it.each([
    ['overlooks a known set', ({ onMessage }) => onMessage({ work: 0, isClosed: true, set: [0] }), 'overlooked'],
    ['dies', ({ onLost }) => onLost('it ran out of memory'), 'HiGHS has stopped (it ran out of memory)'],
  ])('is done without if it %s', async (_, answer, note) => {
    const { size } = await ask(simulatedThreads(1));
    const result = await ask(answering(answer));
    expect(result).toMatchObject({ status: 'optimal', size, notes: [expect.stringContaining(note)] });
    expect(result.reason.description).not.toContain('HiGHS');
  });
});
