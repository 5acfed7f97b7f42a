// Parses numeric fields, eight bytes at a time; no loop needs a bounds test, because a zero byte ends the input.
// The ASCII codes used are 9 tab, 10 LF, 13 CR, 32 space, 43 "+", 45 "-", 46 ".", 48 "0" and 101 "e".

/** Loads the eight bytes at `at`, the first in the lowest byte, and turns each digit into its value, 0 to 9. */
export function wordAt(at: usize): u64 {
  return load<u64>(at) ^ 0x3030303030303030;
}

/**
 * Counts the digits at the start of a word from `wordAt`. Adding 0x76 sets the top bit of a byte above 9, and the `|`
 * covers bytes that had it set already, so the lowest such bit marks the first byte that is no digit.
 */
export function digitCount(word: u64): u32 {
  return u32(ctz(((word + 0x7676767676767676) | word) & 0x8080808080808080)) >> 3;
}

/**
 * Returns the number in the first `count` bytes of a word, where `count` is 1 to 8. The shift drops the other bytes.
 * Each multiplication then merges neighbouring groups of digits: the factors are 10 * 2^8 + 1, 100 * 2^16 + 1 and 10000
 * * 2^32 + 1.
 */
export function wordValue(word: u64, count: u32): u32 {
  const pairs = (((word << u64(64 - 8 * count)) * 2561) >> 8) & 0x00ff00ff00ff00ff;
  const fours = ((pairs * 6553601) >> 16) & 0x0000ffff0000ffff;
  return u32((fours * 42949672960001) >> 32);
}

export function byteAt(at: usize): u32 {
  return load<u8>(at);
}

export function isDigit(byte: u32): bool {
  return byte - 48 < 10;
}

export function isBlank(byte: u32): bool {
  return byte === 32 || byte === 9;
}

/** Returns the address after the line ending at `at`, or 0 if there is none. */
export function pastLineEnd(at: usize): usize {
  if (byteAt(at) === 10) return at + 1;
  if (byteAt(at) !== 13) return 0;
  return byteAt(at + 1) === 10 ? at + 2 : at + 1;
}

/** Returns the address after a decimal number, or 0 if there is none, or if it is zero and `mayBeZero` is false. */
export function pastDecimal(from: usize, mayBeZero: bool): usize {
  let at = byteAt(from) === 45 ? from + 1 : from;
  if (!isDigit(byteAt(at))) return 0;
  let digitBits: u32 = 0;
  for (; isDigit(byteAt(at)); at++) digitBits |= byteAt(at) & 15;
  if (byteAt(at) === 46) for (at++; isDigit(byteAt(at)); at++) digitBits |= byteAt(at) & 15;
  if (digitBits === 0 && !mayBeZero) return 0;
  // Setting the bit of value 32 turns "E" into "e".
  if ((byteAt(at) | 32) !== 101) return at;
  at += byteAt(at + 1) === 43 || byteAt(at + 1) === 45 ? 2 : 1;
  // An exponent of three digits could round the number to zero, so such a line is left to the reader.
  const count = digitCount(wordAt(at));
  return count === 1 || count === 2 ? at + count : 0;
}
