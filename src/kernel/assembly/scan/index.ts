// Scans runs of plain numeric lines. Each function stops at the first line that needs a closer look, and returns where
// that line starts. Its output goes to the addresses that it is given.
import { byteAt, digitCount, isBlank, isDigit, pastDecimal, pastLineEnd, wordAt, wordValue } from './fields';

let numbers: u32 = 0;
let lines: u32 = 0;

export function numbersWritten(): u32 {
  return numbers;
}

export function linesWritten(): u32 {
  return lines;
}

/** The number at `at` in the high half and its length in the low; 0 unless it has 1 to 9 digits and no leading zero. */
function numberAt(at: usize): u64 {
  const word = wordAt(at);
  const count = inline.always(digitCount(word));
  if (count === 0 || (count > 1 && (word & 0xff) === 0)) return 0;
  const value = inline.always(wordValue(word, count));
  if (count < 8 || !isDigit(byteAt(at + 8))) return (u64(value) << 32) | count;
  return isDigit(byteAt(at + 9)) ? 0 : (u64(10 * value + byteAt(at + 8) - 48) << 32) | 9;
}

/** Past the gap between two fields, or 0 if there is none. */
function pastGap(from: usize, separator: u32): usize {
  if (separator === 0 ? !isBlank(byteAt(from)) : byteAt(from) !== separator) return 0;
  let at = from + 1;
  while (byteAt(at) !== separator && isBlank(byteAt(at))) at++;
  return at;
}

/** Lines of one edge each. `PairShape` in the driver explains the parameters. */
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

/** METIS lines, the first for `vertex`. For each line, `rowEnds` gets `before` plus the neighbours so far. */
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
