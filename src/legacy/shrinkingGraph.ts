// The mutable copy of a graph that the reductions work on.
import type { Adjacency } from '../graph/graph';
import { copyInSteps, inRanges, type Steps } from '../graph/steps';

/** What is left of a graph, and the original vertex behind each of its own. */
export interface Remainder {
  readonly reduced: Adjacency;
  readonly origins: Uint32Array;
}

/** A graph whose vertices can be removed and merged. Removed vertices leave the lists when those are next read. */
export class ShrinkingGraph {
  /** All 1 for an unweighted graph. */
  readonly weights: Float64Array;
  /** Counts only the neighbours that remain. */
  readonly degrees: Uint32Array;
  readonly isRemoved: Uint8Array;
  /** Vertices whose degree or weight has changed, perhaps several times each. */
  readonly changed: number[] = [];
  /** List entries read so far. */
  work = 0;
  private lists: Uint32Array;
  private used: number;
  private readonly starts: Uint32Array;
  private readonly ends: Uint32Array;
  private readonly limits: Uint32Array;

  static *copyOf(original: Adjacency): Steps<ShrinkingGraph> {
    const graph = new ShrinkingGraph(original);
    yield* copyInSteps(original.neighbours, graph.lists);
    return graph;
  }

  private constructor(private readonly original: Adjacency) {
    const { vertexCount, offsets, neighbours, weights } = original;
    this.weights = weights?.slice() ?? new Float64Array(vertexCount).fill(1);
    this.lists = new Uint32Array(neighbours.length);
    this.used = neighbours.length;
    this.starts = offsets.slice(0, vertexCount);
    this.ends = offsets.slice(1);
    this.limits = offsets.slice(1);
    this.degrees = new Uint32Array(vertexCount);
    for (let v = 0; v < vertexCount; v++) this.degrees[v] = offsets[v + 1] - offsets[v];
    this.isRemoved = new Uint8Array(vertexCount);
  }

  /** The neighbour at `index`, which is below the degree. Read them in turn from 0. */
  neighbour(vertex: number, index: number): number {
    const { lists } = this;
    const at = this.starts[vertex] + index;
    while (this.isRemoved[lists[at]] !== 0) lists[at] = lists[--this.ends[vertex]];
    this.work++;
    return lists[at];
  }

  neighboursOf(vertex: number): number[] {
    const found: number[] = [];
    for (let i = 0; i < this.degrees[vertex]; i++) found.push(this.neighbour(vertex, i));
    return found;
  }

  hasEdge(first: number, second: number): boolean {
    if (this.degrees[first] > this.degrees[second]) return this.hasEdge(second, first);
    for (let i = 0; i < this.degrees[first]; i++) if (this.neighbour(first, i) === second) return true;
    return false;
  }

  remove(vertex: number): void {
    for (let i = 0; i < this.degrees[vertex]; i++) {
      const u = this.neighbour(vertex, i);
      this.degrees[u]--;
      this.changed.push(u);
    }
    this.isRemoved[vertex] = 1;
  }

  /** Removes `merged` and gives its neighbours to `kept`. The two are not joined. */
  merge(kept: number, merged: number): void {
    const gained = this.neighboursOf(merged).filter((u) => !this.hasEdge(u, kept));
    this.remove(merged);
    for (const u of gained) this.join(u, kept);
    this.changed.push(kept);
  }

  /** The two must not be joined yet. */
  join(first: number, second: number): void {
    this.append(first, second);
    this.append(second, first);
  }

  *remainder(): Steps<Remainder> {
    const renamed = new Uint32Array(this.original.vertexCount);
    const everyOrigin = new Uint32Array(renamed.length);
    const everyOffset = new Uint32Array(renamed.length + 1);
    let vertexCount = 0;
    for (let v = 0; v < renamed.length; v++) {
      if (this.isRemoved[v] !== 0) continue;
      renamed[v] = vertexCount;
      everyOrigin[vertexCount++] = v;
      everyOffset[vertexCount] = everyOffset[vertexCount - 1] + this.degrees[v];
    }
    const origins = everyOrigin.slice(0, vertexCount);
    if (vertexCount === renamed.length) return { reduced: this.original, origins };
    const offsets = everyOffset.slice(0, vertexCount + 1);
    const neighbours = new Uint32Array(offsets[vertexCount]);
    // Writing each vertex into its neighbours' lists, in order, leaves every list ascending.
    const next = offsets.slice();
    yield* inRanges(vertexCount, 15 * neighbours.length, (from, to) => {
      for (let name = from; name < to; name++) {
        const v = origins[name];
        for (let i = 0; i < this.degrees[v]; i++) neighbours[next[renamed[this.neighbour(v, i)]]++] = name;
      }
    });
    const weights = this.original.weights && new Float64Array(origins).map((v) => this.weights[v]);
    return { reduced: { vertexCount, edgeCount: neighbours.length / 2, offsets, neighbours, weights }, origins };
  }

  private append(vertex: number, neighbour: number): void {
    if (this.ends[vertex] === this.limits[vertex]) this.makeRoom(vertex);
    this.lists[this.ends[vertex]++] = neighbour;
    this.degrees[vertex]++;
  }

  /** Clears a full list of removed vertices, and moves it to a place twice its size unless that freed enough. */
  private makeRoom(vertex: number): void {
    const live = this.neighboursOf(vertex);
    const room = this.limits[vertex] - this.starts[vertex];
    if (room <= 1.125 * live.length) {
      const needed = this.used + 2 * live.length + 2;
      if (needed > this.lists.length) {
        const larger = new Uint32Array(Math.ceil(1.5 * needed));
        larger.set(this.lists);
        this.lists = larger;
      }
      this.lists.set(live, this.used);
      this.starts[vertex] = this.used;
      this.limits[vertex] = needed;
      this.used = needed;
    }
    this.ends[vertex] = this.starts[vertex] + live.length;
  }
}
