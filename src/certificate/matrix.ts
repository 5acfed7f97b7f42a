// A small graph as a table with one byte for each pair, in which the second search does nearly all of its work.
import { type Adjacency, degree, hasEdge } from '../graph/graph';

/** A binary search in a row costs about as much as reading this many of its entries. */
const LOOK_UP_COST = 16;

export interface Matrix {
  readonly size: number;
  /** The entry at `size * v + u` is 1 if the two may stand in one set, and 0 if not, or if they are the same. */
  readonly joined: Uint8Array;
  /** The input's vertex for each vertex here. */
  readonly ids: readonly number[];
  readonly weights?: readonly number[];
}

/** Returns a function that cuts matrices out of `graph`, or out of its complement. */
export function matrixCutter(graph: Adjacency, complement: boolean): (ids: readonly number[]) => Matrix {
  const { offsets, neighbours, weights } = graph;
  const indexOf = new Int32Array(graph.vertexCount).fill(-1);
  const [withEdge, without] = complement ? [0, 1] : [1, 0];
  return (ids) => {
    const size = ids.length;
    const joined = new Uint8Array(size * size).fill(without);
    for (let v = 0; v < size; v++) indexOf[ids[v]] = v;
    for (let v = 0; v < size; v++) {
      joined[size * v + v] = 0;
      if (degree(graph, ids[v]) > LOOK_UP_COST * size) {
        for (let u = 0; u < size; u++) if (hasEdge(graph, ids[v], ids[u])) joined[size * v + u] = withEdge;
      } else {
        for (let at = offsets[ids[v]]; at < offsets[ids[v] + 1]; at++) {
          if (indexOf[neighbours[at]] >= 0) joined[size * v + indexOf[neighbours[at]]] = withEdge;
        }
      }
    }
    for (const id of ids) indexOf[id] = -1;
    return { size, joined, ids, weights: weights && ids.map((id) => weights[id]) };
  };
}
