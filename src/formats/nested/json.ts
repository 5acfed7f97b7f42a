// Parses JSON in place, because `JSON.parse` gives no positions, rounds ids past 2^53 and needs the whole file as one
// string.
import type { InputError } from '../../base/inputError';
import { BACKSLASH, COLON, COMMA, isDigit, MINUS, OPEN_BRACE, POINT, QUOTE, SPACE } from '../bytes/ascii';
import { Spellings } from '../bytes/spellings';
import type { Text } from '../bytes/text';
import { LIMITS, TOO_DEEP } from '../limits';
import type { Token } from './namedVertices';

/** Stands for a value that is not there. */
export const NONE = -1;

const OPEN_BRACKET = 91;
const LETTER_N = 110;
/** In ASCII, each closing bracket is two past its opening one. */
const TO_CLOSER = 2;
/** NaN and Infinity are not JSON, but Python writes them. */
const LITERAL = /^(-?\d+(\.\d+)?([eE][+-]?\d+)?|true|false|null|NaN|-?Infinity)$/;
/** The end of an object or array of this many bytes is remembered, so that it is skipped without reading it again. */
const LARGE = 2 ** 16;

/** A JSON document in which each value is represented by the byte offset at which it starts. */
export class Json {
  readonly root: number;
  private checked = false;
  private readonly largeEnds = new Map<number, number>();
  /** The object that `pick` went through last, whose end `next` is about to need. */
  private picked = { start: NONE, end: NONE };
  private readonly spellings = new Spellings();
  private readonly keys: string[] = [];

  /** Checks the syntax of the whole file, so that later look-ups need not check it again. */
  constructor(private readonly text: Text) {
    this.root = text.skipSpace(0);
    const end = text.skipSpace(this.endOf(this.root));
    if (end < text.bytes.length) throw this.unexpected(end, 'the end of the file');
    this.checked = true;
  }

  isObject(value: number): boolean {
    return this.text.bytes[value] === OPEN_BRACE;
  }

  isArray(value: number): boolean {
    return this.text.bytes[value] === OPEN_BRACKET;
  }

  isString(value: number): boolean {
    return this.text.bytes[value] === QUOTE;
  }

  isNull(value: number): boolean {
    return this.text.bytes[value] === LETTER_N;
  }

  /** The first item of an array, or the first key of an object. */
  first(container: number): number {
    const at = this.text.skipSpace(container + 1);
    return this.text.bytes[at] === this.text.bytes[container] + TO_CLOSER ? NONE : at;
  }

  /** The item or the key that follows a value. */
  next(value: number): number {
    const at = this.text.skipSpace(this.endOf(value));
    return this.text.bytes[at] === COMMA ? this.text.skipSpace(at + 1) : NONE;
  }

  valueAfter(key: number): number {
    return this.text.skipSpace(this.text.skipSpace(this.endOf(key)) + 1);
  }

  items(array: number): number[] {
    const items: number[] = [];
    for (let item = this.first(array); item !== NONE; item = this.next(item)) items.push(item);
    return items;
  }

  /** The values that an object has for these keys. There are none for anything but an object. */
  pick(object: number | undefined, keys: readonly string[]): (number | undefined)[] {
    const { text, picked } = this;
    const { bytes } = text;
    const found: (number | undefined)[] = [];
    if (object === undefined || !this.isObject(object)) return found;
    let at = text.skipSpace(object + 1);
    while (bytes[at] === QUOTE) {
      const keyEnd = this.endOfString(at);
      const spelling = this.spellings.indexOf(bytes, at, keyEnd);
      this.keys[spelling] ??= this.token(at).value;
      const index = keys.indexOf(this.keys[spelling]);
      const value = text.skipSpace(text.skipSpace(keyEnd) + 1);
      if (index >= 0) found[index] = value;
      at = text.skipSpace(this.endOf(value));
      if (bytes[at] === COMMA) at = text.skipSpace(at + 1);
    }
    picked.start = object;
    picked.end = at + 1;
    return found;
  }

  /** A value as a number, which may be written in quotes. */
  number(value: number | undefined): number | undefined {
    if (value === undefined || this.isObject(value) || this.isArray(value)) return undefined;
    const margin = this.isString(value) ? 1 : 0;
    return this.text.number(value + margin, this.endOf(value) - margin);
  }

  /**
   * Returns a string's content, or any other value as it is written. An array is given uniform spacing, so that one
   * used as an id matches however it is laid out.
   */
  token(value: number): Token {
    const end = this.endOf(value);
    if (this.isArray(value) && end - value <= LIMITS.tokenBytes) {
      const items = this.items(value).map((item) =>
        this.isString(item) ? JSON.stringify(this.token(item).value) : this.token(item).value,
      );
      return { value: `[${items.join(', ')}]`, start: value, end };
    }
    if (!this.isString(value)) return { value: this.text.slice(value, end), start: value, end };
    const content = this.text.slice(value + 1, end - 1);
    try {
      return { value: content.includes('\\') ? JSON.parse(`"${content}"`) : content, start: value + 1, end: end - 1 };
    } catch {
      throw this.text.refusal(value, 'this string has a malformed escape');
    }
  }

  /** The offset just past a value. */
  endOf(value: number, depth = 1): number {
    const { bytes } = this.text;
    const first = bytes[value];
    if (first === QUOTE) return this.endOfString(value);
    if (first === OPEN_BRACE || first === OPEN_BRACKET) {
      if (value === this.picked.start) return this.picked.end;
      return (this.checked && this.largeEnds.get(value)) || this.endOfContainer(value, depth);
    }
    // Plain decimal numbers are nearly all the literals of a graph, so they are checked without the pattern.
    const digits = first === MINUS ? value + 1 : value;
    let at = digits;
    while (isDigit(bytes[at])) at++;
    if (at > digits && bytes[at] === POINT && isDigit(bytes[at + 1])) for (at++; isDigit(bytes[at]); ) at++;
    if (at > digits && endsLiteral(bytes[at])) return at;
    while (at < bytes.length && !endsLiteral(bytes[at])) at++;
    if (this.checked || LITERAL.test(this.text.peek(value, Math.min(at - value, 1000)))) return at;
    throw this.unexpected(value, 'a value');
  }

  private endOfString(start: number): number {
    const { bytes } = this.text;
    for (let at = start + 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) return at + 1;
      if (byte === BACKSLASH) at++;
      else if (byte < SPACE) break;
    }
    throw this.text.refusal(start, 'this quote is not closed on its line');
  }

  private endOfContainer(start: number, depth: number): number {
    const { text } = this;
    const { bytes } = text;
    if (depth > LIMITS.depth) throw text.refusal(start, TOO_DEEP);
    const closer = bytes[start] + TO_CLOSER;
    const hasKeys = this.isObject(start);
    let at = text.skipSpace(start + 1);
    if (bytes[at] === closer) return at + 1;
    for (;;) {
      if (hasKeys) {
        if (bytes[at] !== QUOTE) throw this.unexpected(at, 'a key in double quotes');
        at = text.skipSpace(this.endOfString(at));
        if (bytes[at] !== COLON) throw this.unexpected(at, '":"');
        at = text.skipSpace(at + 1);
      }
      at = text.skipSpace(this.endOf(at, depth + 1));
      if (bytes[at] === closer) break;
      if (bytes[at] !== COMMA) throw this.unexpected(at, `"," or "${String.fromCharCode(closer)}"`);
      at = text.skipSpace(at + 1);
    }
    if (at - start > LARGE) this.largeEnds.set(start, at + 1);
    return at + 1;
  }

  private unexpected(at: number, wanted: string): InputError {
    const { text } = this;
    const found =
      at >= text.bytes.length
        ? 'the file ends; it may be cut short'
        : `found ${text.show(at, Math.min(at + 12, text.lineEnd(at)))}`;
    return text.refusal(at, `this is not valid JSON: expected ${wanted}, but ${found}`);
  }
}

function endsLiteral(byte: number): boolean {
  return byte <= SPACE || byte === COMMA || byte === OPEN_BRACE + TO_CLOSER || byte === OPEN_BRACKET + TO_CLOSER;
}
