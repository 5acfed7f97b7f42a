import { describe, expect, test } from 'vitest';
import { graphWhere, randomGraph } from '../../scripts/graphs/generators';
import { countCliques } from '../../src/count/index';
import { describeCount } from '../../src/count/wording';
import { hasEdge } from '../../src/graph/graph';
import { complementOf } from '../../src/graph/subgraph';
import { listCliques } from '../../src/maximal/index';
import { DEFAULT_TUNING } from '../../src/search/tuning';
import { simulatedThreads, steppingHost } from '../support/hosts';

function allCliques(graph) {
  const found = [];
  const visit = (clique, candidates) => {
    if (clique.length > 0) found.push(clique);
    for (const [i, v] of candidates.entries())
      visit(
        [...clique, v],
        candidates.slice(i + 1).filter((u) => hasEdge(graph, u, v)),
      );
  };
  visit([], [...Array(graph.vertexCount).keys()]);
  return found;
}

/** Seeded questions, with their answers by brute force. A few have neighbourhoods wider than a word. */
function* cases(count) {
  for (let seed = 0; seed < count; seed++) {
    const isWide = seed % 200 === 0;
    const graph = isWide ? randomGraph(330, 0.26, seed) : randomGraph(seed % 15, (seed % 11) / 10, seed);
    const complement = seed % 2 === 1;
    const all = allCliques(complement ? complementOf(graph) : graph);
    const required = seed % 3 === 1 ? (all[(7 * seed) % all.length]?.slice(0, 2) ?? []) : [];
    const cliques = all.filter((clique) => required.every((vertex) => clique.includes(vertex)));
    yield {
      seed,
      graph,
      cliques,
      options: { complement, containing: required.length > 0 ? required.map(String) : undefined },
    };
  }
}

const count = (graph, options = {}, host = steppingHost()) => countCliques(graph, options, host);
const ofSize = (cliques, size) => cliques.filter(({ length }) => length === size);

describe('counting', () => {
  test('agrees with brute force, for all sizes and for one', async () => {
    for (const { seed, graph, cliques, options } of cases(400)) {
      const largest = cliques.reduce((most, { length }) => Math.max(most, length), 0);
      const expected = Array.from({ length: largest }, (_, i) => [i + 1, BigInt(ofSize(cliques, i + 1).length)]);
      expect((await count(graph, options)).counts, `seed ${seed}`).toEqual(Object.fromEntries(expected));
      for (let size = 1; size <= 7; size++) {
        const { counts } = await count(graph, { ...options, size });
        expect(counts, `seed ${seed}`).toEqual({ [size]: BigInt(ofSize(cliques, size).length) });
      }
    }
  });

  test('is exact far beyond a double', async () => {
    const result = await count(graphWhere(300, (u, v) => u + v !== 1));
    const total = Object.values(result.counts).reduce((sum, each) => sum + each);
    expect(total).toBe(3n * 2n ** 298n - 1n);
    expect(describeCount(result, {})).toMatch(/^Cliques: about 1\.52e90\./);
  });

  test.each([0, 0.05])('gives the same on several threads, which crash with chance %d', async (crashChance) => {
    const graph = randomGraph(150, 0.6, 3);
    const { threads, yieldToEventLoop, counts, running } = simulatedThreads(1, crashChance);
    const host = steppingHost({ threads, yieldToEventLoop, tuning: { ...DEFAULT_TUNING, helperWork: 1 } });
    expect((await count(graph, { threads: 3 }, host)).counts).toEqual((await count(graph)).counts);
    expect([counts.started, running(), counts.crashed > 0]).toEqual([2, 0, crashChance > 0]);
  });

  test('says when it is incomplete, and then counts too few', async () => {
    const graph = randomGraph(150, 0.6, 3);
    const [part, whole] = [await count(graph, { timeLimit: 0.005 }), await count(graph)];
    expect(describeCount(part, {})).toMatch(/^Cliques: at least .* the counts are incomplete$/);
    expect(part.counts[5]).toBeGreaterThan(0n);
    expect(Object.keys(part.counts).filter((size) => part.counts[size] > whole.counts[size])).toEqual([]);
    expect(part.counts[5]).toBeLessThan(whole.counts[5]);
  });
});

test('the list of one size agrees with brute force', () => {
  for (const { seed, graph, cliques, options } of cases(400)) {
    for (let size = 1; size <= 7; size++) {
      const found = [...listCliques(graph, { ...options, size })].flatMap(({ vertices, ends }) =>
        Array.from(ends, (end) => String(vertices.subarray(end - size, end).toSorted())),
      );
      expect(found.sort().join(';'), `seed ${seed}, size ${size}`).toBe(
        ofSize(cliques, size).map(String).sort().join(';'),
      );
    }
  }
});
