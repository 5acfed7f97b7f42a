// Every answer passes through here before it is shown. The solvers share none of this code.
import { type Adjacency, degree, hasEdge, neighboursOf } from '../graph/graph';

/** Testing a pair costs about as much as making room for this many vertices. */
const VERTICES_PER_PAIR = 50;

/** Two members that are equal or not joined; under `complement`, two that are equal or joined. */
export function findFault(
  graph: Adjacency,
  members: readonly number[],
  complement = false,
): [number, number] | undefined {
  // A list may hold thousands of small sets, and each must not cost time for the whole graph.
  if (VERTICES_PER_PAIR * members.length ** 2 < graph.vertexCount) {
    for (const [i, v] of members.entries()) {
      const other = members.find((u, j) => j !== i && (u === v || hasEdge(graph, v, u) === complement));
      if (other !== undefined) return [v, other];
    }
    return undefined;
  }
  const isMember = new Uint8Array(graph.vertexCount);
  for (const v of members) {
    if (isMember[v] !== 0) return [v, v];
    isMember[v] = 1;
  }
  const expected = complement ? 0 : members.length - 1;
  for (const v of members) {
    const row = graph.neighbours.subarray(graph.offsets[v], graph.offsets[v + 1]);
    let joined = 0;
    for (let i = 0; i < row.length; i++) joined += isMember[row[i]];
    if (joined === expected) continue;
    const adjacent = new Set(row);
    return [v, members.find((u) => u !== v && adjacent.has(u) === complement) ?? v];
  }
  return undefined;
}

/** A vertex that could join the clique (or the independent set), if it is not maximal. */
export function findExtension(graph: Adjacency, members: readonly number[], complement = false): number | undefined {
  if (!complement && members.length > 0) {
    const fewest = members.reduce((a, b) => (degree(graph, b) < degree(graph, a) ? b : a));
    return neighboursOf(graph, fewest).find((v) => members.every((member) => hasEdge(graph, member, v)));
  }
  const joined = new Int32Array(graph.vertexCount);
  for (const v of members) {
    for (let at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) joined[graph.neighbours[at]]++;
  }
  for (const v of members) joined[v] = -1;
  const found = joined.indexOf(0);
  return found < 0 ? undefined : found;
}
