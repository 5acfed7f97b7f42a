// Splits a DOT file into names, keywords and punctuation, skipping its comments.
import type { InputError } from '../../base/inputError';
import { BACKSLASH, HASH, isDigit, MINUS, POINT, QUOTE, SLASH } from '../bytes/ascii';
import type { Text } from '../bytes/text';
import type { Token } from './namedVertices';

const KEYWORDS = ['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge'];
const STAR = 42;
const PLUS = 43;
const LESS = 60;
const GREATER = 62;

/** A cursor that holds one token at a time. */
export class DotTokens {
  /** The kind of the current token: `id`, `end`, a keyword in lower case, or the punctuation itself. */
  kind = '';
  token: Token = { value: '', start: 0, end: 0 };
  private at = 0;

  constructor(private readonly text: Text) {
    this.advance();
  }

  /** Consumes the current token if it is of this kind. */
  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: string): Token {
    const { token } = this;
    if (!this.accept(kind)) throw this.unexpected(kind === 'id' ? 'a name' : `"${kind}"`);
    return token;
  }

  unexpected(wanted: string): InputError {
    const { start, end } = this.token;
    const found = this.kind === 'end' ? 'the file ends; it may be cut short' : `found ${this.text.show(start, end)}`;
    return this.text.refusal(start, `expected ${wanted}, but ${found}`);
  }

  private advance(): void {
    const { text } = this;
    const { bytes } = text;
    const start = this.skipSpace(this.at);
    const byte = bytes[start];
    this.kind = 'id';
    if (byte === QUOTE) this.readStrings(start);
    else if (byte === LESS) this.readHtml(start);
    else if (byte === MINUS && (bytes[start + 1] === MINUS || bytes[start + 1] === GREATER)) this.readSymbol(start, 2);
    else if (byte === MINUS || byte === POINT || isWordByte(byte)) this.readWord(start);
    else this.readSymbol(start, start < bytes.length ? 1 : 0);
  }

  private readSymbol(start: number, length: number): void {
    this.at = start + length;
    this.kind = this.text.peek(start, length) || 'end';
    this.token = { value: this.kind, start, end: this.at };
  }

  private readWord(start: number): void {
    const { text } = this;
    this.at = start + 1;
    while (isWordByte(text.bytes[this.at]) || text.bytes[this.at] === POINT) this.at++;
    // Scripts write numbers such as 1e-05 unquoted, though the grammar has no exponents.
    const scientific = isDigit(text.bytes[this.at + 1]) && /^-?[\d.]+e[+-]\d+/i.exec(text.peek(start, 40));
    if (scientific) this.at = start + scientific[0].length;
    const value = text.slice(start, this.at);
    // Graphviz would split such a name into two nodes, which nobody means.
    if (/^[-\d]|\./.test(value) && !/^-?(\.\d+|\d+(\.\d*)?)(e[+-]\d+)?$/i.test(value)) {
      throw text.refusal(start, `the name ${text.show(start, this.at)} must be in double quotes`);
    }
    if (KEYWORDS.includes(value.toLowerCase())) this.kind = value.toLowerCase();
    this.token = { value, start, end: this.at };
  }

  /** Reads one quoted string, or several joined by "+". */
  private readStrings(first: number): void {
    const { text } = this;
    const { bytes } = text;
    let value = '';
    for (let start = first; ; ) {
      let end = start + 1;
      while (end < bytes.length && bytes[end] !== QUOTE) end += bytes[end] === BACKSLASH ? 2 : 1;
      if (end >= bytes.length) throw text.refusal(start, 'this quote is never closed');
      value += text.slice(start + 1, end).replace(/\\(\r\n|.)/gs, unescaped);
      this.at = end + 1;
      const plus = this.skipSpace(this.at);
      if (bytes[plus] !== PLUS) break;
      start = this.skipSpace(plus + 1);
      if (bytes[start] !== QUOTE) throw text.refusal(plus, 'a "+" must stand between two quoted strings');
    }
    this.token = { value, start: first + 1, end: this.at - 1 };
  }

  private readHtml(start: number): void {
    const { bytes } = this.text;
    this.at = start + 1;
    for (let open = 1; open > 0; this.at++) {
      if (this.at >= bytes.length) throw this.text.refusal(start, 'this "<" is never closed');
      if (bytes[this.at] === LESS) open++;
      else if (bytes[this.at] === GREATER) open--;
    }
    this.token = { value: this.text.slice(start + 1, this.at - 1), start: start + 1, end: this.at - 1 };
  }

  private skipSpace(from: number): number {
    const { text } = this;
    const { bytes } = text;
    for (let at = text.skipSpace(from); ; at = text.skipSpace(at)) {
      if (bytes[at] === HASH || (bytes[at] === SLASH && bytes[at + 1] === SLASH)) at = text.lineEnd(at);
      else if (bytes[at] === SLASH && bytes[at + 1] === STAR) {
        const end = text.offsetAfter('*/', at + 2);
        if (end === undefined) throw text.refusal(at, 'this comment is never closed');
        at = end;
      } else return at;
    }
  }
}

function isWordByte(byte: number): boolean {
  return isDigit(byte) || byte === 95 || byte >= 0x80 || ((byte | 0x20) >= 97 && (byte | 0x20) <= 122);
}

/** A backslash escapes only a quote and a line break. */
function unescaped(written: string, after: string): string {
  if (after === '"') return after;
  return after[0] === '\r' || after === '\n' ? '' : written;
}
