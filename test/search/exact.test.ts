import { describe, expect, it } from 'vitest';
import { rankedPacking } from '../../scripts/graphs/families';
import {
  assorted,
  graphOf,
  graphWhere,
  network,
  partite,
  randomGraph,
  rotational,
  shuffled,
  withWeights,
} from '../../scripts/graphs/generators';
import { type Graph, hasEdge, worth } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { runToEnd } from '../../src/graph/steps';
import { complementOf } from '../../src/graph/subgraph';
import { colourings } from '../../src/search/exact/colourOrder';
import { Kernel } from '../../src/search/exact/kernel';
import { boundOfOpen } from '../../src/search/exact/openBound';
import { isAutomorphism } from '../../src/search/exact/orbits';
import { choosePlan, type Plan, plainPlan } from '../../src/search/exact/plan';
import { Searcher } from '../../src/search/exact/searcher';
import type { Subproblem } from '../../src/search/exact/subproblem';
import { orbitsAmong, splitByOrbits } from '../../src/search/exact/symmetry';
import { findFault } from '../../src/verify/cliqueCheck';
import { cliqueNumberByBruteForce, maximalCliquesByBruteForce, optimumByPlainSearch } from '../support/reference';

/** `SEARCH_ROUNDS=20` makes a longer run, for after a change to a bound. */
const ROUNDS = Number(process.env.SEARCH_ROUNDS ?? 1);
const seeds = (count: number) => Array.from({ length: count * ROUNDS }, (_, seed) => seed);
const rootOf = (graph: Graph): Subproblem => ({ chosen: [], candidates: [...Array(graph.vertexCount).keys()] });

/** The best value that the plan yields above `floor`, or else `floor`. */
function search(searcher: Searcher, { open, resorts }: Plan, floor: number): number {
  let best = floor;
  searcher.restart({ resorts, keepsTies: false });
  searcher.add(open);
  while (!searcher.isIdle) {
    searcher.setFloor(best);
    const clique = searcher.run(1e6);
    if (!clique) continue;
    if (findFault(searcher.graph, clique) || worth(searcher.graph, clique) <= best) throw new Error(`Bad: ${clique}`);
    best = worth(searcher.graph, clique);
  }
  return best;
}

/** Each clique that the search yields when it keeps ties, as text and in order. */
function cliquesAbove(graph: Graph, floor: number): string[] {
  const searcher = new Searcher(graph);
  searcher.restart({ resorts: true, keepsTies: true }, [rootOf(graph)]);
  searcher.setFloor(floor);
  const found = [];
  while (!searcher.isIdle) found.push(searcher.run(1e6)?.sort((a, b) => a - b));
  return found.filter(Boolean).map(String).sort();
}

/** From no clique, from one that is one short, and from the best; both re-sorting and in a fixed colour order. */
function expectOptimum(graph: Graph, optimum: number, name: string) {
  const searcher = new Searcher(graph);
  const root = rootOf(graph);
  const byColour = runToEnd(colourings(complementOf(graph)))[0].flat();
  const plans = [
    plainPlan([root]),
    { open: [{ chosen: [], candidates: byColour }], resorts: false, usesSymmetry: false },
  ];
  const found = plans.flatMap((plan) =>
    [0, Math.max(0, optimum - 1), optimum].map((floor) => search(searcher, plan, floor)),
  );
  expect(found, name).toEqual(Array(6).fill(optimum));
  expect(searcher.kernel.bound(root.candidates), name).toBeGreaterThanOrEqual(optimum);
}

describe('the exact search', () => {
  it('agrees with brute force on small graphs', () => {
    for (const seed of seeds(1200)) {
      const graph = randomGraph(seed % 15, ((seed * 7) % 20) / 19, seed);
      expectOptimum(graph, cliqueNumberByBruteForce(graph), `seed ${seed}`);
    }
  });

  it('agrees with plain branch and bound on random, partite, symmetric and joined graphs', () => {
    for (const seed of seeds(1500)) {
      const graph = assorted(seed);
      expectOptimum(graph, optimumByPlainSearch(graph), `seed ${seed}`);
    }
  });

  it('agrees on weights, zeros and values past 2^32 among them', () => {
    for (const seed of seeds(600)) {
      const graph = withWeights(assorted(seed), seed, [3, 200, 2 ** 40][seed % 3], seed % 2);
      expectOptimum(graph, optimumByPlainSearch(graph), `seed ${seed}`);
    }
  });

  it('agrees on weights that rank several aims, where filtering does the work', () => {
    for (const seed of seeds(300)) {
      const graph = rankedPacking(10 + (seed % 7) * 25, 6 + (seed % 6), seed);
      expectOptimum(graph, optimumByPlainSearch(graph), `seed ${seed}`);
    }
  });

  it('keeps every tie of such weights', () => {
    for (const seed of seeds(300)) {
      const graph = rankedPacking(8 + (seed % 9), 6 + (seed % 4), seed);
      const optimum = optimumByPlainSearch(graph);
      const expected = maximalCliquesByBruteForce(graph).filter((clique) => worth(graph, clique) === optimum);
      expect(cliquesAbove(graph, optimum - 1), `seed ${seed}`).toEqual(expected.map(String).sort());
    }
  });

  it.each([63, 64, 65, 127, 128, 129, 191, 192, 193, 255, 256, 257, 383, 384, 385, 511, 512, 513])(
    'agrees at %i vertices, around the widths of a row',
    (size) => {
      for (const seed of seeds(3)) {
        const plain = randomGraph(size, Math.min(0.8, (3 + (seed % 3)) / Math.sqrt(size) + 0.08), seed + size);
        const graph = seed % 3 === 1 ? withWeights(plain, seed) : plain;
        expectOptimum(graph, optimumByPlainSearch(graph), `seed ${seed}`);
      }
    },
  );

  it('agrees on wide partite graphs, where propagation and filtering do the work', () => {
    for (const seed of seeds(12)) {
      const graph = partite(9 + (seed % 3), 15, 0.42 + (seed % 4) / 20, seed);
      expectOptimum(graph, optimumByPlainSearch(graph), `seed ${seed}`);
    }
  });

  it('adds up joined graphs, whose cliques need more classes than a register has bits', () => {
    for (const seed of seeds(40)) {
      const parts = Array.from({ length: 16 + (seed % 20) }, (_, i) =>
        randomGraph(7, i < 5 ? 0.55 : 0.9, 100 * seed + i),
      );
      const join = graphWhere(7 * parts.length, (u, v) => {
        const part = Math.floor(u / 7);
        return part !== Math.floor(v / 7) || hasEdge(parts[part], u % 7, v % 7);
      });
      const optimum = parts.reduce((sum, part) => sum + cliqueNumberByBruteForce(part), 0);
      expectOptimum(shuffled(join, seed), optimum, `seed ${seed}`);
    }
  });

  it('agrees on sparse networks, which it walks without a matrix', () => {
    for (const seed of seeds(6)) {
      const graph = seed % 2 ? withWeights(network(700, seed), seed) : network(700, seed);
      expectOptimum(graph, optimumByPlainSearch(graph), `seed ${seed}`);
    }
  });

  it('finds each tie exactly once when asked to keep them', () => {
    for (const seed of seeds(300)) {
      const graph = randomGraph(1 + (seed % 16), 0.3 + (seed % 7) / 10, seed);
      const optimum = cliqueNumberByBruteForce(graph);
      const expected = maximalCliquesByBruteForce(graph).filter(({ length }) => length === optimum);
      expect(cliquesAbove(graph, optimum - 1), `seed ${seed}`).toEqual(expected.map(String).sort());
    }
  });
});

describe('the list of subproblems', () => {
  it('loses nothing when it is split and rebuilt at random moments, and always bounds the optimum', () => {
    for (const seed of seeds(400)) {
      const plain = seed % 100 === 0 ? network(600, seed) : assorted(seed);
      const graph = seed % 3 === 0 ? withWeights(plain, seed) : plain;
      const optimum = optimumByPlainSearch(graph);
      const random = seededRandom(seed);
      const searcher = new Searcher(graph);
      let best = seed % 2 ? 0 : optimum - 1;
      let open = [rootOf(graph)];
      while (open.length > 0) {
        searcher.restart({ resorts: true, keepsTies: false });
        searcher.setFloor(best);
        searcher.add(open.splice(Math.floor(random() * open.length), 2));
        const clique = searcher.run(random() * 30 * graph.edgeCount + 1);
        if (clique) best = worth(graph, clique);
        searcher.estimateRemaining(0);
        open = [...open, ...searcher.donate(), ...searcher.describe()];
        const bound = boundOfOpen(searcher.kernel, { open, resorts: true, usesSymmetry: false }, best);
        if (bound < optimum) expect.fail(`seed ${seed}: bound ${bound} is below ${optimum}`);
      }
      expect(best, `seed ${seed}`).toBe(optimum);
    }
  });

  it('comes out of a fresh kernel as it went in, even if loading it grows the memory', () => {
    const graph = randomGraph(3200, 0.07, 1);
    const subproblem = { ...rootOf(graph), branches: [5, 700, 3199] };
    const kernel = new Kernel(graph);
    expect(kernel.describe(kernel.push(subproblem) ?? 0, [])).toEqual(subproblem);
  });

  it('has an estimate of its work that is right within a factor of two', () => {
    for (const [size, density] of [
      [120, 0.8],
      [250, 0.5],
      [1500, 0.08],
    ]) {
      const graph = randomGraph(size, density, 1);
      const searcher = new Searcher(graph);
      const plan = plainPlan([rootOf(graph)]);
      const optimum = search(searcher, plan, 0);
      const before = searcher.work;
      const estimate = searcher.estimate(plan.open[0], 5e6);
      search(searcher, plan, optimum);
      expect(Math.abs(Math.log2(estimate / (searcher.work - before)))).toBeLessThan(1);
    }
  });
});

describe('planning', () => {
  it('keeps the optimum, and reports only valid bounds', () => {
    for (const seed of seeds(150)) {
      const graph = seed % 4 === 0 ? withWeights(assorted(seed), seed) : assorted(seed);
      const optimum = optimumByPlainSearch(graph);
      const searcher = new Searcher(graph);
      const bounds: number[] = [];
      const goal = { floor: optimum - 1, keepsTies: false, onBound: (bound: number) => bounds.push(bound) };
      const plan = runToEnd(choosePlan(searcher, rootOf(graph), goal));
      expect(search(searcher, plan, optimum - 1), `seed ${seed}`).toBe(optimum);
      expect(Math.min(...bounds), `seed ${seed}`).toBeGreaterThanOrEqual(optimum);
    }
  });
});

describe('symmetry', () => {
  const orbitsOf = (graph: Graph) => runToEnd(orbitsAmong(graph, rootOf(graph).candidates, 1e8));

  it('keeps the optimum when one branch stands for each orbit', () => {
    // The last seed gives a regular graph with two orbits.
    for (const seed of [...seeds(300), 665]) {
      const plain = shuffled(rotational(1 + (seed % 4), 5 + (seed % 9), 0.4 + (seed % 5) / 10, seed), seed);
      const graph = seed % 3 === 0 ? withWeights(plain, seed, 2) : plain;
      const root = rootOf(graph);
      const open = splitByOrbits(graph, root, orbitsOf(graph), new Set(root.candidates));
      if (!graph.weights) expect(open.length, `seed ${seed}`).toBeGreaterThan(1);
      const found = search(new Searcher(graph), { open, resorts: true, usesSymmetry: true }, 0);
      expect(found, `seed ${seed}`).toBe(optimumByPlainSearch(graph));
    }
  });

  it('tells apart vertices that only look alike', () => {
    // Every vertex of two triangles and a hexagon has two neighbours, and so have they.
    const cycles = [
      [0, 1, 2],
      [3, 4, 5],
      [6, 7, 8, 9, 10, 11],
    ];
    const graph = graphOf(
      12,
      cycles.flatMap((cycle) => cycle.map((v, i) => [v, cycle[(i + 1) % cycle.length]])),
    );
    for (const orbit of orbitsOf(graph)) expect(new Set(orbit.map((v) => v < 6)).size).toBe(1);
    expect(isAutomorphism(graph, Int32Array.of(3, 4, 5, 0, 1, 2, 6, 7, 8, 9, 10, 11))).toBe(true);
    expect(isAutomorphism(graph, Int32Array.of(6, 7, 8, 9, 10, 11, 0, 1, 2, 3, 4, 5))).toBe(false);
    expect(isAutomorphism(graph, Int32Array.of(0, 1, 2, 0, 1, 2, 6, 7, 8, 9, 10, 11))).toBe(false);
  });
});
