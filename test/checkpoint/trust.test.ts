// The samples here were written by earlier releases, and the first two hold false bounds.
import { expect, it } from 'vitest';
import { VERSION } from '../../src/base/version';
import { checkpointFile } from '../../src/runtime/checkpointFile';
import { isSuspect } from '../../src/solve/checkpoint/trust';
import { solve } from '../../src/solve/solve';
import { steppingHost } from '../support/hosts';
import { besideCliqueSample, fringedSample, outsideCoreSample } from './sampleGraphs';

const sample = (name) => checkpointFile.load(`test/checkpoint/samples/${name}.checkpoint`);

async function resumed(name, graph, options, host = {}) {
  const [resume, saved] = [await sample(name), []];
  const result = await solve(
    graph,
    options,
    steppingHost({ resume, onCheckpoint: (each) => saved.push(each), ...host }),
  );
  return { ...result, resume, saved: saved.at(-1) };
}

it('a false proof of an independent set is made again, and comes out right', async () => {
  const result = await resumed('misplaced-3', besideCliqueSample(), { complement: true });
  expect(result).toMatchObject({
    status: 'optimal',
    size: 10,
    notes: [expect.stringMatching(/0\.2\.0.*proved again/)],
  });
  expect(result.saved.releases).toEqual([VERSION]);
});

it("HiGHS's false bound is dropped, and the set is kept", async () => {
  const result = await resumed('highs-3', outsideCoreSample(), { atLeast: 49 });
  expect([result.resume.upperBound, result.upperBound, result.answer]).toEqual([47, 48, 'no']);
  expect(result.size).toBeGreaterThanOrEqual(result.resume.clique.length);
});

it('a run that is stopped at any moment loses neither the set nor the warning', async () => {
  const graph = besideCliqueSample();
  for (const pauses of [0, 1, 2, 3, 5, 8]) {
    let left = pauses;
    const { saved } = await resumed('misplaced-3', graph, { complement: true }, { isCancelled: () => left-- <= 0 });
    const next = await solve(graph, { complement: true }, steppingHost({ resume: saved }));
    expect([next.status, next.size]).toEqual(['optimal', 10]);
  }
});

it('a checkpoint that no fault can have touched keeps its work, and names both releases', async () => {
  const { saved, resume, notes } = await resumed('reduced-3', fringedSample(), { complement: true });
  expect([saved.releases, notes]).toEqual([['0.2.0', VERSION], undefined]);
  expect(saved.branches).toBeGreaterThan(resume.branches);
});

const group = (size, checkpoint?) => ({ cases: [{ chosen: [], groups: [{ vertices: Array(size), checkpoint }] }] });
it.each([
  [1, { complement: true }, 5000, 600_000, {}, false],
  [2, { complement: true }, 5000, 600_000, {}, false],
  [2, {}, 400, 60_000, group(200), true],
  [3, {}, 400, 60_000, group(200), false],
  [3, {}, 400, 60_000, group(200, { version: 2 }), true],
  [3, { complement: true }, 9999, 490_002, {}, true],
  [3, { complement: true }, 9999, 490_001, {}, false],
  [3, { complement: true }, 10_000, 600_000, {}, false],
  [3, { complement: true, containing: '1' }, 10_000, 600_000, {}, true],
  [3, {}, 6000, 17_470_000, {}, false],
  [3, {}, 6000, 17_470_000, group(6000), true],
  [3, { atLeast: 5 }, 100, 3000, { ground: { isNumerical: true } }, true],
  [3, {}, 100, 3000, { ground: { isNumerical: true } }, false],
  [4, { complement: true }, 5000, 600_000, group(3000), false],
])('version %i of %j on %i vertices and %i edges: case %$', (version, question, vertices, edges, rest, expected) => {
  expect(isSuspect({ version, question, ...rest }, { vertices, edges })).toBe(expected);
});
