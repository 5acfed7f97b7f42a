// Splits rows into cells at a separator such as a comma, as CSV and TSV files need.
import { CR, isBlank, LF, OPEN_BRACE, QUOTE, TAB } from '../../bytes/ascii';
import type { Text } from '../../bytes/text';
import { Rows } from './rows';

const CLOSE_BRACE = 125;

/** Rows of separated cells, quoted as RFC 4180 says. */
export class Cells extends Rows {
  /** With `hasComments`, every line that starts with `#` or `%` is one; otherwise such a line may be an edge. */
  constructor(
    text: Text,
    from: number,
    separator: number,
    private readonly hasComments: boolean,
  ) {
    super(text, from, separator);
  }

  over(text: Text): Rows {
    return new Cells(text, 0, this.separator, this.hasComments);
  }

  override advance(): boolean {
    if (!this.text.hasLineAt(this.next)) return false;
    const { bytes } = this.text;
    this.start = this.next;
    this.count = 0;
    let at = this.start - 1;
    do {
      at = this.skipPadding(at + 1);
      at = at < bytes.length && bytes[at] === QUOTE ? this.readQuoted(at + 1) : this.readPlain(at);
    } while (at < bytes.length && bytes[at] === this.separator);
    this.next = this.text.nextLine(at);
    return true;
  }

  override field(index: number): string {
    const written = super.field(index);
    return this.isQuoted(index) ? written.replaceAll('""', '"') : written;
  }

  override unescaped(index: number): Uint8Array | undefined {
    if (!this.isQuoted(index)) return undefined;
    const written = this.text.bytes.subarray(this.starts[index], this.ends[index]);
    let quotes = 0;
    return written.includes(QUOTE) ? written.filter((byte) => byte !== QUOTE || quotes++ % 2 === 0) : undefined;
  }

  /** A hashtag can be a vertex, so within a CSV table only a line without cells is a comment. */
  protected override isComment(marker: number): boolean {
    const { text } = this;
    return this.hasComments || !text.bytes.subarray(marker, text.lineEnd(marker)).includes(this.separator);
  }

  protected isQuoted(index: number): boolean {
    return this.starts[index] > 0 && this.text.bytes[this.starts[index] - 1] === QUOTE;
  }

  private endsCell(byte: number): boolean {
    return byte === this.separator || byte === LF || byte === CR;
  }

  private skipPadding(at: number): number {
    const { bytes } = this.text;
    while (at < bytes.length && bytes[at] !== this.separator && isBlank(bytes[at])) at++;
    return at;
  }

  private readPlain(start: number): number {
    const { separator } = this;
    const { bytes } = this.text;
    let at = start;
    while (at < bytes.length && bytes[at] !== separator && bytes[at] !== LF && bytes[at] !== CR) at++;
    // networkx writes an edge's attributes last, with unquoted commas.
    if (this.count === 2 && at > start && bytes[start] === OPEN_BRACE && bytes[at - 1] !== CLOSE_BRACE) {
      const lineEnd = this.text.lineEnd(at);
      if (bytes[lineEnd - 1] === CLOSE_BRACE) at = lineEnd;
    }
    let end = at;
    while (end > start && isBlank(bytes[end - 1])) end--;
    this.addField(start, end);
    return at;
  }

  private readQuoted(start: number): number {
    const { bytes } = this.text;
    let end = bytes.indexOf(QUOTE, start);
    while (end >= 0 && bytes[end + 1] === QUOTE) end = bytes.indexOf(QUOTE, end + 2);
    if (end < 0) throw this.refusal('a quote in this row is never closed');
    const at = this.skipPadding(end + 1);
    if (at === bytes.length || this.endsCell(bytes[at])) {
      this.addField(start, end);
      return at;
    }
    // Databases quote nothing between tabs, so a remark there may simply start with a quoted word.
    if (this.separator === TAB && !bytes.subarray(start, end).some(this.endsCell, this))
      return this.readPlain(start - 1);
    throw this.refusal('text follows a closing quote; a quote may be missing, or one inside a cell must be doubled');
  }
}
