// An upper bound from dividing the vertices into groups: a clique is no better than the best cliques of the groups put
// together. The bound is tight when nearly all non-edges lie inside the groups, so the groups are the communities of
// the complement, found by the Louvain method (Blondel and others, 2008).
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

/** Groups of vertices with many edges inside and few between. Single vertices move first, and then whole groups. */
export function* communitiesOf(graph: Adjacency, seed: number): Steps<number[][]> {
  const random = seededRandom(seed);
  const groupOf = Uint32Array.from({ length: graph.vertexCount }, (_, v) => v);
  const singles = Array.from(groupOf, (v) => [v]);
  let groups = singles;
  for (let before = Number.POSITIVE_INFINITY; groups.length < before; ) {
    before = groups.length;
    yield* settle(graph, groups, groupOf, random);
    // A vertex that joined the wrong group early on can leave it once the groups have merged.
    if (groups !== singles) yield* settle(graph, singles, groupOf, random);
    groups = singles.map(() => []);
    for (let v = 0; v < graph.vertexCount; v++) groups[groupOf[v]].push(v);
    groups = groups.filter((members) => members.length > 0);
  }
  return groups;
}

/** Moves each unit, a list of vertices of one group, to the group where it adds most modularity, until none moves. */
function* settle(graph: Adjacency, units: readonly number[][], groupOf: Uint32Array, random: Random): Steps<void> {
  const { vertexCount, edgeCount, offsets, neighbours } = graph;
  const [links, groupDegree] = [new Uint32Array(vertexCount), new Uint32Array(vertexCount)];
  for (let v = 0; v < vertexCount; v++) groupDegree[groupOf[v]] += degree(graph, v);
  const move = (unit: readonly number[]): boolean => {
    const before = groupOf[unit[0]];
    const near: number[] = [];
    let ownDegree = 0;
    // The unit first leaves its group, so that its own edges link it to none.
    for (const v of unit) groupOf[v] = vertexCount;
    for (const v of unit) {
      ownDegree += degree(graph, v);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const group = groupOf[neighbours[at]];
        if (group < vertexCount && links[group]++ === 0) near.push(group);
      }
    }
    groupDegree[before] -= ownDegree;
    const expected = ownDegree / (2 * edgeCount);
    let [home, best] = [before, links[before] - groupDegree[before] * expected];
    for (const group of near) {
      // The noise breaks ties at random, which lets groups grow from single vertices.
      const gain = links[group] - groupDegree[group] * expected + (random() - 0.5) / 2;
      links[group] = 0;
      if (gain <= best) continue;
      best = gain;
      home = group;
    }
    groupDegree[home] += ownDegree;
    for (const v of unit) groupOf[v] = home;
    return home !== before;
  };
  for (let sweep = 0, hasMoved = true; hasMoved && sweep < MOST_SWEEPS; sweep++) {
    hasMoved = units.filter(move).length > 0;
    yield WORK_PER_ENTRY * 2 * edgeCount;
  }
}
