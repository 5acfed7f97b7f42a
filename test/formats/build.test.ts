import { expect, test } from 'vitest';
import { buildAdjacency, buildAdjacencyInPlace, buildArcs, isSymmetric } from '../../src/graph/build';
import { buildInBlocks } from '../../src/graph/buildInBlocks';
import { seededRandom } from '../../src/graph/random';

/** Skewed towards low vertices, so that there are hubs, loops and repeats. */
function randomEnds(vertexCount, edges, seed) {
  const random = seededRandom(seed);
  return new Uint32Array(2 * edges).map(() => random() ** 4 * vertexCount);
}

function bySorting(vertexCount, ends, step) {
  const keys = new Float64Array(ends.length / step).map((_, i) => ends[i * step] * vertexCount + ends[(i * step) ^ 1]);
  const kept = keys.sort().filter((key, i) => key !== keys[i - 1] && key % (vertexCount + 1) !== 0);
  const offsets = new Uint32Array(vertexCount + 1);
  for (const key of kept) offsets[Math.floor(key / vertexCount) + 1]++;
  for (let v = 0; v < vertexCount; v++) offsets[v + 1] += offsets[v];
  return { offsets, neighbours: new Uint32Array(kept.map((key) => key % vertexCount)) };
}

function isSame(a, b) {
  const bytes = (values) => Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  return bytes(a.offsets).equals(bytes(b.offsets)) && bytes(a.neighbours).equals(bytes(b.neighbours));
}

test.each([
  [1, 5],
  [64, 0],
  [64, 100_000],
  [1000, 3000],
  [70_000, 150_000],
  [3_000_000, 50_000],
])('both builders agree with a plain sort on %i vertices and %i pairs', (vertexCount, edges) => {
  const ends = randomEnds(vertexCount, edges, edges);
  const [graph, arcs] = [1, 2].map((step) => bySorting(vertexCount, ends, step));
  expect(isSame(buildAdjacency(vertexCount, ends), graph)).toBe(true);
  expect(isSame(buildArcs(vertexCount, ends), arcs)).toBe(true);
  expect(isSame(buildInBlocks(vertexCount, ends, 2, new Uint32Array(edges)), arcs)).toBe(true);
  expect(isSame(buildInBlocks(vertexCount, ends, 1, ends), graph)).toBe(true);
});

test('only the in-place build touches its input', () => {
  const ends = randomEnds(50_000, 2 ** 20, 1);
  const copy = ends.slice();
  const graph = buildAdjacency(50_000, ends);
  expect(ends.every((end, i) => end === copy[i])).toBe(true);
  expect(isSame(buildAdjacencyInPlace(50_000, ends), graph)).toBe(true);
  expect(isSymmetric(graph)).toBe(true);
});

test('a cycle of arcs is not symmetric, though every degree matches', () => {
  expect(isSymmetric(buildArcs(3, Uint32Array.of(0, 1, 1, 2, 2, 0)))).toBe(false);
});
