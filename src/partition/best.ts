// The best partition so far, which all the improvers share.
import type { Adjacency } from '../graph/graph';
import type { Steps } from '../graph/steps';
import { complementInSteps } from '../graph/subgraph';
import type { Parts } from '../search/colouring/dsatur';

/** A complement is built if it has no more edges than this, or than the graph. */
const MOST_COMPLEMENT_EDGES = 2_000_000;

export class Best implements Parts {
  partOf: Uint32Array;
  count: number;
  /** The time on `clock` at which there were first so few parts. */
  reachedAt: number;

  constructor(
    readonly graph: Adjacency,
    readonly areCliques: boolean,
    { partOf, count }: Parts,
    private readonly clock = (): number => 0,
  ) {
    [this.partOf, this.count, this.reachedAt] = [partOf, count, clock()];
  }

  /** Takes a partition if it has fewer parts. Their numbers may have gaps. */
  offer(partOf: Uint32Array): void {
    const numbers = new Uint32Array(partOf.length + 1);
    let count = 0;
    const renumbered = partOf.map((part) => {
      numbers[part] ||= ++count;
      return numbers[part];
    });
    if (count < this.count) [this.partOf, this.count, this.reachedAt] = [renumbered, count, this.clock()];
  }

  /** The graph of the pairs that cannot share a part, unless it would be too large. */
  *conflicts(): Steps<Adjacency | undefined> {
    const { vertexCount, edgeCount } = this.graph;
    if (!this.areCliques) return this.graph;
    const fits = (vertexCount * (vertexCount - 1)) / 2 - edgeCount <= Math.max(edgeCount, MOST_COMPLEMENT_EDGES);
    return fits ? yield* complementInSteps(this.graph) : undefined;
  }
}

export function membersOf({ partOf, count }: Parts): number[][] {
  const members = Array.from({ length: count }, (): number[] => []);
  for (let vertex = 0; vertex < partOf.length; vertex++) members[partOf[vertex] - 1].push(vertex);
  return members;
}

export function partsOf(members: readonly (readonly number[])[], vertexCount: number): Parts {
  const partOf = new Uint32Array(vertexCount);
  for (const [index, part] of members.entries()) for (const vertex of part) partOf[vertex] = index + 1;
  return { partOf, count: members.length };
}
