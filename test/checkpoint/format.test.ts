import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/graph/random';
import { BackgroundSaver } from '../../src/runtime/backgroundSaver';
import { checkpointFile } from '../../src/runtime/checkpointFile';
import { solve } from '../../src/solve/solve';
import { steppingHost } from '../support/hosts';
import { fringedSample, networkSample, plainSample, splitSample, tiedSample, weightedSample } from './sampleGraphs';

const stored = readFileSync('test/checkpoint/samples/plain.checkpoint', 'utf8');
const sample = await checkpointFile.decode(stored);

describe('a frozen checkpoint', () => {
  // Several samples ask the same of one graph, and some of those take seconds to solve afresh.
  const freshResults = new Map();

  // Versions 1 and 2 are refused unless src/legacy repeats their reductions exactly.
  it.each([
    ['plain', 1, plainSample(), {}],
    ['complement', 1, fringedSample(), { complement: true }],
    ['all', 1, tiedSample(), { complement: true, all: true }],
    ['reduced-2', 2, fringedSample(), { complement: true }],
    ['components-2', 2, splitSample(), { complement: true }],
    ['lists-2', 2, tiedSample(), { complement: true, all: true }],
    ['weighted-2', 2, weightedSample(), { complement: true, weighted: true }],
    ['network-2', 2, networkSample(), {}],
    ['reduced-3', 3, fringedSample(), { complement: true }],
    ['weighted-3', 3, weightedSample(), { complement: true, weighted: true }],
    ['renumbered-3', 3, weightedSample(), { complement: true, weighted: true }],
    ['components-3', 3, splitSample(), { complement: true }],
    ['lists-3', 3, tiedSample(), { complement: true, all: true }],
    ['components-4', 4, splitSample(), { complement: true }],
    ['watched-4', 4, tiedSample(), { complement: true }],
  ])('still resumes: %s, of version %i', async (name, version, graph, options) => {
    const resume = await checkpointFile.load(`test/checkpoint/samples/${name}.checkpoint`);
    expect([resume.version, JSON.stringify(resume)]).toEqual([version, expect.stringContaining('"open":[{')]);
    const key = JSON.stringify([resume.graph, options]);
    if (!freshResults.has(key)) freshResults.set(key, await solve(graph, options, steppingHost()));
    const [fresh, resumed] = [freshResults.get(key), await solve(graph, options, steppingHost({ resume }))];
    expect([resumed.status, resumed.weight ?? resumed.size, resumed.cliques]).toEqual([
      'optimal',
      fresh.weight ?? fresh.size,
      fresh.cliques,
    ]);
    // Only what 0.1.0's threads may have spoilt is proved again.
    const isSuspect = ['components-2', 'lists-2'].includes(name);
    expect(resumed.notes?.some((note) => note.includes('must be proved again')) ?? false).toBe(isSuspect);
  });

  it('keeps its contents, and survives Windows line ends', async () => {
    expect(checkpointFile.encode(sample).split('\n')[1]).toBe(stored.split('\n')[1]);
    expect(await checkpointFile.decode(Buffer.from(stored.replaceAll('\n', '\r\n')))).toEqual(sample);
  });
});

describe('a bad checkpoint is refused', () => {
  it('after any changed byte or any cut', async () => {
    const random = seededRandom(1);
    for (let round = 0; round < 600; round++) {
      const bytes = Buffer.from(stored);
      const at = round < 200 ? round : Math.floor(random() * (bytes.length - 1));
      await expect(checkpointFile.decode(bytes.subarray(0, at))).rejects.toThrow('the checkpoint is damaged');
      bytes[at] ^= 1 + Math.floor(random() * 255);
      await expect(checkpointFile.decode(bytes)).rejects.toThrow(expect.objectContaining({ name: 'InputError' }));
    }
  });

  const withOpen = (subproblem) => ({ plan: { ...sample.plan, open: [subproblem] } });
  it.each([
    [{ clique: [1, 1] }, 'clique must be a list of distinct vertex numbers'],
    [{ clique: [-1] }, 'clique must be'],
    [{ work: undefined }, 'work is missing'],
    [{ graph: 'abc' }, 'graph must be a SHA-256 digest'],
    [withOpen({ chosen: [], candidates: [0.5] }), 'plan.open[0].candidates must be'],
    [withOpen({ chosen: [], candidates: [1, 2], branches: [2, 1] }), 'plan.open[0].branches must be among'],
  ])('with a good checksum but %j', async (change, cause) => {
    await expect(checkpointFile.decode(checkpointFile.encode({ ...sample, ...change }))).rejects.toThrow(cause);
  });

  it('with a vertex outside the graph', async () => {
    const resume = { ...sample, ...withOpen({ chosen: [], candidates: [200] }) };
    await expect(solve(plainSample(), {}, steppingHost({ resume }))).rejects.toThrow('does not have');
  });

  it('from a later release, or from another program', async () => {
    await expect(checkpointFile.decode(stored.replace('"version":1', '"version":5'))).rejects.toThrow('has version 5');
    await expect(checkpointFile.decode('p edge 1 0\n')).rejects.toThrow('this is not an Ariadne checkpoint');
  });
});

it('a saver skips stale contents, warns once, and tries again at the end', async () => {
  const [written, failures] = [[], []];
  let failing = 2;
  const write = async (contents) => {
    if (failing-- > 0) throw new Error('full');
    written.push(contents);
  };
  const saver = new BackgroundSaver(write, (error) => failures.push(error));
  for (const contents of [1, 2, 3]) saver.offer(contents);
  expect([await saver.finish(), await saver.finish()]).toEqual([false, true]);
  expect([written, failures.length]).toEqual([[3], 1]);
});
