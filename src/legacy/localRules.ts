// The reductions that take a vertex into the set or fold it away, with the record needed to undo them.
import type { ShrinkingGraph } from './shrinkingGraph';

/** Beyond this degree, testing whether the neighbours form a clique costs more than it finds. */
const MOST_SIMPLICIAL_DEGREE = 4;

/** Rules that look only at a vertex and its neighbours. Each says whether it applied. */
export class LocalRules {
  /** The weight that the rules have set aside. */
  offset = 0;
  /** See `Reduction.lifting`. */
  readonly lifting: number[] = [];

  constructor(private readonly graph: ShrinkingGraph) {}

  /** Puts a vertex in the set for good. */
  take(vertex: number): void {
    const { graph } = this;
    while (graph.degrees[vertex] > 0) graph.remove(graph.neighbour(vertex, 0));
    this.setAside(vertex);
    this.lifting.push(vertex, 0);
  }

  /** A vertex that weighs as much as all its neighbours together can replace them in any set. */
  takeHeavy(vertex: number): boolean {
    const { graph } = this;
    let around = 0;
    for (let i = 0; i < graph.degrees[vertex]; i++) {
      around += graph.weights[graph.neighbour(vertex, i)];
      if (around > graph.weights[vertex]) return false;
    }
    this.take(vertex);
    return true;
  }

  /**
   * If a vertex's neighbours form a clique, a best set holds the vertex or exactly one of them. So its weight is
   * counted now, and each neighbour keeps only what it weighs beyond that.
   */
  takeSimplicial(vertex: number): boolean {
    const { graph } = this;
    if (graph.degrees[vertex] > MOST_SIMPLICIAL_DEGREE) return false;
    const around = graph.neighboursOf(vertex);
    for (let i = 1; i < around.length; i++) {
      for (let j = 0; j < i; j++) if (!graph.hasEdge(around[i], around[j])) return false;
    }
    this.setAside(vertex);
    for (const u of around) {
      graph.weights[u] -= graph.weights[vertex];
      if (graph.weights[u] <= 0) graph.remove(u);
    }
    this.lifting.push(...around, vertex, around.length);
    return true;
  }

  /**
   * Folds a vertex whose two neighbours are not joined and are no heavier than it. Some best set holds either the
   * vertex or both neighbours, so the three become one vertex that stands for that choice.
   */
  fold(vertex: number): boolean {
    const { graph } = this;
    const { weights, degrees } = graph;
    if (degrees[vertex] !== 2) return false;
    const [first, second] = graph.neighboursOf(vertex);
    const excess = weights[first] + weights[second] - weights[vertex];
    if (excess < 0 || weights[vertex] < Math.max(weights[first], weights[second])) return false;
    if (graph.hasEdge(first, second)) return false;
    const [kept, merged] = degrees[first] >= degrees[second] ? [first, second] : [second, first];
    this.setAside(vertex);
    graph.merge(kept, merged);
    weights[kept] = excess;
    this.recordFold(vertex, kept, merged);
    return true;
  }

  /**
   * For unweighted graphs. Two vertices with the same three neighbours are both in some best set, or else those three
   * are. So the five become one vertex that stands for that choice.
   */
  foldTwins(vertex: number): boolean {
    const { graph } = this;
    if (graph.degrees[vertex] !== 3) return false;
    const [least, middle, most] = graph.neighboursOf(vertex).sort((a, b) => graph.degrees[a] - graph.degrees[b]);
    const isTwin = (u: number): boolean =>
      u !== vertex && graph.degrees[u] === 3 && graph.hasEdge(u, middle) && graph.hasEdge(u, most);
    const twin = graph.neighboursOf(least).find(isTwin);
    if (twin === undefined) return false;
    if (graph.hasEdge(least, middle) || graph.hasEdge(least, most) || graph.hasEdge(middle, most)) {
      this.take(vertex);
      return true;
    }
    for (const [folded, merged] of [
      [vertex, least],
      [twin, middle],
    ]) {
      this.setAside(folded);
      this.recordFold(folded, most, merged);
    }
    graph.merge(most, least);
    graph.merge(most, middle);
    return true;
  }

  /**
   * For unweighted graphs. If a vertex's neighbours but one, the spout, form a clique, then some best set holds the
   * vertex or the spout. Both go, and their other neighbours are joined, so that a set always leaves room for one.
   */
  foldFunnel(vertex: number): boolean {
    const { graph } = this;
    if (graph.degrees[vertex] < 3 || graph.degrees[vertex] > MOST_SIMPLICIAL_DEGREE) return false;
    const around = graph.neighboursOf(vertex);
    const spout = this.spoutAmong(around);
    if (spout === undefined) return false;
    const rim = around.filter((u) => u !== spout);
    const own = rim.filter((u) => !graph.hasEdge(u, spout));
    const others = graph.degrees[spout] - 1 - (rim.length - own.length);
    // Adding more edges than it removes would blur the cliques that cover a graph of constraints.
    if (own.length * others > own.length + others) return false;
    for (const u of rim) if (!own.includes(u)) graph.remove(u);
    this.setAside(vertex);
    const beyond = graph.neighboursOf(spout);
    graph.remove(spout);
    for (const u of own) for (const v of beyond) if (!graph.hasEdge(u, v)) graph.join(u, v);
    this.lifting.push(vertex, spout, 1, ...own, vertex, own.length);
    return true;
  }

  /** The one vertex that is in every pair that is not joined, if there is one. */
  private spoutAmong(vertices: readonly number[]): number | undefined {
    let suspects = vertices;
    for (let i = 1; i < vertices.length; i++) {
      for (let j = 0; j < i && suspects.length > 0; j++) {
        if (!this.graph.hasEdge(vertices[i], vertices[j]))
          suspects = suspects.filter((u) => u === vertices[i] || u === vertices[j]);
      }
    }
    return suspects[0];
  }

  /** `merged` is in the set if `kept` is, and otherwise `vertex` is. */
  private recordFold(vertex: number, kept: number, merged: number): void {
    this.lifting.push(vertex, merged, 1, kept, vertex, 1);
  }

  private setAside(vertex: number): void {
    this.offset += this.graph.weights[vertex];
    this.graph.remove(vertex);
  }
}
