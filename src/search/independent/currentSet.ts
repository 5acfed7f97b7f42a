// The state that annealing.ts changes.
import type { Adjacency } from '../../graph/graph';

/** An independent set that stays maximal as vertices are forced in, and remembers the best that it has been. */
export class CurrentSet {
  readonly weights: Float64Array;
  readonly isMember: Uint8Array;
  /** The weight of each vertex's neighbours in the set. */
  readonly conflictWeights: Float64Array;
  value = 0;
  bestValue = -1;
  /** List entries read so far. */
  work = 0;
  /** How many neighbours each vertex has in the set. Unlike their weight, this is free of rounding. */
  private readonly conflictCounts: Uint32Array;
  private readonly isBest: Uint8Array;
  /** Vertices that have moved since the best set, so that a new best costs only the difference. */
  private readonly moved: number[] = [];
  private readonly hasMoved: Uint8Array;
  private readonly freed: number[] = [];

  constructor(private readonly graph: Adjacency) {
    const { vertexCount } = graph;
    this.weights = graph.weights ?? new Float64Array(vertexCount).fill(1);
    this.isMember = new Uint8Array(vertexCount);
    this.conflictWeights = new Float64Array(vertexCount);
    this.conflictCounts = new Uint32Array(vertexCount);
    this.isBest = new Uint8Array(vertexCount);
    this.hasMoved = new Uint8Array(vertexCount);
  }

  addIfFree(vertex: number): void {
    if (this.isMember[vertex] === 0 && this.conflictCounts[vertex] === 0) this.move(vertex, 1);
  }

  /** Puts an outsider in, its neighbours out, and then whatever that has freed in. */
  force(vertex: number): void {
    const { offsets, neighbours } = this.graph;
    for (let at = offsets[vertex]; this.conflictCounts[vertex] > 0; at++) {
      if (this.isMember[neighbours[at]] !== 0) this.move(neighbours[at], -1);
    }
    this.move(vertex, 1);
    for (let u = this.freed.pop(); u !== undefined; u = this.freed.pop()) this.addIfFree(u);
  }

  keepIfBest(): void {
    if (this.value <= this.bestValue) return;
    this.bestValue = this.value;
    for (let v = this.moved.pop(); v !== undefined; v = this.moved.pop()) {
      this.isBest[v] = this.isMember[v];
      this.hasMoved[v] = 0;
    }
  }

  best(): number[] {
    const members: number[] = [];
    for (let v = 0; v < this.isBest.length; v++) if (this.isBest[v] !== 0) members.push(v);
    return members;
  }

  private move(vertex: number, direction: 1 | -1): void {
    const { conflictWeights, conflictCounts } = this;
    const { offsets, neighbours } = this.graph;
    const change = direction * this.weights[vertex];
    this.isMember[vertex] += direction;
    this.value += change;
    if (this.hasMoved[vertex] === 0) this.moved.push(vertex);
    this.hasMoved[vertex] = 1;
    for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
      const u = neighbours[at];
      conflictWeights[u] += change;
      conflictCounts[u] += direction;
      if (conflictCounts[u] > 0) continue;
      conflictWeights[u] = 0;
      this.freed.push(u);
    }
    this.work += 5 + offsets[vertex + 1] - offsets[vertex];
  }
}
