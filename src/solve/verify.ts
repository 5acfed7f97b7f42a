import { findExtension, findFault } from '../graph/cliqueCheck';
import type { Graph } from '../graph/graph';
import { InputError } from '../graph/inputError';
import { labelOf, vertexFinder } from '../graph/labels';
import type { Verification, VerifyOptions } from './verification';

/** Checks a set of vertices, given by label. A label that is unknown or repeated is refused. */
export function verify(graph: Graph, labels: readonly string[], { complement }: VerifyOptions = {}): Verification {
  const members = verticesNamed(graph, labels);
  const size = members.length;
  const fault = findFault(graph, members, complement);
  if (fault) {
    const conflict = [labelOf(graph, fault[0]), labelOf(graph, fault[1])] as const;
    return { schema: 1, valid: false, maximal: false, size, conflict };
  }
  const extension = findExtension(graph, members, complement);
  if (extension === undefined) return { schema: 1, valid: true, maximal: true, size };
  return { schema: 1, valid: true, maximal: false, size, extendedBy: labelOf(graph, extension) };
}

/** One or two sentences, such as "A clique of 3 vertices. It is not maximal: 7 can join it". Labels are not escaped. */
export function describeVerification(verification: Verification, { complement }: VerifyOptions = {}): string {
  const { size, conflict, extendedBy } = verification;
  if (conflict) {
    const pair = `${conflict[0]} and ${conflict[1]}`;
    return complement ? `Not an independent set: an edge joins ${pair}` : `Not a clique: no edge joins ${pair}`;
  }
  const what = `${complement ? 'An independent set' : 'A clique'} of ${size} ${size === 1 ? 'vertex' : 'vertices'}`;
  return extendedBy === undefined
    ? `${what}. It is maximal: no other vertex can join it`
    : `${what}. It is not maximal: ${extendedBy} can join it`;
}

function verticesNamed(graph: Graph, labels: readonly string[]): number[] {
  const find = vertexFinder(graph);
  const members = new Set<number>();
  for (const label of labels) {
    const vertex = find(label);
    if (vertex === undefined) throw new InputError(`the graph has no vertex ${JSON.stringify(label)}`);
    if (members.has(vertex)) throw new InputError(`vertex ${JSON.stringify(label)} is listed twice`);
    members.add(vertex);
  }
  return [...members];
}
