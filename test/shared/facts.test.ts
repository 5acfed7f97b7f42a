import { expect, it } from 'vitest';
import { graphOf, randomGraph } from '../../scripts/graphs/generators';
import { hasEdge } from '../../src/graph/graph';
import { graphInfo } from '../../src/graph/info';
import { seededRandom } from '../../src/graph/random';
import { verify } from '../../src/verify/set';
import { cliqueNumberByBruteForce } from '../support/reference';

const SEEDS = Array.from({ length: 400 }, (_, seed) => seed);
const graphFor = (seed: number) => randomGraph(seed % 14, (seed % 11) / 10, seed);

it('verify agrees with the definitions, and its witnesses are true', () => {
  for (const seed of SEEDS) {
    const graph = graphFor(seed);
    const random = seededRandom(seed);
    const complement = random() < 0.5;
    const fits = (u, v) => u !== v && hasEdge(graph, Number(u), Number(v)) !== complement;
    const all = Array.from({ length: graph.vertexCount }, (_, v) => String(v));
    const set = all.filter(() => random() < 0.3);
    const valid = set.every((u) => set.every((v) => u === v || fits(u, v)));
    const joiners = all.filter((u) => set.every((v) => fits(u, v)));
    const found = verify(graph, set, { complement });
    expect(found).toMatchObject({ valid, maximal: valid && joiners.length === 0, size: set.length });
    if (!valid) expect(new Set(found.conflict).size === 2 && !fits(...found.conflict)).toBe(true);
    else if (!found.maximal) expect(joiners).toContain(found.extendedBy);
  }
});

it('info brackets the clique number', () => {
  for (const graph of SEEDS.map(graphFor)) {
    const { lowerBound, upperBound, degeneracy } = graphInfo(graph);
    const omega = cliqueNumberByBruteForce(graph);
    expect(lowerBound <= omega && omega <= upperBound && upperBound <= degeneracy + 1).toBe(true);
  }
});

it('info has numbers for a graph with no vertices', () => {
  const nothing = { density: 0, degree: { min: 0, mean: 0, max: 0 }, components: 0, lowerBound: 0, upperBound: 0 };
  expect(graphInfo(graphOf(0, []))).toMatchObject(nothing);
});
