// No technique may change what is proved. Small graphs would never reach most of them, so the early turns are cut short.
import { describe, expect, it } from 'vitest';
import * as made from '../../scripts/graphs/families';
import { randomGraph, rotational, shuffled, sparseGraph, withWeights } from '../../scripts/graphs/generators';
import { ALL_TECHNIQUES } from '../../scripts/tuning';
import { complementOf } from '../../src/graph/subgraph';
import { DEFAULT_TUNING } from '../../src/search/tuning';
import { solve } from '../../src/solve/solve';
import { weighted as reweighted } from '../independent/support';
import { simulatedThreads, steppingHost } from '../support/hosts';
import { optimumByPlainSearch } from '../support/reference';

const ROUNDS = Number(process.env.SEARCH_ROUNDS ?? 1);

const ELIMINATES_AT_ONCE = { workBeforeElimination: 0, eliminationWaitPerEntry: 0 };
const PLANS_AT_ONCE = {
  ...ELIMINATES_AT_ONCE,
  slice: 5000,
  firstExactWork: 1,
  secondExactWork: 1,
  lastTryWork: 1,
  planningWorkPerPair: 0,
  firstLocalWork: 2000,
  secondLocalWork: 2000,
  hopelessWork: 0,
  localSetUp: 0,
  firstGroupWork: 20_000,
};
// Elimination would settle graphs this small before HiGHS had its turn.
const STAYS_ON_CONFLICTS = {
  elimination: false,
  sparseVertices: 0,
  sparseDensity: 1,
  firstSetWorkPerEntry: 1,
  highsGap: 10,
};

const conflictGraphs = (seed) => [
  sparseGraph(48, 130, seed),
  made.geometricGraph(60, 0.24, seed),
  made.sideBySide([randomGraph(22, 0.3, seed), randomGraph(24, 0.25, seed + 1)]),
  made.bridged(made.sideBySide([randomGraph(24, 0.3, seed), randomGraph(24, 0.3, seed + 1)])),
  made.hiddenAssignment(9, seed),
  complementOf(rotational(4, 11, 0.75, seed)),
];

/** Each conflict graph is asked about as it is and as a clique of its complement, with and without weights. */
const questions = Array.from({ length: ROUNDS }, (_, seed) => conflictGraphs(seed))
  .flat()
  .flatMap((conflicts, index) => {
    const graph = withWeights(shuffled(conflicts, index), index, 30);
    const dense = { ...graph, ...complementOf(graph) };
    return [false, true].flatMap((weighted) => {
      const optimum = optimumByPlainSearch({ ...dense, weights: weighted ? dense.weights : undefined });
      return [
        { graph, options: { weighted, complement: true }, optimum },
        { graph: dense, options: { weighted }, optimum },
      ];
    });
  });

async function solved(graph, options, changes) {
  const threads = simulatedThreads(1);
  const host = steppingHost({ ...threads, tuning: { ...DEFAULT_TUNING, ...changes } });
  const result = await solve(graph, { threads: 1, ...options }, host);
  expect(threads.running()).toBe(0);
  return { ...result, value: result.weight ?? result.size, usedHighs: threads.counts.jobs.has('highs') };
}

async function expectOptima(changes) {
  const results = [];
  for (const { graph, options } of questions) results.push(await solved(graph, options, changes));
  expect(results.map(({ status, value }) => [status, value])).toEqual(
    questions.map(({ optimum }) => ['optimal', optimum]),
  );
  return results;
}

describe('the optimum is proved', () => {
  const allOff = Object.fromEntries(Object.keys(ALL_TECHNIQUES).map((name) => [name, false]));
  it('with every technique, and with none', async () => {
    await expectOptima(PLANS_AT_ONCE);
    await expectOptima({ ...PLANS_AT_ONCE, ...allOff });
  });

  it.each(Object.keys(ALL_TECHNIQUES))('without %s, and with that alone', async (name) => {
    await expectOptima({ ...PLANS_AT_ONCE, [name]: false });
    await expectOptima({ ...PLANS_AT_ONCE, ...allOff, [name]: true });
  });

  it.each([
    {},
    { leastRenumbered: 0 },
    { setSearch: false },
    { linearBound: false },
    { oddCycles: false },
    { branchAndCut: false },
    { maxSat: false },
  ])('by the searches on conflicts, with %j', async (changes) => {
    const results = await expectOptima({
      ...STAYS_ON_CONFLICTS,
      smallComponents: false,
      mostPatience: 1e6,
      ...changes,
    });
    expect(results.some(({ usedHighs }) => usedHighs)).toBe(
      !('branchAndCut' in changes) && !('linearBound' in changes),
    );
  });
});

it('a large graph with few triangles is bounded by half its weight, as the programme over its edges is', async () => {
  const graph = withWeights(sparseGraph(6500, 40_000, 1), 1, 200);
  const half = graph.weights.reduce((sum, weight) => sum + weight) / 2;
  const boundWith = async (changes) => {
    const options = { complement: true, weighted: true, method: 'local' };
    return (await solved(graph, options, { mostPatience: 1e6, ...changes })).upperBound;
  };
  expect(await boundWith({})).toBeLessThan(1.01 * half);
  expect(await boundWith({ mostLooseRows: 0 })).toBeGreaterThan(1.1 * half);
});

it('odd cycles bound a spin glass far more closely than cliques alone', async () => {
  const graph = made.spinGlass(30, 1);
  const gapWith = async (changes) => {
    const options = { complement: true, weighted: true, method: 'local' };
    const { upperBound, value } = await solved(graph, options, { mostPatience: 2e8, ...changes });
    return upperBound / value - 1;
  };
  expect(await gapWith({})).toBeLessThan((await gapWith({ oddCycles: false })) / 4);
});

describe('a proof by elimination', () => {
  const graph = shuffled(made.spinGlass(12, 1), 1);
  const question = { complement: true, weighted: true };
  const byHighs = solved(graph, question, { ...STAYS_ON_CONFLICTS, mostPatience: 1e6 });

  it.each([
    ['on conflicts', graph, question, { sparseVertices: 0 }],
    ['on their complement', graph, question, {}],
    ['as a clique', complementOf(graph), { weighted: true }, {}],
  ])('agrees with HiGHS and names itself, %s', async (_, asked, options, changes) => {
    const result = await solved({ ...graph, ...asked }, options, { ...ELIMINATES_AT_ONCE, ...changes });
    expect([result.value, result.usedHighs]).toEqual([(await byHighs).value, false]);
    expect(result.reason).toEqual({ kind: 'bound', description: expect.stringContaining('tree decomposition') });
  });

  it.each([{ mostTableEntries: 1000 }, { mostTableBytes: 1000 }])('gives way beyond %j', async (limit) => {
    const result = await solved(graph, question, { sparseVertices: 0, mostPatience: 1e6, ...limit });
    expect([result.value, result.usedHighs]).toEqual([(await byHighs).value, true]);
  });
});

describe('a proof by HiGHS', () => {
  const conflicts = sparseGraph(60, 200, 1);
  const question = { complement: true, weighted: true };
  const changes = { ...STAYS_ON_CONFLICTS, smallComponents: false, mostPatience: 1e6 };

  it('says what it rests on, and repeats for a seed', async () => {
    const graph = reweighted(conflicts, (share) => 1 + share, 1);
    const [first, second] = [await solved(graph, question, changes), await solved(graph, question, changes)];
    expect(first.reason).toEqual({ kind: 'bound', description: expect.stringMatching(/HiGHS.*floating point/) });
    expect(first.value).toBeCloseTo(optimumByPlainSearch(complementOf(graph)), 9);
    expect(second.clique).toEqual(first.clique);
  });

  it('does not count if the weights differ by less than its tolerance', async () => {
    const graph = reweighted(conflicts, (share) => 2 ** 40 + Math.floor(9 * share), 1);
    const result = await solved(graph, question, changes);
    expect([result.usedHighs, result.reason.kind]).toEqual([true, 'search']);
    expect(result.value).toBe(optimumByPlainSearch(complementOf(graph)));
  });
});
