// Gives each label in a table a provisional id, and turns the ids into vertices once every row is read.
import type { Labels } from '../../graph/labels';
import { ZERO } from '../bytes/ascii';
import { Spellings } from '../bytes/spellings';
import { Uint32List } from '../bytes/uint32List';
import type { Draft } from '../draft/draft';
import { LIMITS, TOO_MANY_VERTICES } from '../limits';
import { warnOfLookAlikes, warnOfStrayWords } from './lookAlikes';
import { rankNumbers } from './rankNumbers';
import type { Rows } from './rows/rows';

/** A plain number below this is its own id. Other labels take the ids from here up. */
export const FIRST_WORD = 1e9;

/** Gives each label an id from its bytes, so that a string is made for each vertex but not for each edge. */
export class LabelIds {
  private readonly words: string[] = [];
  /** Where each word first appears. */
  private readonly offsets = new Uint32List();
  private readonly spellings = new Spellings();
  /** The ids that may occur in none of the draft's edges, but are vertices all the same. */
  readonly kept = new Uint32List();

  constructor(private readonly draft: Draft) {}

  keep(id: number): void {
    this.kept.push(id);
  }

  idOf(rows: Rows, index: number): number {
    const { text } = rows;
    const { spellings } = this;
    const start = rows.starts[index];
    const end = rows.ends[index];
    if (end - start <= 9 && (text.bytes[start] !== ZERO || end - start === 1)) {
      const number = text.integer(start, end);
      if (number >= 0) return number;
    }
    const unescaped = rows.unescaped(index);
    const word = unescaped
      ? spellings.indexOf(unescaped, 0, unescaped.length)
      : spellings.indexOf(text.bytes, start, end);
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
    const numbers = rankNumbers([...this.draft.vertexArrays(), this.kept.view()], FIRST_WORD, this.words.length > 0);
    const vertexCount = numbers.length + this.words.length;
    if (vertexCount > LIMITS.vertices) throw this.draft.text.refusal(0, TOO_MANY_VERTICES);
    if (this.words.length > 0) {
      warnOfLookAlikes(this.words, this.offsets.view(), this.draft.warnings);
      warnOfStrayWords(this.words, this.offsets.view(), numbers, this.draft.warnings);
      return { vertexCount, labels: { kind: 'strings', values: Array.from(numbers, String).concat(this.words) } };
    }
    return { vertexCount, labels: { kind: 'numbers', values: numbers } };
  }
}
