import { describe, expect, it } from 'vitest';
import { graphWhere, randomGraph, rotational, withWeights } from '../../scripts/graphs/generators';
import type { Graph } from '../../src/graph/graph';
import type { Checkpoint } from '../../src/solve/checkpoint/format';
import type { Host } from '../../src/solve/host';
import type { SolveOptions } from '../../src/solve/options';
import { solve } from '../../src/solve/solve';
import { simulatedThreads, steppingHost } from '../support/hosts';

// Each is slow enough to be planned and to call for helpers.
const CASES: [string, Graph, SolveOptions][] = [
  ['a dense graph', randomGraph(260, 0.76, 1), { method: 'exact' }],
  ['a sparse graph', randomGraph(4000, 0.1, 2), { method: 'exact' }],
  ['a symmetric graph', rotational(40, 8, 0.77, 3), { method: 'exact' }],
  ['weights', withWeights(randomGraph(260, 0.74, 4), 4, 100), { weighted: true }],
  ['every maximum clique', randomGraph(255, 0.76, 5), { all: true }],
];

async function essentials(graph: Graph, options: SolveOptions, host: Partial<Host>) {
  let checkpoint: Checkpoint | undefined;
  const onCheckpoint = (latest: Checkpoint) => {
    checkpoint = JSON.parse(JSON.stringify(latest));
  };
  const { size, weight, upperBound, stoppedBy, cliques } = await solve(
    graph,
    options,
    steppingHost({ ...host, onCheckpoint }),
  );
  return { answer: { value: weight ?? size, upperBound, stoppedBy, cliques }, checkpoint };
}

describe.each(CASES)('the search of %s', (_, graph, options) => {
  let uncut: ReturnType<typeof essentials> | undefined;
  const whole = () => (uncut ??= essentials(graph, options, {}));

  it('gives the same answer with helpers, even if some crash', async () => {
    const helpers = simulatedThreads(1, 0.02);
    const { answer } = await essentials(graph, { ...options, threads: 5 }, helpers);
    expect(answer).toEqual((await whole()).answer);
    expect(helpers.counts.taken).toBeGreaterThan(3);
    expect(helpers.running()).toBe(0);
  });

  it('gives the same answer for little more work when it is cut into short runs', async () => {
    const expected = await whole();
    let last = await essentials(graph, { ...options, timeLimit: 0.1 }, {});
    let runs = 1;
    for (; last.answer.stoppedBy !== 'proof'; runs++) {
      expect(last.answer.upperBound).toBeGreaterThanOrEqual(expected.answer.value);
      const host = { ...simulatedThreads(runs), resume: last.checkpoint };
      last = await essentials(graph, { ...options, timeLimit: 0.1, threads: 1 + (runs % 2) }, host);
    }
    expect(runs).toBeGreaterThan(2);
    expect(last.answer).toEqual(expected.answer);
    expect(last.checkpoint?.work.exact).toBeLessThan(1.3 * (expected.checkpoint?.work.exact ?? 0));
  });
});

describe('a checkpoint', () => {
  const graph = randomGraph(30, 0.5, 1);

  it('is refused for another graph or question, or with a false clique', async () => {
    const resume = (await essentials(graph, {}, {})).checkpoint as Checkpoint;
    await expect(essentials(randomGraph(30, 0.5, 2), {}, { resume })).rejects.toThrow('is for another graph');
    await expect(essentials(graph, { complement: true }, { resume })).rejects.toThrow('complement was false');
    await expect(essentials(graph, {}, { resume: { ...resume, clique: [99] } })).rejects.toThrow('damaged');
  });
});

describe('symmetry', () => {
  it('proves a graph that is out of reach without it', async () => {
    const pairs = Array.from({ length: 24 }, (_, a) => Array.from({ length: a }, (_, b) => [a, b])).flat();
    const kneser = graphWhere(pairs.length, (u, v) => !pairs[u].some((end) => pairs[v].includes(end)));
    const { answer } = await essentials(kneser, { timeLimit: 10 }, {});
    expect(answer).toMatchObject({ value: 12, stoppedBy: 'proof' });
  });
});
