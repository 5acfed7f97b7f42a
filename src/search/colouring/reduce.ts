// Removes the vertices that can always be coloured last. One with fewer neighbours than there are colours finds a colour
// free. One whose neighbours are all neighbours of another vertex is *dominated*, and can take that one's colour.
import { type Adjacency, degree, hasEdge } from '../../graph/graph';
import { Meter, runToEnd, type Steps } from '../../graph/steps';
import { SubgraphCutter } from '../../graph/subgraph';

/** The search for dominated vertices ends after this much work, and this much more for each edge. */
export const DOMINATION_WORK = { first: 100_000_000, perEdge: 200 };
const WORK_PER_LOOKUP = 25;

export interface Rules {
  readonly lowDegree: boolean;
  readonly dominatedVertices: boolean;
}

export interface Reduced {
  readonly graph: Adjacency;
  /** The whole graph's vertex for each of these, ascending. */
  readonly vertices: Uint32Array;
  /** Extends a colouring to the whole graph, with no more colours than it has or than the reduction was made for. */
  lift(colours: Uint32Array): Uint32Array;
}

export function* reduceForColours(graph: Adjacency, count: number, rules: Rules): Steps<Reduced> {
  const { vertexCount, edgeCount, offsets, neighbours } = graph;
  const all = new Uint32Array(vertexCount).map((_, v) => v);
  const degrees = all.map((v) => degree(graph, v));
  const [isRemoved, isWaiting] = [new Uint8Array(vertexCount), new Uint8Array(vertexCount)];
  const removed: number[] = [];
  const waiting: number[] = [];
  const meter = new Meter();
  const remove = (v: number): void => {
    isRemoved[v] = 1;
    removed.push(v);
  };
  const wait = (v: number): void => {
    isWaiting[v] = 1;
    waiting.push(v);
  };
  const isLow = (v: number): boolean => rules.lowDegree && degrees[v] < count;
  const markedBy = new Int32Array(vertexCount).fill(-1);
  const own: number[] = [];
  const isDominated = (v: number): boolean => {
    own.length = 0;
    let fewest = -1;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = neighbours[at];
      if (isRemoved[u]) continue;
      markedBy[u] = v;
      own.push(u);
      if (fewest < 0 || degree(graph, u) < degree(graph, fewest)) fewest = u;
    }
    if (fewest < 0) return false;
    meter.work += 5 * (degree(graph, v) + degree(graph, fewest));
    for (let at = offsets[fewest]; at < offsets[fewest + 1]; at++) {
      const other = neighbours[at];
      if (other === v || isRemoved[other] || markedBy[other] === v || degrees[other] < own.length) continue;
      let shared = 0;
      while (shared < own.length && hasEdge(graph, other, own[shared])) shared++;
      meter.work += WORK_PER_LOOKUP * (shared + 1);
      if (shared === own.length) return true;
      // The neighbour that this one lacks is likely to rule out the next one too.
      [own[0], own[shared]] = [own[shared], own[0]];
    }
    return false;
  };

  for (let v = 0; v < vertexCount; v++) {
    if (isLow(v)) remove(v);
    else wait(v);
  }
  const mostWork = rules.dominatedVertices ? DOMINATION_WORK.first + DOMINATION_WORK.perEdge * edgeCount : 0;
  for (let [peeled, tried] = [0, 0]; ; ) {
    if (meter.isDue) yield meter.take();
    if (peeled < removed.length) {
      const v = removed[peeled++];
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = neighbours[at];
        if (isRemoved[u]) continue;
        degrees[u]--;
        if (isLow(u)) remove(u);
        else if (!isWaiting[u]) wait(u);
      }
      meter.work += 20 + 8 * degree(graph, v);
    } else if (tried < waiting.length && meter.total < mostWork) {
      const v = waiting[tried++];
      isWaiting[v] = 0;
      if (!isRemoved[v] && isDominated(v)) remove(v);
    } else break;
  }
  yield meter.take();

  const vertices = all.filter((v) => !isRemoved[v]);
  const lift = (colours: Uint32Array): Uint32Array => {
    const whole = new Uint32Array(vertexCount);
    for (let i = 0; i < vertices.length; i++) whole[vertices[i]] = colours[i];
    return runToEnd(fitFirst(graph, whole, removed.toReversed()));
  };
  const rest = removed.length === 0 ? graph : yield* new SubgraphCutter(graph).amongInSteps(vertices);
  return { graph: rest, vertices, lift };
}

/** Gives each of `order` the first colour that none of its neighbours has. */
function* fitFirst(graph: Adjacency, colours: Uint32Array, order: Iterable<number>): Steps<Uint32Array> {
  const { vertexCount, offsets, neighbours } = graph;
  const blockedFor = new Int32Array(vertexCount + 2).fill(-1);
  const meter = new Meter();
  for (const v of order) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) blockedFor[colours[neighbours[at]]] = v;
    for (colours[v] = 1; blockedFor[colours[v]] === v; ) colours[v]++;
    meter.work += 30 + 8 * degree(graph, v);
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
  return colours;
}
