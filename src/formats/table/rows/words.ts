// Splits rows into fields at spaces and tabs, as edge lists and Pajek files need.
import { HASH, OPEN_BRACE, QUOTE } from '../../bytes/ascii';
import type { Text } from '../../bytes/text';
import { Rows } from './rows';

const OPEN_PARENTHESIS = 40;
const CLOSE_PARENTHESIS = 41;

/** Rows whose fields are separated by blanks, except inside "a name", (a, tuple) or {attributes to the line's end. */
export class Words extends Rows {
  constructor(text: Text, from = 0) {
    super(text, from, 0);
  }

  over(text: Text): Rows {
    return new Words(text);
  }

  override advance(): boolean {
    if (!super.advance()) return false;
    const { starts, ends, count } = this;
    const { bytes } = this.text;
    let kept = 0;
    // Once nothing closes a quote or a tuple, the rest of the line need not be searched again.
    let mayGroup = true;
    for (let first = 0, last = 0; first < count; first = ++last) {
      const opener = bytes[starts[first]];
      const startsRemark = opener === HASH && kept >= 2 && ends[first] === starts[first] + 1 && first + 1 < count;
      if (startsRemark) break;
      let margin = 0;
      if (opener === OPEN_BRACE) last = count - 1;
      else if (mayGroup && (opener === QUOTE || opener === OPEN_PARENTHESIS)) {
        const closer = this.closingField(first, opener === QUOTE ? QUOTE : CLOSE_PARENTHESIS);
        mayGroup = closer >= 0;
        last = Math.max(first, closer);
        if (mayGroup && opener === QUOTE) margin = 1;
      }
      starts[kept] = starts[first] + margin;
      ends[kept++] = ends[last] - margin;
    }
    this.count = kept;
    return true;
  }

  private closingField(first: number, closer: number): number {
    for (let i = first; i < this.count; i++) {
      if (this.text.bytes[this.ends[i] - 1] === closer && this.ends[i] - 1 > this.starts[first]) return i;
    }
    return -1;
  }
}
