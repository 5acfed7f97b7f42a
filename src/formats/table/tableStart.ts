// Finds where a table starts, below any title or notes, and how its rows are split.
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';
import { type FormatName, isDerived, type ReadOptions } from '../names';
import { type Header, partSample } from './header';
import { isHeading, knownPair, type Pair } from './headings';
import { ColonLists, isColonList } from './rows/colonLists';
import { CytoscapeCells } from './rows/cytoscapeCells';
import { type LeadingRows, leadingRows } from './rows/dialect';
import { ListCells } from './rows/listCells';
import type { Rows } from './rows/rows';
import { NO_ROWS, type Sample, sampleFrom } from './sample';

/** In a table that may hold edges, a title and its header could be a vertex and an edge, so skipping them can raise a doubt. */
export function takeSample(draft: Draft, format: FormatName, mayHoldEdges = true): Sample {
  const leading = leadingRows(draft, format);
  const first = findFirstRow(draft, leading, format, mayHoldEdges);
  return sampleFrom(cursorFrom(draft, first, format), first.start, leading.comments);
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

function findFirstRow(draft: Draft, { rows, broken }: LeadingRows, format: FormatName, mayHoldEdges: boolean): Rows {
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
  const first = header ?? (mayHaveTitle ? skipTitle(draft, rows, mayHoldEdges) : rows[0]);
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

/** With no known headings to go by, a title is a lone cell of words above an empty row, a table of numbers or a header. */
function skipTitle(draft: Draft, rows: readonly Rows[], mayHoldEdges: boolean): Rows {
  const first = rows.findIndex((row) => row.separator !== 0 && !row.isEmptyFrom(1));
  if (first <= 0) return rows[0];
  const table = rows.slice(first);
  const isTitle = rows.slice(0, first).every((row) => !row.isEmpty(0) && row.number(0) === undefined);
  const unlike = table.filter((row) => !isSameShape(row, table[0]));
  if (!isTitle || unlike.some((row) => row.separator !== 0)) return rows[0];
  const isSetApart = table[0].start > rows[first - 1].next || table[1]?.number(1) !== undefined;
  const isCertain = unlike.length === 0 && (isSetApart || needsEveryCell(draft.options));
  const header = isCertain ? undefined : evidentHeader(draft, table[0]);
  if (!isCertain && !header) return rows[0];
  const message = `skipped ${plural(first, 'row')} above the table, as a title`;
  // The two rows could also be a vertex without edges, and an edge whose names look like headings.
  if (mayHoldEdges && header?.isGuess && !draft.options.header)
    draft.warnings.doubt(rows[0].start, 'skipped-notes', `${message}, and the next as a header`, [
      { when: 'if that is right', options: { header: true } },
      { when: 'if not', options: { header: false } },
    ]);
  else draft.warnings.add(rows[0].start, 'skipped-notes', message);
  return table[0];
}

/** No point, observation or membership is a lone cell, except for an item in the first column that is in no group. */
function needsEveryCell({ format, vertexColumn }: ReadOptions): boolean {
  return isDerived(format) && (format !== 'groups' || Number(vertexColumn) !== 1);
}

/** A user who says that there is a header may mean the lone cell, so the row below it has to look like one by itself. */
function evidentHeader({ text, options }: Draft, row: Rows): Header | undefined {
  if (options.header === false) return undefined;
  return partSample({ text, options: { ...options, header: undefined } }, sampleFrom(row, row.start), false).header;
}

function isSameShape(a: Rows, b: Rows): boolean {
  return a.separator === b.separator && a.count === b.count;
}
