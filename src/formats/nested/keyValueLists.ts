// Parses the syntax of GML, in which each key is followed by a number, a string or a bracketed list of more keys.
import { HASH, QUOTE, SPACE } from '../ascii';
import { LIMITS, TOO_DEEP } from '../limits';
import { quoted, type Text } from '../text';
import type { Token } from './namedVertices';

const OPEN = 91;
const CLOSE = 93;
/** Keys that may occur only once in a list. */
const IDENTIFYING = ['id', 'source', 'target'];
const ENTITIES = new Map(Object.entries({ quot: '"', amp: '&', lt: '<', gt: '>', apos: "'" }));

/**
 * Called with the cursor at a key's value. It reads the value and returns true, or returns false to have it skipped.
 */
type KeyHandler = (key: string, start: number) => boolean;

/** A cursor that calls a handler for each key, so that no tree of the file is built. */
export class KeyValueLists {
  private at = 0;
  private depth = 0;

  constructor(private readonly text: Text) {}

  get atList(): boolean {
    return this.text.bytes[this.at] === OPEN;
  }

  readFile(onKey: KeyHandler): void {
    if (this.readKeys(onKey)) throw this.text.refusal(this.at, 'this "]" closes nothing');
  }

  readList(onKey: KeyHandler): void {
    const start = this.at;
    if (!this.atList) throw this.text.refusal(start, 'expected "["');
    if (++this.depth > LIMITS.depth) throw this.text.refusal(start, TOO_DEEP);
    this.at++;
    if (!this.readKeys(onKey)) throw this.text.refusal(start, 'this "[" is never closed; the file may be cut short');
    this.at++;
    this.depth--;
  }

  /** Reads a list, and gives the values of the wanted keys. */
  readFields(keys: readonly string[]): (Token | undefined)[] {
    const found: (Token | undefined)[] = [];
    this.readList((key, start) => {
      const index = keys.indexOf(key);
      if (index < 0 || this.atList) return false;
      if (found[index] && IDENTIFYING.includes(key)) throw this.text.refusal(start, `a second "${key}" in one list`);
      found[index] = this.readScalar();
      return true;
    });
    return found;
  }

  readScalar(): Token {
    const isString = this.text.bytes[this.at] === QUOTE;
    const start = isString ? this.at + 1 : this.at;
    this.skipScalar();
    const end = isString ? this.at - 1 : this.at;
    const written = this.text.slice(start, end);
    return { value: isString ? written.replace(/&(#?\w+);/g, expandEntity) : written, start, end };
  }

  /** Returns whether it stopped at a "]", rather than at the end of the file. */
  private readKeys(onKey: KeyHandler): boolean {
    const { text } = this;
    while (this.skipSpace()) {
      const start = this.at;
      if (text.bytes[start] === CLOSE) return true;
      this.skipWord();
      const key = text.slice(start, this.at);
      if (!/^[a-z_]/i.test(key)) {
        throw text.refusal(start, `expected a key, but found ${text.show(start, Math.max(this.at, start + 1))}`);
      }
      if (!this.skipSpace() || text.bytes[this.at] === CLOSE) {
        throw text.refusal(start, `the key ${quoted(key)} has no value`);
      }
      if (onKey(key.toLowerCase(), start)) continue;
      if (this.atList) this.readList(() => false);
      else this.skipScalar();
    }
    return false;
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

function expandEntity(written: string, name: string): string {
  const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : Infinity;
  return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? written);
}
