// The addresses of everything in the search kernel's memory, which is laid out like this:
//
//   | STATE | small tables | scratch sets | CLIQUE | scratch arrays | GRAPH | matrix, frame, frame, matrix, frame, ...
//   |------------------------ fixed addresses ----------------------|       | the stack, up to the top frame's end
//
// - GRAPH holds the weights, if any, then the row offsets, each edge once, and one scratch number for each vertex.
// - A matrix is a subgraph with its own numbering: a header, a row of bits for each vertex, then the vertices' weights
//   and their numbers in the graph. A row holds the vertices that one vertex is not joined to, in blocks of 128 bits.
//   A dense graph's whole matrix stays at the bottom of the stack.
// - A frame is a node of the search: a header and two sets of candidates, those that need no branch and those that
//   still do. It uses the nearest matrix below it.
// - Scratch space, which includes the slices of a weighted bound, has room for the largest matrix. It holds nothing
//   from one node to the next. Pages that are never touched cost no memory.

/** Vertices of a matrix are numbered in 16 bits. */
export const MOST_VERTICES: usize = 65536;
/** Bitsets are whole blocks of 128 vertices. */
export const BLOCK: usize = 16;

export const STATE: usize = 64;
/** For each byte, its bits as masks in eight 16-bit lanes. */
export const SPREAD: usize = 1024;
/** Sets for each class, and the steps of a propagation; see recolouring.ts and narrowBound.ts. */
export const NARROW_CLASSES: usize = SPREAD + 256 * BLOCK;
export const NARROW_FITS: usize = NARROW_CLASSES + 64 * 2 * BLOCK;
export const NARROW_NEAR: usize = NARROW_FITS + 64 * 2 * BLOCK;
export const NARROW_TRAIL: usize = NARROW_NEAR + 64 * 2 * BLOCK;
/** Two squares of 16 by 16 bytes, for transposing. */
export const TILE: usize = NARROW_TRAIL + 64 * 3 * BLOCK;
export const SPARE_TILE: usize = TILE + 16 * BLOCK;

// The odd sizes keep the starts of the arrays in different cache sets.
const BITSET: usize = MOST_VERTICES / 8 + 192;
const ARRAY: usize = MOST_VERTICES * 4 + 832;

/**
 * These four are scratch sets. UNCOLOURED holds the vertices in no class yet, and JOINABLE those that could join the
 * class being built. During propagation, USABLE holds the members of the classes that no conflict has used yet, and
 * ALIVE those of them that are not ruled out.
 */
export const UNCOLOURED: usize = SPARE_TILE + 16 * BLOCK;
export const JOINABLE: usize = UNCOLOURED + BITSET;
export const USABLE: usize = JOINABLE + BITSET;
export const ALIVE: usize = USABLE + BITSET;

/** The names of the vertices chosen on the way to the current node. */
export const CLIQUE: usize = ALIVE + BITSET;
/** Vertex lists on their way in or out. */
export const LIST: usize = CLIQUE + 2 * ARRAY;
export const ROOTS: usize = LIST + ARRAY;
/** The classes as one list, and where each starts in it. */
export const MEMBERS: usize = ROOTS + ARRAY;
export const CLASS_START: usize = MEMBERS + ARRAY;
/** The state of a propagation; see propagation.ts. */
export const CLASS_OF: usize = CLASS_START + ARRAY;
export const FULL_TALLY: usize = CLASS_OF + ARRAY;
export const TALLY: usize = FULL_TALLY + ARRAY;
export const REMOVED_BY: usize = TALLY + ARRAY;
export const QUEUE: usize = REMOVED_BY + ARRAY;
export const SINGLES: usize = QUEUE + ARRAY;
export const STAMP: usize = SINGLES + ARRAY;
export const USED_CLASSES: usize = STAMP + ARRAY;
/** For each vertex, how many others it misses, in 16 bits. */
export const MISSES: usize = USED_CLASSES + ARRAY;
/** For each vertex, its uncovered weight, or its odds in an estimate. */
export const REALS: usize = MISSES + ARRAY;
/** For each vertex, its weight scaled to a small whole number. */
export const SHARES: usize = REALS + 2 * ARRAY;
/** The state of a propagation with weights, which can have twice as many classes as vertices. */
export const JOINED_SLICES: usize = SHARES + ARRAY;
export const OTHER_SLICES: usize = JOINED_SLICES + 2 * ARRAY;
export const OPEN_SLICES: usize = OTHER_SLICES + 2 * ARRAY;
export const TRAIL_SLICES: usize = OPEN_SLICES + 2 * ARRAY;
export const TRAIL_VERTICES: usize = TRAIL_SLICES + ARRAY;
export const GRAPH: usize = TRAIL_VERTICES + ARRAY;

export function aligned(address: usize): usize {
  return (address + BLOCK - 1) & ~(BLOCK - 1);
}

/** Grows the memory to hold `end` bytes and returns that size, or traps. */
export function growTo(end: usize): usize {
  const pages = ((end >> 16) as i32) + 16;
  if (pages > memory.size() && memory.grow(pages - memory.size()) < 0) unreachable();
  return (memory.size() as usize) << 16;
}
