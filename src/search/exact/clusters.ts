// However the vertices are divided, a clique is no better than the best cliques of the parts put together. The bound
// is tight when nearly all non-edges lie inside the parts, and exact when all do.
import { type Adjacency, neighboursOf, worth } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import type { Kernel } from './kernel';
import type { Steps } from './subproblem';

const MOST_SWEEPS = 20;
const WORK_PER_PART = 3_000_000;

export interface SolvedPart {
  readonly vertices: readonly number[];
  readonly clique: readonly number[];
  readonly isProved: boolean;
  readonly bound: number;
}

/** Gives each part a short search of its own. It changes the kernel's floor, and needs its stack empty. */
export function* solveApart(kernel: Kernel, parts: readonly (readonly number[])[]): Steps<SolvedPart[]> {
  const solved: SolvedPart[] = [];
  for (const vertices of parts) {
    const { clique, isProved } = kernel.bestAmong(vertices, WORK_PER_PART);
    solved.push({ vertices, clique, isProved, bound: isProved ? worth(kernel.graph, clique) : kernel.bound(vertices) });
    yield;
  }
  return solved;
}

/** Groups of vertices with many edges inside and few between, by moving single vertices to raise the modularity. */
export function* communitiesOf(graph: Adjacency, seed: number): Steps<number[][]> {
  const { vertexCount, edgeCount } = graph;
  const random = seededRandom(seed);
  const group = Uint32Array.from({ length: vertexCount }, (_, v) => v);
  const groupDegree = Float64Array.from(group, (v) => neighboursOf(graph, v).length);
  const links = new Uint32Array(vertexCount);
  for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++) {
    moved = false;
    for (let v = 0; v < vertexCount; v++) {
      const row = neighboursOf(graph, v);
      for (const u of row) links[group[u]]++;
      const before = group[v];
      groupDegree[before] -= row.length;
      const gain = (target: number): number => links[target] - (groupDegree[target] * row.length) / (2 * edgeCount);
      let best = gain(before);
      for (const u of row) {
        // The noise breaks ties at random, which lets groups grow from single vertices.
        const score = gain(group[u]) + (random() - 0.5) / 2;
        if (score <= best) continue;
        best = score;
        group[v] = group[u];
      }
      for (const u of row) links[group[u]] = 0;
      groupDegree[group[v]] += row.length;
      moved ||= group[v] !== before;
    }
    yield;
  }
  const groups: number[][] = Array.from(group, () => []);
  for (let v = 0; v < vertexCount; v++) groups[group[v]].push(v);
  return groups.filter((members) => members.length > 0);
}
