// Parses the syntax of GML, in which each key is followed by a number, a string or a bracketed list of more keys.
import { HASH, QUOTE, SPACE } from '../bytes/ascii';
import { quoted, type Text } from '../bytes/text';
import { LIMITS, TOO_DEEP } from '../limits';
import type { Token } from './namedVertices';
import { gmlCharacterOf } from './references';

const OPEN = 91;
const CLOSE = 93;
/** Keys that may occur only once in a list. */
const IDENTIFYING = ['id', 'source', 'target'];

/** A cursor that moves from key to key, so that no tree of the file is built. Each value must be read or skipped. */
export class KeyValueLists {
  /** Where the last key starts. */
  keyStart = 0;
  private at = 0;
  /** Where each list that has been entered starts. */
  private readonly open: number[] = [];

  constructor(private readonly text: Text) {}

  get atList(): boolean {
    return this.text.bytes[this.at] === OPEN;
  }

  enter(): void {
    if (!this.atList) throw this.text.refusal(this.at, 'expected "["');
    if (this.open.push(this.at) > LIMITS.depth) throw this.text.refusal(this.at, TOO_DEEP);
    this.at++;
  }

  /** Returns the next key in lower case, and stops at its value. At the end of a list, it leaves that list instead. */
  nextKey(): string | undefined {
    const { text, open } = this;
    if (!this.skipSpace()) {
      if (open.length === 0) return undefined;
      throw text.refusal(open[open.length - 1], 'this "[" is never closed; the file may be cut short');
    }
    const start = this.at;
    if (text.bytes[start] === CLOSE) {
      if (open.pop() === undefined) throw text.refusal(start, 'this "]" closes nothing');
      this.at++;
      return undefined;
    }
    this.skipWord();
    const key = text.slice(start, this.at);
    if (!/^[a-z_]/i.test(key)) {
      throw text.refusal(start, `expected a key, but found ${text.show(start, Math.max(this.at, start + 1))}`);
    }
    if (!this.skipSpace() || text.bytes[this.at] === CLOSE) {
      throw text.refusal(start, `the key ${quoted(key)} has no value`);
    }
    this.keyStart = start;
    return key.toLowerCase();
  }

  /** Reads a list, and gives the values of the wanted keys. */
  readFields(keys: readonly string[], onOther?: (key: string, value: string) => void): (Token | undefined)[] {
    const found: (Token | undefined)[] = [];
    this.enter();
    for (let key = this.nextKey(); key !== undefined; key = this.nextKey()) {
      const index = keys.indexOf(key);
      if (index < 0 && onOther && !this.atList) onOther(key, this.readScalar().value);
      else if (index < 0 || this.atList) this.skipValue();
      else if (found[index] && IDENTIFYING.includes(key)) {
        throw this.text.refusal(this.keyStart, `a second "${key}" in one list`);
      } else found[index] = this.readScalar();
    }
    return found;
  }

  skipValue(): void {
    if (this.atList) this.readFields([]);
    else this.skipScalar();
  }

  readScalar(): Token {
    const isString = this.text.bytes[this.at] === QUOTE;
    const start = isString ? this.at + 1 : this.at;
    this.skipScalar();
    const end = isString ? this.at - 1 : this.at;
    const written = this.text.slice(start, end);
    return {
      value: isString ? written.replace(/&(#?\w+);/g, (reference, name) => gmlCharacterOf(name) ?? reference) : written,
      start,
      end,
    };
  }

  private skipScalar(): void {
    const { text, at } = this;
    if (text.bytes[at] !== QUOTE) {
      this.skipWord();
      return;
    }
    this.at = text.bytes.indexOf(QUOTE, at + 1) + 1;
    if (this.at === 0) throw text.refusal(at, 'this quote is never closed');
  }

  private skipWord(): void {
    const { bytes } = this.text;
    const isWord = (byte: number) => byte > SPACE && byte !== OPEN && byte !== CLOSE && byte !== QUOTE;
    while (this.at < bytes.length && isWord(bytes[this.at])) this.at++;
  }

  /** Returns whether anything is left. */
  private skipSpace(): boolean {
    const { text } = this;
    this.at = text.skipSpace(this.at);
    while (text.bytes[this.at] === HASH) this.at = text.skipSpace(text.lineEnd(this.at));
    return this.at < text.bytes.length;
  }
}
