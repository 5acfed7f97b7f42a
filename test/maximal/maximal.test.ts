import { describe, expect, test } from 'vitest';
import { graphOf, randomGraph } from '../../scripts/graphs/generators';
import { InputError } from '../../src/base/inputError';
import { complementOf } from '../../src/graph/subgraph';
import { listCliques } from '../../src/maximal/index';
import { cliqueLines } from '../../src/maximal/lines';
import { StreamCheck } from '../../src/maximal/streamCheck';
import { findExtension } from '../../src/verify/cliqueCheck';
import { maximalCliquesByBruteForce } from '../support/reference';

function listed(graph, options = {}) {
  return [...listCliques(graph, options)].flatMap(({ vertices, ends }) =>
    Array.from(ends, (end, i) => [...vertices.subarray(ends[i - 1] ?? 0, end)]),
  );
}

const sorted = (cliques) => cliques.map(String).sort();
const batchOf = (cliques) => ({
  vertices: Uint32Array.from(cliques.flat()),
  ends: Uint32Array.from(cliques, (_, i) => cliques.slice(0, i + 1).flat().length),
  done: 0,
});
const triangles = (count) =>
  graphOf(
    3 * count,
    Array.from({ length: 3 * count }, (_, v) => [v, v % 3 === 2 ? v - 2 : v + 1]),
  );

describe('the list of maximal cliques', () => {
  test('agrees with brute force under every mix of options', () => {
    for (let seed = 0; seed < 1200; seed++) {
      const graph = randomGraph(1 + (seed % 13), (seed % 11) / 10, seed);
      const complement = seed % 2 === 1;
      const minSize = seed % 7;
      const vertex = seed % 3 === 0 ? seed % graph.vertexCount : undefined;
      const expected = maximalCliquesByBruteForce(complement ? complementOf(graph) : graph).filter(
        (clique) => clique.length >= minSize && (vertex === undefined || clique.includes(vertex)),
      );
      const found = listed(graph, { complement, minSize, containing: vertex?.toString() });
      expect(sorted(found), `seed ${seed}`).toEqual(sorted(expected));
    }
  });

  test.each([63, 64, 65, 127, 128, 129])('is right when neighbourhoods hold about %i candidates', (size) => {
    // A complete graph less a few edges has wide rows but few cliques, and those of its tail decide them.
    const tail = randomGraph(14, 0.7, size);
    const missing = complementOf(tail);
    const padding = size - 12;
    const edges = [];
    for (let v = 0; v < 14; v++) {
      for (const u of missing.neighbours.subarray(missing.offsets[v], missing.offsets[v + 1])) {
        edges.push([padding + u, padding + v]);
      }
    }
    const head = Array.from({ length: padding }, (_, v) => v);
    const all = maximalCliquesByBruteForce(tail).map((clique) => [...head, ...clique.map((v) => padding + v)]);
    for (const minSize of [0, padding + 5]) {
      const found = listed(graphOf(padding + 14, edges), { complement: true, minSize });
      expect(sorted(found)).toEqual(sorted(all.filter((clique) => clique.length >= minSize)));
    }
  });

  test('loses and repeats nothing across batches, and its progress rises to 1', () => {
    const graph = triangles(10);
    const shares = [...listCliques(graph, { complement: true })].map((batch) => batch.done);
    expect(shares.length).toBeGreaterThan(10);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
    const found = listed(graph, { complement: true });
    expect([found.length, new Set(found.map(String)).size]).toEqual([3 ** 10, 3 ** 10]);
  });

  test('prunes to exactly the large cliques', () => {
    const graph = randomGraph(200, 0.4, 1);
    const large = listed(graph).filter((clique) => clique.length >= 7);
    expect(large.length).toBeGreaterThan(100);
    expect(large.every((clique) => findExtension(graph, clique) === undefined)).toBe(true);
    expect(sorted(listed(graph, { minSize: 7 }))).toEqual(sorted(large));
  });

  test('pauses even while it finds nothing', () => {
    const { value } = listCliques(randomGraph(400, 0.9, 1), { minSize: 70 }).next();
    expect(value.ends.length).toBe(0);
    expect(value.done).toBeLessThan(1);
  });

  test('handles a hub of a large sparse graph, but refuses its complement', () => {
    const star = graphOf(
      100_000,
      Array.from({ length: 99_999 }, (_, v) => [0, v + 1]),
    );
    expect(listed(star).length).toBe(99_999);
    expect(() => listed(star, { complement: true })).toThrow(/too large to list/);
    expect(listed(star, { complement: true, containing: '0' })).toEqual([[0]]);
  });

  test('is empty for the empty graph and for a size beyond 32 bits', () => {
    expect(listed(graphOf(0, []))).toEqual([]);
    expect(listed(triangles(1), { minSize: 2 ** 32 + 1 })).toEqual([]);
  });

  test.each([{ minSize: -1 }, { minSize: 1.5 }, { containing: 'x' }])('refuses %o', (options) => {
    expect(() => listed(triangles(1), options)).toThrow(InputError);
  });
});

test.each([[[0, 1, 3]], [[1, 2, 3]], [[1, 1]], [[6]], [[2, 3]]])('the stream check rejects %j', (wrong) => {
  const check = new StreamCheck(triangles(2), false);
  check.check(
    batchOf([
      [3, 4, 5],
      [0, 1, 2],
    ]),
  );
  expect(() => check.check(batchOf([wrong]))).toThrow(/fails the check/);
});

test('lines hold the spelled labels, up to a limit', () => {
  const long = 'é'.repeat(70_000);
  const graph = { ...triangles(1), labels: { kind: 'strings', values: ['a b', long, '😀'] } };
  const lines = cliqueLines(graph, (label) => (label.includes(' ') ? `"${label}"` : label));
  const text = (most) => new TextDecoder().decode(lines(batchOf([[0, 2], [1]]), most));
  expect([text(0), text(1), text(5)]).toEqual(['', '"a b" 😀\n', `"a b" 😀\n${long}\n`]);
});
