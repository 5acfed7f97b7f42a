// Converts byte offsets into the lines and columns that an editor uses.
import { isLineEnd } from './ascii';
import type { Text } from './text';
import { Uint32List } from './uint32List';

/** A range within one line. Lines count from 1; columns count UTF-16 units from 0, as an editor does. */
export interface Span {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

const BLOCK_BITS = 5;

/** Turns byte offsets into lines and columns, in any order, however long the lines are. */
export class Positions {
  private readonly lineStarts: Uint32Array;
  /**
   * The number of UTF-16 units before each block of bytes, so that finding a column never counts more than one block.
   * It is absent if every character is one byte.
   */
  private readonly unitsBefore?: Uint32Array;
  private lastLine = 0;

  constructor(private readonly text: Text) {
    const { bytes } = text;
    const starts = new Uint32List();
    for (let at = 0; at < bytes.length; at = text.nextLine(at)) starts.push(at);
    this.lineStarts = starts.view();
    if (isAscii(bytes) || !text.isUtf8) return;
    const units = new Uint32Array((bytes.length >>> BLOCK_BITS) + 1);
    for (let block = 1; block < units.length; block++) {
      units[block] = units[block - 1] + countUnits(bytes, (block - 1) << BLOCK_BITS, block << BLOCK_BITS);
    }
    this.unitsBefore = units;
  }

  /** A range that runs over several lines is cut at the end of the first. */
  span(start: number, end: number): Span {
    const line = this.lineIndex(start);
    const origin = this.units(this.lineStarts[line]);
    let stop = start;
    while (stop < end && !isLineEnd(this.text.bytes[stop])) stop++;
    return { line: line + 1, start: this.units(start) - origin, end: this.units(stop) - origin };
  }

  /** The offsets at which a line and the next one start. */
  lineRange(line: number): [number, number] {
    const { length } = this.text.bytes;
    return [this.lineStarts[line - 1] ?? length, this.lineStarts[line] ?? length];
  }

  private lineIndex(offset: number): number {
    const starts = this.lineStarts;
    // Most look-ups are on or just after the line of the one before.
    let low = starts[this.lastLine] <= offset ? this.lastLine : 0;
    let high = low + 2 < starts.length && starts[low + 2] > offset ? low + 2 : starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    this.lastLine = low;
    return low;
  }

  private units(offset: number): number {
    if (!this.unitsBefore) return offset;
    const block = offset >>> BLOCK_BITS;
    return this.unitsBefore[block] + countUnits(this.text.bytes, block << BLOCK_BITS, offset);
  }
}

/** Counts the UTF-16 units of the UTF-8 characters that start in a range of bytes. */
export function countUnits(bytes: Uint8Array, start: number, end: number): number {
  let units = 0;
  for (let at = start; at < end; at++) if ((bytes[at] & 0xc0) !== 0x80) units += bytes[at] >= 0xf0 ? 2 : 1;
  return units;
}

function isAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (bytes[at] >= 0x80) return false;
  return true;
}
