// A bump allocator that can start over, so that one instance serves many graphs or subproblems.
const BASE: usize = (__heap_base + 63) & ~63;
let top: usize = BASE;

/** Frees the block at `from` and all later ones; by default, everything. */
export function resetArena(from: usize = BASE): void {
  top = from;
}

/** Zeroed bytes, aligned to a cache line. */
export function allocate(bytes: usize): usize {
  const start = top;
  top = (start + bytes + 63) & ~63;
  const held = (<usize>memory.size()) << 16;
  if (top < start || (top > held && memory.grow(<i32>((top - held + 0xffff) >> 16)) < 0)) unreachable();
  // Fresh pages are zero already, and cost nothing until they are touched.
  if (start < held) memory.fill(start, 0, min(top, held) - start);
  return start;
}

/** A zeroed list of 32-bit entries. */
export function allocateList(length: i32): usize {
  return allocate((length as usize) << 2);
}
