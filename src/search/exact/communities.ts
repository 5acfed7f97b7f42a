// An upper bound from dividing the vertices into groups: a clique is no better than the best cliques of the groups put
// together. The bound is tight when nearly all non-edges lie inside the groups, so the groups are the communities of
// the complement, found by the first phase of the Louvain method (Blondel and others, 2008).
import { type Adjacency, degree, worth } from '../../graph/graph';
import { type Random, seededRandom } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import type { Kernel } from './kernel';

const MOST_SWEEPS = 20;
const WORK_PER_ENTRY = 15;
const WORK_PER_GROUP = 3_000_000;

/** Gives each group a short search of its own. It changes the kernel's floor, and needs its stack empty. */
export function* boundByGroups(kernel: Kernel, groups: readonly (readonly number[])[]): Steps<number> {
  let bound = 0;
  for (const vertices of groups) {
    const { clique, isProved } = kernel.bestAmong(vertices, WORK_PER_GROUP);
    bound += isProved ? worth(kernel.graph, clique) : kernel.bound(vertices);
    yield 0;
  }
  return bound;
}

/** Groups of vertices with many edges inside and few between, by moving single vertices to raise the modularity. */
export function* communitiesOf(graph: Adjacency, seed: number): Steps<number[][]> {
  const random = seededRandom(seed);
  const group = Uint32Array.from({ length: graph.vertexCount }, (_, v) => v);
  const groupDegree = group.map((v) => degree(graph, v));
  for (let sweep = 0; sweep < MOST_SWEEPS && moveVertices(graph, group, groupDegree, random); sweep++)
    yield WORK_PER_ENTRY * 2 * graph.edgeCount;
  const groups: number[][] = Array.from(group, () => []);
  for (let v = 0; v < graph.vertexCount; v++) groups[group[v]].push(v);
  return groups.filter((members) => members.length > 0);
}

/** Moves each vertex to its best group, and returns whether any moved. */
function moveVertices(graph: Adjacency, group: Uint32Array, groupDegree: Uint32Array, random: Random): boolean {
  const { vertexCount, edgeCount, offsets, neighbours } = graph;
  const links = new Uint32Array(vertexCount);
  let hasMoved = false;
  for (let v = 0; v < vertexCount; v++) {
    const before = group[v];
    const expected = degree(graph, v) / (2 * edgeCount);
    for (let at = offsets[v]; at < offsets[v + 1]; at++) links[group[neighbours[at]]]++;
    groupDegree[before] -= degree(graph, v);
    let best = links[before] - groupDegree[before] * expected;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const target = group[neighbours[at]];
      if (links[target] === 0) continue;
      // The noise breaks ties at random, which lets groups grow from single vertices.
      const gain = links[target] - groupDegree[target] * expected + (random() - 0.5) / 2;
      links[target] = 0;
      if (gain <= best) continue;
      best = gain;
      group[v] = target;
    }
    groupDegree[group[v]] += degree(graph, v);
    hasMoved ||= group[v] !== before;
  }
  return hasMoved;
}
