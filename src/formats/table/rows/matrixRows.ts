// Splits the rows of the matrices that have no separator, or that wrap their rows.
import { isBlank } from '../../bytes/ascii';
import type { Text } from '../../bytes/text';
import { Words } from './words';

/** Rows such as 0110, in which each digit is a cell. */
export class Digits extends Words {
  override advance(): boolean {
    if (!super.advance()) return false;
    if (this.count !== 1) return true;
    const [start, end] = [this.starts[0], this.ends[0]];
    this.count = 0;
    for (let at = start; at < end; at++) this.addField(at, at + 1);
    return true;
  }
}

/** PHYLIP's rows of distances. A name may hold spaces, and a row goes on in any lines that start with a blank. */
export class Distances extends Words {
  override advance(): boolean {
    const { text } = this;
    const start = this.next;
    const fields: [start: number, end: number][] = [];
    do {
      if (!super.advance()) return false;
      for (let i = 0; i < this.count; i++) {
        const isInName = fields.length === 1 && text.number(this.starts[i], this.ends[i]) === undefined;
        if (isInName) fields[0][1] = this.ends[i];
        else fields.push([this.starts[i], this.ends[i]]);
      }
    } while (fields.length > 0 && goesOnAt(text, this.next));
    [this.start, this.count] = [start, 0];
    for (const field of fields) this.addField(...field);
    return true;
  }
}

function goesOnAt(text: Text, offset: number): boolean {
  return text.hasLineAt(offset) && isBlank(text.bytes[offset]) && /^\s*[-\d.]+\s/.test(text.peek(offset, 80));
}
