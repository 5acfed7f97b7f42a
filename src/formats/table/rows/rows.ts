// The cursor over the rows of a table, which words.ts and cells.ts complete with their ways of splitting a row.
import { HASH, PERCENT } from '../../bytes/ascii';
import { Lines } from '../../bytes/lines';
import { parseNumber, type Text } from '../../bytes/text';

export function isCommentMarker(byte: number): boolean {
  return byte === HASH || byte === PERCENT;
}

/** Whether the comment at `offset` is the one with which SNAP or KONECT marks a directed graph. */
export function declaresDirection(text: Text, offset: number): boolean {
  return /^(#\s*directed graph|%\s*asym\s)/i.test(text.peek(offset, 24));
}

/** A cursor over the rows of a table. A quoted cell's range lies inside its quotes. */
export abstract class Rows extends Lines {
  /** Whether a comment so far has declared the graph directed. */
  sawDirected = false;

  /** `separator` is a byte, or 0 for runs of spaces and tabs. */
  constructor(
    text: Text,
    from: number,
    readonly separator: number,
  ) {
    super(text, from);
  }

  /** A cursor that splits another part of the same table as this one does. */
  abstract over(text: Text): Rows;

  /** Moves to the next row that is neither empty nor a comment. */
  nextRow(): boolean {
    const { text } = this;
    while (text.hasLineAt(this.next)) {
      const first = text.skipBlanks(this.next);
      if (first < text.bytes.length && isCommentMarker(text.bytes[first]) && this.isComment(first)) {
        this.sawDirected ||= declaresDirection(text, first);
        this.next = text.nextLine(first);
      } else if (this.advance() && !this.isEmptyFrom(0)) return true;
    }
    return false;
  }

  /** Makes the row at `offset` the current one. */
  rowAt(offset: number): boolean {
    this.next = offset;
    return this.nextRow();
  }

  isEmpty(index: number): boolean {
    return index >= this.count || this.starts[index] === this.ends[index];
  }

  isEmptyFrom(index: number): boolean {
    for (let i = index; i < this.count; i++) if (!this.isEmpty(i)) return false;
    return true;
  }

  /** A cell's numeric value, with a decimal point or a decimal comma. */
  number(index: number): number | undefined {
    return this.text.number(this.starts[index], this.ends[index]) ?? parseNumber(this.field(index).replace(',', '.'));
  }

  /** The bytes that a cell stands for, if they are not simply those of its range. */
  unescaped(_index: number): Uint8Array | undefined {
    return undefined;
  }

  /** Whether the line whose first byte, at `marker`, is `#` or `%` is a comment. */
  protected isComment(_marker: number): boolean {
    return true;
  }
}
