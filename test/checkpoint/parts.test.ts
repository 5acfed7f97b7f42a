import { expect, it } from 'vitest';
import { assorted, network, randomGraph, rotational, withWeights } from '../../scripts/graphs/generators';
import { partition } from '../../src/cluster/partition';
import { SharedProof, splitProof } from '../../src/cluster/sharedProof';
import { findCores } from '../../src/graph/cores';
import { boundOfOpen } from '../../src/search/exact/openBound';
import { plainPlan } from '../../src/search/exact/plan';
import { Searcher } from '../../src/search/exact/searcher';
import { solve } from '../../src/solve/solve';
import { rootSubproblem } from '../../src/solve/stages/firstBounds';
import { steppingHost } from '../support/hosts';
import { optimumByPlainSearch } from '../support/reference';
import { fringedSample, plainSample } from './sampleGraphs';

it('parts lose no optimum, even when it is the only clique above the floor', () => {
  for (let seed = 1; seed <= 240; seed++) {
    const plain = seed % 80 === 0 ? network(600, seed) : assorted(seed);
    const graph = seed % 3 === 0 ? withWeights(plain, seed) : plain;
    const optimum = optimumByPlainSearch(graph);
    const floor = seed % 2 === 0 ? optimum - 1 : 0;
    const searcher = new Searcher(graph);
    searcher.setFloor(floor);
    const root = rootSubproblem(graph, findCores(graph), floor);
    const shares = partition(searcher, plainPlan([root]), 1 + (seed % 9));
    let best = floor;
    for (const [index, { open }] of shares.entries()) {
      const left = plainPlan(shares.slice(index).flatMap((share) => share.open));
      expect(boundOfOpen(searcher.kernel, left, best), `seed ${seed}`).toBeGreaterThanOrEqual(optimum);
      searcher.add(open);
      while (!searcher.isIdle) {
        const clique = searcher.run(1e6);
        if (clique) best = clique.reduce((sum, v) => sum + (graph.weights?.[v] ?? 1), 0);
        searcher.setFloor(best);
      }
    }
    expect(best, `seed ${seed}`).toBe(optimum);
  }
});

async function runPart(graph, options, resume) {
  let last = resume;
  const onCheckpoint = (checkpoint) => {
    last = checkpoint;
  };
  const result = await solve(graph, options, steppingHost({ resume, onCheckpoint }));
  return { last, result };
}

it.each([
  ['a clique', plainSample(), {}],
  ['an independent set', fringedSample(), { complement: true }],
  ['weights', withWeights(randomGraph(180, 0.85, 2), 2), { weighted: true }],
  ['symmetry', rotational(8, 31, 0.82, 3), {}],
  ['a no', plainSample(), { atLeast: 26 }],
])('joined parts give the answer of one run, and valid bounds on the way: %s', async (_, graph, options) => {
  const { size, weight = size, answer, status } = await solve(graph, options, steppingHost());
  const { whole, parts } = await splitProof(graph, options, steppingHost(), { jobs: 5 });
  expect(parts).toHaveLength(5);
  const join = async (some) => (await SharedProof.open(graph, options, steppingHost(), whole)).join(some);
  for (const index of parts.keys()) {
    for (const limit of [{ timeLimit: 0.001 }, {}]) {
      const before = await join(parts);
      expect(before.upperBound).toBeGreaterThanOrEqual(weight);
      if (parts.some(({ plan }) => plan.open.length > 0)) expect(before.stoppedBy).not.toBe('proof');
      const { last, result } = await runPart(graph, { ...options, ...limit }, parts[index]);
      expect(result.stoppedBy).not.toBe('proof');
      parts[index] = last;
    }
  }
  const joined = await join(parts);
  expect([joined.stoppedBy, joined.status, joined.answer]).toEqual(['proof', status, answer]);
  if (!answer) expect(joined.upperBound).toBe(weight);
  expect((await join([undefined, ...parts.slice(1)])).stoppedBy).not.toBe('proof');
});

it('parts are about equal in work', async () => {
  const graph = randomGraph(220, 0.8, 1);
  const { parts } = await splitProof(graph, {}, steppingHost(), { jobs: 4 });
  const works = [];
  for (const part of parts) works.push((await runPart(graph, {}, part)).last.work.exact);
  expect(Math.max(...works)).toBeLessThan((1.5 * works.reduce((a, b) => a + b)) / works.length);
});
