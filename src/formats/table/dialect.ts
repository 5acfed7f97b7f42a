// Decides where a table's comments are, and how its rows split into cells.
import { InputError } from '../../graph/inputError';
import { COMMA, isBlank, isLineEnd, SEMICOLON, TAB } from '../ascii';
import type { Draft } from '../draft';
import type { FormatName } from '../names';
import type { Text } from '../text';
import { Cells } from './cells';
import { declaresDirection, isCommentMarker, type Rows } from './rows';
import { Words } from './words';

const SEPARATORS = [TAB, SEMICOLON, COMMA];
const SAMPLE_BYTES = 4096;
const SAMPLE_ROWS = 200;
/** How far down a header may stand. */
const MOST_NOTES = 30;
/** After so many rows of numbers, no header is coming. */
const MOST_NUMERIC_ROWS = 3;

export interface LeadingRows {
  /** Each row has its own cursor and separator, because a title need not have the separator of the table below it. */
  readonly rows: readonly Rows[];
  /** The first row whose quotes are broken. That is no fault if it is a note above a header. */
  readonly broken?: { readonly start: number; readonly error: InputError };
}

export function leadingRows(draft: Draft, format: FormatName): LeadingRows {
  const { text } = draft;
  const first = text.skipSpace(0);
  const declared = /^"?sep=([\t ,;:|^~])"?[,;\t ]*(?:[\r\n]|$)/i.exec(text.peek(first, 200))?.[1].charCodeAt(0);
  const separatorOf = (at: number) => declared ?? (format === 'tsv' ? TAB : separatorAt(text, at, format !== 'csv'));
  const isComment = (at: number) =>
    isCommentMarker(text.bytes[at]) &&
    (format === 'edgelist' || isBlank(text.bytes[at + 1]) || separatorOf(at) === undefined);
  const found: Rows[] = [];
  let broken: LeadingRows['broken'];
  let [left, numericRows] = [MOST_NOTES, 0];
  let at = declared === undefined ? 0 : text.nextLine(first);
  while (left >= 0 && numericRows < MOST_NUMERIC_ROWS && text.hasLineAt(at)) {
    const content = text.skipBlanks(at);
    if (content === text.bytes.length || isLineEnd(text.bytes[content]) || isComment(content)) {
      draft.directed ||= declaresDirection(text, content);
      at = text.nextLine(content);
      continue;
    }
    const separator = separatorOf(at);
    const rows = separator === undefined ? new Words(text, at) : new Cells(text, at, separator, format === 'edgelist');
    const error = tryAdvance(rows);
    if (error) broken ??= { start: at, error };
    else if (!rows.isEmptyFrom(0)) found.push(rows);
    if (error || !rows.isEmptyFrom(0)) left--;
    if (rows.count > 1 && rows.integer(0) >= 0 && rows.integer(1) >= 0) numericRows++;
    at = error ? text.nextLine(at) : rows.next;
  }
  return { rows: found, broken };
}

function tryAdvance(rows: Rows): InputError | undefined {
  try {
    rows.advance();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Guesses the separator of the row at `offset`. Undefined means that its fields are separated by blanks. */
function separatorAt(text: Text, offset: number, prefersBlanks: boolean): number | undefined {
  const sample = text.peek(offset, Math.min(SAMPLE_BYTES, text.lineEnd(offset) - offset));
  // A quoted cell may run over several lines.
  const row = sample.split('"').length % 2 === 0 ? text.peek(offset, SAMPLE_BYTES) : sample;
  let bare = row.replace(/(^|[\t;, ])"(?:[^"]|"")*"/g, '$1x').replace(/[\r\n].*/s, '');
  if (prefersBlanks) {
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
  const wordCounts = new Set<number>();
  const spaced = [false, false];
  for (let row = 0; row < SAMPLE_ROWS && words.nextRow(); row++) {
    if (row === 0 && words.integer(0) >= 0 && words.integer(1) >= 0) return false;
    const line = text.peek(words.start, Math.min(SAMPLE_BYTES, words.ends[words.count - 1] - words.start));
    const cells = line.split('\t').map((cell) => cell.replace(/\{.*/s, ''));
    if (cells.length < 2 || tabCounts.add(cells.length).size > 1) return false;
    wordCounts.add(words.count);
    for (const i of [0, 1]) spaced[i] ||= /\S +\S/.test(cells[i]) && /[a-z\x80-\xff]/i.test(cells[i]);
  }
  return wordCounts.size > 1 ? spaced[0] || spaced[1] : spaced[0] && spaced[1];
}
