// The linear programme over cliques gives each vertex a share from 0 to 1, and lets each clique of conflicts hold at
// most 1 in all. Its optimum bounds every independent set, and is close on graphs that come from geometry or from
// shared resources. Cliques can be too many to list, so the rows are some that hold every edge, and then those that a
// solution is found to violate.
//
// Read prices.ts next, which turns any dual solution into a bound, then descent.ts, which finds a good one in linear
// memory. oddCycles.ts adds a second kind of row, and highsHelper.ts has HiGHS find the best bound and branch and cut.
import { type Adjacency, degree, hasEdge } from '../../graph/graph';
import { Meter, type Steps } from '../../graph/steps';

/** Row i is `members` from starts[i] up to starts[i + 1]. No independent set has more than limits[i] of them. */
export interface Rows {
  readonly starts: number[];
  readonly members: number[];
  readonly limits: number[];
}

export function addRow(rows: Rows, members: readonly number[], limit: number): void {
  for (const v of members) rows.members.push(v);
  rows.starts.push(rows.members.length);
  rows.limits.push(limit);
}

/** A violated row has members whose shares are well away from both 0 and 1. */
export function isFractional(share: number): boolean {
  return share >= 0.05 && share <= 0.95;
}

const WORK_PER_TEST = 25;
/** A clique must hold this much to be worth a row. */
const VIOLATION = 1.02;

/** Maximal cliques that hold every edge between them, or nothing if that takes more than `most`. */
export function* cliqueRows(graph: Adjacency, most: number): Steps<Rows | undefined> {
  const { vertexCount, offsets, neighbours } = graph;
  const rows: Rows = { starts: [0], members: [], limits: [] };
  const meter = new Meter();
  // The rows of each vertex are a linked list, of places in `members`.
  const [lastPlace, earlierPlace, rowOfPlace] = [new Int32Array(vertexCount).fill(-1), [] as number[], [] as number[]];
  const coveredWith = new Int32Array(vertexCount).fill(-1);
  const isCovered = (v: number) => (u: number) => Number(coveredWith[u] === v);
  for (let v = 0; v < vertexCount; v++) {
    for (let place = lastPlace[v]; place >= 0; place = earlierPlace[place]) {
      const row = rowOfPlace[place];
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) coveredWith[rows.members[at]] = v;
      meter.work += WORK_PER_TEST + 2 * (rows.starts[row + 1] - rows.starts[row]);
    }
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (coveredWith[neighbours[at]] === v) continue;
      const clique = grownClique(graph, [v, neighbours[at]], isCovered(v), meter);
      for (const member of clique) {
        coveredWith[member] = v;
        earlierPlace.push(lastPlace[member]);
        lastPlace[member] = rowOfPlace.push(rows.limits.length) - 1;
      }
      addRow(rows, clique, 1);
      if (rows.limits.length > most) return undefined;
    }
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
  return rows;
}

/** Grows a clique greedily around each vertex with a fractional share, and adds those that hold too much. */
export function* addViolated(graph: Adjacency, rows: Rows, shares: Float64Array): Steps<void> {
  const meter = new Meter();
  const isAdded = new Uint8Array(graph.vertexCount);
  const cost = (u: number): number => -shares[u];
  for (let v = 0; v < graph.vertexCount; v++) {
    if (isAdded[v] || !isFractional(shares[v]) || degree(graph, v) < 2) continue;
    const clique = grownClique(graph, [v], cost, meter);
    if (clique.length > 2 && clique.reduce((sum, u) => sum + shares[u], 0) > VIOLATION) {
      for (const u of clique) isAdded[u] = 1;
      addRow(rows, clique, 1);
    }
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
}

/** Extends one vertex or an edge to a maximal clique, each time by the vertex of least `cost`. */
function grownClique(graph: Adjacency, clique: number[], cost: (vertex: number) => number, meter: Meter): number[] {
  const { offsets, neighbours } = graph;
  const [first, second = first] = clique;
  const fewer = degree(graph, first) <= degree(graph, second) ? first : second;
  const candidates: number[] = [];
  for (let at = offsets[fewer]; at < offsets[fewer + 1]; at++) candidates.push(neighbours[at]);
  for (let latest = first + second - fewer; ; clique.push(latest)) {
    let [kept, best] = [0, -1];
    meter.work += WORK_PER_TEST * (4 + candidates.length);
    for (const u of candidates) {
      if (!hasEdge(graph, latest, u)) continue;
      candidates[kept++] = u;
      if (best < 0 || cost(u) < cost(best)) best = u;
    }
    if (kept === 0) return clique;
    candidates.length = kept;
    latest = best;
  }
}
