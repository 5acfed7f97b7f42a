// Finds a few vertices whose removal cuts a graph into large pieces. By Menger's theorem, the fewest vertices that part
// two regions are as many as the disjoint paths between them, and those are found one by one as in a maximum flow.
import { type Adjacency, degree, neighboursOf } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import type { Steps } from '../../graph/steps';

/** Two random regions lie on different sides of an even cut half of the time. */
const TRIES = 8;
/** Regions are this large, so that a cut cannot merely go round one. A smaller piece would not repay a split. */
const LEAST_REGION = 24;
const REGION_SHARE = 0.05;
/** A region does not grow through a vertex of this many times the mean degree, which would lead everywhere. */
const HUB_DEGREE = 3;
const WORK_PER_ENTRY = 5;
const NONE = -1;
const SOURCE = -2;

/** A separator of at most `most` vertices, or nothing if none turns up. */
export function* findSeparator(graph: Adjacency, most: number): Steps<number[] | undefined> {
  const random = seededRandom(1);
  const size = Math.max(LEAST_REGION, REGION_SHARE * graph.vertexCount);
  for (let tries = 0; tries < TRIES; tries++) {
    const [from, to] = [0, 1].map(() => regionAround(graph, Math.floor(random() * graph.vertexCount), size));
    if (Math.min(from.size, to.size) < size) continue;
    const feeders = new Int32Array(graph.vertexCount).fill(NONE);
    for (let paths = 0; paths <= most; paths++) {
      const cut = addPath(graph, feeders, from, to);
      yield WORK_PER_ENTRY * (graph.vertexCount + 2 * graph.edgeCount);
      if (cut) return cut;
    }
  }
  return undefined;
}

function regionAround(graph: Adjacency, centre: number, size: number): Set<number> {
  const region = new Set([centre]);
  for (const v of region) {
    if (degree(graph, v) * graph.vertexCount > HUB_DEGREE * 2 * graph.edgeCount) continue;
    for (const u of neighboursOf(graph, v)) if (region.add(u).size >= size) return region;
  }
  return region;
}

/**
 * Adds a path to those that `feeders` records by each vertex's predecessor. If there is none, returns the vertices that
 * block the way. Each vertex v is two nodes, its way in at 2v and its way out at 2v + 1, with room for one path between.
 */
function addPath(graph: Adjacency, feeders: Int32Array, from: Set<number>, to: Set<number>): number[] | undefined {
  const cameFrom = new Int32Array(2 * graph.vertexCount).fill(NONE);
  const queue: number[] = [];
  const reach = (node: number, before: number): void => {
    if (cameFrom[node] !== NONE) return;
    cameFrom[node] = before;
    queue.push(node);
  };
  for (const v of from) reach(2 * v, SOURCE);
  for (const node of queue) {
    const v = node >> 1;
    if (node % 2 === 0) {
      if (feeders[v] !== SOURCE) reach(2 * (feeders[v] === NONE ? v : feeders[v]) + 1, node);
    } else if (to.has(v)) {
      for (let at = node; at !== SOURCE; at = cameFrom[at]) {
        // A step from a vertex's way out back to its way in takes it off its path.
        const before = cameFrom[at] === SOURCE ? SOURCE : cameFrom[at] >> 1;
        if (at % 2 === 0) feeders[at >> 1] = before === at >> 1 ? NONE : before;
      }
      return undefined;
    } else {
      for (const u of neighboursOf(graph, v)) reach(2 * u, node);
      if (feeders[v] !== NONE) reach(2 * v, node);
    }
  }
  return queue.filter((node) => node % 2 === 0 && cameFrom[node + 1] === NONE).map((node) => node >> 1);
}
