// The reductions that remove a vertex: domination, and its generalisation to unconfined vertices.
import type { ShrinkingGraph } from './shrinkingGraph';

const MOST_ASSUMED = 8;
const NONE = -1;
const SEVERAL = -2;

/** Rules that find a vertex which some best independent set avoids. */
export class Confinement {
  /** Equal to `round` for the vertices assumed to be in the set, and for their neighbours. */
  private readonly reachedIn: Float64Array;
  /** For a reached vertex, how many assumed vertices it is joined to. */
  private readonly hits: Uint8Array;
  private round = 0;

  constructor(private readonly graph: ShrinkingGraph) {
    this.reachedIn = new Float64Array(graph.degrees.length);
    this.hits = new Uint8Array(graph.degrees.length);
  }

  /** Whether a neighbour that is no lighter, and has no other neighbours than the vertex has, can replace it. */
  isDominated(vertex: number): boolean {
    const { weights } = this.graph;
    this.round++;
    return this.assume(vertex, []).some(
      (u) => weights[u] >= weights[vertex] && this.onlyUnreachedNeighbour(u) === NONE,
    );
  }

  /**
   * Xiao and Nagamochi's test, for unweighted graphs. Assume that every best set holds the vertex. A vertex joined
   * to just one assumed vertex could replace it, unless the set holds another of its neighbours. With one such
   * neighbour, that is assumed too; with none, the assumption was false.
   */
  isUnconfined(vertex: number): boolean {
    this.round++;
    const border: number[] = [];
    for (let next = vertex, assumed = 0; next >= 0 && assumed < MOST_ASSUMED; assumed++) {
      this.assume(next, border);
      next = NONE;
      for (const u of border) {
        if (this.hits[u] !== 1) continue;
        const unreached = this.onlyUnreachedNeighbour(u);
        if (unreached === NONE) return true;
        if (unreached !== SEVERAL) next = unreached;
      }
    }
    return false;
  }

  /** Adds the newly reached neighbours to `border`, and returns it. */
  private assume(vertex: number, border: number[]): number[] {
    const { graph, reachedIn, hits, round } = this;
    reachedIn[vertex] = round;
    for (let i = 0; i < graph.degrees[vertex]; i++) {
      const u = graph.neighbour(vertex, i);
      if (reachedIn[u] === round) {
        hits[u]++;
        continue;
      }
      reachedIn[u] = round;
      hits[u] = 1;
      border.push(u);
    }
    return border;
  }

  /** The only neighbour of `vertex` that is not reached, or NONE, or SEVERAL. */
  private onlyUnreachedNeighbour(vertex: number): number {
    const { graph, reachedIn, round } = this;
    let unreached = NONE;
    for (let i = 0; i < graph.degrees[vertex]; i++) {
      const u = graph.neighbour(vertex, i);
      if (reachedIn[u] === round) continue;
      if (unreached !== NONE) return SEVERAL;
      unreached = u;
    }
    return unreached;
  }
}
