// Seeded random numbers, so that every run can be repeated.

/** Uniform numbers in [0, 1). */
export type Random = () => number;

/** A scrambled Weyl sequence: small, and the same on every platform. */
export function seededRandom(seed: number): Random {
  let state = scramble(seed | 0) ^ Math.floor(seed / 2 ** 32);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  };
}

/** MurmurHash3's finaliser: a bijection of 32-bit integers in which each bit affects all. */
export function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
