import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { graphFromEdges, InputError, maximalCliques, readGraph, solve, verify } from '../../src';
import { hardGraph, KITE, workspace } from '../support/command';
import { cliqueNumberByBruteForce, maximalCliquesByBruteForce } from '../support/reference';

const read = (text: string) => readGraph(Buffer.from(text));
const kite = await read(KITE);
const hard = await read(hardGraph());

async function collect(cliques) {
  const lines = [];
  for await (const clique of cliques) lines.push(clique.join(' '));
  return lines.sort();
}

describe('graphs', () => {
  it('come from a path, a URL or bytes, and show only their public face', async () => {
    const path = workspace().path('kite.col');
    for (const source of [path, pathToFileURL(path), gzipSync(KITE), new TextEncoder().encode(KITE)]) {
      const graph = await readGraph(source);
      expect({ ...graph }).toEqual({
        vertexCount: 5,
        edgeCount: 5,
        reading: { format: 'dimacs', description: 'Read as DIMACS.' },
        warnings: [],
        vertices: expect.any(Function),
      });
      expect(graph.vertices()).toEqual(['1', '2', '3', '4', '5']);
    }
  });

  it('come from any iterable of pairs', async () => {
    function* edges() {
      yield* [[1, '2'], [2, 1], Uint8Array.of(2, 3), ['__proto__', '__proto__']];
    }
    const graph = graphFromEdges(edges(), { vertices: new Set(['z']), weights: new Map([['z', 2 ** 40]]) });
    expect(graph).toMatchObject({ edgeCount: 2, warnings: [{ message: 'dropped 1 self-loop' }] });
    expect(graph.vertices()).toEqual(['z', '1', '2', '3', '__proto__']);
    expect(await solve(graph, { weighted: true })).toMatchObject({ clique: ['z'], weight: 2 ** 40 });
    expect(await solve(graphFromEdges([]))).toMatchObject({ clique: [], status: 'optimal' });
  });
});

describe('solve', () => {
  it('agrees with brute force, also for many runs at once', async () => {
    const graphs = Array.from({ length: 30 }, (_, seed) => randomGraph(18, 0.1 + seed / 40, seed));
    const results = await Promise.all(graphs.map(async (graph) => solve(await read(dimacsOf(graph)))));
    expect(results).toMatchObject(
      graphs.map((graph) => ({ status: 'optimal', size: cliqueNumberByBruteForce(graph) })),
    );
  });

  it('returns what the command prints', async () => {
    const here = workspace({ 'g.col': `${KITE}e 2 2\n` });
    const printed = here.json('solve g.col --complement --cover --containing 5');
    const result = await solve(await readGraph(here.path('g.col')), { complement: true, cover: true, containing: 5 });
    expect(result).toStrictEqual({ ...printed, seconds: result.seconds });
  });

  it('reports progress, and resolves with the best so far when aborted', async () => {
    const seen = [];
    const options = { threads: 1, signal: AbortSignal.timeout(400), onProgress: (progress) => seen.push(progress) };
    const result = await solve(hard, options);
    expect(result).toMatchObject({ status: 'best-found', stoppedBy: 'cancelled', clique: seen.at(-1).clique });
    expect(verify(hard, result.clique)).toMatchObject({ valid: true, size: seen.at(-1).best });
    for (const [index, { best, upperBound, clique }] of seen.entries()) {
      const before = seen[Math.max(0, index - 1)];
      expect(clique.length === best && best >= before.best && upperBound <= before.upperBound).toBe(true);
    }
  });

  it("rejects with the callback's own error", async () => {
    const error = new Error('mine');
    const onProgress = () => {
      throw error;
    };
    await expect(solve(hard, { onProgress })).rejects.toBe(error);
  });
});

describe('maximalCliques', () => {
  it('agrees with brute force', async () => {
    for (let seed = 0; seed < 30; seed++) {
      const graph = randomGraph(seed % 17, 0.5, seed);
      const expected = maximalCliquesByBruteForce(graph).map((clique) => clique.map((v) => v + 1).join(' '));
      const cliques = maximalCliques(await read(dimacsOf(graph)));
      expect(cliques.stoppedBy).toBeUndefined();
      expect([await collect(cliques), cliques.stoppedBy]).toEqual([expected.sort(), 'complete']);
    }
  });

  it.each([
    [kite, { maxResults: 3 }, 3, 'complete'],
    [kite, { maxResults: 2 }, 2, 'max-results'],
    [kite, { containing: 3, minSize: 3 }, 1, 'complete'],
    [kite, { signal: AbortSignal.abort() }, 0, 'cancelled'],
    [hard, { minSize: 70, timeLimit: 0.05 }, 0, 'time-limit'],
  ])('says why it stopped: %#', async (graph, options, count, stoppedBy) => {
    const cliques = maximalCliques(graph, options);
    expect([(await collect(cliques)).length, cliques.stoppedBy]).toEqual([count, stoppedBy]);
  });

  it('yields nothing more once aborted, and takes a break as a cancellation', async () => {
    const controller = new AbortController();
    let count = 0;
    for await (const _ of maximalCliques(hard, { signal: controller.signal })) if (++count === 5) controller.abort();
    expect(count).toBe(5);
    const left = maximalCliques(hard);
    for await (const _ of left) break;
    expect(left.stoppedBy).toBe('cancelled');
  });

  it('lets timers run and reports progress while it finds nothing', async () => {
    const seen = [];
    const options = { minSize: 70, signal: AbortSignal.timeout(300), onProgress: (progress) => seen.push(progress) };
    expect(await collect(maximalCliques(hard, options))).toEqual([]);
    expect(seen.at(-1)).toEqual({ count: 0, done: expect.any(Number) });
  });
});

it.each([
  [() => readGraph('absent.col'), 'absent.col: there is no such file'],
  [() => readGraph(KITE), 'a string is taken as a path'],
  [() => readGraph(42), 'the source must be a path'],
  [() => readGraph('a.col', { format: 'xls' }), 'format must be one of'],
  [() => readGraph(Buffer.from(KITE), { weighted: true }), '<bytes>:1: '],
  [() => graphFromEdges([[1, 2], [3]]), 'the edge at index 1 is not a pair'],
  [() => graphFromEdges(['ab']), 'is not a pair'],
  [() => graphFromEdges([[1, undefined]]), 'a vertex must be a string or a finite number, not undefined'],
  [() => graphFromEdges(), 'the edges must be'],
  [() => graphFromEdges([[1, 2]], { weights: { 1: -1 } }), 'the weight of "1" must be'],
  [() => graphFromEdges([[1, 2]], { weights: { 1: Number.NaN } }), 'the weight of "1" must be'],
  [() => graphFromEdges([[1, 2]], { weights: { 3: 1 } }), '"3" has a weight, but is not a vertex'],
  [() => graphFromEdges([[1, 2]], { weights: [5, 6] }), 'must be a pair of a vertex and its weight'],
  [() => solve(read(KITE)), 'await it first'],
  [() => solve({ ...kite }), 'must come from readGraph or graphFromEdges'],
  [() => solve(kite, { timelimit: 1 }), 'there is no option "timelimit"'],
  [() => solve(kite, { timeLimit: '1' }), 'timeLimit must be'],
  [() => solve(kite, { signal: new AbortController() }), 'signal must be an AbortSignal'],
  [() => solve(kite, { onProgress: true }), 'onProgress must be a function'],
  [() => solve(kite, { cover: true }), 'cover needs complement'],
  [() => solve(kite, { weighted: true }), 'weights'],
  [() => solve(kite, null), 'the options must be an object'],
  [() => maximalCliques(kite, { minSize: -1 }), 'minSize must be'],
  [() => collect(maximalCliques(kite, { containing: 9 })), 'no vertex "9"'],
  [() => verify(kite, '12'), 'the vertices must be'],
  [() => verify(kite, [1, '1']), 'vertex "1" is listed twice'],
])('refuses a slip with an InputError: %#', async (call, message) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});
