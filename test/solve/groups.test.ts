// Graphs that fall apart, whose components must cost the sum of their times and not the product.
import { describe, expect, it } from 'vitest';
import { graphOf, graphWhere, randomGraph, shuffled, withWeights } from '../../scripts/graphs/generators';
import { SharedProof, splitProof } from '../../src/cluster/sharedProof';
import { hasEdge, worth } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { complementOf } from '../../src/graph/subgraph';
import { checkpointFile } from '../../src/runtime/checkpointFile';
import { isClosed } from '../../src/solve/checkpoint/format';
import { solve } from '../../src/solve/solve';
import { simulatedThreads, steppingHost } from '../support/hosts';
import { maximalCliquesByBruteForce, optimumByPlainSearch } from '../support/reference';

const ROUNDS = Number(process.env.SEARCH_ROUNDS ?? 1);

/** Graphs of one size side by side, with `extra` further vertices and any edges that `isLinked` adds. */
function union(blobs, extra = 0, isLinked = (_u, _v) => false) {
  const size = blobs[0].vertexCount;
  const blobOf = (v) => blobs[Math.floor(v / size)];
  const inBlob = (u, v) => blobOf(v) !== undefined && blobOf(u) === blobOf(v) && hasEdge(blobOf(u), u % size, v % size);
  return graphWhere(size * blobs.length + extra, (u, v) => inBlob(u, v) || isLinked(u, v));
}

const asClique = (graph) => ({ ...graph, ...complementOf(graph) });

async function run(graph, options, host = {}) {
  let checkpoint = host.resume;
  const onCheckpoint = (latest) => {
    checkpoint = latest;
  };
  const result = await solve(graph, options, steppingHost({ ...host, onCheckpoint }));
  return { ...result, checkpoint: await checkpointFile.decode(checkpointFile.encode(checkpoint)) };
}

const BLOBS = [1, 2, 3].map((seed) => randomGraph(190, 0.2, seed));
const alone = Promise.all(BLOBS.map((blob) => run(blob, { complement: true })));
const sumOf = async (amount) => (await alone).reduce((sum, result) => sum + amount(result), 0);
const workOf = ({ checkpoint }) => checkpoint.work.exact;

describe.each([
  ['an independent set', shuffled(union(BLOBS), 1), { complement: true }],
  ['a clique of a join', asClique(shuffled(union(BLOBS), 1)), {}],
])('%s of three hard components', (_, graph, options) => {
  it('costs about the sum of their work', async () => {
    const result = await run(graph, options);
    expect([result.size, result.status]).toEqual([await sumOf(({ size }) => size), 'optimal']);
    expect(workOf(result)).toBeLessThan(1.5 * (await sumOf(workOf)));
  });

  it('is the same in short runs with helpers, and each has valid bounds', async () => {
    const optimum = await sumOf(({ size }) => size);
    let last = await run(graph, { ...options, timeLimit: 0.1 });
    let runs = 1;
    for (; last.stoppedBy !== 'proof'; runs++) {
      expect(last.upperBound).toBeGreaterThanOrEqual(optimum);
      last = await run(
        graph,
        { ...options, timeLimit: 0.1, threads: 2 },
        { ...simulatedThreads(runs), resume: last.checkpoint },
      );
    }
    expect([runs > 2, last.size]).toEqual([true, optimum]);
  });
});

it.each([true, false])(
  'two hard components are shared among jobs, and dealt again halfway (complement: %s)',
  async (complement) => {
    const blob = randomGraph(250, 0.21, 1);
    const twice = union([blob, { ...blob }]);
    const [graph, options] = [complement ? twice : asClique(twice), { complement }];
    let { whole, parts } = await splitProof(graph, options, steppingHost(), { jobs: 3, seconds: 0.001 });
    for (const limit of [{ timeLimit: 0.05 }, {}]) {
      expect([parts.length, whole.cases[0].groups.length]).toEqual([3, 2]);
      const saved = [];
      for (const resume of parts) saved.push((await run(graph, { ...options, ...limit }, { resume })).checkpoint);
      const proof = await SharedProof.open(graph, options, steppingHost(), whole);
      const { status, size } = await proof.join(saved);
      expect([status, saved.every(isClosed)]).toEqual(limit.timeLimit ? ['best-found', false] : ['optimal', true]);
      if (!limit.timeLimit) expect(size).toBe(2 * (await run(blob, { complement: true })).size);
      whole = proof.joined;
      parts = await (await SharedProof.open(graph, options, steppingHost(), whole)).split(3);
    }
  },
);

it('two components that a hub and an edge hold together cost a few times their sum', async () => {
  const graph = union(BLOBS.slice(0, 2), 1, (u, v) => (v === 380 && u % 5 === 0) || (u === 1 && v === 191));
  const result = await run(shuffled(graph, 1), { complement: true });
  const [first, second] = await alone;
  expect(result.status).toBe('optimal');
  expect(Math.abs(result.size - first.size - second.size)).toBeLessThanOrEqual(1);
  expect(workOf(result)).toBeLessThan(5 * (workOf(first) + workOf(second)));
});

it('adds up components of every kind, with weights and with a size to reach', async () => {
  for (let seed = 0; seed < 6 * ROUNDS; seed++) {
    const blobs = [0, 1].map((i) => withWeights(randomGraph(70, 0.35, 2 * seed + i), seed + i));
    const weighted = seed % 2 === 0;
    const graph = { ...union(blobs), weights: Float64Array.from(blobs.flatMap(({ weights }) => [...weights])) };
    const [first, second] = blobs.map((blob) =>
      optimumByPlainSearch(complementOf(weighted ? blob : { ...blob, weights: undefined })),
    );
    const options = { complement: true, weighted, method: seed % 3 === 0 ? 'exact' : 'auto' } as const;
    const result = await run(graph, options);
    expect([result.weight ?? result.size, result.status], `seed ${seed}`).toEqual([first + second, 'optimal']);
    const answers = [0, 1].map(
      async (more) => (await run(graph, { ...options, atLeast: first + second + more })).answer,
    );
    expect(await Promise.all(answers)).toEqual(['yes', 'no']);
  }
});

describe('every maximum independent set', () => {
  const tree = (size, seed) => {
    const random = seededRandom(seed);
    return graphOf(
      size,
      Array.from({ length: size - 1 }, (_, v) => [v + 1, Math.floor(random() * (v + 1))]),
    );
  };

  it('of a sparse graph is that of brute force, with ties and weights of 0', async () => {
    for (let seed = 0; seed < 300 * ROUNDS; seed++) {
      const plain = seed % 3 === 0 ? tree(2 + (seed % 16), seed) : randomGraph(17, (1 + (seed % 5)) / 17, seed);
      const graph = seed % 4 === 0 ? plain : withWeights(plain, seed, 3, seed % 2);
      const sets = maximalCliquesByBruteForce(complementOf(graph));
      const best = Math.max(...sets.map((set) => worth(graph, set)));
      const expected = sets.filter((set) => worth(graph, set) === best).map(String);
      const maxResults = seed % 5 === 0 ? 3 : 1000;
      const options = { all: true, weighted: seed % 4 > 0, maxResults };
      const { cliques, truncated } = await (seed % 7
        ? run(graph, { ...options, complement: true })
        : run(asClique(graph), options));
      const listed = new Set(cliques.map(String));
      expect([listed.size, cliques.length, truncated], `seed ${seed}`).toEqual([
        ...Array(2).fill(Math.min(maxResults, expected.length)),
        expected.length > maxResults,
      ]);
      expect(expected).toEqual(expect.arrayContaining([...listed]));
    }
  });

  it('of a weighted tree of 1,000 vertices needs no search', async () => {
    const result = await run(withWeights(tree(1000, 1), 1, 1000), { complement: true, weighted: true, all: true });
    expect(result).toMatchObject({ status: 'optimal', stoppedBy: 'proof', truncated: false });
    expect(workOf(result)).toBe(0);
  });

  it('of hard components is the product of their lists, also in short runs', async () => {
    const options = { complement: true, all: true, maxResults: 1e5 };
    const counts = await Promise.all(BLOBS.slice(0, 2).map(async (blob) => (await run(blob, options)).cliques.length));
    const graph = union(BLOBS.slice(0, 2));
    let last = await run(graph, { ...options, timeLimit: 0.1 });
    while (last.stoppedBy !== 'proof')
      last = await run(graph, { ...options, timeLimit: 0.1 }, { resume: last.checkpoint });
    expect([new Set(last.cliques.map(String)).size, last.truncated]).toEqual([counts[0] * counts[1], false]);
  });
});

it('a run that is stopped while it reduces gives a valid set, and the next goes on', async () => {
  const graph = randomGraph(3000, 0.002, 1);
  const stopped = await run(graph, { complement: true }, { isCancelled: () => true });
  expect(stopped).toMatchObject({ status: 'best-found', stoppedBy: 'cancelled', upperBound: 3000 });
  expect([stopped.size > 500, stopped.checkpoint.problem]).toEqual([true, undefined]);
  const next = await run(graph, { complement: true, timeLimit: 1e-9 }, { resume: stopped.checkpoint });
  expect(next.checkpoint.problem).toBeDefined();
});
