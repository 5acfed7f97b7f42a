// Gives each label in a table a provisional id, and turns the ids into vertices once every row is read.
import type { Labels } from '../../graph/labels';
import { ZERO } from '../ascii';
import type { Draft } from '../draft';
import { LIMITS, TOO_MANY_VERTICES } from '../limits';
import { Uint32List } from '../uint32List';
import { warnOfLookAlikes } from './lookAlikes';
import { HASH_SEED, rankNumbers } from './rankNumbers';
import type { Rows } from './rows';

/** A plain number below this is its own id. Other labels take the ids from here up. */
export const FIRST_WORD = 1e9;

/** Gives each label an id from its bytes, so that a string is made for each vertex but not for each edge. */
export class LabelIds {
  private readonly words: string[] = [];
  /** Where each word first appears. */
  private readonly offsets = new Uint32List();
  private readonly hashes = new Uint32List();
  /** The bytes of all words, end to end. */
  private pool = new Uint8Array(1024);
  private readonly poolEnds = new Uint32List();
  /** Open addressing; a slot holds a word's index plus one. */
  private slots = new Uint32Array(1024);
  /** The ids of vertices with a self-loop. The draft drops loops, so these ids may occur in none of its edges. */
  readonly selfLoopIds = new Uint32List();

  constructor(private readonly draft: Draft) {
    this.poolEnds.push(0);
  }

  idOf(rows: Rows, index: number): number {
    const { text } = rows;
    const start = rows.starts[index];
    const end = rows.ends[index];
    if (end - start <= 9 && (text.bytes[start] !== ZERO || end - start === 1)) {
      const number = text.integer(start, end);
      if (number >= 0) return number;
    }
    const unescaped = rows.unescaped(index);
    const word = unescaped ? this.intern(unescaped, 0, unescaped.length) : this.intern(text.bytes, start, end);
    if (word === this.words.length) {
      if (word === LIMITS.vertices) throw rows.refusal(TOO_MANY_VERTICES);
      const label = rows.field(index);
      if (label.includes('\0')) throw rows.refusal('the file holds zero bytes, so it is damaged or is not text');
      this.words.push(label);
      this.offsets.push(start);
    }
    return FIRST_WORD + word;
  }

  has(word: string): boolean {
    return this.words.includes(word);
  }

  /** Turns the draft's ids into vertices: the numbers in ascending order, then the words as they were met. */
  finish(): { vertexCount: number; labels: Labels } {
    const numbers = rankNumbers(
      [...this.draft.vertexArrays(), this.selfLoopIds.view()],
      FIRST_WORD,
      this.words.length > 0,
    );
    const vertexCount = numbers.length + this.words.length;
    if (vertexCount > LIMITS.vertices) throw this.draft.text.refusal(0, TOO_MANY_VERTICES);
    if (this.words.length > 0) {
      warnOfLookAlikes(this.words, this.offsets.view(), this.draft.warnings);
      return { vertexCount, labels: { kind: 'strings', values: Array.from(numbers, String).concat(this.words) } };
    }
    return { vertexCount, labels: { kind: 'numbers', values: numbers } };
  }

  private intern(bytes: Uint8Array, start: number, end: number): number {
    const hash = hashOf(bytes, start, end);
    const { slots } = this;
    let slot = hash & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const word = slots[slot] - 1;
      if (this.hashes.values[word] === hash && this.isSpelled(word, bytes, start, end)) return word;
    }
    this.hashes.push(hash);
    slots[slot] = this.hashes.length;
    this.store(bytes.subarray(start, end));
    if (2 * this.hashes.length > slots.length) this.grow();
    return this.hashes.length - 1;
  }

  private isSpelled(word: number, bytes: Uint8Array, start: number, end: number): boolean {
    const from = this.poolEnds.values[word];
    if (this.poolEnds.values[word + 1] - from !== end - start) return false;
    for (let i = 0; i < end - start; i++) if (this.pool[from + i] !== bytes[start + i]) return false;
    return true;
  }

  private store(word: Uint8Array): void {
    const used = this.poolEnds.values[this.poolEnds.length - 1];
    if (used + word.length > this.pool.length) {
      const larger = new Uint8Array(2 * (used + word.length));
      larger.set(this.pool);
      this.pool = larger;
    }
    this.pool.set(word, used);
    this.poolEnds.push(used + word.length);
  }

  private grow(): void {
    const slots = new Uint32Array(2 * this.slots.length);
    this.hashes.view().forEach((hash, word) => {
      let slot = hash & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = word + 1;
    });
    this.slots = slots;
  }
}

/** FNV-1a, with the high bits folded into the low ones. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = HASH_SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}
