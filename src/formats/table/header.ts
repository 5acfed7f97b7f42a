// Decides whether an edge table has a header: a first row, or a comment just above it, that is unlike the rest.
import type { Draft } from '../draft/draft';
import { LIMITS } from '../limits';
import {
  allDiffer,
  type Column,
  columnsOf,
  countsUp,
  holdsIntegers,
  holdsMostlyNumbers,
  holdsNumbers,
  isWord,
} from './evidence';
import { isHeading, knownPair, twinPairs } from './headings';
import { laterRows, type Sample } from './sample';

/** A table's sample, parted into its header and its body. */
export interface Parts {
  readonly header?: Header;
  /** A first row that seems to give the numbers of vertices and edges. Only the whole file can bear that out. */
  readonly sizes?: { readonly start: number; readonly vertices: number; readonly edges: number };
  /** The sampled rows below any header, and the offset from which the reader takes rows. */
  readonly body: readonly (readonly string[])[];
  readonly bodyStart: number;
  readonly width: number;
  /** The body by column, with rows from further down if it has many. Those of another width or with one name are left out. */
  readonly columns: readonly Column[];
}

export interface Header {
  readonly start: number;
  /** One for each column. That of a column of row names is empty. */
  readonly headings: readonly string[];
  /** Set if the row would be an edge after all, should one of its names turn up as a vertex. */
  readonly isGuess?: boolean;
  /** Why the row was skipped, if the user should be told, and whether the evidence is thin. */
  readonly reason?: string;
  readonly isDoubtful?: boolean;
}

type Context = Pick<Draft, 'text' | 'options'>;

/** Columns past this many are not weighed. No table of edges comes near it. */
const MOST_COLUMNS = 1000;
/** Among fewer values than this, one may be whole by chance. */
const FEWEST_FLOATS = 5;

/** Unless the table may hold edges, no row of it is taken for their number. */
export function partSample(draft: Context, sample: Sample, mayHoldEdges = true): Parts {
  const { cells, starts, rows } = sample;
  const wanted = draft.options.header;
  const below = cells.slice(1);
  const sizes = wanted === false || !mayHoldEdges ? undefined : sizesIn(sample);
  const inRow = wanted === false || sizes ? undefined : headerInRow(draft, sample, below);
  const header = inRow ?? (wanted === false ? undefined : headerInComment(draft, sample));
  // Files that were joined end to end repeat their header, which says nothing of what a column holds. If it comes
  // in another order, neither do the rows below it.
  const isRepeat = (row: readonly string[]): boolean => inRow !== undefined && row.join() === cells[0].join();
  const isReordering = (row: readonly string[]): boolean =>
    inRow !== undefined &&
    !inRow.isGuess &&
    !isRepeat(row) &&
    row.length > 1 &&
    row.every((cell) => isWord(cell) && cells[0].includes(cell)) &&
    allDiffer(row);
  const own = inRow || sizes ? below : cells;
  const end = own.findIndex(isReordering);
  const body = own.slice(0, end < 0 ? undefined : end).filter((row) => !isRepeat(row));
  const width = header?.headings.length ?? widthOf(body);
  const later = width > 2 && end < 0 ? laterRows(sample).filter((row) => !isRepeat(row)) : [];
  rows.rowAt(starts[0]);
  return {
    header,
    sizes,
    body,
    bodyStart: inRow || sizes ? rows.next : starts[0],
    width,
    columns: fullColumns([...body, ...later], width),
  };
}

/** Programming contests give a graph as a row "n m", and then m rows of edges between vertices numbered up to n. */
function sizesIn({ cells: [top, ...body], starts: [start], isWhole }: Sample): Parts['sizes'] {
  const [vertices, edges] = top.map(Number);
  const isVertex = (cell: string): boolean => /^(0|[1-9]\d*)$/.test(cell) && Number(cell) <= vertices;
  const fits = isWhole ? edges === body.length : edges > body.length;
  if (top.length !== 2 || !fits || !top.every((cell) => /^[1-9]\d*$/.test(cell)) || vertices > LIMITS.vertices)
    return undefined;
  return body.every((row) => row.length > 1 && row.slice(0, 2).every(isVertex))
    ? { start, vertices, edges }
    : undefined;
}

function headerInRow({ options }: Context, sample: Sample, body: Parts['body']): Header | undefined {
  const [[top], [start]] = [sample.cells, sample.starts];
  const isKnown = options.header === true || knownPair(top, options) !== undefined;
  if (!isKnown && holdsIntegers(top) && !countsUp(top)) return undefined;
  const names = new Set(body.flat());
  const isApart = top.length > 1 && top.every((cell) => !isWord(cell) || !names.has(cell));
  const areWords = top.every((cell) => cell === '' || isWord(cell));
  const width = widthOf(body);
  const columns = fullColumns(body, width);
  // R's write.table gives the column of row names no heading at all.
  if (width === top.length + 1 && body.every((row) => row.length === width) && allDiffer(columns[0])) {
    const isNumbered = holdsIntegers(columns[0]) && areWords && isApart;
    if (isKnown || isNumbered) return { start, headings: ['', ...top] };
  }
  const header = { start, headings: [top[0].replace(/^#+\s*(?=\S)/, ''), ...top.slice(1)] };
  if (isKnown) return header;
  if (width !== top.length || width < 2 || columns[0].length === 0) return undefined;
  // pandas gives its index no heading, and that of a stacked matrix has two columns.
  const isIndexed = top[0] === '' && body.every((row) => row[0] !== '' || row.join() === top.join());
  if (isIndexed && width > 2 && !top.includes('', 2)) return header;
  const guess = { ...header, isGuess: true };
  // pandas heads unnamed columns with their numbers, and writes every float with a decimal point.
  if (top[0] === '0' && countsUp(top) && columns.slice(0, 2).every((column) => !column.some(isNearZero))) {
    return {
      ...guess,
      reason: 'it numbers the columns, and is unlike the rest',
      isDoubtful: !columns[0].every(isWord),
    };
  }
  if (!isApart) return undefined;
  const isOverFloats = sample.rows.separator !== 0 && columns.at(-1)?.every((cell) => /^-?\d+\.\d/.test(cell));
  const isNumberedSo = top[0] === '0' ? countsUp(top) : top.at(-1) === '0' && top.slice(0, -1).every(isWord);
  if (width > 2 && isNumberedSo && isOverFloats && body.length >= FEWEST_FLOATS) {
    return { ...header, reason: 'it ends in a column number, above decimals', isDoubtful: true };
  }
  const overNumbers = columns.map(
    (column, i) => isWord(top[i]) && (holdsNumbers(column) || (i > 1 && holdsMostlyNumbers(column))),
  );
  const isMarked = top[0].startsWith('#') && !body.some((row) => row.some((cell) => cell.startsWith('#')));
  const hasTwins = twinPairs(top).some((pair) => pair.every((i) => !isLikeColumn(top[i], columns[i] ?? [])));
  if (hasTwins || (areWords && (isMarked || (width > 2 && overNumbers.includes(true))))) return guess;
  if (!overNumbers[0] || !overNumbers[1]) return undefined;
  return { ...guess, reason: 'it has words where the rest have numbers' };
}

function isNearZero(cell: string): boolean {
  return /^\d(\.0)?$/.test(cell);
}

/** Whether a cell is spelled like those below it, as "v1" is like "v7", and "Team A" like "Team C". */
export function isLikeColumn(cell: string, column: Column): boolean {
  const stem = (name: string): string =>
    name.replace(/\d+/g, '0').replace(/(?<=[a-z\s_.])[A-Z]$|(?<=[\s_.])[a-z]$/, 'A');
  return column.some((other) => stem(other) === stem(cell));
}

/** The last comment above the table is its header if it has a word for each column, and is not merely a phrase. */
function headerInComment({ text, options }: Context, { comments, cells, rows }: Sample): Header | undefined {
  const start = comments.at(-1);
  if (start === undefined) return undefined;
  const line = text.lossy(start, text.lineEnd(start)).replace(/^[#%]+/, '');
  const separator = rows.separator === 0 ? /\t/.exec(line.trim())?.[0] : String.fromCharCode(rows.separator);
  const headings = (separator ? line.trim().split(separator) : line.trim().split(/ +/)).map((cell) => cell.trim());
  const names = new Set(cells.flat());
  if (headings.length !== widthOf(cells) || headings.some((cell) => !isWord(cell) || names.has(cell))) return undefined;
  const isNamed = isHeading(options.valueColumn) || knownPair(headings, options) || twinPairs(headings).length > 0;
  const isTabular = separator === '\t' || (/^\S/.test(line) && !/, /.test(line));
  return isNamed || isTabular ? { start, headings } : undefined;
}

/** The number of cells in the first row that is more than a name. */
function widthOf(rows: Parts['body']): number {
  return rows.find((row) => row.length > 1)?.length ?? 1;
}

function fullColumns(rows: Parts['body'], width: number): Column[] {
  const full = rows.filter((row) => row.length === width && row.filter((cell) => cell !== '').length > 1);
  return columnsOf(full, Math.min(width, MOST_COLUMNS));
}
