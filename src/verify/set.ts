// Checks whether a set of vertices is a clique, and whether it is maximal. Like all of this folder, it shares no code
// with the solvers, so a fault in one of them cannot hide here too.

import { InputError } from '../base/inputError';
import { type Graph, worth } from '../graph/graph';
import { labelOf, refuseSharedName, vertexFinder } from '../graph/labels';
import { findExtension, findFault } from './cliqueCheck';

export interface VerifyOptions {
  /** Check for an independent set: a clique of the complement. */
  readonly complement?: boolean;
}

/** What `ariadne verify --json` prints, and what the library's `verify` returns. */
export interface Verification {
  readonly schema: 1;
  /** Whether the set is a clique; with `complement`, an independent set. */
  readonly valid: boolean;
  /** Whether it is valid and no other vertex can join it. That does not make it maximum. */
  readonly maximal: boolean;
  readonly size: number;
  /** If it is valid and the graph has vertex weights: their sum. */
  readonly weight?: number;
  /** If it is not valid: two members with no edge between them; with `complement`, two with one. */
  readonly conflict?: readonly [string, string];
  /** If it is not valid: a label that names no vertex of the graph. */
  readonly unknownVertex?: string;
  /** If it is valid but not maximal: a vertex that can join it. */
  readonly extendedBy?: string;
}

/**
 * Checks a set of vertices, given by label or by name. A vertex that is repeated is refused.
 * @internal
 */
export function verify(graph: Graph, labels: readonly string[], { complement }: VerifyOptions = {}): Verification {
  const found = labels.map(vertexFinder(graph));
  const seen = new Set<string | number>();
  const repeated = labels.find((label, i) => seen.size === seen.add(found[i] ?? label).size);
  if (repeated !== undefined) throw new InputError(`vertex ${JSON.stringify(repeated)} is listed twice`);
  const size = labels.length;
  const members = found.filter((vertex) => vertex !== undefined);
  if (members.length < size) {
    const unknownVertex = labels[found.indexOf(undefined)];
    refuseSharedName(graph, unknownVertex);
    return { schema: 1, valid: false, maximal: false, size, unknownVertex };
  }
  const fault = findFault(graph, members, complement);
  if (fault) {
    const conflict = [labelOf(graph, fault[0]), labelOf(graph, fault[1])] as const;
    return { schema: 1, valid: false, maximal: false, size, conflict };
  }
  const extension = findExtension(graph, members, complement);
  const valid = { schema: 1, valid: true, maximal: extension === undefined, size } as const;
  const weighed = graph.weights ? { ...valid, weight: worth(graph, members) } : valid;
  return extension === undefined ? weighed : { ...weighed, extendedBy: labelOf(graph, extension) };
}

/**
 * One or two sentences, such as "A clique of 3 vertices. It is not maximal: 7 can join it". Labels are not escaped.
 * @internal
 */
export function describeVerification(verification: Verification, { complement }: VerifyOptions = {}): string {
  const { size, weight, conflict, unknownVertex, extendedBy } = verification;
  const denial = complement ? 'Not an independent set' : 'Not a clique';
  if (unknownVertex !== undefined) return `${denial}: the graph has no vertex ${unknownVertex}`;
  if (conflict) return `${denial}: there is ${complement ? 'an' : 'no'} edge between ${conflict.join(' and ')}`;
  const weighing = weight === undefined ? '' : ` and weight ${Number(weight.toPrecision(15))}`;
  const what = `${complement ? 'An independent set' : 'A clique'} of ${size} ${size === 1 ? 'vertex' : 'vertices'}${weighing}`;
  return extendedBy === undefined
    ? `${what}. It is maximal: no other vertex can join it`
    : `${what}. It is not maximal: ${extendedBy} can join it`;
}
