// Builds the Nisan game of a graph, in which an extra strategy earns as much as a clique of k vertices.

import { InputError } from '../../base/inputError';
import { type Adjacency, neighboursOf } from '../../graph/graph';

const MOST_VERTICES = 4096;

/** The generalised Nisan-Bomze matrix C⁺ (§4.1), unshifted. Strategy 0 comes first, and vertex v is strategy v + 1. */
export function nisanPayoffs(graph: Adjacency, k: number, diagonal: number): number[][] {
  const { vertexCount } = graph;
  if (!Number.isSafeInteger(k) || k < 2) throw new InputError('k must be a whole number, 2 or more');
  if (!(Number.isFinite(diagonal) && diagonal > 0 && diagonal < 1)) {
    throw new InputError('the diagonal must be a number strictly between 0 and 1');
  }
  if (vertexCount > MOST_VERTICES) {
    throw new InputError(`the Nisan game is dense, so it takes at most ${MOST_VERTICES} vertices, not ${vertexCount}`);
  }
  const cliquePotential = 1 - (1 - diagonal) / k;
  const rowOf = (value: number): number[] => new Array<number>(vertexCount + 1).fill(value);
  const payoffs = [rowOf(cliquePotential)];
  for (let v = 0; v < vertexCount; v++) {
    const row = rowOf(0);
    for (const u of neighboursOf(graph, v)) row[u + 1] = 1;
    row[0] = cliquePotential;
    row[v + 1] = diagonal;
    payoffs.push(row);
  }
  return payoffs;
}
