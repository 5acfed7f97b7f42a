import { describe, expect, test } from 'vitest';
import { lattice, planarMap } from '../../scripts/graphs/families';
import { graphOf, graphWhere, randomGraph, shuffled, sparseGraph, withWeights } from '../../scripts/graphs/generators';
import { buildAdjacency } from '../../src/graph/build';
import { countComponents } from '../../src/graph/components';
import { hasEdge, neighboursOf } from '../../src/graph/graph';
import { greedyIndependentSet } from '../../src/graph/greedy';
import { seededRandom } from '../../src/graph/random';
import { lift, originOf } from '../../src/graph/reduction';
import { runToEnd } from '../../src/graph/steps';
import { complementOf, inducedSubgraph } from '../../src/graph/subgraph';
import * as cover from '../../src/search/independent/cliqueCover';
import { RULES, reduceIndependentSet as reduce } from '../../src/search/independent/reduce';
import { findSeparator } from '../../src/search/independent/separator';
import { SetSearch } from '../../src/search/independent/setSearch';
import { TransversalSearch } from '../../src/search/independent/transversalSearch';
import { findExtension, findFault } from '../../src/verify/cliqueCheck';
import { optimumByPlainSearch } from '../support/reference';
import { bestIndependentSet, checkedValue, WEIGHTINGS, weighted } from './support';

const ALWAYS = { leastStructionVertices: 0, mostLeftByStruction: 1 };

function reduceIndependentSet(graph, rules?, limits?) {
  const reduction = runToEnd(reduce(graph, rules, limits));
  return {
    ...reduction,
    lift: (set) => lift(reduction, set, graph.vertexCount),
    origin: (v) => originOf(reduction, v),
  };
}
const cliqueCoverBound = (graph) => runToEnd(cover.cliqueCoverBound(graph));
const partitionOf = (graph) =>
  runToEnd(cover.improvePartition(graph, runToEnd(cover.partitionIntoCliques(graph)), 1e6));

/** `SEARCH_ROUNDS=20` makes a longer run, for after a change to a rule. */
const ROUNDS = Number(process.env.SEARCH_ROUNDS ?? 1);

/** Gives the last two vertices the same three neighbours, which chance alone seldom does. */
function withTwins(graph) {
  const last = graph.vertexCount - 2;
  return graphWhere(graph.vertexCount, (u, v) => (v >= last ? u < 3 : hasEdge(graph, u, v)));
}

const cases = Array.from({ length: 4000 * ROUNDS }, (_, seed) => {
  const size = seed % 19;
  const random = randomGraph(size, (1 + (seed % 11) / 2) / size, seed);
  const plain = seed % 7 < 4 && size > 4 ? withTwins(random) : random;
  const graph = weighted(plain, seed % 2 ? undefined : WEIGHTINGS[1 + (seed % 3)], seed);
  return { seed, graph, optimum: bestIndependentSet(graph).value };
});

function searchedSet(graph, seed, work) {
  const search = new SetSearch(graph);
  runToEnd(search.start(new Uint8Array(graph.vertexCount), seed));
  search.run(work);
  const flags = search.best();
  search.close();
  return [...flags.keys()].filter((v) => flags[v] !== 0);
}

describe('reduction', () => {
  test.each([...RULES.map((rule) => [[rule]]), [RULES]])('keeps the optimum under %j', (rules) => {
    let shrunk = 0;
    const wrong = cases.filter(({ graph, optimum }) => {
      const { reduced, offset, lift } = reduceIndependentSet(graph, rules, ALWAYS);
      const { value, set } = bestIndependentSet(reduced);
      if (reduced.vertexCount < graph.vertexCount) shrunk++;
      return (
        value + offset !== optimum ||
        checkedValue(graph, lift(set), true) !== optimum ||
        checkedValue(graph, lift([]), true) !== offset
      );
    });
    expect(wrong.map(({ seed }) => seed)).toEqual([]);
    expect(shrunk).toBeGreaterThan(rules.length === 1 && rules[0] === 'twin' ? 800 : 1000);
  });

  // On these, new vertices are replaced in their turn, and borrow the cells of vertices that other rules have removed.
  test.each([[['struction']], [['heavy', 'struction']], [RULES]])(
    'lifts every set over chains of structions, under %j',
    (rules) => {
      for (let seed = 0; seed < 300 * ROUNDS; seed++) {
        const plain = seed % 3 === 0 ? planarMap(6, 0.7, 0.9, seed) : sparseGraph(40, 60 + (seed % 50), seed);
        const graph = weighted(plain, seed % 2 ? undefined : WEIGHTINGS[1 + (seed % 3)], seed);
        const { reduced, offset, lift } = reduceIndependentSet(graph, rules, ALWAYS);
        expect(offset + optimumByPlainSearch(complementOf(reduced)), `seed ${seed}`).toBe(
          optimumByPlainSearch(complementOf(graph)),
        );
        for (const set of [
          [],
          greedyIndependentSet(reduced),
          ...Array.from({ length: reduced.vertexCount }, (_, v) => [v]),
        ])
          expect(checkedValue(graph, lift(set), true), `seed ${seed}`).toBe(offset + checkedValue(reduced, set, true));
      }
    },
  );

  test('struction solves a weighted mesh, and is not used where it gains little', () => {
    const others = RULES.filter((rule) => rule !== 'struction');
    const mesh = withWeights(planarMap(60, 0.6, 0.9, 1), 1, 200);
    const left = (graph, rules) => reduceIndependentSet(graph, rules).reduced.vertexCount;
    expect(left(mesh, RULES)).toBeLessThan(left(mesh, others) / 10);
    const random = sparseGraph(3000, 9000, 1);
    expect(reduceIndependentSet(random).reduced).toEqual(reduceIndependentSet(random, others).reduced);
  });

  test.each(WEIGHTINGS)('leaves a well-formed graph whose sets lift, and the input unchanged (%#)', (weighting) => {
    const make = () => weighted(sparseGraph(2000, 6000, 1), weighting, 1);
    const graph = make();
    const { reduced, offset, lift, origin } = reduceIndependentSet(graph);
    const vertices = Array.from({ length: reduced.vertexCount }, (_, v) => v);
    const ends = vertices.flatMap((v) => [...neighboursOf(reduced, v)].flatMap((u) => [u, v]));
    expect(reduced).toMatchObject(buildAdjacency(reduced.vertexCount, ends));
    expect(new Set(vertices.map(origin)).size).toBe(reduced.vertexCount);
    const set = searchedSet(reduced, 1, 1e6);
    expect(checkedValue(graph, lift(set), true)).toBe(offset + checkedValue(reduced, set, true));
    expect(graph).toEqual(make());
  });

  test('solves long cycles and grids outright', () => {
    const cycle = graphOf(
      50_001,
      Array.from({ length: 50_001 }, (_, v) => [v, (v + 1) % 50_001]),
    );
    expect(reduceIndependentSet(cycle)).toMatchObject({ offset: 25_000, reduced: { vertexCount: 0 } });
    expect(reduceIndependentSet(lattice(100, false))).toMatchObject({ offset: 5000, reduced: { vertexCount: 0 } });
  });

  test('solves bipartite graphs by crowns alone', () => {
    for (let seed = 0; seed < 50; seed++) {
      const { vertexCount, ...mixed } = sparseGraph(400, 400 + 100 * seed, seed);
      const evens = Array.from({ length: vertexCount / 2 }, (_, v) => 2 * v);
      const edges = evens.flatMap((v) => [...neighboursOf(mixed, v)].filter((u) => u % 2).map((u) => [u, v]));
      const { reduced, offset } = reduceIndependentSet(graphOf(vertexCount, edges), ['crown']);
      expect(reduced.vertexCount).toBe(0);
      expect(offset).toBe(reduceIndependentSet(graphOf(vertexCount, edges)).offset);
    }
  });

  test('leaves nothing that the linear relaxation would decide', () => {
    // The relaxation decides nothing exactly when every independent set has more neighbours than members.
    for (const { graph, seed } of cases.filter(({ graph }) => !graph.weights && graph.vertexCount < 13)) {
      const { reduced } = reduceIndependentSet(graph, ['crown']);
      const vertices = [...Array(reduced.vertexCount).keys()];
      for (let bits = 1; bits < 2 ** vertices.length; bits++) {
        const set = vertices.filter((v) => (bits >> v) & 1);
        const around = new Set(set.flatMap((v) => [...neighboursOf(reduced, v)]));
        if (around.size <= set.length && !set.some((v) => around.has(v))) expect.fail(`seed ${seed}: ${set}`);
      }
    }
  });

  test('hands back a graph that it cannot shrink', () => {
    for (const graph of [randomGraph(200, 0.08, 1), randomGraph(200, 0.3, 1)]) {
      const { reduced, offset, lift } = reduceIndependentSet(graph);
      expect(reduced).toBe(graph);
      expect([offset, lift([7])]).toEqual([0, [7]]);
    }
  });
});

describe('the clique cover', () => {
  test('never falls below the optimum', () => {
    expect(cases.filter(({ graph, optimum }) => !(cliqueCoverBound(graph) >= optimum))).toEqual([]);
  });

  test('is a partition into cliques, which iterating only makes smaller', () => {
    for (const { graph, seed } of cases.slice(0, 500 * ROUNDS)) {
      const cliques = partitionOf(graph);
      expect(
        cliques.flat().sort((a, b) => a - b),
        `seed ${seed}`,
      ).toEqual([...Array(graph.vertexCount).keys()]);
      expect(cliques.filter((clique) => findFault(graph, clique))).toEqual([]);
      expect(cliques.length).toBeLessThanOrEqual(runToEnd(cover.partitionIntoCliques(graph)).length);
    }
  });

  test('counts a clique once, by its heaviest vertex', () => {
    const complete = randomGraph(4, 1, 1);
    expect(cliqueCoverBound(complete)).toBe(1);
    expect(cliqueCoverBound({ ...complete, weights: Float64Array.of(2, 7, 0, 3) })).toBe(7);
  });
});

describe('the search for large graphs', () => {
  test('reaches the optimum of small ones', () => {
    const missed = cases.slice(0, 1000).filter(({ graph, optimum, seed }) => {
      return graph.vertexCount > 0 && checkedValue(graph, searchedSet(graph, seed, 3e5), true) !== optimum;
    });
    expect(missed.map(({ seed }) => seed)).toEqual([]);
  });

  test('improves on its greedy start, stays maximal, and repeats for a seed', () => {
    const graph = sparseGraph(10_000, 40_000, 1);
    const [greedy, found] = [0, 1e8].map((work) => searchedSet(graph, 1, work));
    expect(checkedValue(graph, found, true)).toBeGreaterThan(1.03 * greedy.length);
    expect(findExtension(graph, found, true)).toBeUndefined();
    expect(searchedSet(graph, 1, 1e8)).toEqual(found);
  });

  test('takes the better pieces of another set', () => {
    // The middle of the first path is heavier than its ends, and the ends of the second are heavier than its middle.
    const graph = {
      ...graphOf(6, [
        [0, 1],
        [1, 2],
        [3, 4],
        [4, 5],
      ]),
      weights: Float64Array.of(1, 3, 1, 2, 3, 2),
    };
    const search = new SetSearch(graph);
    runToEnd(search.start(Uint8Array.of(1, 0, 1, 1, 0, 1), 1));
    search.takeIn(Uint8Array.of(0, 1, 0, 0, 1, 0));
    expect([...search.best()]).toEqual([0, 1, 0, 1, 0, 1]);
  });
});

// The first graph is dense enough for the walk, and the second is left to the search with weights.
test.each([
  [20, 8, 0.12],
  [100, 4, 0.012],
])(
  'the search for one vertex in each of %i cliques finds a hidden one, through independent sets',
  (count, size, chance) => {
    for (let seed = 0; seed < 10 * ROUNDS; seed++) {
      const random = seededRandom(seed);
      const isHidden = (v) => v % size === 0;
      const inOneClique = (u, v) => Math.floor(u / size) === Math.floor(v / size);
      const constraints = graphWhere(
        count * size,
        (u, v) => inOneClique(u, v) || (random() < chance && !(isHidden(u) && isHidden(v))),
      );
      const graph = shuffled(constraints, seed);
      const search = new TransversalSearch(graph, partitionOf(graph), seed);
      expect(checkedValue(graph, search.run(1), true)).toBeGreaterThan(count / 2);
      expect(checkedValue(graph, search.run(2e7), true), `seed ${seed}`).toBe(count);
    }
  },
);

test('that search bears cliques of one vertex, whose conflicts no move can end', () => {
  const graph = randomGraph(40, 0.3, 1);
  const search = new TransversalSearch(
    graph,
    Array.from({ length: 40 }, (_, v) => [v]),
    1,
  );
  expect(checkedValue(graph, search.run(1e6), true)).toBeGreaterThan(1);
});

describe('a separator', () => {
  const blob = randomGraph(200, 0.15, 1);
  const twoBlobs = (isLinked) =>
    graphWhere(203, (u, v) => isLinked(u, v) || (v < 200 && u < 100 === v < 100 && hasEdge(blob, u, v)));

  test.each([
    ['three edges', twoBlobs((u, v) => (u < 3 && v === u + 100) || (v >= 200 && u === 50))],
    ['three hubs', twoBlobs((u, v) => v >= 200 && (u + v) % 2 === 0)],
  ])('is found where %s hold two halves together', (_, plain) => {
    const graph = shuffled(plain, 1);
    const separator = runToEnd(findSeparator(graph, 3));
    const rest = Uint32Array.from(Array(203).keys()).filter((v) => !separator.includes(v));
    expect([separator.length, countComponents(inducedSubgraph(graph, rest))]).toEqual([3, 2]);
    expect(runToEnd(findSeparator(graph, 2))).toBeUndefined();
  });
});
