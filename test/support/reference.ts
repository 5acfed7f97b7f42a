import { type Adjacency, neighboursOf } from '../../src/graph/graph';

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
