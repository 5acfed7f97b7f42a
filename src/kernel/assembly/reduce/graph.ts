// The graph that the rules shrink. Removed vertices leave the lists of their neighbours only when those are next read.
import { allocate, allocateList } from '../arena';
import { item, real, setItem } from '../bitset';
import { neighbours, offsets, vertexCount, weights } from '../sparseGraph';
import { spareCell } from './lifting';
import { touch } from './queue';

/** A vertex's record. Its fields lie together, since a rule that reads one soon reads the others. */
@unmanaged
export class Vertex {
  weight: f64;
  /** The address of its list, how many entries that has and has room for, and how many of them are not removed. */
  list: usize;
  length: i32;
  capacity: i32;
  degree: i32;
  /** Scratch for the rules. It is current only if it equals the latest `newMark`. */
  mark: i32;
  isRemoved: bool;
  /** More scratch, which goes with the mark. */
  place: u8;
}

const RECORD_BITS = 5;

/** List entries read so far. */
export let reads: i64 = 0;
export let removedCount = 0;
let records: usize = 0;
let marks = 0;

export function allocateRecords(): void {
  records = allocate((vertexCount as usize) << RECORD_BITS);
  reads = 0;
  removedCount = 0;
  marks = 0;
}

export function startGraph(): void {
  for (let v = 0; v < vertexCount; v++) {
    const vertex = at(v);
    vertex.weight = real(weights, v);
    vertex.list = neighbours + ((item(offsets, v) as usize) << 2);
    vertex.degree = item(offsets, v + 1) - item(offsets, v);
    vertex.length = vertex.degree;
    vertex.capacity = vertex.degree;
  }
}

export function at(v: i32): Vertex {
  return changetype<Vertex>(records + ((v as usize) << RECORD_BITS));
}

export function newMark(): i32 {
  return ++marks;
}

/** The neighbour at `index`, which is below the degree. Read them in turn from 0. */
export function neighbour(vertex: Vertex, index: i32): i32 {
  reads++;
  if (vertex.length > vertex.degree) {
    while (at(item(vertex.list, index)).isRemoved) setItem(vertex.list, index, item(vertex.list, --vertex.length));
  }
  return item(vertex.list, index);
}

export function hasEdge(u: i32, v: i32): bool {
  if (at(u).degree > at(v).degree) return hasEdge(v, u);
  for (let i = 0; i < at(u).degree; i++) if (neighbour(at(u), i) === v) return true;
  return false;
}

export function remove(v: i32, sparesCell: bool = true): void {
  const vertex = at(v);
  for (let i = 0; i < vertex.degree; i++) {
    const u = neighbour(vertex, i);
    at(u).degree--;
    touch(u);
  }
  vertex.isRemoved = true;
  removedCount++;
  if (sparesCell) spareCell(v);
}

/** Brings back the number of a removed vertex for a new one, without neighbours. No list may still hold that number. */
export function revive(v: i32, weight: f64): void {
  const vertex = at(v);
  vertex.isRemoved = false;
  vertex.weight = weight;
  vertex.length = vertex.degree = 0;
  removedCount--;
}

/** Rids a list of the removed vertices. */
export function purge(vertex: Vertex): void {
  for (let i = 0; i < vertex.degree; i++) neighbour(vertex, i);
  vertex.length = vertex.degree;
}

/** Removes `merged` and gives its neighbours to `kept`. The two are not joined. */
export function merge(kept: i32, merged: i32): void {
  remove(merged);
  // That has read the whole list, so its first entries are just the neighbours that it had.
  for (let i = 0; i < at(merged).degree; i++) joinIfApart(kept, item(at(merged).list, i));
  touch(kept);
}

export function joinIfApart(u: i32, v: i32): void {
  if (!hasEdge(u, v)) connect(u, v);
}

export function connect(u: i32, v: i32): void {
  append(at(u), v);
  append(at(v), u);
}

function append(vertex: Vertex, v: i32): void {
  if (vertex.length === vertex.capacity) {
    purge(vertex);
    // A list that is still nearly full moves to a place twice its size.
    if (8 * vertex.capacity <= 9 * vertex.degree) {
      vertex.capacity = (2 * vertex.degree + 16) & ~15;
      const list = allocateList(vertex.capacity);
      memory.copy(list, vertex.list, (vertex.degree as usize) << 2);
      vertex.list = list;
    }
  }
  setItem(vertex.list, vertex.length++, v);
  vertex.degree++;
}
