// Splits the rows of an adjacency list of the form "v: a b c" or "v: a, b, c".
import { COLON, COMMA, isBlank } from '../../bytes/ascii';
import type { Text } from '../../bytes/text';
import { Rows } from './rows';

const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;
const SAMPLE_BYTES = 2 ** 13;
/** The colon must end a word, because names such as GO:0008150 hold one too. */
const COLON_ROW = /^[^\t,;"{]+?:(\s+(?!.*:(\s|$)).*)?$/;

export function isColonList(text: Text, offset: number): boolean {
  if (!text.bytes.subarray(offset, text.lineEnd(offset)).includes(COLON)) return false;
  const lines = text.wholeLines(offset, SAMPLE_BYTES).filter((line) => !/^\s*([#%]|$)/.test(line));
  return lines.length > 0 && lines.every((line) => COLON_ROW.test(line));
}

/** The first field of a row is the vertex, without its colon. */
export class ColonLists extends Rows {
  /** Names may hold spaces if the lists have commas, and that must hold for a list of one name too. */
  private readonly hasCommas: boolean;

  constructor(text: Text, from: number) {
    super(text, from, 0);
    this.hasCommas = text.wholeLines(from, SAMPLE_BYTES).some((line) => /^[^#%].*,/.test(line));
  }

  over(text: Text): Rows {
    return new ColonLists(text, 0);
  }

  override advance(): boolean {
    if (!super.advance()) return false;
    if (this.count === 0) return true;
    const { bytes } = this.text;
    const words = this.ends.subarray(0, this.count);
    const headEnd = words.find((end) => bytes[end - 1] === COLON);
    if (headEnd === undefined) throw this.refusal('this row has no colon after its vertex, as those above have');
    let [at, end] = [this.text.skipBlanks(headEnd), words[words.length - 1]];
    if (at < end && bytes[at] === OPEN_BRACKET && bytes[end - 1] === CLOSE_BRACKET) [at, end] = [at + 1, end - 1];
    this.count = 0;
    this.addTrimmed(this.start, headEnd - 1);
    const hasCommas = this.hasCommas || bytes.subarray(at, end).includes(COMMA);
    for (let start = at; at <= end; at++) {
      if (at < end && !(hasCommas ? bytes[at] === COMMA : isBlank(bytes[at]))) continue;
      this.addTrimmed(start, at);
      start = at + 1;
    }
    return true;
  }

  private addTrimmed(from: number, to: number): void {
    const start = Math.min(this.text.skipBlanks(from), to);
    let end = to;
    while (end > start && isBlank(this.text.bytes[end - 1])) end--;
    this.addField(start, end);
  }
}
