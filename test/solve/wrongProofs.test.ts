// Each of these was once proved wrongly. crossed.test.ts and thresholds.test.ts find the same faults without them.
import { describe, expect, it } from 'vitest';
import { intervalGraph, sideBySide } from '../../scripts/graphs/families';
import { graphWhere, randomGraph, sparseGraph } from '../../scripts/graphs/generators';
import { complementOf } from '../../src/graph/subgraph';
import { DEFAULT_TUNING } from '../../src/search/tuning';
import { solve } from '../../src/solve/solve';
import { simulatedThreads, steppingHost } from '../support/hosts';
import { optimumByPlainSearch } from '../support/reference';

const complete = (size) => graphWhere(size, () => true);

describe('an independent set of a graph that gets an answer before its reductions', () => {
  const large = complete(1010);

  it.each([1, 2, 3, 4, 5, 6])('is the largest, beside a clique of 1,010 (seed %i)', async (seed) => {
    const small = randomGraph(30, 0.3, seed);
    const result = await solve(sideBySide([small, large]), { complement: true }, steppingHost());
    expect([result.size, result.status]).toEqual([optimumByPlainSearch(complementOf(small)) + 1, 'optimal']);
  });

  it('is not said to reach a size that it lacks', async () => {
    const graph = intervalGraph(4000, 350, 1);
    const { size } = await solve(graph, { complement: true }, steppingHost());
    const ask = (atLeast) => solve(graph, { complement: true, atLeast }, steppingHost());
    expect([await ask(size), await ask(size + 1)]).toMatchObject([{ answer: 'yes', size }, { answer: 'no' }]);
  });
});

it("HiGHS's bound allows for a best clique that lies outside the dense core", async () => {
  const dense = { ...complementOf(sparseGraph(120, 420, 2)), labels: complete(0).labels };
  const size = (await solve(dense, { method: 'exact' }, steppingHost())).size + 1;
  // The other techniques would settle so small a graph before HiGHS had its turn.
  const others = { elimination: false, maxSat: false, oddCycles: false, propagation: false, symmetry: false };
  const noFirstTry = { firstExactWork: 1, secondExactWork: 1, firstLocalWork: 1, lastTryWork: 1, hopelessWork: 0 };
  const highsAtOnce = { slice: 100, planningWorkPerPair: 0, longProofWork: 0, firstSetWorkPerEntry: 1, highsGap: 10 };
  const tuning = { ...DEFAULT_TUNING, ...others, ...noFirstTry, ...highsAtOnce };
  const host = steppingHost({ ...simulatedThreads(1), tuning });
  const result = await solve(sideBySide([dense, complete(size)]), { atLeast: size + 1, threads: 1 }, host);
  expect(result).toMatchObject({ answer: 'no', upperBound: size });
  expect(result.reason.description).toContain('HiGHS');
});

describe('a checkpoint for a clique that must contain a vertex', () => {
  const kite = graphWhere(5, (u, v) => v - u === 1 || v === 2);
  const named = (names) => ({ ...kite, labels: { kind: 'strings', values: [...names] } });
  const saved = async (containing) => {
    const checkpoints = [];
    await solve(named('ABCDE'), { containing }, steppingHost({ onCheckpoint: (each) => checkpoints.push(each) }));
    return checkpoints.at(-1);
  };

  it('is refused once the name stands for another vertex', async () => {
    await expect(
      solve(named('EBCDA'), { containing: 'A' }, steppingHost({ resume: await saved('A') })),
    ).rejects.toThrow('the checkpoint is for another question: "A" now names another vertex');
  });

  it('goes on if only other names have changed, or the order of the question', async () => {
    const host = steppingHost({ resume: await saved(['A', 'B']) });
    expect((await solve(named('ABEDC'), { containing: ['B', 'A'] }, host)).clique).toEqual(['A', 'B', 'E']);
  });
});
