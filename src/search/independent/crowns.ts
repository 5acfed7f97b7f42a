// The reduction by linear programming, which Nemhauser and Trotter (1975) showed to be a matter of flows. A crown is an
// independent set that can pay for all its neighbours out of its own weight, so it can replace them in any set. Crowns
// are all that the linear relaxation over edges decides, and they solve bipartite graphs outright.
import { isBipartite } from '../../graph/components';
import type { Adjacency } from '../../graph/graph';
import { inRanges, Meter, type Steps } from '../../graph/steps';
import { Flow } from './flow';

/** The flow gets this much work, and is not begun if that would allow fewer than this many passes over the edges. */
const MOST_WORK = 100_000_000;
const LEAST_PASSES = 20;
/** On a bipartite graph it is sure to decide everything, so there it gets this many passes however large the graph. */
const BIPARTITE_PASSES = 500;
const WORK_PER_ENTRY = 10;

/** Vertices that some best independent set holds all together. */
export function* findCrowns(graph: Adjacency): Steps<number[]> {
  const { vertexCount, offsets, neighbours } = graph;
  const workPerPass = WORK_PER_ENTRY * (vertexCount + neighbours.length);
  const budget = isBipartite(graph) ? Math.max(MOST_WORK, BIPARTITE_PASSES * workPerPass) : MOST_WORK;
  if (LEAST_PASSES * workPerPass > budget) return [];
  const flow = new Flow(graph);
  if (!(yield* flow.maximise(budget))) return [];
  const { supply, demand, received } = flow;
  const isGone = new Uint8Array(vertexCount);
  const [groupOf, isReached] = [new Uint32Array(vertexCount), new Uint8Array(vertexCount)];
  const taken: number[] = [];
  let group = 0;

  /** Groups the vertices that pay for the neighbours of `members`, and so on, and takes them if they form a crown. */
  const tryGroup = (members: number[]): void => {
    group++;
    for (const v of members) groupOf[v] = group;
    for (const v of members) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = neighbours[at];
        for (let arc = offsets[u]; arc < offsets[u + 1] && isReached[u] === 0; arc++) {
          if (received[arc] === 0 || groupOf[neighbours[arc]] !== 0) continue;
          groupOf[neighbours[arc]] = group;
          members.push(neighbours[arc]);
        }
        isReached[u] = 1;
      }
    }
    const isInside = (v: number): boolean => groupOf[v] === group && isGone[v] === 0;
    const crown = members.filter(isInside);
    const around = new Set<number>();
    for (const v of crown) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = neighbours[at];
        if (isGone[u] !== 0 || around.has(u)) continue;
        if (isInside(u) || demand[u] > 0) return;
        for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
          if (received[arc] > 0 && !isInside(neighbours[arc])) return;
        around.add(u);
      }
    }
    for (const v of crown) taken.push(v);
    for (const v of [...crown, ...around]) isGone[v] = 1;
  };

  tryGroup([...supply.keys()].filter((v) => supply[v] > 0));
  const order = yield* sinksFirst(graph, flow);
  yield* inRanges(vertexCount, 2 * workPerPass, (from, to) => {
    for (let i = from; i < to; i++) if (groupOf[order[i]] === 0) tryGroup([order[i]]);
  });
  return taken;
}

/** A vertex leads to those that pay for its neighbours. In this order, each search finds one strong component. */
function* sinksFirst(
  { vertexCount: n, offsets, neighbours }: Adjacency,
  { received, mates }: Flow,
): Steps<Uint32Array> {
  const order = new Uint32Array(n);
  // Nodes are numbered as in `Flow`.
  const isSeen = new Uint8Array(2 * n);
  const next = new Uint32Array(2 * n).map((_, node) => offsets[node % n]);
  const path: number[] = [];
  const meter = new Meter();
  // Kosaraju's first pass: a depth-first search against the arrows, listed from the last to finish.
  for (let root = 0, unfinished = n; root < n; root++) {
    if (isSeen[root] === 0) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      const at = next[node]++;
      isSeen[node] = 1;
      meter.work += WORK_PER_ENTRY;
      if (at < offsets[(node % n) + 1]) {
        const target = node < n ? neighbours[at] + n : neighbours[at];
        if (isSeen[target] === 0 && (node >= n || received[mates[at]] > 0)) path.push(target);
        continue;
      }
      path.pop();
      if (node < n) order[--unfinished] = node;
      if (meter.isDue) yield meter.take();
    }
  }
  yield meter.take();
  return order;
}
