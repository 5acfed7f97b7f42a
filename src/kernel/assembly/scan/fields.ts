// Numeric fields, read eight bytes at a time. Every line ends within the window, so no loop needs a bounds test.

/** The eight bytes at `at`, with digits as their values. */
export function wordAt(at: usize): u64 {
  return load<u64>(at) ^ 0x3030303030303030;
}

/** How many of a word's first bytes are digits. */
export function digitCount(word: u64): u32 {
  return u32(ctz(((word + 0x7676767676767676) | word) & 0x8080808080808080)) >> 3;
}

/** The number in the first `count` bytes of a word, 1 to 8. Neighbouring digits merge in three rounds. */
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

/** Past the line ending at `at`, or 0 if there is none. */
export function pastLineEnd(at: usize): usize {
  if (byteAt(at) === 10) return at + 1;
  if (byteAt(at) !== 13) return 0;
  return byteAt(at + 1) === 10 ? at + 2 : at + 1;
}

/** Past a plain decimal number, or 0 if there is none, or if it is zero and must not be. */
export function pastDecimal(from: usize, mayBeZero: bool): usize {
  let at = byteAt(from) === 45 ? from + 1 : from;
  if (!isDigit(byteAt(at))) return 0;
  let digitBits: u32 = 0;
  for (; isDigit(byteAt(at)); at++) digitBits |= byteAt(at) & 15;
  if (byteAt(at) === 46) for (at++; isDigit(byteAt(at)); at++) digitBits |= byteAt(at) & 15;
  if (digitBits === 0 && !mayBeZero) return 0;
  if ((byteAt(at) | 32) !== 101) return at;
  at += byteAt(at + 1) === 43 || byteAt(at + 1) === 45 ? 2 : 1;
  // A longer exponent might round the number to zero.
  const count = digitCount(wordAt(at));
  return count === 1 || count === 2 ? at + count : 0;
}
