// Memory for what grows and shrinks: clauses, and lists of any length. A block's size is a power of 2, and a freed block
// waits for the next request of its size.
import { allocate, allocateList, resetArena } from '../arena';
import { item, setItem } from '../bitset';

const LEAST_CHUNK: usize = 1 << 14;

/** For each size, the first free block. Each holds the address of the next. */
let freeBlocks: usize = 0;
let next: usize = 0;
let chunkEnd: usize = 0;
let totalBytes: usize = 0;

export function resetBlocks(): void {
  resetArena();
  freeBlocks = allocateList(32);
  next = chunkEnd = totalBytes = 0;
}

/** The block may hold anything. */
export function takeBlock(bytes: usize): usize {
  const exponent = exponentOf(bytes);
  const free = item(freeBlocks, exponent) as usize;
  if (free !== 0) {
    setItem(freeBlocks, exponent, load<i32>(free));
    return free;
  }
  const size = (1 as usize) << exponent;
  if (next + size > chunkEnd) {
    // Growing the memory is slow, so each chunk is a share of all before it.
    const chunk = max(size, max(LEAST_CHUNK, totalBytes >> 3));
    next = allocate(chunk);
    chunkEnd = next + chunk;
    totalBytes += chunk;
  }
  next += size;
  return next - size;
}

export function freeBlock(block: usize, bytes: usize): void {
  const exponent = exponentOf(bytes);
  store<i32>(block, item(freeBlocks, exponent));
  setItem(freeBlocks, exponent, block as i32);
}

/** Moves the contents of a block into a larger one, whose further bytes are zero. */
export function enlarged(block: usize, bytes: usize, newBytes: usize): usize {
  const larger = takeBlock(newBytes);
  memory.copy(larger, block, bytes);
  memory.fill(larger + bytes, 0, newBytes - bytes);
  if (bytes > 0) freeBlock(block, bytes);
  return larger;
}

function exponentOf(bytes: usize): i32 {
  return 32 - clz(max(bytes as i32, 16) - 1);
}

/** A list of 32-bit numbers. Twelve zero bytes are an empty one. */
@unmanaged
export class List {
  data: usize;
  size: i32;
  capacity: i32;

  at(index: i32): i32 {
    return item(this.data, index);
  }

  push(value: i32): void {
    if (this.size === this.capacity) this.grow();
    setItem(this.data, this.size++, value);
  }

  grow(): void {
    const capacity = max(4, 2 * this.capacity);
    this.data = enlarged(this.data, 4 * this.capacity, 4 * capacity);
    this.capacity = capacity;
  }
}

export function newList(): List {
  return changetype<List>(enlarged(0, 0, 16));
}
