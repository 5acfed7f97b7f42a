// The two forms of a partition: the part of each vertex, and the members of each part.
import type { Parts } from '../search/colouring/dsatur';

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

/** Numbers the parts from 1 without gaps. A vertex without a part keeps its 0. */
export function renumbered(given: Uint32Array): Parts {
  const numbers = new Map([[0, 0]]);
  const partOf = new Uint32Array(given.length);
  for (let v = 0; v < given.length; v++) {
    if (!numbers.has(given[v])) numbers.set(given[v], numbers.size);
    partOf[v] = numbers.get(given[v]) as number;
  }
  return { partOf, count: numbers.size - 1 };
}
