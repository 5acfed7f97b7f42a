// The two forms of a partition: the part of each vertex, and the members of each part.
import type { Parts } from '../search/colouring/dsatur';

export function membersOf(parts: Parts): number[][] {
  return listed(parts, (vertex) => vertex);
}

/** What `describe` makes of the members of each part. Each list is made at its full length, which spares much garbage. */
export function listed<Item>(parts: Parts, describe: (vertex: number) => Item): Item[][] {
  const { partOf, count } = parts;
  const ends = sizesOf(parts);
  for (let part = 1; part <= count; part++) ends[part] += ends[part - 1];
  const [starts, order] = [ends.slice(), new Uint32Array(partOf.length)];
  for (let vertex = partOf.length - 1; vertex >= 0; vertex--) order[--starts[partOf[vertex]]] = vertex;
  const lists = new Array<Item[]>(count);
  for (let part = 1; part <= count; part++) {
    const members = new Array<Item>(ends[part] - starts[part]);
    for (let i = 0; i < members.length; i++) members[i] = describe(order[starts[part] + i]);
    lists[part - 1] = members;
  }
  return lists;
}

export function partsOf(members: readonly (readonly number[])[], vertexCount: number): Parts {
  const partOf = new Uint32Array(vertexCount);
  for (const [index, part] of members.entries()) for (const vertex of part) partOf[vertex] = index + 1;
  return { partOf, count: members.length };
}

/** Numbers the parts from 1 without gaps. A vertex without a part keeps its 0. */
export function renumbered(given: Uint32Array): Parts {
  let [highest, count] = [0, 0];
  for (let v = 0; v < given.length; v++) highest = Math.max(highest, given[v]);
  // A component takes its numbers from the whole graph, and must not need room for them all.
  const sparse =
    highest > 2 * given.length ? new Map([...new Set([0, ...given])].map((part, at) => [part, at])) : undefined;
  if (sparse) return { partOf: given.map((part) => sparse.get(part) ?? 0), count: sparse.size - 1 };
  const [numbers, partOf] = [new Uint32Array(highest + 1), new Uint32Array(given.length)];
  for (let v = 0; v < given.length; v++) {
    if (given[v] !== 0) numbers[given[v]] ||= ++count;
    partOf[v] = numbers[given[v]];
  }
  return { partOf, count };
}

/** Numbers the parts from the largest down, and equal ones as they were. It counts, since there may be a million. */
export function largestFirst({ partOf, count }: Parts): Parts {
  const sizes = sizesOf({ partOf, count });
  const before = new Uint32Array(partOf.length + 1);
  for (let part = 1; part <= count; part++) before[sizes[part] - 1]++;
  for (let size = partOf.length - 1; size >= 0; size--) before[size] += before[size + 1];
  const numbers = sizes.map((size, part) => (part === 0 ? 0 : ++before[size]));
  return { partOf: partOf.map((part) => numbers[part]), count };
}

function sizesOf({ partOf, count }: Parts): Uint32Array {
  const sizes = new Uint32Array(count + 1);
  for (let vertex = 0; vertex < partOf.length; vertex++) sizes[partOf[vertex]]++;
  return sizes;
}
