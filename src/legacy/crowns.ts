// The reduction by linear programming, which Nemhauser and Trotter (1975) showed to be a matter of matchings.
// A crown is an independent set whose neighbours can each be matched to a different one of its vertices. It can
// replace those neighbours in any independent set. Crowns are all that the linear relaxation decides, and they
// solve bipartite graphs outright.
import type { Adjacency } from '../graph/graph';
import { inRanges, Meter, type Steps } from '../graph/steps';

/** Any matching gives true crowns, so stopping early only misses some. */
const MOST_PHASES = 60;
const UNMATCHED = -1;
const WORK_PER_ENTRY = 8;

/** Each vertex picks at most one neighbour, and no two pick the same. */
interface Matching {
  readonly pick: Int32Array;
  readonly pickedBy: Int32Array;
}

/** Vertices that some largest independent set holds all together. For unweighted graphs. */
export function* findCrowns(graph: Adjacency): Steps<number[]> {
  const { vertexCount, offsets, neighbours } = graph;
  const { pick, pickedBy } = yield* match(graph);
  const isGone = new Uint8Array(vertexCount);
  const groupOf = new Uint32Array(vertexCount);
  const taken: number[] = [];
  let group = 0;

  /** Groups the ungrouped vertices that `members` lead to, and takes them if they form a crown of what is left. */
  const tryGroup = (members: number[]): void => {
    group++;
    for (const v of members) groupOf[v] = group;
    for (const v of members) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const next = pickedBy[neighbours[at]];
        if (next === UNMATCHED || groupOf[next] !== 0) continue;
        groupOf[next] = group;
        members.push(next);
      }
    }
    const isInside = (v: number): boolean => v !== UNMATCHED && groupOf[v] === group && isGone[v] === 0;
    const crown = members.filter(isInside);
    for (const v of crown) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = neighbours[at];
        if (isGone[u] === 0 && (isInside(u) || !isInside(pickedBy[u]))) return;
      }
    }
    for (const v of crown) {
      taken.push(v);
      isGone[v] = 1;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) isGone[neighbours[at]] = 1;
    }
  };

  tryGroup([...pick.keys()].filter((v) => pick[v] === UNMATCHED));
  const order = yield* sinksFirst(graph, pick);
  yield* inRanges(vertexCount, WORK_PER_ENTRY * (vertexCount + 2 * neighbours.length), (from, to) => {
    for (let i = from; i < to; i++) if (groupOf[order[i]] === 0) tryGroup([order[i]]);
  });
  return taken;
}

/** A vertex leads to those that picked its neighbours. In this order, each search finds one strong component. */
function* sinksFirst({ vertexCount, offsets, neighbours }: Adjacency, pick: Int32Array): Steps<Uint32Array> {
  const order = new Uint32Array(vertexCount);
  const isSeen = new Uint8Array(vertexCount);
  const next = offsets.slice();
  const path: number[] = [];
  const meter = new Meter();
  // Kosaraju's first pass: a depth-first search against the arrows, listed from the last to finish.
  for (let root = 0, unfinished = vertexCount; root < vertexCount; root++) {
    if (isSeen[root] === 0) path.push(root);
    while (path.length > 0) {
      const v = path[path.length - 1];
      const picked = pick[v];
      isSeen[v] = 1;
      if (picked === UNMATCHED || next[picked] === offsets[picked + 1]) {
        order[--unfinished] = v;
        path.pop();
        if (meter.isDue) yield meter.take();
        continue;
      }
      meter.work += WORK_PER_ENTRY;
      const u = neighbours[next[picked]++];
      if (isSeen[u] === 0) path.push(u);
    }
  }
  yield meter.take();
  return order;
}

/** In each phase, a breadth-first forest grows from the vertices without a pick, and each tree may augment once. */
function* match({ vertexCount, offsets, neighbours }: Adjacency): Steps<Matching> {
  const pick = new Int32Array(vertexCount).fill(UNMATCHED);
  const pickedBy = pick.slice();
  const reachedFrom = new Int32Array(vertexCount);
  const rootOf = new Uint32Array(vertexCount);
  const queue = new Uint32Array(vertexCount);

  const meter = new Meter();

  const augment = (end: number): void => {
    for (let u = end; u !== UNMATCHED; ) {
      const v = reachedFrom[u];
      pickedBy[u] = v;
      const released = pick[v];
      pick[v] = u;
      u = released;
    }
  };

  for (let phase = 0, grew = true; grew && phase < MOST_PHASES; phase++) {
    grew = false;
    reachedFrom.fill(UNMATCHED);
    meter.work += vertexCount;
    let queued = 0;
    for (let v = 0; v < vertexCount; v++) if (pick[v] === UNMATCHED) queue[queued++] = rootOf[v] = v;
    for (let i = 0; i < queued; i++) {
      if (meter.isDue) yield meter.take();
      const v = queue[i];
      meter.work += WORK_PER_ENTRY * (1 + offsets[v + 1] - offsets[v]);
      for (let at = offsets[v]; at < offsets[v + 1] && pick[rootOf[v]] === UNMATCHED; at++) {
        const u = neighbours[at];
        if (reachedFrom[u] !== UNMATCHED || (phase === 0 && pickedBy[u] !== UNMATCHED)) continue;
        reachedFrom[u] = v;
        if (pickedBy[u] === UNMATCHED) {
          augment(u);
          grew = true;
        } else {
          rootOf[pickedBy[u]] = rootOf[v];
          queue[queued++] = pickedBy[u];
        }
      }
    }
  }
  yield meter.take();
  return { pick, pickedBy };
}
