// Decides how a table's rows split into cells.
import { COMMA, SEMICOLON, TAB } from '../ascii';
import type { FormatName } from '../names';
import type { Text } from '../text';
import { Cells } from './cells';
import type { Rows } from './rows';
import { Words } from './words';

const SEPARATORS = [TAB, SEMICOLON, COMMA];
const SAMPLE_BYTES = 4096;
const SAMPLE_ROWS = 200;

export interface Dialect {
  /** Where the rows start: after any `sep=` line. */
  readonly from: number;
  /** A cursor at the row that starts at `offset`, split as that row suggests. */
  rowsFrom(offset: number): Rows;
}

export function dialectOf(text: Text, format: FormatName): Dialect {
  const hasComments = format !== 'csv' && format !== 'tsv';
  const start = text.skipSpace(0);
  const declared = /^"?sep=([\t -~])"?[,;\t ]*(?:[\r\n]|$)/i.exec(text.peek(start, 200))?.[1].charCodeAt(0);
  return {
    from: declared === undefined ? 0 : text.nextLine(start),
    rowsFrom(offset) {
      const separator = declared ?? (format === 'tsv' ? TAB : separatorAt(text, offset, hasComments));
      return separator === undefined ? new Words(text, offset) : new Cells(text, offset, separator, hasComments);
    },
  };
}

/** Undefined means blanks. */
function separatorAt(text: Text, offset: number, isEdgeList: boolean): number | undefined {
  const sample = text.peek(offset, Math.min(SAMPLE_BYTES, text.lineEnd(offset) - offset));
  // A quoted cell may run over several lines.
  const row = sample.split('"').length % 2 === 0 ? text.peek(offset, SAMPLE_BYTES) : sample;
  let bare = row.replace(/(^|[\t;, ])"(?:[^"]|"")*"/g, '$1x').replace(/[\r\n].*/s, '');
  if (isEdgeList) {
    bare = bare.replace(/\{.*|\s# .*/s, '').replace(/(^|[\t ])\([^()]*\)(?=[\t ]|$)/g, '$1x');
    const hasDecimalCommas = /^\s*[^\s,;]+\s+[^\s,;]+(\s+-?\d+(,\d+)?)+\s*$/.test(bare);
    if (!/[,;]/.test(bare) || hasDecimalCommas) return holdsSpacedNames(text, offset) ? TAB : undefined;
  }
  return SEPARATORS.find((separator) => bare.includes(String.fromCharCode(separator)));
}

/** A spreadsheet saved as text has tabs between cells and spaces inside names, which blanks alone would cut up. */
function holdsSpacedNames(text: Text, offset: number): boolean {
  const words = new Words(text, offset);
  const tabCounts = new Set<number>();
  const spaced = [false, false];
  const wordCounts = new Set<number>();
  for (let row = 0; row < SAMPLE_ROWS && words.nextRow(); row++) {
    const line = text.peek(words.start, Math.min(SAMPLE_BYTES, words.ends[words.count - 1] - words.start));
    const cells = line.replace(/\{.*/s, '').split('\t');
    tabCounts.add(cells.length);
    if (cells.length < 2 || tabCounts.size > 1 || (row === 0 && words.integer(0) >= 0 && words.integer(1) >= 0))
      return false;
    wordCounts.add(words.count);
    for (const i of [0, 1]) spaced[i] ||= /\S +\S/.test(cells[i]) && /[a-z\x80-\xff]/i.test(cells[i]);
  }
  return wordCounts.size > 1 ? spaced[0] || spaced[1] : spaced[0] && spaced[1];
}
