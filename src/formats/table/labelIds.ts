// Gives each label in a table a provisional id, and turns the ids into vertices once every row is read.
import type { Labels } from '../../graph/labels';
import { ZERO } from '../bytes/ascii';
import { Spellings } from '../bytes/spellings';
import { Uint32List } from '../bytes/uint32List';
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';
import { LIMITS, TOO_MANY_VERTICES } from '../limits';
import { isMissing, respelled } from './evidence';
import { rankNumbers } from './rankNumbers';
import type { Rows } from './rows/rows';

/** A plain number below this is its own id. Other labels take the ids from here up. */
export const FIRST_WORD = 1e9;

/** A table's vertices are its `numbers` and then its `words`, of which `offsets` gives the first places. */
export interface FoundLabels {
  readonly vertexCount: number;
  readonly labels: Labels;
  readonly numbers: Uint32Array;
  readonly words: readonly string[];
  readonly offsets: Uint32Array;
}

/** Gives each label an id from its bytes, so that a string is made for each vertex but not for each edge. */
export class LabelIds {
  private words: string[] = [];
  /** Where each word first appears. */
  private offsets = new Uint32List();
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
    if (!/^(0|[1-9]\d{0,8})$/.test(word)) return this.words.includes(word);
    return this.lists.some((ids) => ids.includes(Number(word)));
  }

  /** The least and the greatest id so far. */
  range(): [number, number] {
    let [least, most] = [Infinity, 0];
    for (const ids of this.lists) {
      for (let i = 0; i < ids.length; i++) {
        if (ids[i] < least) least = ids[i];
        if (ids[i] > most) most = ids[i];
      }
    }
    return [least, most];
  }

  /** Turns the draft's ids into vertices: the numbers in ascending order, then the words as they were met. */
  finish(): FoundLabels {
    this.mergeSpellings();
    const numbers = rankNumbers(this.lists, FIRST_WORD, this.words.length > 0);
    const vertexCount = numbers.length + this.words.length;
    if (vertexCount > LIMITS.vertices) throw this.draft.text.refusal(0, TOO_MANY_VERTICES);
    const { words } = this;
    const labels: Labels =
      words.length > 0
        ? { kind: 'strings', values: Array.from(numbers, String).concat(words) }
        : { kind: 'numbers', values: numbers };
    return { vertexCount, labels, numbers, words, offsets: this.offsets.view() };
  }

  private get lists(): Uint32Array[] {
    return [...this.draft.vertexArrays(), this.kept.view()];
  }

  /**
   * pandas turns a column of integers into floats as soon as one is missing, and R writes 100000 as 1e+05. So if all the
   * labels are whole numbers, and they are not all spelled as floats, then 2.0 is the vertex 2.
   */
  private mergeSpellings(): void {
    const { words, offsets, lists } = this;
    const isWhole = (word: string): boolean => /^(0|-?[1-9]\d*)$/.test(word);
    if (!words.every((word) => isWhole(respelled(word)) || isMissing(word))) return;
    const floats = [...words.keys()].filter((word) => respelled(words[word]) !== words[word]);
    if (floats.length === 0 || !(words.some(isWhole) || lists.some((ids) => ids.some((id) => id < FIRST_WORD)))) return;
    const left = new Map<string, number>();
    this.offsets = new Uint32List();
    const newIds = words.map(respelled).map((name, word) => {
      if (/^\d{1,9}$/.test(name)) return Number(name);
      const id = left.get(name) ?? FIRST_WORD + left.size;
      if (!left.has(name)) this.offsets.push(offsets.values[word]);
      left.set(name, id);
      return id;
    });
    for (const ids of lists)
      for (let i = 0; i < ids.length; i++) if (ids[i] >= FIRST_WORD) ids[i] = newIds[ids[i] - FIRST_WORD];
    this.words = [...left.keys()];
    const message = `read ${plural(floats.length, 'name')} such as ${words[floats[0]]} as whole numbers, since others are written so`;
    this.draft.warnings.add(offsets.values[floats[0]], 'whole-numbers', message);
  }
}
