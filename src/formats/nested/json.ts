// Parses JSON in place, because `JSON.parse` gives no positions, rounds ids past 2^53 and needs the whole file as one
// string.
import type { InputError } from '../../graph/inputError';
import { BACKSLASH, COMMA, OPEN_BRACE, QUOTE, SPACE } from '../ascii';
import { LIMITS, TOO_DEEP } from '../limits';
import type { Text } from '../text';
import type { Token } from './namedVertices';

const COLON = 58;
const OPEN_BRACKET = 91;
/** In ASCII, each closing bracket is two past its opening one. */
const TO_CLOSER = 2;
/** NaN and Infinity are not JSON, but Python writes them. */
const LITERAL = /^(-?\d+(\.\d+)?([eE][+-]?\d+)?|true|false|null|NaN|-?Infinity)$/;

/** A JSON document in which each value is represented by the byte offset at which it starts. */
export class Json {
  readonly root: number;
  private checked = false;

  /** Checks the syntax of the whole file, so that later look-ups need not check literals again. */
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

  /** Maps each key of an object to its value. The map is empty for anything but an object. */
  members(value: number | undefined): Map<string, number> {
    const members = new Map<string, number>();
    if (value === undefined || !this.isObject(value)) return members;
    this.walk(value, 1, (member, key) => {
      if (members.size === LIMITS.namedVertices) throw this.text.refusal(key, 'the object has too many members');
      members.set(this.token(key).value, member);
    });
    return members;
  }

  forEach(array: number, onItem: (item: number) => void): void {
    this.walk(array, 1, onItem);
  }

  /**
   * Returns a string's content, or any other value as it is written. An array is given uniform spacing, so that one
   * used as an id matches however it is laid out.
   */
  token(value: number): Token {
    const end = this.endOf(value);
    if (this.isArray(value) && end - value <= LIMITS.tokenBytes) {
      const items: string[] = [];
      this.forEach(value, (item) =>
        items.push(this.isString(item) ? JSON.stringify(this.token(item).value) : this.token(item).value),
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

  private endOf(value: number, depth = 1): number {
    if (this.isObject(value) || this.isArray(value)) return this.walk(value, depth);
    const { bytes } = this.text;
    let at = value;
    if (this.isString(value)) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE && bytes[at] >= SPACE; ) {
        at += bytes[at] === BACKSLASH ? 2 : 1;
      }
      if (bytes[at] !== QUOTE) throw this.text.refusal(value, 'this quote is not closed on its line');
      return at + 1;
    }
    while (at < bytes.length && !endsLiteral(bytes[at])) at++;
    if (this.checked || this.text.integer(value, at) >= 0) return at;
    if (LITERAL.test(this.text.peek(value, Math.min(at - value, 1000)))) return at;
    throw this.unexpected(value, 'a value');
  }

  /** Goes through an object or an array, and returns where it ends. */
  private walk(start: number, depth: number, onValue?: (value: number, key: number) => void): number {
    const { text } = this;
    const { bytes } = text;
    if (depth > LIMITS.depth) throw text.refusal(start, TOO_DEEP);
    const closer = bytes[start] + TO_CLOSER;
    let at = text.skipSpace(start + 1);
    if (bytes[at] === closer) return at + 1;
    for (;;) {
      const key = at;
      if (this.isObject(start)) {
        if (!this.isString(key)) throw this.unexpected(key, 'a key in double quotes');
        at = text.skipSpace(this.endOf(key));
        if (bytes[at] !== COLON) throw this.unexpected(at, '":"');
        at = text.skipSpace(at + 1);
      }
      onValue?.(at, key);
      at = text.skipSpace(this.endOf(at, depth + 1));
      if (bytes[at] === closer) return at + 1;
      if (bytes[at] !== COMMA) throw this.unexpected(at, `"," or "${String.fromCharCode(closer)}"`);
      at = text.skipSpace(at + 1);
    }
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
