/** Random, so that no file can be made to collide. The graph that is read does not depend on it. */
export const HASH_SEED = (Math.random() * 2 ** 30) | 1;

/**
 * Replaces each value below `firstWord` by its rank among those values, and numbers the values from `firstWord` up
 * after them. Returns the ranked values, ascending.
 */
export function rankNumbers(arrays: Uint32Array[], firstWord: number): Uint32Array {
  const entries = arrays.reduce((sum, values) => sum + values.length, 0);
  const largest = Math.max(...arrays.map((values) => largestBelow(values, firstWord)));
  return largest < 4 * entries + 2 ** 16 ? rankByTable(arrays, largest, firstWord) : rankByHashing(arrays, firstWord);
}

function largestBelow(values: Uint32Array, bound: number): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > largest && values[i] < bound) largest = values[i];
  return largest;
}

function rankByTable(arrays: Uint32Array[], largest: number, firstWord: number): Uint32Array {
  const occurs = new Uint8Array(largest + 1);
  const words = arrays.reduce((sum, values) => sum + mark(values, occurs), 0);
  const ranks = new Uint32Array(largest + 1);
  const numbers = new Uint32Array(largest + 1);
  const count = listMarked(occurs, ranks, numbers);
  const isIdentity = count === largest + 1 && words === 0;
  if (!isIdentity) for (const values of arrays) replace(values, ranks, firstWord - count);
  return numbers.slice(0, count);
}

/** Returns how many values lay past the table. */
function mark(values: Uint32Array, occurs: Uint8Array): number {
  let past = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < occurs.length) occurs[values[i]] = 1;
    else past++;
  }
  return past;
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
  for (let i = 0; i < values.length; i++)
    values[i] = values[i] < ranks.length ? ranks[values[i]] : values[i] - wordShift;
}

/** For numbers spread too thinly for a table. They are first numbered as they come, then sorted. */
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
    for (let slot = 0; slot < slots.length; slot += 2)
      if (slots[slot] !== 0) numbers[slots[slot + 1]] = slots[slot] - 1;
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
