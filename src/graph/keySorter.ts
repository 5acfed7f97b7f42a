// The radix sort behind buildInBlocks.ts.

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** Radix sorts many runs of 31-bit keys, in space that it keeps. */
export class KeySorter {
  private readonly front: Uint32Array;
  private readonly back: Uint32Array;
  private readonly counts = [0, 1, 2].map(() => new Int32Array(DIGITS));

  constructor(capacity: number) {
    this.front = new Uint32Array(capacity);
    this.back = new Uint32Array(capacity);
  }

  /** The keys of both parts, ascending. The result is valid until the next call. */
  sort(head: Uint32Array, tail: Uint32Array): Uint32Array {
    const keys = this.front.subarray(0, head.length + tail.length);
    keys.set(head);
    keys.set(tail, head.length);
    if (isAscending(keys)) return keys;
    if (keys.length < DIGITS / 8) return keys.sort();
    const [low, middle, high] = this.counts;
    const other = this.back.subarray(0, keys.length);
    for (const counts of this.counts) counts.fill(0);
    countDigits(keys, low, middle, high, DIGIT_BITS);
    this.counts.forEach(countsToStarts);
    moveByDigit(keys, other, low, 0);
    moveByDigit(other, keys, middle, DIGIT_BITS);
    moveByDigit(keys, other, high, 2 * DIGIT_BITS);
    return other;
  }
}

function isAscending(keys: Uint32Array): boolean {
  for (let i = 1; i < keys.length; i++) if (keys[i - 1] > keys[i]) return false;
  return true;
}

function countDigits(keys: Uint32Array, low: Int32Array, middle: Int32Array, high: Int32Array, bits: number): void {
  const mask = low.length - 1;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    low[key & mask]++;
    middle[(key >> bits) & mask]++;
    high[key >> (2 * bits)]++;
  }
}

function countsToStarts(counts: Int32Array): void {
  for (let i = 0, total = 0; i < counts.length; i++) {
    const count = counts[i];
    counts[i] = total;
    total += count;
  }
}

function moveByDigit(from: Uint32Array, to: Uint32Array, next: Int32Array, shift: number): void {
  const mask = next.length - 1;
  for (let i = 0; i < from.length; i++) {
    const key = from[i];
    to[next[(key >> shift) & mask]++] = key;
  }
}
