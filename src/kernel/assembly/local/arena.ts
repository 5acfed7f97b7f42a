// A bump allocator that starts over for each graph, so that one instance can search many.
let top: usize = 0;

export function resetArena(): void {
  top = (__heap_base + 63) & ~63;
}

/** Zeroed bytes, aligned to a cache line. */
export function allocate(bytes: usize): usize {
  const start = top;
  top = (start + bytes + 63) & ~63;
  const held = (<usize>memory.size()) << 16;
  if (top > held && memory.grow(<i32>((top - held + 0xffff) >> 16)) < 0) unreachable();
  // Fresh pages are zero already, and cost nothing until they are touched.
  if (start < held) memory.fill(start, 0, min(top, held) - start);
  return start;
}
