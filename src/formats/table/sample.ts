// Finds where a table starts, below any title or notes, and takes the sample of rows on which its layout is judged: the
// first rows, and for a table of edges others from all over the file, since sorted rows begin unlike the rest.
import { InputError } from '../../base/inputError';
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';
import { type FormatName, isDerived } from '../names';
import { isHeading, knownPair, type Pair } from './headings';
import { ColonLists, isColonList } from './rows/colonLists';
import { CytoscapeCells } from './rows/cytoscapeCells';
import { type LeadingRows, leadingRows } from './rows/dialect';
import { ListCells } from './rows/listCells';
import type { Rows } from './rows/rows';

const SAMPLE = { rows: 200, bytes: 2 ** 18, fewestRows: 5 };
/** The rest of a table is sampled in so many runs of rows. */
const SPREAD = { runs: 32, rows: 40, bytes: 2 ** 13 };
const NO_ROWS = 'the file holds no edges, only comments or blank lines';

export interface Sample {
  /** A cursor that splits rows as this table needs. */
  readonly rows: Rows;
  /** The first rows, a header included, and the offset of each. There is at least one. */
  readonly cells: readonly (readonly string[])[];
  readonly starts: readonly number[];
  /** Whether those are all the rows. */
  readonly isWhole: boolean;
  /** The offsets of the comment lines above the table. */
  readonly comments: readonly number[];
}

export function takeSample(draft: Draft, format: FormatName): Sample {
  const leading = leadingRows(draft, format);
  const first = findFirstRow(draft, leading, format);
  return sampleFrom(cursorFrom(draft, first, format), first.start, leading.comments);
}

export function sampleFrom(rows: Rows, start: number, comments: readonly number[] = []): Sample {
  const { text } = rows;
  const { garbledAt } = text;
  const [cells, starts]: [string[][], number[]] = [[], []];
  const hasRoom = (): boolean =>
    cells.length < SAMPLE.fewestRows || (cells.length < SAMPLE.rows && rows.start - starts[0] < SAMPLE.bytes);
  let hasMore = rows.rowAt(start);
  if (!hasMore) throw text.refusal(0, NO_ROWS);
  try {
    for (; hasMore && hasRoom(); hasMore = rows.nextRow()) {
      cells.push(rows.fields());
      starts.push(rows.start);
    }
  } catch (error) {
    // A broken row further down only ends the sample. The reader will come to it, in its turn.
    if (cells.length === 0 || !(error instanceof InputError)) throw error;
  }
  // Only labels deserve a warning that they look garbled, and the sample has decoded every column.
  text.garbledAt = garbledAt;
  return { rows, cells, starts, isWhole: !hasMore, comments: comments.filter((at) => at < starts[0]) };
}

/** Rows from all over the rest of the table, in its order. A run may begin inside a quoted cell, so any may be broken. */
export function laterRows({ rows, starts, isWhole }: Sample): string[][] {
  const { text } = rows;
  const from = starts[starts.length - 1];
  const runs = isWhole
    ? 0
    : Math.min(SPREAD.runs, Math.ceil(((text.size - from) / (from - starts[0])) * (starts.length / SPREAD.rows)));
  const stride = (text.size - from) / runs;
  return Array.from({ length: runs }, (_, run) => {
    const end = Math.round(from + (run + 1) * stride);
    const cursor = rows.over(text.excerpt(end, Math.min(SPREAD.bytes, Math.floor(stride))));
    const found: string[][] = [];
    try {
      while (found.length < SPREAD.rows && cursor.nextRow()) found.push(cursor.fields());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return found;
  }).flat();
}

/** Some tables need more than a separator to split their rows. */
function cursorFrom({ text, options }: Draft, first: Rows, format: FormatName): Rows {
  const mayBeLists =
    format === 'adjlist' || (format === 'edgelist' && (options.format ?? options.sourceColumn) === undefined);
  if (mayBeLists && isColonList(text, first.start)) return new ColonLists(text, first.start);
  if (format === 'adjlist') return ListCells.from(first) ?? first;
  const hasEndpoints = knownPair(first.fields(), options) || Number(options.sourceColumn) <= first.count;
  return (hasEndpoints ? undefined : CytoscapeCells.below(first)) ?? first;
}

function findFirstRow(draft: Draft, { rows, broken }: LeadingRows, format: FormatName): Rows {
  const isLists = format === 'adjlist' || format === 'sif';
  const header = isLists ? undefined : findKnownHeader(draft, rows);
  if (broken && broken.start < (rows[0]?.start ?? Infinity)) {
    if (!header) throw broken.error;
    if (header === rows[0]) draft.warnings.add(broken.start, 'skipped-notes', 'skipped the notes above the header');
  }
  if (rows.length === 0) throw draft.text.refusal(0, NO_ROWS);
  const shape = draft.options.format;
  const mayHaveTitle = isDerived(shape)
    ? shape !== 'groups' || draft.options.vertexColumn !== undefined
    : !isLists && format !== 'edgelist';
  const first = header ?? (mayHaveTitle ? skipTitle(draft, rows) : rows[0]);
  // A name alone on the first row says nothing of the separator, so the next fuller row decides.
  const isLone = first.count === 1 || (shape === 'groups' && first.separator === 0);
  const fuller = isLone ? rows.find((row) => row.count > 1 && (first.count === 1 || row.separator !== 0)) : undefined;
  if (!fuller) return first;
  fuller.rowAt(first.start);
  return fuller;
}

function findKnownHeader(draft: Draft, rows: readonly Rows[]): Rows | undefined {
  const candidates = rows.flatMap((row, index) => {
    const pair = knownPair(row.fields(), draft.options);
    return pair ? [{ row, index, pair }] : [];
  });
  // A title such as "Flights from Oslo to Rome" holds headings too, but the next row does not fit it.
  const header = candidates.find(({ row, index }) => isSameShape(row, rows[index + 1] ?? row)) ?? candidates[0];
  return header && areNotes(draft, rows.slice(0, header.index), header.row, header.pair) ? header.row : undefined;
}

/** Whether the rows above a header can be dropped. In a network of words, "from,to" may be just another edge. */
function areNotes({ warnings, options }: Draft, above: readonly Rows[], rows: Rows, [source, target]: Pair): boolean {
  if (above.length === 0) return true;
  const isEdgeLike = (row: Rows) =>
    isSameShape(row, rows) && !row.isEmpty(source) && !row.isEmpty(target) && row.field(source) !== row.field(target);
  const isProse = (row: Rows) => !isEdgeLike(row) || /\s|:$/.test(row.field(0) + row.field(1));
  const isNamed = isHeading(options.sourceColumn) || isHeading(options.targetColumn);
  const isSetApart = rows.separator !== 0 && rows.start > above[above.length - 1].next;
  if (isNamed || isSetApart || !isEdgeLike(above[0]) || (above.length <= 3 && above.every(isProse))) {
    warnings.add(
      above[0].start,
      'skipped-notes',
      `skipped ${plural(above.length, 'row')} above the header, as notes`,
      [],
      !above.every(isProse),
    );
    return true;
  }
  if (above.some(isProse)) {
    warnings.doubt(
      rows.start,
      'late-header',
      'this row looks like a header, but it comes after edges, so it is read as an edge',
    );
  }
  return false;
}

/** With no header to go by, a title is a lone cell of words above an empty row or above a table of numbers. */
function skipTitle({ warnings }: Draft, rows: readonly Rows[]): Rows {
  const first = rows.findIndex((row) => row.separator !== 0 && !row.isEmptyFrom(1));
  if (first <= 0) return rows[0];
  const table = rows.slice(first);
  const isTitle = rows.slice(0, first).every((row) => !row.isEmpty(0) && row.number(0) === undefined);
  const isSetApart = table[0].start > rows[first - 1].next || table[1]?.number(1) !== undefined;
  if (!isTitle || !isSetApart || !table.every((row) => isSameShape(row, table[0]))) return rows[0];
  warnings.add(rows[0].start, 'skipped-notes', `skipped ${plural(first, 'row')} above the table, as a title`);
  return table[0];
}

function isSameShape(a: Rows, b: Rows): boolean {
  return a.separator === b.separator && a.count === b.count;
}
