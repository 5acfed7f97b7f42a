import { expect, it } from 'vitest';
import { assorted, graphOf, graphWhere, randomGraph, withWeights } from '../../scripts/graphs/generators';
import { colouringBound, worthBound } from '../../src/graph/colouring';
import { componentsOf } from '../../src/graph/components';
import { findCores } from '../../src/graph/cores';
import { type Adjacency, hasEdge, neighboursOf } from '../../src/graph/graph';
import { complementOf, inducedSubgraph } from '../../src/graph/subgraph';
import { optimumByPlainSearch } from '../support/reference';

const graphs = [
  graphOf(0, []),
  graphOf(3, []),
  randomGraph(300, 0.01, 1),
  ...Array.from({ length: 60 }, (_, seed) => assorted(seed)),
];
const verticesOf = (graph: Adjacency) => [...Array(graph.vertexCount).keys()];
const rowsOf = (graph: Adjacency) => [graph.edgeCount, verticesOf(graph).map((v) => [...neighboursOf(graph, v)])];

it('gives each vertex the depth of the last core that holds it', () => {
  for (const graph of graphs) {
    const expected = verticesOf(graph).fill(0);
    for (let k = 1, core = verticesOf(graph); core.length > 0; ) {
      const before = core;
      core = before.filter((v) => before.filter((u) => hasEdge(graph, u, v)).length >= k);
      if (core.length < before.length) continue;
      for (const v of core) expected[v] = k;
      k++;
    }
    const { coreNumber, order, position, degeneracy } = findCores(graph);
    expect([[...coreNumber], degeneracy]).toEqual([expected, Math.max(0, ...expected)]);
    expect(Array.from(order, (v) => coreNumber[v])).toEqual(expected.toSorted((a, b) => a - b));
    const later = (v: number) => neighboursOf(graph, v).filter((u) => position[u] > position[v]).length;
    expect(verticesOf(graph).filter((v) => order[position[v]] !== v || later(v) > coreNumber[v])).toEqual([]);
  }
});

it('bounds size and weight by colouring', () => {
  for (const graph of graphs) {
    const { order, degeneracy } = findCores(graph);
    expect(colouringBound(graph, order)).toBeGreaterThanOrEqual(optimumByPlainSearch(graph));
    expect(colouringBound(graph, order)).toBeLessThanOrEqual(degeneracy + 1);
    const weighted = withWeights(graph, 1);
    expect(worthBound(weighted, order)).toBeGreaterThanOrEqual(optimumByPlainSearch(weighted));
  }
});

it('takes complements and subgraphs', () => {
  for (const graph of graphs) {
    expect(rowsOf(complementOf(graph))).toEqual(rowsOf(graphWhere(graph.vertexCount, (u, v) => !hasEdge(graph, u, v))));
    const kept = Uint32Array.from(verticesOf(graph).filter((v) => v % 3 !== 1));
    const expected = graphWhere(kept.length, (u, v) => hasEdge(graph, kept[u], kept[v]));
    expect(rowsOf(inducedSubgraph(graph, kept))).toEqual(rowsOf(expected));
  }
});

it('finds components', () => {
  const graph = graphOf(5, [
    [0, 4],
    [4, 2],
    [1, 1],
  ]);
  expect(componentsOf(graph).map((component) => [...component])).toEqual([[0, 2, 4], [1], [3]]);
});
