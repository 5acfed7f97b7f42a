// Renumbers the vertex numbers of a table, which may have gaps, from 0 in ascending order.
import { HASH_SEED } from '../spellings';

/**
 * Replaces each value below `firstWord` by its rank among those values, and numbers the values from `firstWord` up
 * after them. Returns the ranked values, ascending.
 */
export function rankNumbers(arrays: Uint32Array[], firstWord: number, hasWords: boolean): Uint32Array {
  const entries = arrays.reduce((sum, values) => sum + values.length, 0);
  // Only the part that is used costs any memory.
  const occurs = new Uint8Array(Math.min(4 * entries + 2 ** 20, firstWord));
  const tops = arrays.map((values) => mark(values, occurs, firstWord));
  const top = Math.max(...tops);
  if (top > occurs.length) return rankByHashing(arrays, firstWord);
  const ranks = new Uint32Array(top);
  const numbers = new Uint32Array(top);
  const count = listMarked(occurs.subarray(0, top), ranks, numbers);
  const first = top - count;
  const isRun = !hasWords && (count === 0 || numbers[0] === first);
  for (const values of arrays) {
    if (!isRun) replace(values, ranks, firstWord - count);
    else if (first > 0) subtract(values, first);
  }
  return numbers.slice(0, count);
}

/** Returns one more than the largest value below `bound`, stopping early if that is past the table. */
function mark(values: Uint32Array, occurs: Uint8Array, bound: number): number {
  let top = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] | 0;
    if (value >= top) {
      if (value >= bound) continue;
      top = value + 1;
      if (top > occurs.length) break;
    }
    occurs[value] = 1;
  }
  return top;
}

function subtract(values: Uint32Array, amount: number): void {
  for (let i = 0; i < values.length; i++) values[i] -= amount;
}

function listMarked(occurs: Uint8Array, ranks: Uint32Array, numbers: Uint32Array): number {
  let count = 0;
  for (let number = 0; number < occurs.length; number++) {
    if (occurs[number] === 0) continue;
    ranks[number] = count;
    numbers[count++] = number;
  }
  return count;
}

function replace(values: Uint32Array, ranks: Uint32Array, wordShift: number): void {
  for (let i = 0; i < values.length; i++) {
    values[i] = values[i] < ranks.length ? ranks[values[i]] : values[i] - wordShift;
  }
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
  for (const values of arrays) replace(values, ranks, firstWord - numbers.length);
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
