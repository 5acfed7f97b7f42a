// A maximum flow in a graph's double cover, by Dinic's method (1970). Each vertex can send as much as it weighs to its
// neighbours, and can receive as much from them. That is the dual of the linear relaxation over edges.
import type { Adjacency } from '../../graph/graph';
import { inRanges, Meter, type Steps } from '../../graph/steps';

const WORK_PER_ARC = 10;

/** Arcs are numbered as the entries of the graph's rows are. */
export class Flow {
  /** What each vertex could still send, and could still receive. */
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /** What the vertex of the row receives from the neighbour of each entry. */
  readonly received: Float64Array;
  /** For each entry, the entry of the same edge in the other row. */
  readonly mates: Uint32Array;
  /** Node v is a vertex as a sender, and node v + n is the same as a receiver. Each has a level and a next arc. */
  private readonly levels: Int32Array;
  private readonly next: Uint32Array;
  private readonly meter = new Meter();

  constructor(private readonly graph: Adjacency) {
    const { vertexCount, neighbours, weights } = graph;
    this.supply = weights?.slice() ?? new Float64Array(vertexCount).fill(1);
    this.demand = this.supply.slice();
    this.received = new Float64Array(neighbours.length);
    this.mates = new Uint32Array(neighbours.length);
    this.levels = new Int32Array(2 * vertexCount);
    this.next = new Uint32Array(2 * vertexCount);
  }

  /** Returns whether the flow is a maximum one, which it may not be if `budget` runs out. */
  *maximise(budget: number): Steps<boolean> {
    const { vertexCount, offsets, neighbours } = this.graph;
    const filled = offsets.slice();
    yield* inRanges(vertexCount, WORK_PER_ARC * neighbours.length, (from, to) => {
      for (let at = offsets[from]; at < offsets[to]; at++) this.mates[at] = filled[neighbours[at]]++;
    });
    for (let left = budget; left > 0; ) {
      const canGrow = this.findLevels();
      for (let v = 0; v < vertexCount && canGrow; v++) {
        if (this.supply[v] > 0) this.sendFrom(v);
        if (!this.meter.isDue) continue;
        left -= this.meter.work;
        yield this.meter.take();
      }
      if (canGrow) continue;
      yield this.meter.take();
      return true;
    }
    return false;
  }

  /** Numbers the nodes by their distance from any supply, and returns whether some demand can be reached. */
  private findLevels(): boolean {
    const { vertexCount: n, offsets, neighbours } = this.graph;
    const { levels, next, supply, demand, received } = this;
    // The queue borrows the list of next arcs, which is filled afterwards.
    let [length, arcs, reachesDemand] = [0, 0, false];
    levels.fill(0);
    for (let v = 0; v < n; v++) if (supply[v] > 0) next[length++] = v;
    for (let head = 0; head < length; head++) levels[next[head]] = 1;
    for (let head = 0; head < length; head++) {
      const node = next[head];
      const v = node < n ? node : node - n;
      if (node >= n && demand[v] > 0) reachesDemand = true;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const target = node < n ? neighbours[at] + n : neighbours[at];
        if (levels[target] !== 0 || (node >= n && received[at] === 0)) continue;
        levels[target] = levels[node] + 1;
        next[length++] = target;
      }
      arcs += offsets[v + 1] - offsets[v];
    }
    next.set(offsets.subarray(0, n));
    next.set(offsets.subarray(0, n), n);
    this.meter.work += 3 * n + (WORK_PER_ARC * arcs) / 2;
    return reachesDemand;
  }

  /** Sends a vertex's supply along paths that rise by one level at each step. */
  private sendFrom(source: number): void {
    const { vertexCount: n, offsets, neighbours } = this.graph;
    const { levels, next, supply, demand, received } = this;
    const path = [source];
    while (path.length > 0 && supply[source] > 0) {
      const node = path[path.length - 1];
      const v = node < n ? node : node - n;
      const at = next[node];
      this.meter.work += WORK_PER_ARC;
      if (node >= n && demand[v] > 0) {
        this.augment(path);
        path.length = 1;
      } else if (at === offsets[v + 1]) {
        levels[node] = 0;
        path.pop();
      } else {
        const target = node < n ? neighbours[at] + n : neighbours[at];
        if (levels[target] === levels[node] + 1 && (node < n || received[at] > 0)) path.push(target);
        else next[node]++;
      }
    }
  }

  /** The path takes turns between senders and receivers, and leaves each node by its next arc. */
  private augment(path: readonly number[]): void {
    const { next, supply, demand, received, mates } = this;
    const last = path[path.length - 1] - this.graph.vertexCount;
    let amount = Math.min(supply[path[0]], demand[last]);
    for (let i = 1; i < path.length - 1; i += 2) amount = Math.min(amount, received[next[path[i]]]);
    for (let i = 0; i < path.length - 1; i++) {
      if (i % 2 === 0) received[mates[next[path[i]]]] += amount;
      else received[next[path[i]]] -= amount;
    }
    supply[path[0]] -= amount;
    demand[last] -= amount;
  }
}
