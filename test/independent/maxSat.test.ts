import { describe, expect, it } from 'vitest';
import { geometricGraph, satisfiableFormula } from '../../scripts/graphs/families';
import { sparseGraph } from '../../scripts/graphs/generators';
import { runToEnd } from '../../src/graph/steps';
import { complementOf } from '../../src/graph/subgraph';
import { searchByMaxSat } from '../../src/search/clauses/maxSat';
import { not, SatSolver } from '../../src/search/clauses/satSolver';
import { partitionIntoCliques } from '../../src/search/independent/cliqueCover';
import { findFault } from '../../src/verify/cliqueCheck';
import { optimumByPlainSearch } from '../support/reference';

function searched(graph, cliques = runToEnd(partitionIntoCliques(graph))) {
  let bound = cliques.length;
  const onBound = (lower) => {
    bound = lower;
  };
  const set = runToEnd(searchByMaxSat(graph, cliques, new Uint8Array(graph.vertexCount), onBound));
  expect(findFault(graph, set, true)).toBeUndefined();
  return [set.length, bound];
}

describe('the core-guided search', () => {
  it('meets the optimum from both sides, whatever the cover', () => {
    for (let seed = 0; seed < 150; seed++) {
      const n = 5 + (seed % 40);
      const graph = seed % 3 === 0 ? geometricGraph(n, 0.3, seed) : sparseGraph(n, (n * (2 + (seed % 5))) >> 2, seed);
      const optimum = optimumByPlainSearch(complementOf(graph));
      expect(searched(graph)).toEqual([optimum, optimum]);
      const singles = Array.from({ length: n }, (_, v) => [v]);
      expect(searched(graph, singles)).toEqual([optimum, optimum]);
    }
  });

  it('satisfies a formula in disguise', () => {
    const [size, bound] = searched(satisfiableFormula(150, 600, 1));
    expect(size).toBe(bound);
    expect(size).toBeGreaterThanOrEqual(600);
  });
});

describe('the SAT solver', () => {
  // This takes thousands of conflicts, so it passes through restarts and forgets clauses.
  it('finds that eight pigeons do not fit into seven holes, and that seven do', () => {
    const solver = new SatSolver();
    const sits = Array.from({ length: 8 }, () => Array.from({ length: 7 }, () => solver.addVariable()));
    const housed = sits.map((holes, pigeon) => {
      const demand = solver.addVariable();
      solver.addClause([...holes, not(demand)]);
      for (const other of sits.slice(0, pigeon))
        for (const [hole, literal] of holes.entries()) solver.addClause([not(literal), not(other[hole])]);
      return demand;
    });
    expect(new Set(runToEnd(solver.solve(housed)))).toEqual(new Set(housed));
    expect(runToEnd(solver.solve(housed.slice(1)))).toBeUndefined();
    const holes = sits.slice(1).map((own) => own.findIndex((literal) => solver.isTrue(literal)));
    expect(holes.sort()).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });
});
