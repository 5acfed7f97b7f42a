// A cycle of 2k + 1 conflicts has at most k members of any independent set, though shares of a half give it more. Where
// triangles are few, as in graphical models and circuits, such cycles are what loosens the programme over cliques.
//
// An edge's *slack* is what the shares of its ends leave of 1, and an odd cycle holds too much exactly if its slacks add
// up to less than 1 (Grötschel, Lovász and Schrijver, 1988). So a tree of shortest paths is grown around a vertex, until
// an edge closes an odd cycle in it. The trees are kept small, which misses some cycles and keeps the time linear.
import FlatQueue from 'flatqueue';
import { type Adjacency, neighboursOf } from '../../graph/graph';
import { Meter, type Steps } from '../../graph/steps';
import { addRow, isFractional, type Rows } from './rows';

/** A tree is given up once it has read this many edges. */
const MOST_READS = 1000;
/** Each edge counts as this much longer than its slack, because short cycles bound more tightly and cost less. */
const EDGE_LENGTH = 0.01;
const WORK_PER_READ = 30;

/** Adds odd cycles that hold too much, seeking one near each vertex with a fractional share. */
export function* addOddCycles(graph: Adjacency, rows: Rows, shares: Float64Array): Steps<void> {
  const meter = new Meter();
  const tree = new Tree(graph, shares, meter);
  const isPassed = new Uint8Array(graph.vertexCount);
  for (let root = 0; root < graph.vertexCount; root++) {
    if (isPassed[root] || !isFractional(shares[root])) continue;
    const cycle = tree.cycleNear(root);
    if (cycle) addRow(rows, cycle, cycle.length >> 1);
    // Their trees would find the same cycle again, or fail in much the same way.
    for (const v of cycle ?? neighboursOf(graph, root)) isPassed[v] = 1;
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
}

class Tree {
  private readonly queue = new FlatQueue<number>();
  /** The other entries of a vertex are current only if this is the present root. */
  private readonly rootOf: Int32Array;
  private readonly distances: Float64Array;
  private readonly parents: Int32Array;
  /** A vertex's depth counts from 1, and is 0 until its distance is final. */
  private readonly depths: Int32Array;

  constructor(
    private readonly graph: Adjacency,
    private readonly shares: Float64Array,
    private readonly meter: Meter,
  ) {
    const { vertexCount } = graph;
    this.rootOf = new Int32Array(vertexCount).fill(-1);
    this.distances = new Float64Array(vertexCount);
    this.parents = new Int32Array(vertexCount);
    this.depths = new Int32Array(vertexCount);
  }

  cycleNear(root: number): number[] | undefined {
    const { queue, rootOf, distances, parents, depths, shares } = this;
    const { offsets, neighbours } = this.graph;
    queue.clear();
    [rootOf[root], distances[root], parents[root], depths[root]] = [root, 0, root, 0];
    queue.push(root, 0);
    for (let reads = 0, v = queue.pop(); v !== undefined && reads < MOST_READS; v = queue.pop()) {
      if (depths[v] > 0) continue;
      depths[v] = depths[parents[v]] + 1;
      reads += offsets[v + 1] - offsets[v];
      this.meter.work += WORK_PER_READ * (2 + offsets[v + 1] - offsets[v]);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = neighbours[at];
        const distance = distances[v] + EDGE_LENGTH + Math.max(0, 1 - shares[u] - shares[v]);
        if (rootOf[u] === root && depths[u] > 0) {
          const isOdd = (depths[u] + depths[v]) % 2 === 0;
          if (isOdd && distance + distances[u] < 1) return this.cycleOf(u, v);
        } else if (distance < 0.5 && (rootOf[u] !== root || distance < distances[u])) {
          rootOf[u] = root;
          distances[u] = distance;
          parents[u] = v;
          depths[u] = 0;
          queue.push(u, distance);
        }
      }
    }
    return undefined;
  }

  /** The paths from two vertices up to where they meet. */
  private cycleOf(first: number, second: number): number[] {
    const { parents, depths } = this;
    const cycle: number[] = [];
    let [u, v] = [first, second];
    while (u !== v) {
      if (depths[u] < depths[v]) [u, v] = [v, u];
      cycle.push(u);
      u = parents[u];
    }
    return [...cycle, u];
  }
}
