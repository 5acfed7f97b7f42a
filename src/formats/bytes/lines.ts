// Splits a text into lines and fields, for the formats that have one record on each line.

import { grouped } from '../../base/grouped';
import type { InputError } from '../../base/inputError';
import { LIMITS } from '../limits';
import { CR, LF, SPACE, TAB } from './ascii';
import type { Advice, Text } from './text';
import { doubled } from './uint32List';

/** A cursor over lines whose fields are separated by runs of spaces and tabs. It makes no string unless asked. */
export class Lines {
  /** Where the current line starts, and where the next one does. */
  start = 0;
  next: number;
  /** The number of fields on the current line. `starts` and `ends` hold their byte ranges. */
  count = 0;
  starts = new Uint32Array(16);
  ends = new Uint32Array(16);

  constructor(
    readonly text: Text,
    from = 0,
  ) {
    this.next = from;
  }

  /** Moves to the next line, blank or not; false at the end of the file. */
  advance(): boolean {
    let at = this.next;
    if (!this.text.hasLineAt(at)) return false;
    const { bytes } = this.text;
    const { length } = bytes;
    this.start = at;
    this.count = 0;
    while (at < length) {
      let byte = bytes[at];
      if (byte === LF || byte === CR) break;
      const start = at++;
      if (byte === SPACE || byte === TAB) continue;
      for (; at < length; at++) {
        byte = bytes[at];
        if (byte <= SPACE && (byte === SPACE || byte === TAB || byte === LF || byte === CR)) break;
      }
      this.addField(start, at);
    }
    this.next = this.text.nextLine(at);
    return true;
  }

  /** Moves to the next line that is not blank and does not start with the `comment` byte. */
  advanceToData(comment: number): boolean {
    while (this.advance()) if (this.count > 0 && this.firstByte !== comment) return true;
    return false;
  }

  get firstByte(): number {
    return this.count > 0 ? this.text.bytes[this.starts[0]] : -1;
  }

  field(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  fields(): string[] {
    return Array.from({ length: this.count }, (_, index) => this.field(index));
  }

  show(index: number): string {
    return this.text.show(this.starts[index], this.ends[index]);
  }

  /** The field's value if it is all digits, else -1. */
  integer(index: number): number {
    return this.text.integer(this.starts[index], this.ends[index]);
  }

  /** Like each `require` method, this refuses the file if the field is not what is expected. */
  requireInteger(index: number, what: string): number {
    const value = this.integer(index);
    if (value < 0) throw this.refusal(`${this.show(index)} is not ${what}`);
    return value;
  }

  requireNumber(index: number, what: string): number {
    const value = this.text.number(this.starts[index], this.ends[index]);
    if (value === undefined) throw this.refusal(`${this.show(index)} is not ${what}`);
    return value;
  }

  requireVertexCount(index: number): number {
    const count = this.requireInteger(index, 'a number of vertices');
    if (count <= LIMITS.vertices) return count;
    throw this.refusal(`${this.show(index)} vertices are more than the limit of ${grouped(LIMITS.vertices)}`);
  }

  /** Reads a vertex that the file numbers from 1, and returns its index from 0. */
  requireVertex(index: number, vertexCount: number): number {
    const number = this.requireInteger(index, 'a vertex number');
    if (number >= 1 && number <= vertexCount) return number - 1;
    throw this.refusal(`vertex ${this.show(index)} is outside the range 1 to ${vertexCount}`);
  }

  refusal(reason: string, advice?: Advice): InputError {
    return this.text.refusal(this.start, reason, advice);
  }

  protected addField(start: number, end: number): void {
    if (this.count === this.starts.length) {
      if (this.count > LIMITS.vertices) throw this.refusal('the line has more fields than the limit on vertices');
      this.starts = doubled(this.starts);
      this.ends = doubled(this.ends);
    }
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }
}
