// Parses the runs of plain numeric lines that make up nearly all of a large graph file; formats/bytes/scanner.ts drives it.
//
// Each scan stops at the first line that is in any way unusual, and returns the address at which that line starts. The
// TypeScript reader deals with that line, so the kernel needs no error handling. Numbers are parsed by SWAR (SIMD
// within a register): eight bytes are loaded as one 64-bit word, a mask finds where the digits end, and three
// multiplications give their value, as in simdjson's `parse_eight_digits_unrolled`. Read fields.ts for that first.
//
// The kernel allocates nothing. The driver lays out its memory in this order, and passes in the addresses:
//
//   INPUT     A window of about 32 KiB of whole lines, from address 1024. A zero byte follows them and ends every
//             loop, and padding after that lets an eight-byte load run past the end.
//   OUTPUT    The vertices that were read, as u32. Each takes at least two bytes of input, so this is twice the window.
//   ROW_ENDS  For `scanLists`, one u32 for each line. A line can be a single byte, so this is four times the window.
import { byteAt, digitCount, isBlank, isDigit, pastDecimal, pastLineEnd, wordAt, wordValue } from './fields';

/** How many vertices the last scan wrote, and how many lines it took. */
let numbers: u32 = 0;
let lines: u32 = 0;

export function numbersWritten(): u32 {
  return numbers;
}

export function linesWritten(): u32 {
  return lines;
}

/**
 * Returns the number at `at` in the high 32 bits and its length in the low 32, so that both fit one register. Returns 0
 * unless it has 1 to 9 digits and no leading zero, since "007" and "7" can be different labels.
 */
function numberAt(at: usize): u64 {
  const word = wordAt(at);
  const count = inline.always(digitCount(word));
  if (count === 0 || (count > 1 && (word & 0xff) === 0)) return 0;
  const value = inline.always(wordValue(word, count));
  if (count < 8 || !isDigit(byteAt(at + 8))) return (u64(value) << 32) | count;
  return isDigit(byteAt(at + 9)) ? 0 : (u64(10 * value + byteAt(at + 8) - 48) << 32) | 9;
}

/** Returns the address after the gap between two fields, or 0 if there is no gap. */
function pastGap(from: usize, separator: u32): usize {
  if (separator === 0 ? !isBlank(byteAt(from)) : byteAt(from) !== separator) return 0;
  let at = from + 1;
  while (byteAt(at) !== separator && isBlank(byteAt(at))) at++;
  return at;
}

/** Scans lines of one edge each. `PairShape` in formats/bytes/scanner.ts explains the parameters from `letter` on. */
export function scanPairs(
  from: usize,
  end: usize,
  output: usize,
  letter: u32,
  separator: u32,
  extraFields: u32,
  mayBeZero: bool,
  lowest: u32,
  highest: u32,
  first: u32,
): usize {
  let line = from;
  let out = output;
  while (line < end) {
    let at = line;
    if (letter !== 0) {
      if (byteAt(at) !== letter) break;
      at = inline.always(pastGap(at + 1, 0));
      if (at === 0) break;
    }
    const left = inline.always(numberAt(at));
    if (left === 0) break;
    at = inline.always(pastGap(at + u32(left), separator));
    if (at === 0) break;
    const right = inline.always(numberAt(at));
    if (right === 0) break;
    at += u32(right);
    if (extraFields === 0 && byteAt(at) === 10) at++;
    else at = pastRestOfLine(at, separator, extraFields, mayBeZero);
    const u = u32(left >> 32);
    const v = u32(right >> 32);
    if (at === 0 || u === v || min(u, v) < lowest || max(u, v) > highest) break;
    store<u32>(out, u - first);
    store<u32>(out, v - first, 4);
    out += 8;
    line = at;
  }
  numbers = u32(out - output) >> 2;
  lines = numbers >> 1;
  return line;
}

/** Returns the address after the extra fields and the line ending, or 0 if the rest of the line is anything else. */
function pastRestOfLine(from: usize, separator: u32, extraFields: u32, mayBeZero: bool): usize {
  let at = from;
  for (let field: u32 = 0; field < extraFields; field++) {
    at = pastGap(at, separator);
    if (at !== 0) at = pastDecimal(at, mayBeZero);
    if (at === 0) return 0;
  }
  while (byteAt(at) !== separator && isBlank(byteAt(at))) at++;
  return pastLineEnd(at);
}

/**
 * Scans METIS lines, the first of which lists the neighbours of `vertex`. After each line, it writes to `rowEnds` the
 * number of neighbours so far, counting on from `before`.
 */
export function scanLists(
  from: usize,
  end: usize,
  output: usize,
  rowEnds: usize,
  vertex: u32,
  vertexCount: u32,
  before: u32,
): usize {
  let line = from;
  numbers = 0;
  for (lines = 0; line < end && vertex + lines < vertexCount; lines++) {
    let at = line;
    let count = numbers;
    for (;;) {
      while (isBlank(byteAt(at))) at++;
      const found = inline.always(numberAt(at));
      // If there is no number, or it is 0, the subtraction wraps round and the range test below ends the list.
      const neighbour = u32(found >> 32) - 1;
      if (neighbour >= vertexCount || neighbour === vertex + lines) break;
      store<u32>(output + 4 * count++, neighbour);
      at += u32(found);
    }
    at = pastLineEnd(at);
    if (at === 0) break;
    line = at;
    numbers = count;
    store<u32>(rowEnds + 4 * lines, before + count);
  }
  return line;
}
