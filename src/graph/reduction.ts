// A reduction restates the search for a best set in one graph as the same search in a smaller one. It is plain data,
// so a checkpoint can store it, and needs nothing of the rules that made it.
import type { Adjacency } from './graph';

export interface Reduction {
  /** Has weights, perhaps changed, exactly when the original has. */
  readonly reduced: Adjacency;
  /** What a set of the reduced graph gains in size or weight when it is lifted. */
  readonly offset: number;
  /** The original's vertex behind each of the reduced graph's. Without this they are the same. */
  readonly origins?: Uint32Array;
  /**
   * Records, to be applied from the last to the first. Each is some vertices of the original, then one more, then the
   * number of the former. It puts that one in the set exactly if none of the former is in it. Any rule of logic can be
   * written with such records.
   */
  readonly lifting: Uint32Array;
}

const NO_RECORDS = new Uint32Array();

export function unreduced(graph: Adjacency): Reduction {
  return { reduced: graph, offset: 0, lifting: NO_RECORDS };
}

export function originOf({ origins }: Pick<Reduction, 'origins'>, vertex: number): number {
  return origins ? origins[vertex] : vertex;
}

/** The records that put all of `vertices` in the set. */
export function taking(vertices: readonly number[]): Uint32Array {
  return Uint32Array.from(vertices.flatMap((vertex) => [vertex, 0]));
}

/** Turns a set of the reduced graph into one of the original, which has `vertexCount` vertices. It ascends. */
export function lift(reduction: Omit<Reduction, 'reduced'>, set: readonly number[], vertexCount: number): number[] {
  const { lifting } = reduction;
  if (lifting.length === 0) return set.map((vertex) => originOf(reduction, vertex)).sort((a, b) => a - b);
  const isMember = new Uint8Array(vertexCount);
  for (const vertex of set) isMember[originOf(reduction, vertex)] = 1;
  for (let at = lifting.length; at > 0; ) {
    const length = lifting[--at];
    const vertex = lifting[--at];
    let isBlocked = 0;
    for (let i = 0; i < length; i++) isBlocked |= isMember[lifting[--at]];
    isMember[vertex] = 1 - isBlocked;
  }
  const members: number[] = [];
  for (let v = 0; v < vertexCount; v++) if (isMember[v] !== 0) members.push(v);
  return members;
}

/** The one reduction that does `first`, and then `second` to what that leaves. */
export function chained(first: Reduction, second: Reduction): Reduction {
  const lifting = new Uint32Array(first.lifting.length + second.lifting.length);
  lifting.set(first.lifting);
  lifting.set(second.lifting, first.lifting.length);
  const { origins } = first;
  for (let at = lifting.length; origins && at > first.lifting.length; ) {
    for (let left = lifting[--at] + 1; left > 0; left--) lifting[--at] = origins[lifting[at]];
  }
  return {
    reduced: second.reduced,
    offset: first.offset + second.offset,
    origins: origins && second.origins ? second.origins.map((vertex) => origins[vertex]) : (second.origins ?? origins),
    lifting,
  };
}
