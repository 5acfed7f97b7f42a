// Decides where a table's comments are, and how its rows split into cells.
import { InputError } from '../../../base/inputError';
import { COMMA, isBlank, isLineEnd, SEMICOLON, TAB } from '../../bytes/ascii';
import type { Text } from '../../bytes/text';
import type { Draft } from '../../draft/draft';
import type { FormatName } from '../../names';
import { type Column, columnsOf, holdsIntegers, holdsNumbers, overlap } from '../evidence';
import { Cells } from './cells';
import { declaresDirection, isCommentMarker, type Rows } from './rows';
import { Words } from './words';

const SEPARATORS = [TAB, SEMICOLON, COMMA];
const SAMPLE_BYTES = 4096;
const TAB_SAMPLE_BYTES = 2 ** 14;
const BAR = 124;
const MOST_COMPARED_COLUMNS = 20;
/** How far down a header may stand. */
const MOST_NOTES = 30;
/** After so many rows of numbers, no header is coming. */
const MOST_NUMERIC_ROWS = 3;

export interface LeadingRows {
  /** Each row has its own cursor and separator, because a title need not have the separator of the table below it. */
  readonly rows: readonly Rows[];
  /** The offsets of the comment lines among them. */
  readonly comments: readonly number[];
  /** The first row whose quotes are broken. That is no fault if it is a note above a header. */
  readonly broken?: { readonly start: number; readonly error: InputError };
}

export function leadingRows(draft: Draft, format: FormatName): LeadingRows {
  const { text } = draft;
  const first = text.skipSpace(0);
  const declared = /^"?sep=([\t ,;:|^~])"?[,;\t ]*(?:[\r\n]|$)/i.exec(text.peek(first, 200))?.[1].charCodeAt(0);
  const fixed = declared ?? (format === 'tsv' || (format === 'sif' && text.bytes.includes(TAB)) ? TAB : undefined);
  const hasComments = format === 'edgelist' || format === 'adjlist';
  const found: Rows[] = [];
  const comments: number[] = [];
  const has = (separator: number, at: number): boolean => text.bytes.subarray(at, text.lineEnd(at)).includes(separator);
  const separatorOf = (at: number): number | undefined => {
    if (fixed !== undefined || format === 'sif') return fixed;
    return found.at(-1)?.separator === TAB && has(TAB, at) ? TAB : separatorAt(text, at, format !== 'csv');
  };
  const isComment = (at: number): boolean =>
    isCommentMarker(text.bytes[at]) && (hasComments || isBlank(text.bytes[at + 1]) || !has(separatorOf(at) ?? -1, at));
  let broken: LeadingRows['broken'];
  let [left, numericRows] = [MOST_NOTES, 0];
  let at = declared === undefined ? 0 : text.nextLine(first);
  while (left >= 0 && numericRows < MOST_NUMERIC_ROWS && text.hasLineAt(at)) {
    const content = text.skipBlanks(at);
    if (content === text.bytes.length || isLineEnd(text.bytes[content]) || isComment(content)) {
      if (isCommentMarker(text.bytes[content])) comments.push(content);
      draft.directed ||= declaresDirection(text, content);
      at = text.nextLine(content);
      continue;
    }
    const separator = separatorOf(at);
    const rows = separator === undefined ? new Words(text, at) : new Cells(text, at, separator, hasComments);
    const error = tryAdvance(rows);
    if (error) broken ??= { start: at, error };
    else if (!rows.isEmptyFrom(0)) found.push(rows);
    if (error || !rows.isEmptyFrom(0)) left--;
    if (rows.count > 1 && rows.integer(0) >= 0 && rows.integer(1) >= 0) numericRows++;
    at = error ? text.nextLine(at) : rows.next;
  }
  return { rows: found, comments, broken };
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
  if (sample.includes('|') && splitsAtBars(text, offset)) return BAR;
  // A quoted cell may run over several lines.
  const row = sample.split('"').length % 2 === 0 ? text.peek(offset, SAMPLE_BYTES) : sample;
  let bare = row.replace(/(^|[\t;, ])"(?:[^"]|"")*"/g, '$1x').replace(/[\r\n].*/s, '');
  if (prefersBlanks) {
    bare = bare.replace(/\{.*|\s# .*/s, '').replace(/(^|[\t ])\([^()]*\)(?=[\t ]|$)/g, '$1x');
    const hasDecimalCommas = /^\s*[^\s,;]+\s+[^\s,;]+(\s+-?\d+(,\d+)?)+\s*$/.test(bare);
    if (!/[,;]/.test(bare) || hasDecimalCommas) return needsTabs(text, offset) ? TAB : barIn(bare);
  }
  return SEPARATORS.find((separator) => bare.includes(String.fromCharCode(separator))) ?? barIn(bare);
}

/** Bars beat any other mark if every row has as many, and only splitting there gives two columns that share their names. */
function splitsAtBars(text: Text, offset: number): boolean {
  const lines = text.wholeLines(offset, TAB_SAMPLE_BYTES).filter((line) => !/^\s*([#%]|$)/.test(line));
  const givesEdges = (mark: string | RegExp, wanted: (column: Column) => boolean): boolean => {
    const rows = lines.map((line) => line.trim().split(mark));
    if (rows.some(({ length }) => length !== rows[0].length)) return false;
    const columns = columnsOf(rows, Math.min(rows[0].length, MOST_COMPARED_COLUMNS)).filter(wanted);
    return columns.some((a, i) => columns.slice(0, i).some((b) => overlap(a, b) > 0));
  };
  const hasBars = (column: Column): boolean => column.every((cell) => cell.includes('|'));
  const isSpaced = lines.every((line) => /^\S+ \| \S+$/.test(line));
  if (lines.length < 3 || isSpaced || !givesEdges('|', () => true) || givesEdges(/\s+/, hasBars)) return false;
  return !['\t', ',', ';'].some((mark) => givesEdges(mark, () => true));
}

/** Otherwise a bar separates cells only in a row such as "a|b", since names from databases often hold one. */
function barIn(row: string): number | undefined {
  return /^[^\s|]+(\|[^\s|]+)+\s*$/.test(row) ? BAR : undefined;
}

/**
 * A tab on every row beats spaces. It matters only if a cell holds a space or is empty; otherwise the rows are split at
 * blanks, which gives the same fields and bears with tabs that are only there for alignment.
 */
function needsTabs(text: Text, offset: number): boolean {
  const firstLine = text.peek(offset, Math.min(SAMPLE_BYTES, text.lineEnd(offset) - offset));
  if (!firstLine.includes('\t') || /^\d+\t\d+$/.test(firstLine)) return false;
  const written = text.wholeLines(offset, TAB_SAMPLE_BYTES).filter((line) => !/^\s*([#%]|$)/.test(line));
  if (!written.some((line) => / |^\t|\t(\t|$)/.test(line))) return false;
  const lines = written.map((line) => line.replace(/\{.*|\s# .*/s, '').replace(/"[^"]*"|\([^()]*\)(?=\t|$)/g, 'x'));
  const rows = lines.filter((line) => line.includes('\t')).map((line) => line.split('\t').map((cell) => cell.trim()));
  // The rows without a tab may be names that stand alone, but only if they are few.
  if (2 * rows.length <= lines.length) return false;
  // An empty corner, with the same labels beside it and below it, starts a matrix, whose rows may be a triangle.
  if (rows.length > 3 && rows[0][0] === '' && [1, 2, 3].every((i) => rows[i][0] === rows[0][i])) return true;
  if (rows.some((row) => row.some((cell) => cell.includes(' ') && /[a-z\x80-\xff]/i.test(cell)))) {
    return !areWeightedPairs(lines);
  }
  if (rows.some((row) => row.length !== rows[0].length || row.some((cell) => cell.includes(' ')))) return false;
  const wordCounts = new Set(rows.map((row) => row.filter((cell) => cell !== '').length));
  return wordCounts.size > 1;
}

/** Recognises rows such as "a b<tab>0.5", whose first two words are evidently the endpoints. */
function areWeightedPairs(lines: readonly string[]): boolean {
  const words = lines.map((line) => line.trim().split(/\s+/));
  if (words.some(({ length }) => length !== words[0].length)) return false;
  const [from, to, ...rest] = columnsOf(words, words[0].length);
  return rest.length > 0 && rest.every(holdsNumbers) && (overlap(from, to) > 0 || holdsIntegers([...from, ...to]));
}
