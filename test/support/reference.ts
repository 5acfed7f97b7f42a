// Slow, plain answers to compare the solvers with.
import { type Adjacency, hasEdge, neighboursOf } from '../../src/graph/graph';

/** The best size or weight, by textbook branch and bound with a colouring bound. It shares nothing with the kernel. */
export function optimumByPlainSearch(graph: Adjacency): number {
  const { vertexCount: n, weights } = graph;
  const joined = new Uint8Array(n * n);
  for (let v = 0; v < n; v++) for (const u of neighboursOf(graph, v)) joined[v * n + u] = 1;
  const weightOf = (v: number) => weights?.[v] ?? 1;
  let best = 0;
  const search = (value: number, candidates: number[]) => {
    best = Math.max(best, value);
    const classes: number[][] = [];
    for (const v of candidates) {
      const home = classes.find((members) => members.every((u) => !joined[v * n + u]));
      if (home) home.push(v);
      else classes.push([v]);
    }
    const heaviest = classes.map((members) => Math.max(...members.map(weightOf)));
    let rest = candidates;
    while (classes.length > 0) {
      const bound = heaviest.reduce((sum, weight) => sum + weight);
      heaviest.pop();
      for (const v of classes.pop() ?? []) {
        if (value + bound <= best) return;
        rest = rest.filter((u) => u !== v);
        search(
          value + weightOf(v),
          rest.filter((u) => joined[v * n + u]),
        );
      }
    }
  };
  const degreeOf = (v: number) => neighboursOf(graph, v).length;
  search(
    0,
    Array.from({ length: n }, (_, v) => v).sort((a, b) => degreeOf(b) - degreeOf(a)),
  );
  return best;
}

/** Every maximal clique, ascending, by visiting every clique. For graphs of up to about 25 vertices. */
export function maximalCliquesByBruteForce(graph: Adjacency): number[][] {
  const found: number[][] = [];
  const visit = (clique: number[], common: number[]) => {
    if (common.length === 0 && clique.length > 0) found.push(clique);
    const last = clique.at(-1) ?? -1;
    for (const v of common)
      if (v > last)
        visit(
          [...clique, v],
          common.filter((u) => hasEdge(graph, u, v)),
        );
  };
  visit(
    [],
    Array.from({ length: graph.vertexCount }, (_, v) => v),
  );
  return found;
}

export function cliqueNumberByBruteForce(graph: Adjacency): number {
  return maximalCliquesByBruteForce(graph).reduce((most, clique) => Math.max(most, clique.length), 0);
}
