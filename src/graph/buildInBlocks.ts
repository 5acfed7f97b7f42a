// Builds a large graph with no random access to memory, and if need be with no second array. Each entry becomes one
// key: its row within a block of consecutive rows, then its neighbour. Keys collect in a page for each block; full pages
// are written out, and later put in the order of their blocks. A block then fits the cache, and is radix sorted there.
import type { Adjacency } from './graph';
import { KeySorter } from './keySorter';

const BLOCK_ENTRIES = 2 ** 16;
const LARGEST_PAGE_BITS = 9;
const OPEN_PAGES_BITS = 20;

interface BlockLayout {
  readonly vertexBits: number;
  readonly rowBits: number;
  readonly pageBits: number;
  readonly blocks: number;
}

/** With `step` 1 both ends of a pair own a row entry; with 2, only the first. `keys` may be `ends` itself. */
export function buildInBlocks(vertexCount: number, ends: Uint32Array, step: number, keys: Uint32Array): Adjacency {
  const layout = layoutFor(vertexCount, keys.length);
  const { vertexBits, rowBits, pageBits, blocks } = layout;
  const openPages = new Uint32Array(blocks << pageBits);
  const sizes = new Int32Array(blocks);
  const blockOfPage = new Int32Array(keys.length >> pageBits);
  const pages = fillPages(ends, step, layout, openPages, sizes, keys, blockOfPage);
  orderPages(keys, blockOfPage.subarray(0, pages), sizes, pageBits);

  // From the last block down: the open pages of those before it leave room for its result.
  const degrees = new Uint32Array(vertexCount + 1);
  const sorter = new KeySorter(sizes.reduce((most, size) => Math.max(most, size), 0));
  let start = keys.length;
  for (let block = blocks - 1, pagesEnd = pages << pageBits; block >= 0; block--) {
    const paged = (sizes[block] >> pageBits) << pageBits;
    const open = openPages.subarray(block << pageBits, (block << pageBits) + sizes[block] - paged);
    const sorted = sorter.sort(keys.subarray(pagesEnd - paged, pagesEnd), open);
    start = unpack(sorted, block << rowBits, vertexBits, degrees, keys, start);
    pagesEnd -= paged;
  }
  for (let v = 0; v < vertexCount; v++) degrees[v + 1] += degrees[v];
  const neighbours = keys.copyWithin(0, start).subarray(0, keys.length - start);
  return { vertexCount, edgeCount: neighbours.length / 2, offsets: degrees, neighbours };
}

function layoutFor(vertexCount: number, entries: number): BlockLayout {
  const vertexBits = 32 - Math.clz32(vertexCount);
  const wanted = Math.round(Math.log2((BLOCK_ENTRIES * vertexCount) / entries));
  const rowBits = Math.max(0, Math.min(wanted, vertexBits, 31 - vertexBits));
  const pageBits = Math.max(3, Math.min(LARGEST_PAGE_BITS, OPEN_PAGES_BITS - (vertexBits - rowBits)));
  return { vertexBits, rowBits, pageBits, blocks: (vertexCount >> rowBits) + 1 };
}

/**
 * Turns the pairs into keys and collects them in pages. Returns the number of full pages. Those may be written over
 * `ends`, since they never take more room than the pairs already read.
 */
function fillPages(
  ends: Uint32Array,
  step: number,
  layout: BlockLayout,
  openPages: Uint32Array,
  sizes: Int32Array,
  keys: Uint32Array,
  blockOfPage: Int32Array,
): number {
  const { vertexBits, rowBits, pageBits } = layout;
  const rowMask = (1 << rowBits) - 1;
  const pageMask = (1 << pageBits) - 1;
  let pages = 0;
  let row = 0;
  let neighbour = 0;
  for (let i = 0; i < ends.length; i += step) {
    // The first of a pair may be overwritten by the time that the second is dealt.
    const previous = row;
    row = i & 1 ? neighbour : ends[i] | 0;
    neighbour = i & 1 ? previous : ends[i + 1] | 0;
    const block = row >> rowBits;
    const slot = sizes[block]++ & pageMask;
    openPages[(block << pageBits) + slot] = ((row & rowMask) << vertexBits) | neighbour;
    if (slot !== pageMask) continue;
    keys.set(openPages.subarray(block << pageBits, (block + 1) << pageBits), pages << pageBits);
    blockOfPage[pages++] = block;
  }
  return pages;
}

/** Follows the cycles of the permutation, so that each page moves once. */
function orderPages(keys: Uint32Array, blockOfPage: Int32Array, sizes: Int32Array, pageBits: number): void {
  const next = new Int32Array(sizes.length);
  for (let block = 1; block < sizes.length; block++) next[block] = next[block - 1] + (sizes[block - 1] >> pageBits);
  const sourceOf = new Int32Array(blockOfPage.length);
  for (let page = 0; page < blockOfPage.length; page++) sourceOf[next[blockOfPage[page]]++] = page;
  const spare = new Uint32Array(1 << pageBits);
  for (let first = 0; first < sourceOf.length; first++) {
    if (sourceOf[first] === first) continue;
    spare.set(keys.subarray(first << pageBits, (first + 1) << pageBits));
    let page = first;
    for (let source = sourceOf[page]; source !== first; source = sourceOf[page]) {
      keys.copyWithin(page << pageBits, source << pageBits, (source + 1) << pageBits);
      sourceOf[page] = page;
      page = source;
    }
    keys.set(spare, page << pageBits);
    sourceOf[page] = page;
  }
}

/** Writes a block's neighbours, without loops and repeats, so that they end at `end`. Returns where they start. */
function unpack(
  sorted: Uint32Array,
  firstRow: number,
  vertexBits: number,
  degrees: Uint32Array,
  neighbours: Uint32Array,
  end: number,
): number {
  const vertexMask = (1 << vertexBits) - 1;
  let start = end;
  let previous = -1;
  for (let i = sorted.length - 1; i >= 0; i--) {
    const key = sorted[i] | 0;
    const row = firstRow + (key >> vertexBits);
    if (key !== previous && (key & vertexMask) !== row) {
      neighbours[--start] = key & vertexMask;
      degrees[row + 1]++;
    }
    previous = key;
  }
  return start;
}
