/** The plain edge lines that `scanPairs` takes: an optional letter, two numbers, and perhaps more numeric fields. */
export interface PairShape {
  /** The byte that starts each line, or 0. */
  readonly letter: number;
  /** The byte between fields, or 0 for runs of spaces and tabs. */
  readonly separator: number;
  readonly extraFields: number;
  /** The range of the numbers. `highest` is below a billion. */
  readonly lowest: number;
  readonly highest: number;
  /** Subtracted from each number. */
  readonly first: number;
}

export interface PairTarget {
  readonly ends: Uint32Array;
  length: number;
}

/**
 * The hot loop of every numeric format. Appends the edges of consecutive plain lines, and returns the offset of the
 * first line that it leaves to the caller: a comment, a loop, a leading zero, anything malformed. The byte before `end`
 * must end a line, which spares the inner loops a bounds test. Byte values are literals because a bundle turns
 * constants into variables.
 */
export function scanPairs(bytes: Uint8Array, from: number, end: number, shape: PairShape, target: PairTarget): number {
  const { letter, separator, extraFields, lowest, highest, first } = shape;
  const { ends } = target;
  const room = ends.length - 1;
  let { length } = target;
  let line = from;
  while (line < end && length < room) {
    let at = line;
    let byte = bytes[at];
    if (letter !== 0) {
      if (byte !== letter) break;
      byte = bytes[++at];
      if (byte !== 32 && byte !== 9) break;
      do byte = bytes[++at];
      while (byte === 32);
    }

    let start = at;
    let u = 0;
    for (; byte >= 48 && byte <= 57; byte = bytes[++at]) u = (Math.imul(u, 10) + byte - 48) | 0;
    if (at === start || at - start > 9 || (bytes[start] === 48 && at - start > 1)) break;

    if (separator !== 0 ? byte !== separator : byte !== 32 && byte !== 9) break;
    do byte = bytes[++at];
    while (byte === 32);

    start = at;
    let v = 0;
    for (; byte >= 48 && byte <= 57; byte = bytes[++at]) v = (Math.imul(v, 10) + byte - 48) | 0;
    if (at === start || at - start > 9 || (bytes[start] === 48 && at - start > 1)) break;

    let missing = extraFields;
    for (; missing > 0 && (separator !== 0 ? byte === separator : byte === 32 || byte === 9); missing--) {
      byte = bytes[++at];
      if (byte < 45 || byte > 57) break;
      while (byte >= 45 && byte <= 57) byte = bytes[++at];
    }
    while (byte === 32) byte = bytes[++at];
    if (byte === 13) {
      if (at + 1 < end && bytes[at + 1] === 10) at++;
    } else if (byte !== 10) break;
    if (missing > 0 || u === v || u < lowest || v < lowest || u > highest || v > highest) break;

    ends[length] = u - first;
    ends[length + 1] = v - first;
    length += 2;
    line = at + 1;
  }
  target.length = length;
  return line;
}
