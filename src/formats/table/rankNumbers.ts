// Renumbers the vertex numbers of a table, which may have gaps, from 0 in ascending order.
import { GraphKernel } from '../../graph/graphKernel';
import { HASH_SEED } from '../bytes/spellings';

/** The lists go through the kernel in pieces of this many numbers, so that it never holds a copy of a huge one. */
const PIECE = 2 ** 14;
/** A table of ranks must fit in the kernel's memory. */
const MOST_TABLED = 2 ** 26;

/**
 * Replaces each value below `firstWord` by its rank among those values, and numbers the values from `firstWord` up
 * after them. Returns the ranked values, ascending.
 */
export function rankNumbers(arrays: Uint32Array[], firstWord: number, hasWords: boolean): Uint32Array {
  const kernel = GraphKernel.cleared();
  const { passes } = kernel;
  const list = kernel.reserve(PIECE);
  const forEachPiece = (pass: (piece: Uint32Array) => void): void => {
    for (const values of arrays) {
      for (let at = 0; at < values.length; at += PIECE) {
        const piece = values.subarray(at, at + PIECE);
        kernel.view(list, PIECE).set(piece);
        pass(piece);
      }
    }
  };
  let top = 0;
  forEachPiece(({ length }) => {
    top = Math.max(top, passes.topOf(list, length, firstWord));
  });
  const entries = arrays.reduce((sum, values) => sum + values.length, 0);
  if (top > Math.min(4 * entries + 2 ** 20, MOST_TABLED)) return rankByHashing(arrays, firstWord);
  const [ranks, numbers] = [kernel.reserve(top), kernel.reserve(top)];
  forEachPiece(({ length }) => passes.mark(list, length, ranks, top));
  const count = passes.rankMarked(ranks, top, numbers);
  if (hasWords || count < top) {
    forEachPiece((piece) => {
      passes.renumber(list, piece.length, ranks, top, firstWord - count);
      piece.set(kernel.view(list, piece.length));
    });
  }
  return kernel.view(numbers, count).slice();
}

/** Ranks numbers that are too far apart for a direct table: they are indexed as they come, and then sorted. */
function rankByHashing(arrays: Uint32Array[], firstWord: number): Uint32Array {
  const index = new NumberIndex();
  for (const values of arrays) index.replaceAll(values, firstWord);
  const numbers = index.numbers().sort();
  const ranks = new Uint32Array(numbers.length);
  numbers.forEach((number, rank) => {
    ranks[index.indexOf(number)] = rank;
  });
  const shift = firstWord - numbers.length;
  for (const values of arrays) {
    for (let i = 0; i < values.length; i++) values[i] = values[i] < ranks.length ? ranks[values[i]] : values[i] - shift;
  }
  return numbers;
}

class NumberIndex {
  private count = 0;
  /** Pairs of a number plus one and its index, side by side so that a look-up touches one cache line. */
  private slots = new Int32Array(2 ** 12);

  replaceAll(values: Uint32Array, bound: number): void {
    for (let i = 0; i < values.length; i++) if (values[i] < bound) values[i] = this.indexOf(values[i]);
  }

  indexOf(number: number): number {
    const slot = findSlot(this.slots, number + 1);
    if (this.slots[slot] !== 0) return this.slots[slot + 1];
    this.slots[slot] = number + 1;
    this.slots[slot + 1] = this.count++;
    if (4 * this.count > this.slots.length) this.grow();
    return this.count - 1;
  }

  numbers(): Uint32Array {
    const { slots } = this;
    const numbers = new Uint32Array(this.count);
    for (let slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot] !== 0) numbers[slots[slot + 1]] = slots[slot] - 1;
    }
    return numbers;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      const slot = findSlot(this.slots, old[from]);
      this.slots[slot] = old[from];
      this.slots[slot + 1] = old[from + 1];
    }
  }
}

function findSlot(slots: Int32Array, key: number): number {
  const mask = slots.length - 2;
  const spread = Math.imul(key ^ HASH_SEED, 0x9e3779b1);
  let slot = (Math.imul(spread ^ (spread >>> 15), 0x85ebca6b) >>> Math.clz32(mask)) & mask;
  while (slots[slot] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask;
  return slot;
}
