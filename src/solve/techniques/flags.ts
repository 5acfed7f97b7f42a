// The searches on conflicts hold a set as a flag for each vertex, and a view holds it as a list.
import type { Adjacency } from '../../graph/graph';

export function flagsOf({ vertexCount }: Adjacency, members: readonly number[]): Uint8Array {
  const flags = new Uint8Array(vertexCount);
  for (const v of members) flags[v] = 1;
  return flags;
}

export function membersOf(flags: Uint8Array): number[] {
  const members: number[] = [];
  for (let v = 0; v < flags.length; v++) if (flags[v] !== 0) members.push(v);
  return members;
}
