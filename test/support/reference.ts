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

/** How many cliques of the best size or weight there are that no vertex extends, counted up to `most`. */
export function tiesByPlainSearch(graph: Adjacency, optimum: number, most: number): number {
  const weightOf = (v: number) => graph.weights?.[v] ?? 1;
  const boundOf = (candidates: number[]) => {
    const classes: number[][] = [];
    for (const v of candidates) {
      const home = classes.find((members) => members.every((u) => !hasEdge(graph, u, v)));
      if (home) home.push(v);
      else classes.push([v]);
    }
    return classes.reduce((sum, members) => sum + Math.max(...members.map(weightOf)), 0);
  };
  let count = 0;
  // This is Bron and Kerbosch's search with a pivot, cut off where a colouring shows that it cannot tie.
  const search = (value: number, candidates: number[], excluded: number[]) => {
    if (count >= most || value + boundOf(candidates) < optimum) return;
    if (candidates.length + excluded.length === 0) count++;
    const spared = (pivot: number) => candidates.filter((u) => hasEdge(graph, pivot, u)).length;
    const [[pivot] = []] = [...candidates, ...excluded].map((v) => [v, spared(v)]).sort((a, b) => b[1] - a[1]);
    let [open, closed] = [candidates, excluded];
    for (const v of candidates.filter((u) => !hasEdge(graph, pivot, u))) {
      const isJoined = (u: number) => hasEdge(graph, u, v);
      search(value + weightOf(v), open.filter(isJoined), closed.filter(isJoined));
      [open, closed] = [open.filter((u) => u !== v), [...closed, v]];
    }
  };
  search(0, [...Array(graph.vertexCount).keys()], []);
  return count;
}
