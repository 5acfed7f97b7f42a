// The search kernel's memory:
//
//   | State | small tables | scratch arrays | the graph | frame, frame, matrix, frame, frame, ... ->
//   0       SPREAD         ROWS_16...        GRAPH       the stack, which ends at the top frame's `end`
//
// Everything before GRAPH is at a fixed address. Scratch arrays have an entry for each vertex of the largest
// matrix, and hold nothing from one node to the next. Pages that are never touched cost no memory.

/** Vertices of a matrix are numbered in 16 bits. */
export const MOST_VERTICES: usize = 65536;
/** Bitsets are whole blocks of 128 vertices. */
export const BLOCK: usize = 16;

export const STATE: usize = 64;
export const TUNE: usize = 256;
/** For each byte, its bits as eight 16-bit lanes. */
export const SPREAD: usize = 1024;
export const NARROW_CLASSES: usize = SPREAD + 256 * BLOCK;
export const NARROW_TRAIL: usize = NARROW_CLASSES + 64 * 2 * BLOCK;
export const TILE: usize = NARROW_TRAIL + 64 * 3 * BLOCK;
export const SPARE_TILE: usize = TILE + 16 * BLOCK;

// The odd sizes keep the starts of the arrays in different cache sets.
const BITSET: usize = MOST_VERTICES / 8 + 192;
const ARRAY: usize = MOST_VERTICES * 4 + 832;

export const UNCOLOURED: usize = SPARE_TILE + 16 * BLOCK;
export const JOINABLE: usize = UNCOLOURED + BITSET;
export const USABLE: usize = JOINABLE + BITSET;
export const ALIVE: usize = USABLE + BITSET;

/** The names of the vertices chosen on the way to the current node. */
export const CLIQUE: usize = ALIVE + BITSET;
/** Vertex lists on their way in or out. */
export const LIST: usize = CLIQUE + 2 * ARRAY;
export const MEMBERS: usize = LIST + ARRAY;
export const CLASS_START: usize = MEMBERS + ARRAY;
export const CLASS_OF: usize = CLASS_START + ARRAY;
export const FULL_TALLY: usize = CLASS_OF + ARRAY;
export const TALLY: usize = FULL_TALLY + ARRAY;
export const KILLER: usize = TALLY + ARRAY;
export const QUEUE: usize = KILLER + ARRAY;
export const SINGLES: usize = QUEUE + ARRAY;
export const STAMP: usize = SINGLES + ARRAY;
export const SPENT: usize = STAMP + ARRAY;
export const MISSES: usize = SPENT + ARRAY;
export const REALS: usize = MISSES + ARRAY;
export const GRAPH: usize = REALS + 2 * ARRAY;

export function real(array: usize, index: i32): f64 {
  return load<f64>(array + ((index as usize) << 3));
}

export function setReal(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((index as usize) << 3), value);
}

export function aligned(address: usize): usize {
  return (address + BLOCK - 1) & ~(BLOCK - 1);
}

/** Grows the memory to hold `end` bytes and returns that size, or traps. */
export function growTo(end: usize): usize {
  const pages = ((end >> 16) as i32) + 16;
  if (pages > memory.size() && memory.grow(pages - memory.size()) < 0) unreachable();
  return (memory.size() as usize) << 16;
}
export function tune(i: i32): i32 {
  return load<i32>(TUNE + i * 4);
}
