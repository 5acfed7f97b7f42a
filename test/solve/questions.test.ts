import { describe, expect, it } from 'vitest';
import { assorted, graphOf, randomGraph, sparseGraph, withWeights } from '../../scripts/graphs/generators';
import { type Graph, worth } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { complementOf } from '../../src/graph/subgraph';
import { DEFAULT_TUNING } from '../../src/search/tuning';
import type { SolveEvent } from '../../src/solve/events';
import type { SolveOptions } from '../../src/solve/options';
import { solve } from '../../src/solve/solve';
import { completeEdges } from '../panel/runs';
import { steppingHost } from '../support/hosts';
import { maximalCliquesByBruteForce, optimumByPlainSearch } from '../support/reference';

const ask = (graph: Graph, options: SolveOptions) => solve(graph, options, steppingHost());

/** The best value and the maximal sets that reach it. */
function byBruteForce(graph: Graph, { complement, weighted, containing }: SolveOptions) {
  const sought = { ...(complement ? complementOf(graph) : graph), weights: weighted ? graph.weights : undefined };
  const sets = maximalCliquesByBruteForce(sought).filter(
    (set) => containing === undefined || set.includes(Number(containing)),
  );
  const best = Math.max(0, ...sets.map((set) => worth(sought, set)));
  return { best, sets: sets.filter((set) => worth(sought, set) === best).map((set) => set.map(String)) };
}

describe('every combination of questions', () => {
  const combinations = Array.from(
    { length: 16 },
    (_, bits): SolveOptions => ({
      method: bits & 1 ? 'exact' : 'auto',
      complement: Boolean(bits & 2),
      weighted: Boolean(bits & 4),
      containing: bits & 8 ? '0' : undefined,
    }),
  );

  it.each(combinations)('agrees with brute force: %j', async (options) => {
    for (let seed = 0; seed < 40; seed++) {
      const graph = withWeights(randomGraph(1 + (seed % 14), (1 + (seed % 9)) / 10, seed), seed, 4, seed % 2);
      const { best, sets } = byBruteForce(graph, options);
      const one = await ask(graph, options);
      expect([one.weight ?? one.size, one.upperBound, one.status, one.stoppedBy], `seed ${seed}`).toEqual([
        best,
        best,
        'optimal',
        'proof',
      ]);
      if (options.containing) expect(one.clique).toContain('0');
      const all = await ask(graph, { ...options, all: true });
      expect([all.cliques?.toSorted(), all.truncated], `seed ${seed}`).toEqual([sets.toSorted(), false]);
      const yes = await ask(graph, { ...options, atLeast: best });
      expect([yes.answer, yes.weight ?? yes.size], `seed ${seed}`).toEqual(['yes', best]);
      const no = await ask(graph, { ...options, atLeast: best + 1 });
      expect([no.answer, no.upperBound], `seed ${seed}`).toEqual(['no', best]);
    }
  });
});

describe('solve', () => {
  it('proves assorted graphs, and every bound on the way is valid', async () => {
    for (let seed = 0; seed < 200; seed++) {
      const graph = assorted(seed);
      const optimum = optimumByPlainSearch(graph);
      const events: SolveEvent[] = [];
      const result = await solve(graph, {}, steppingHost({ onEvent: (event) => events.push(event) }));
      expect([result.size, result.status], `seed ${seed}`).toEqual([optimum, 'optimal']);
      const bounds = events.filter((event) => event.type === 'bounds');
      expect(
        bounds.filter(
          ({ best, upperBound }) => best > optimum || !(upperBound >= optimum && upperBound <= graph.vertexCount),
        ),
      ).toEqual([]);
    }
  });

  it('answers for a graph with no vertices, and one with no edges', async () => {
    for (const method of ['auto', 'exact', 'local'] as const) {
      expect(await ask(graphOf(0, []), { method })).toMatchObject({
        size: 0,
        upperBound: 0,
        status: 'optimal',
        clique: [],
      });
      expect(await ask(graphOf(3, []), { method })).toMatchObject({ size: 1, upperBound: 1, status: 'optimal' });
    }
  });

  it('says when the list of maximum cliques is cut, and only then', async () => {
    const square = graphOf(4, [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0],
    ]);
    const lengths = async (maxResults: number) => {
      const { cliques, truncated } = await ask(square, { all: true, maxResults });
      return [cliques?.length, truncated];
    };
    expect([await lengths(3), await lengths(4)]).toEqual([
      [3, true],
      [4, false],
    ]);
  });

  it('counts decimal weights that differ only by rounding as equal', async () => {
    const graph = { ...graphOf(3, [[0, 1]]), weights: Float64Array.of(0.1, 0.7, 0.8) };
    expect((await ask(graph, { weighted: true, all: true })).cliques).toEqual([['0', '1'], ['2']]);
    expect((await ask(graph, { weighted: true, containing: '0', atLeast: 0.8 })).answer).toBe('yes');
  });

  it('calls nothing maximum at the time limit', async () => {
    const result = await ask(randomGraph(400, 0.9, 1), { timeLimit: 0.05, atLeast: 70 });
    expect(result).toMatchObject({ status: 'best-found', stoppedBy: 'time-limit', answer: 'unknown' });
    expect(result.upperBound).toBeGreaterThanOrEqual(70);
  });

  it('gives the same result for the same seed, watched or not', async () => {
    const graph = randomGraph(170, 0.85, 2);
    const watched = await solve(graph, { seed: 5 }, steppingHost({ onEvent: () => {}, onCheckpoint: () => {} }));
    expect({ ...(await ask(graph, { seed: 5 })), seconds: 0 }).toEqual({ ...watched, seconds: 0 });
  });

  it('bounds an independent set that is too large to prove, and refuses what would need its complement', async () => {
    const size = 7000;
    const edges = Array.from({ length: size }, (_, v) =>
      [1, 17, 290, 1234, 2500].map((step) => [v, (v + step) % size]),
    );
    const graph = graphOf(size, edges.flat());
    const result = await ask(graph, { complement: true, timeLimit: 0.02 });
    expect(result).toMatchObject({ status: 'best-found', stoppedBy: 'time-limit', foundBy: 'local' });
    expect(result.size).toBeGreaterThan(size / 5);
    expect(result.upperBound).toBeLessThan(size);
    await expect(ask(graph, { complement: true, method: 'exact' })).rejects.toThrow(
      /7000 vertices, and the limit is 6000/,
    );
  });

  it('refuses a vertex or weights that the graph does not have', async () => {
    await expect(ask(graphOf(2, []), { containing: '2' })).rejects.toThrow('the graph has no vertex "2"');
    await expect(ask(graphOf(2, []), { weighted: true })).rejects.toThrow('the graph has no vertex weights');
  });
});

describe('a large graph', () => {
  const network = (() => {
    const random = seededRandom(1);
    const draw = () => Math.floor(150_000 * random() ** 3);
    const planted = [70_001, 90_001].flatMap((first) => completeEdges(14).map((edge) => edge.map((v) => first + v)));
    return graphOf(150_000, [...Array.from({ length: 1_100_000 }, () => [draw(), draw()]), ...planted]);
  })();

  it('loses its fringe first, and no best clique with it', async () => {
    for (const graph of [network, withWeights(network, 1, 5, 4)]) {
      const options = { weighted: Boolean(graph.weights), all: true };
      const result = await ask(graph, options);
      expect(result.reason.description).toContain('after reductions');
      const whole = await solve(graph, options, steppingHost({ tuning: { ...DEFAULT_TUNING, fringe: false } }));
      expect(whole.reason.description).not.toContain('after reductions');
      expect([result.upperBound, result.cliques]).toEqual([whole.upperBound, whole.cliques]);
    }
  });

  it.each<[Graph, SolveOptions]>([
    [network, {}],
    [network, { complement: true }],
    [sparseGraph(2600, 30_000, 1), { complement: true }],
  ])('can be stopped at each of its first pauses, with a valid answer: %$', async (graph, options) => {
    for (const pauses of [0, 1, 2, 4]) {
      let left = pauses;
      const result = await solve(graph, options, steppingHost({ isCancelled: () => left-- <= 0 }));
      expect([result.stoppedBy, result.size > 1, result.upperBound > result.size]).toEqual(['cancelled', true, true]);
    }
  });
});
