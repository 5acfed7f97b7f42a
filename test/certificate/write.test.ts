import { describe, expect, it } from 'vitest';
import { cycle, intervalGraph, lattice, sideBySide } from '../../scripts/graphs/families';
import {
  assorted,
  graphOf,
  graphWhere,
  network,
  randomGraph,
  sparseGraph,
  withWeights,
} from '../../scripts/graphs/generators';
import { InputError } from '../../src/base/inputError';
import { certificateOf, formatBytes } from '../../src/certificate/write';
import type { Graph } from '../../src/graph/graph';
import { neighboursOf } from '../../src/graph/graph';
import { certificateBytes, verifyCertificateBytes } from '../../src/runtime/certificates';
import type { SolveOptions } from '../../src/solve/options';
import { solve } from '../../src/solve/solve';
import { steppingHost } from '../support/hosts';
import { certify, check, optimumOf } from './support';

const QUESTIONS = Array.from(
  { length: 8 },
  (_, bits): SolveOptions => ({
    complement: Boolean(bits & 1),
    weighted: Boolean(bits & 2),
    containing: bits & 4 ? '0' : undefined,
  }),
);

describe('a certificate is written and accepted', () => {
  it.each(QUESTIONS)('for %j, with and without a size to reach', async (options) => {
    for (let seed = 0; seed < 60; seed++) {
      const graph = withWeights(assorted(seed), seed, [3, 20, 2 ** 40][seed % 3], seed % 2);
      const best = optimumOf(graph, options);
      const outcome = async (atLeast?: number) => check(graph, await certify(graph, { ...options, atLeast }));
      const valid = { valid: true, complement: options.complement };
      expect(await outcome(), `seed ${seed}`).toMatchObject({ ...valid, maximum: true, upperBound: best });
      const above = best + (seed % 3);
      expect(await outcome(above + 1), `seed ${seed}`).toMatchObject({ ...valid, upperBound: above });
      const yes = await outcome(best);
      expect([yes.weight ?? yes.size, yes.upperBound, yes.maximum], `seed ${seed}`).toEqual([best, undefined, false]);
    }
  });

  const rings = graphWhere(350, (u, v) => Math.floor(u / 7) === Math.floor(v / 7) && [1, 6].includes(v - u));
  it.each<[string, Graph, SolveOptions]>([
    ['no vertices', graphOf(0, []), {}],
    ['no edges', graphOf(5, []), { complement: true }],
    ['a complete graph', graphWhere(300, () => true), {}],
    ['a network with a dense core', network(900, 1), {}],
    ['a weighted network', withWeights(network(500, 2), 2), { weighted: true }],
    ['a graph too large for a table of edges', sparseGraph(5000, 60_000, 1), {}],
    ['an independent set of a large sparse graph', sparseGraph(20_000, 16_000, 1), { complement: true }],
    ['many parts', rings, { complement: true }],
    ['many parts and a size out of reach', rings, { complement: true, atLeast: 151 }],
    ['a fraction of a weight', withWeights(rings, 1, 1), { weighted: true, atLeast: 2.5 }],
    ['a vast weight', withWeights(rings, 1), { weighted: true, atLeast: 1e300 }],
  ])('for %s', async (_, graph, options) => {
    expect(await check(graph, await certify(graph, options))).toMatchObject({
      valid: true,
      upperBound: expect.any(Number),
    });
  });

  it('with any labels, whatever their order in the graph', async () => {
    const values = ['a b', '"', 'é\u001b[31m\n', '\ud800', '1'];
    const edges = [
      [0, 1],
      [1, 2],
      [0, 2],
      [2, 3],
    ];
    const text = await certify({ ...graphOf(5, edges), labels: { kind: 'strings', values } });
    expect(text).toMatch(/^[ -~\n]+$/);
    const mirrored = graphOf(
      5,
      edges.map((edge) => edge.map((v) => 4 - v)),
    );
    const outcome = await check({ ...mirrored, labels: { kind: 'strings', values: values.toReversed() } }, text);
    expect(outcome).toMatchObject({ valid: true, clique: values.slice(0, 3) });
  });
});

describe('there is no certificate', () => {
  const graph = randomGraph(140, 0.7, 1);
  const drain = async (...request: Parameters<typeof certificateBytes>) => {
    for await (const _ of certificateBytes(...request));
  };

  it.each(QUESTIONS)('for a result that is not the best, which is a fault of ours: %j', async (options) => {
    for (let seed = 0; seed < 40; seed++) {
      const small = withWeights(assorted(seed), seed);
      const claim = { status: 'best-found', answer: 'no', clique: options.containing ? ['0'] : [] } as const;
      const write = () => [...certificateOf(small, { ...options, atLeast: optimumOf(small, options) }, claim)];
      expect(write, `seed ${seed}`).toThrow('found a better set');
      expect(write).not.toThrow(InputError);
    }
  });

  it('without a proof, past the limit, or after a stop', async () => {
    const result = await solve(graph, {}, steppingHost());
    await expect(drain(graph, {}, { ...result, status: 'best-found' })).rejects.toThrow('ended without a proof');
    await expect(drain(graph, {}, result, { mostBytes: 2000 })).rejects.toThrow('would pass the limit of 2 kB');
    const controller = new AbortController();
    const controls = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(drain(graph, {}, result, controls)).rejects.toThrow('stopped on request');
  });

  it('for an independent set that leaves too large a piece', async () => {
    const rings = sideBySide(Array(1400).fill(cycle(5)));
    const edges = [...Array(7000).keys()].flatMap((v) => [...neighboursOf(rings, v)].map((u) => [u, v]));
    const chain = graphOf(7000, [...edges, ...Array.from({ length: 1399 }, (_, i) => [5 * i + 2, 5 * i + 5])]);
    await expect(certify(chain, { complement: true })).rejects.toThrow('7000 vertices in one piece');
  });

  it('as soon as a sample shows that the proof is out of reach', async () => {
    const hard = randomGraph(400, 0.9, 1);
    const found = await solve(hard, { method: 'local', timeLimit: 0.05 }, steppingHost());
    const pieces = certificateOf(hard, { atLeast: found.size + 4 }, { ...found, answer: 'no' });
    let bytes = 0;
    expect(() => {
      for (const piece of pieces) bytes += piece.length;
    }).toThrow('a sample of its branches shows that the proof would pass the limit of 1 GB');
    expect(bytes).toBeLessThan(50_000_000);
  });
});

it('the share that is done comes close to 1 at the end of a long proof', async () => {
  const graph = randomGraph(200, 0.82, 1);
  const shares = [];
  const onShare = (done) => shares.push(done);
  for (const _ of certificateOf(graph, {}, await solve(graph, {}, steppingHost()), { onShare }));
  expect(shares.at(-1)).toBeGreaterThan(0.5);
  expect(shares.at(-1)).toBeLessThan(2);
});

describe('covers by cliques have no limit on size', () => {
  const path = graphOf(
    7000,
    Array.from({ length: 6999 }, (_, v) => [v, v + 1]),
  );
  it.each([
    ['a grid', lattice(80, false), {}],
    ['a weighted grid', withWeights(lattice(80, false), 1, 200), { weighted: true }],
    ["a king's graph", lattice(80, true), {}],
    ['a weighted path', withWeights(path, 1, 200), { weighted: true }],
    ['weighted intervals', withWeights(intervalGraph(7000, 10, 1), 1, 200), { weighted: true }],
    ['an odd ring', cycle(7001), {}],
    ['a weighted odd ring', withWeights(cycle(7001), 1, 3, 2), { weighted: true }],
    ['two grids', sideBySide([lattice(80, false), lattice(81, false)]), {}],
    ['a grid with a given vertex', lattice(81, false), { containing: '1' }],
  ])('%s', async (_, graph, options) => {
    const text = await certify(graph, { complement: true, ...options });
    expect(await check(graph, text)).toMatchObject({ valid: true, maximum: true });
    expect(text.length).toBeLessThan(1_000_000);
  });

  it('and are valid on any small sparse graph', async () => {
    for (let seed = 0; seed < 60; seed++) {
      const plain = seed % 3 === 0 ? intervalGraph(90, 4, seed) : sparseGraph(90, 90 + seed, seed);
      const graph = withWeights(plain, seed, 9, 0);
      const text = await certify(graph, { complement: true, weighted: seed % 2 === 0 });
      expect(await check(graph, text), `seed ${seed}`).toMatchObject({ valid: true, maximum: true });
    }
  });
});

it('a check can be stopped', async () => {
  const graph = randomGraph(20, 0.5, 1);
  const checking = verifyCertificateBytes(graph, Buffer.from(await certify(graph)), {
    signal: AbortSignal.abort('stop'),
  });
  await expect(checking).rejects.toBe('stop');
});

it('sizes are put in words', () => {
  expect([512, 3449, 999_800, 1e9].map(formatBytes)).toEqual(['512 bytes', '3.45 kB', '1 MB', '1 GB']);
});
