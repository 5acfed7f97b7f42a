// Decides whether a table is an adjacency matrix, and where its labels are.
import type { Remedy } from '../../base/inputError';
import type { Draft } from '../draft/draft';
import { distinct, holdsFractions, isMissing, isWord } from './evidence';
import { numberOf } from './numbers';
import { Digits, Distances } from './rows/matrixRows';
import type { Rows } from './rows/rows';
import { type Sample, sampleFrom } from './sample';

export interface MatrixLayout {
  readonly shape: 'matrix';
  readonly rows: Rows;
  readonly size: number;
  /** Where the table starts, and where its first row of values does. */
  readonly start: number;
  readonly bodyStart: number;
  /** The labels along the top. */
  readonly top?: readonly string[];
  /** 1 if each row starts with its label, and otherwise 0. */
  readonly side: number;
  /** Some of the cells, which show how numbers are written. */
  readonly cells: Cells;
}

export const AS_EDGES: Remedy = { when: 'to read its rows as edges', options: { format: 'edgelist' } };

type Cells = Sample['cells'];

/** Returns undefined for a table that does not look like a matrix, unless the user has chosen that format. */
export async function findMatrix(draft: Draft, whole: Sample, isChosen: boolean): Promise<MatrixLayout | undefined> {
  const { sample, count } = belowCount(whole);
  const layout = await findUncounted(draft, sample, isChosen);
  if (!layout || count === undefined || count === layout.size) return layout;
  throw draft.text.refusal(
    whole.starts[0],
    `this line counts ${count} rows, but the matrix below it has ${layout.size}`,
  );
}

/** A matrix may stand below its number of rows, as in PHYLIP. Its rows may also be digits with nothing between them. */
function belowCount(whole: Sample): { sample: Sample; count?: number } {
  const { rows, cells, starts } = whole;
  const filled = cells[0].filter((cell) => cell !== '');
  const isCounted = filled.length === 1 && /^[1-9]\d*$/.test(filled[0]) && cells.length > 2 && !areDigits(cells);
  const [below, start] = isCounted ? [cells.slice(1), starts[1]] : [cells, starts[0]];
  const count = isCounted ? Number(filled[0]) : undefined;
  if (areDigits(below)) return { sample: sampleFrom(new Digits(rows.text), start), count };
  if (!isCounted) return { sample: whole };
  const isPhylip = rows.separator === 0 && isWord(below[0][0]) && !below[0].slice(3).some(isWord);
  return { sample: sampleFrom(isPhylip ? new Distances(rows.text) : rows, start), count };
}

function areDigits(cells: Cells): boolean {
  return cells.length > 2 && cells.every(([row, more]) => more === undefined && row.length > 2 && /^[01]+$/.test(row));
}

/** A lower triangle may leave out its blank cells, so that each row is one longer than the last. */
function isBareTriangle({ cells }: Sample): boolean {
  const isStepped = cells.every((row, i) => row.length === cells[0].length + i && !row.slice(1).some(isWord));
  // An adjacency list may grow so too, but it holds no fractions, and names the vertices that start its rows.
  const values = cells.flatMap((row) => row.slice(1));
  return cells.length > 2 && cells[0].length <= 2 && isStepped && (isWord(cells[0][0]) || holdsFractions(values));
}

/** It could not be told whether the rows start on the diagonal or beside it. */
function isUpperTriangle({ cells }: Sample): boolean {
  const values = cells.flatMap((row) => row.slice(isWord(row[0]) ? 1 : 0));
  const isStepped = cells.every((row, i) => row.length === cells[0].length - i);
  return cells.length > 3 && isStepped && (values.every(isBit) || holdsFractions(values));
}

async function findUncounted(draft: Draft, sample: Sample, isChosen: boolean): Promise<MatrixLayout | undefined> {
  const { cells, starts } = sample;
  if (isBareTriangle(sample)) return bareTriangle(sample);
  if (isUpperTriangle(sample)) {
    const reason = 'these rows get shorter, like an upper triangle; save the whole square, or its lower triangle';
    throw draft.text.refusal(starts[0], reason);
  }
  const named = isChosen || repeatsLabels(sample);
  const mayBeSquare = cells.length <= cells[0].length + 1;
  const inner = cells.slice(1).map((row) => row.slice(1));
  if (!named && ((!mayBeSquare && cells[0].length < 3) || inner.some((row) => row.some(isWord)))) return undefined;
  const layout = await findSquare(draft, sample, named);
  if (layout && (named || isPlausible(layout, cells))) return layout;
  if (named) {
    const causes = 'it may be cut short, or have a row of totals or a column too many';
    throw draft.text.refusal(starts[0], `the table is not square, so it is no adjacency matrix; ${causes}`);
  }
  // Edges would soon name a third vertex, so only a column of labels may hold anything but 0 and 1.
  const values = cells.slice(1).map((row) => (isWord(row[0]) ? row.slice(1) : row));
  if (values.length < 3 || !values.every((row) => row.length >= 3 && row.every(isBit))) return undefined;
  const advice = { code: 'unclear-shape', remedies: [AS_EDGES] };
  throw draft.text.refusal(starts[0], 'this table of 0 and 1 looks like a matrix, but it is not square', advice);
}

function bareTriangle({ rows, cells, starts: [start] }: Sample): MatrixLayout {
  let size = 0;
  for (rows.next = start; rows.nextRow(); size++) {
    const due = cells[0].length + size;
    if (rows.count !== due) throw rows.refusal(`this row has ${rows.count} cells, but the triangle needs ${due}`);
  }
  // Without labels, each row ends on the diagonal, which has one value throughout.
  const hasLabels =
    isWord(cells[0][0]) || cells[0].length === 2 || distinct(cells.map((row) => row[row.length - 1])) > 1;
  return { shape: 'matrix', rows, size, start, bodyStart: start, side: hasLabels ? 1 : 0, cells };
}

/** The same labels along the top and down the side make a matrix, whatever its cells hold. */
function repeatsLabels({ cells: [[corner, ...top], ...body] }: Sample): boolean {
  // Under an empty corner, a row or two more may follow, such as totals.
  const labelled =
    corner === '' && top.length > 2 && top.every(isWord) && body.length <= top.length + 2
      ? body.slice(0, top.length)
      : body;
  // pandas numbers the rows and the columns of any table alike, so three edges can look like this too.
  if (labelled.length < (top[0] === '0' ? 4 : 3) || !labelled.every(([label], row) => label === top[row])) return false;
  // In an adjacency list, the first vertex may have all others as neighbours, but then they name it or get shorter.
  return corner === '' || (isWord(corner) && body.every((row) => row.length > top.length && !row.includes(corner)));
}

/** Counts the rows, but never past the number that would make the table square. */
async function findSquare({ pacer }: Draft, sample: Sample, named: boolean): Promise<MatrixLayout | undefined> {
  const { rows, cells, starts } = sample;
  const [first, second = first] = cells;
  const isTriangle = repeatsLabels(sample) && second.length <= 2;
  const { length: width } = isTriangle ? first : second;
  let height = 1;
  rows.rowAt(starts[0]);
  for (; height <= first.length + 1 && rows.nextRow(); height++) {
    const due = isTriangle ? second.length + height - 1 : width;
    if (rows.count !== due && !named) return undefined;
    if (rows.count !== due) throw rows.refusal(`this row has ${rows.count} cells, but the matrix needs ${due}`);
    // This pass is quick beside the one that reads the values, so it reports no progress of its own.
    if (pacer.isDue(rows.start)) await pacer.pause(rows.start, 0);
  }
  const square = (size: number, side: number, top?: readonly string[]): MatrixLayout => {
    const [start, below = rows.next] = starts;
    return { shape: 'matrix', rows, size, start, bodyStart: top ? below : start, top, side, cells };
  };
  // A table split at blanks cannot have an empty corner cell, so its top row is one field short.
  if (width === first.length + 1 && height === width) return square(first.length, 1, first);
  if (width !== first.length) return undefined;
  // A spreadsheet saves empty columns to the right of a table if they were ever in use.
  const isPadded = repeatsLabels(sample) && first.slice(height).every((cell) => cell === '');
  if (isPadded && height < width) return square(height - 1, 1, first.slice(1, height));
  const hasLabels =
    isWord(first[0]) || (first[0] === '' && !cells.slice(1).some((row) => row[0] === '') && hasLabelledEdges(cells));
  if (height === width) return hasLabels ? square(width - 1, 1, first.slice(1)) : square(width, 0);
  if (height === width + 1) return repeatsLabels(sample) ? undefined : square(width, 0, first);
  return height === width - 1 && !repeatsLabels(sample) ? square(height, 1) : undefined;
}

/** An empty corner may also be the first cell of an empty diagonal, but labels all differ and are no measurements. */
function hasLabelledEdges([first]: Cells): boolean {
  const top = first.slice(1);
  return distinct(top) === top.length && !holdsFractions(top);
}

/** A few edges with weights can be square by chance. */
function isPlausible({ size, top, side }: MatrixLayout, cells: Cells): boolean {
  const body = top ? cells.slice(1) : cells;
  const values = body.map((row) => row.slice(side));
  const labels = side ? body.map((row) => row[0]) : [];
  if (values.some((row) => row.some(isWord))) return false;
  if (distinct(labels) < labels.length || (top && distinct(top) < size)) return false;
  const isBinary = values.every((row) => row.every(isBit));
  const hasEmptyCorner = top?.length !== cells[0].length - 1 || cells[0][0] === '';
  const at = (row: number, column: number): number => numberOf(values[row]?.[column] ?? '') || 0;
  const hasEvenDiagonal = values.every((_, i) => at(i, i) === at(0, 0));
  const isSymmetric = values.every((_, i) => values.every((_, j) => at(i, j) === at(j, i)));
  if (top && side && labels.every((label) => top.includes(label))) {
    const mayBeEdges = top[0] === '0' && size <= 3 && !isBinary && !isSymmetric && !values.flat().some(isMissing);
    return !mayBeEdges && (hasEmptyCorner || size >= (isBinary ? 2 : 3));
  }
  if (size < 3) return false;
  if (isBinary || (isSymmetric && (hasEvenDiagonal || size > 3))) return true;
  return size > 3 && ((hasEvenDiagonal && at(0, 0) === 0) || holdsFractions(values.map((row) => row[0])));
}

function isBit(cell: string): boolean {
  return isMissing(cell) || numberOf(cell) === 0 || numberOf(cell) === 1;
}
