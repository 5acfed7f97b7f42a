// Gives the readers access to a file's text by byte offset, and quotes such text safely for output.
import { type Diagnostic, InputError } from '../../base/inputError';
import { LIMITS } from '../limits';
import { CR, isBlank, isDigit, isLineEnd, LF, MINUS, POINT, SPACE, ZERO } from './ascii';
import { decodeWindows1252, findGarbledBytes, isUtf8, toSingleBytes } from './encoding';
import type { Tail } from './tail';

/** What kind of refusal it is, and the other readings that may work. */
export type Advice = Pick<Diagnostic, 'code' | 'remedies'>;

/** An ASCII token up to this long is built character by character, which spares a call to the decoder. */
const SHORT_TOKEN_BYTES = 12;
const EXTEND_BYTES = 2 ** 15;
/** A whole number of this many digits is exact as a float. */
const EXACT_DIGITS = 15;

/**
 * A file's bytes, in an encoding in which each ASCII character is one byte. Readers deal in byte offsets alone: lines
 * are counted, and the encoding is settled, only when a message or a label needs them.
 */
export class Text {
  /** When the file is read in parts, this holds only the lines that have been stored so far. */
  bytes: Uint8Array;
  /** The first offset at which text decoded as Windows-1252 looks as if it were in another encoding. */
  garbledAt?: number;
  /** How many bytes of the tail were parsed without being stored. */
  discardedBytes = 0;
  private readonly isKnownUtf8: boolean;
  private utf8?: boolean;
  private decoder?: TextDecoder;

  /** Maps an offset in `bytes` to the number of lines that were discarded there. */
  private readonly discarded = new Map<number, number>();

  /** With a `tail`, `raw` is the start of the file, in a buffer with room for the rest. */
  constructor(
    raw: Uint8Array,
    readonly tail?: Tail,
  ) {
    ({ bytes: this.bytes, isKnownUtf8: this.isKnownUtf8 } = toSingleBytes(raw));
  }

  /** The number of bytes that are stored or still unread. */
  get size(): number {
    return this.bytes.length + (this.tail?.left ?? 0);
  }

  /** Whether a line starts at `offset`. At the end of what is stored, this stores more of the tail to find out. */
  hasLineAt(offset: number): boolean {
    return offset < this.bytes.length || this.extend();
  }

  /** Stores as many more lines of the tail as fit in `most` bytes, and returns whether there were any. */
  extend(most = EXTEND_BYTES): boolean {
    if (!this.tail?.left) return false;
    const { buffer, byteOffset, length } = this.bytes;
    const room = new Uint8Array(buffer, byteOffset + length, Math.min(most, this.tail.left));
    const added = this.tail.take(room);
    if (this.utf8 && !isUtf8(room.subarray(0, added))) throw new InputError('the file is UTF-8 only in part');
    this.bytes = new Uint8Array(buffer, byteOffset, length + added);
    return added > 0;
  }

  /** The whole lines among the `length` bytes that end at the offset `end`, which may lie in the tail. */
  excerpt(end: number, length: number): Text {
    const bytes = new Uint8Array(Math.min(end, length));
    bytes.set(this.bytes.subarray(end - bytes.length, end));
    const unread = this.tail?.excerpt(this.size - end, bytes.length) ?? [];
    bytes.set(unread, bytes.length - unread.length);
    return new Text(bytes.subarray(bytes.findIndex(isLineEnd) + 1, bytes.findLastIndex(isLineEnd) + 1));
  }

  /** Skips lines of the tail that the scanner has parsed, without storing them. They still count in line numbers. */
  discardLines(length: number, lines: number): void {
    this.tail?.skip(length);
    this.discardedBytes += length;
    this.discarded.set(this.bytes.length, lines + (this.discarded.get(this.bytes.length) ?? 0));
  }

  get isUtf8(): boolean {
    this.utf8 ??= this.isKnownUtf8 || isUtf8(this.bytes);
    return this.utf8;
  }

  /** Decodes a token or a label, and refuses one that is longer than the limit. */
  slice(start: number, end: number): string {
    if (end - start > LIMITS.tokenBytes) throw this.refusal(start, 'a field is longer than 1 MiB, which is the limit');
    const { bytes } = this;
    let at = start;
    while (at < end && bytes[at] < 0x80) at++;
    if (at === end && end - start <= SHORT_TOKEN_BYTES) {
      let text = '';
      for (at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
      return text;
    }
    return this.decode(start, end, at === end);
  }

  /** Decodes a range of any length, which must not start or end inside a character. */
  decode(start: number, end: number, isAscii = false): string {
    const { bytes } = this;
    if (!isAscii && !this.isUtf8) {
      this.garbledAt ??= findGarbledBytes(bytes, start, end);
      return decodeWindows1252(bytes.subarray(start, end));
    }
    this.decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    try {
      return this.decoder.decode(bytes.subarray(start, end));
    } catch {
      throw this.refusal(start, 'the file is marked as UTF-8, but this line is not; save it again as UTF-8');
    }
  }

  /** Returns up to `length` bytes as one character each, without decoding, for matching keywords. */
  peek(start: number, length: number): string {
    return String.fromCharCode.apply(null, this.bytes.subarray(start, start + length) as unknown as number[]);
  }

  /** As `peek`, split into lines. A last line that was cut is left out, unless it is the only one. */
  wholeLines(start: number, length: number): string[] {
    const lines = this.peek(start, length).split(/[\r\n]+/);
    return start + length < this.bytes.length && lines.length > 1 ? lines.slice(0, -1) : lines;
  }

  /** Decodes text that is no label, and so may be damaged without harm. */
  lossy(start: number, end: number): string {
    const part = this.bytes.subarray(start, Math.min(end, start + LIMITS.tokenBytes));
    return part.every((byte) => byte < 0x80) || this.isUtf8 ? new TextDecoder().decode(part) : decodeWindows1252(part);
  }

  /** Quotes and shortens a token for use in a message. */
  show(start: number, end: number): string {
    return quoted(this.lossy(start, Math.min(end, start + 200)));
  }

  /** The value of a token of digits, or -1 for any other token. */
  integer(start: number, end: number): number {
    let value = start < end ? 0 : -1;
    for (let at = start; at < end; at++) {
      const digit = this.bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return -1;
      value = value * 10 + digit;
    }
    return value;
  }

  /** The value of a numeric token, or undefined for any other token. */
  number(start: number, end: number): number | undefined {
    const short = end - start <= EXACT_DIGITS ? shortDecimal(this.bytes, start, end) : undefined;
    return short ?? parseNumber(this.slice(start, end));
  }

  /** The offset of the first CR or LF from `at` on, or the file's length. */
  lineEnd(at: number): number {
    const { bytes } = this;
    while (at < bytes.length && !isLineEnd(bytes[at])) at++;
    return at;
  }

  nextLine(at: number): number {
    const { bytes } = this;
    const end = this.lineEnd(at);
    if (end + 1 >= bytes.length) return bytes.length;
    return bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
  }

  skipBlanks(at: number): number {
    const { bytes } = this;
    while (at < bytes.length && isBlank(bytes[at])) at++;
    return at;
  }

  /** The offset of the first byte from `at` on that is no space, tab or line end. */
  skipSpace(at: number): number {
    const { bytes } = this;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > SPACE || !(isBlank(byte) || isLineEnd(byte))) break;
    }
    return at;
  }

  /** The offset just past the next `closer` from `at` on. */
  offsetAfter(closer: string, at: number): number | undefined {
    const first = closer.charCodeAt(0);
    for (let found = this.bytes.indexOf(first, at); found >= 0; found = this.bytes.indexOf(first, found + 1)) {
      if (this.peek(found, closer.length) === closer) return found + closer.length;
    }
    return undefined;
  }

  lineAt(offset: number): number {
    const { bytes } = this;
    // The end of the file belongs to its last line.
    const end = Math.min(offset, bytes.length - 1);
    let line = 1;
    for (let at = 0; at < end; at++) if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) line++;
    for (const [at, lines] of this.discarded) if (at <= end) line += lines;
    return line;
  }

  /** Makes the error that refuses the file, naming the line of `offset`. The caller throws it. */
  refusal(offset: number, reason: string, advice?: Advice): InputError {
    return new InputError(reason, { line: this.lineAt(offset), ...advice });
  }
}

/**
 * Parses a number such as -12.5 without making a string. The digits and the power of ten are both exact, so the one
 * division rounds just as `Number` would.
 */
function shortDecimal(bytes: Uint8Array, start: number, end: number): number | undefined {
  const first = bytes[start] === MINUS ? start + 1 : start;
  if (first >= end || !isDigit(bytes[first])) return undefined;
  let digits = 0;
  let scale = 0;
  for (let at = first; at < end; at++) {
    if (isDigit(bytes[at])) {
      digits = 10 * digits + bytes[at] - ZERO;
      scale *= 10;
    } else if (bytes[at] === POINT && scale === 0) scale = 1;
    else return undefined;
  }
  return (first > start ? -digits : digits) / (scale || 1);
}

/**
 * Parses a decimal number, allowing Fortran's exponent letter D, `nan` and `inf`. Unlike `Number`, it rejects blank and
 * hexadecimal text.
 */
export function parseNumber(token: string): number | undefined {
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)([de][+-]?\d+)?$/i.test(token)) return Number(token.replace(/d/i, 'e'));
  if (/^[+-]?inf(inity)?$/i.test(token)) return token[0] === '-' ? -Infinity : Infinity;
  return /^[+-]?nan$/i.test(token) ? Number.NaN : undefined;
}

/** Writes text as a JSON string, also escaping the characters that are invisible or could control a terminal. */
export function escaped(text: string): string {
  const units = (hidden: string) =>
    hidden.split('').map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return JSON.stringify(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (hidden) => units(hidden).join(''));
}

/** Writes a label as one field of a line: bare if that is safe, or else as a JSON string. */
export function spellLabel(label: string): string {
  // The second pattern is slow to compile, and most labels never get to it.
  return /^[!#-~]+$/.test(label) || /^[^\s"\p{C}]+$/u.test(label) ? label : escaped(label);
}

/** Quotes and shortens the user's text for use in a message. */
export function quoted(text: string): string {
  return escaped(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** Writes a heading or an attribute's name for a sentence: bare if it is one plain word, or else quoted. */
export function shownName(name: string): string {
  return /^\w[\w.]{0,39}$/.test(name) ? name : quoted(name);
}
