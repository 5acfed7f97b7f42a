// Finds where a table starts, and which of its columns hold the endpoints.
import { InputError } from '../../graph/inputError';
import type { Draft } from '../draft';
import type { ReadOptions } from '../names';
import { quoted } from '../text';
import { plural } from '../warnings';
import type { Dialect } from './dialect';
import type { Rows } from './rows';

const HEADINGS = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['node1', 'node2'],
  ['id1', 'id2'],
];
/** How far down a header may stand. */
const MOST_NOTES = 30;
const MOST_HEADINGS = 1000;

export interface Layout {
  /** At the header, or else at the first row. */
  readonly rows: Rows;
  readonly hasHeader: boolean;
  readonly source: number;
  readonly target: number;
  /** The column that says whether an edge is directed, or -1. */
  readonly type: number;
}

export function findLayout(draft: Draft, dialect: Dialect): Layout {
  const { text, options } = draft;
  const seen: Rows[] = [];
  for (const rows of leadingRows(draft, dialect)) {
    const header = asHeader(rows, options);
    if (header && areNotes(draft, seen, header)) return header;
    seen.push(rows);
  }
  if (seen.length === 0) throw text.refusal(0, 'the file holds no edges, only comments or blank lines');
  const named = [options.sourceColumn, options.targetColumn].filter((column) => isHeading(column));
  if (named.length > 0)
    throw seen[0].refusal(`no row has the heading ${named.map((name) => quoted(name)).join(' and the heading ')}`);
  if ((options.sourceColumn === undefined) !== (options.targetColumn === undefined)) {
    throw seen[0].refusal('name both the source column and the target column');
  }
  const rows = skipTitle(draft, seen);
  return checked({
    rows,
    hasHeader: false,
    source: numbered(options.sourceColumn ?? 1),
    target: numbered(options.targetColumn ?? 2),
    type: -1,
  });
}

/** The first rows, each split in its own way: a title need not have the table's separator. */
function* leadingRows(draft: Draft, dialect: Dialect): Generator<Rows> {
  const { text } = draft;
  for (let at = dialect.from, count = 0; count <= MOST_NOTES && at < text.bytes.length; ) {
    const rows = dialect.rowsFrom(at);
    try {
      if (!rows.nextRow()) return;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Either a note with a stray quote, or a fault that the real read will come to.
      if (count === 0) throw error;
      return;
    }
    draft.directed ||= rows.sawDirected;
    if (rows.start === at) {
      count++;
      at = rows.next;
      yield rows;
    } else at = rows.start;
  }
}

function asHeader(rows: Rows, { sourceColumn, targetColumn }: ReadOptions): Layout | undefined {
  const cells = Array.from({ length: Math.min(rows.count, MOST_HEADINGS) }, (_, i) => rows.field(i));
  const keys = cells.map(keyOf);
  const usual = HEADINGS.find((pair) => pair.every((heading) => keys.includes(heading)));
  if (!usual && !isHeading(sourceColumn) && !isHeading(targetColumn)) return undefined;
  const [source, target] = [sourceColumn, targetColumn].map((column, end) => {
    if (column === undefined) return usual ? keys.indexOf(usual[end]) : undefined;
    if (!isHeading(column)) return numbered(column);
    return cells.includes(column) ? cells.indexOf(column) : keys.indexOf(keyOf(column));
  });
  if (source === -1 || target === -1) return undefined;
  if (source === undefined || target === undefined)
    throw rows.refusal('name both the source column and the target column');
  return checked({ rows, hasHeader: true, source, target, type: keys.indexOf('type') });
}

/** Whether the rows above a header can be dropped. In a network of words, "from,to" may be just another edge. */
function areNotes(draft: Draft, above: Rows[], { rows, source, target }: Layout): boolean {
  const fits = (row: Rows) => row.separator === rows.separator && row.count === rows.count;
  const edgeLike = above.filter((row) => fits(row) && !row.isEmpty(source) && !row.isEmpty(target));
  if (edgeLike.length === 0) return true;
  const isProse = (row: Rows) => /[\s:]/.test(row.field(0) + row.field(1));
  const isSetApart = edgeLike.length < above.length && edgeLike[0] !== above[0];
  if (!isSetApart && !(above.length <= 3 && edgeLike.every(isProse)) && !isHeading(draft.options.sourceColumn)) {
    draft.warnings.add(rows.start, 'this row looks like a header, but it comes after edges, so it is read as an edge');
    return false;
  }
  draft.warnings.add(above[0].start, `skipped ${plural(above.length, 'row')} above the header, as notes`);
  return true;
}

/** Without a header, only words alone in their rows, above separated cells, are taken for a title. */
function skipTitle(draft: Draft, seen: Rows[]): Rows {
  const first = seen.findIndex((rows) => rows.separator !== 0 && !rows.isEmptyFrom(1));
  const isTitle = (rows: Rows) =>
    rows.number(0) === undefined && (rows.separator === 0 ? rows.count > 1 : rows.field(0).includes(' '));
  const isTable = (rows: Rows) => rows.separator === seen[first].separator;
  if (first <= 0 || !seen.slice(0, first).every(isTitle) || !seen.slice(first).every(isTable)) return seen[0];
  draft.warnings.add(seen[0].start, `skipped ${plural(first, 'row')} above the table, as a title`);
  return seen[first];
}

function checked(layout: Layout): Layout {
  if (layout.source === layout.target)
    throw layout.rows.refusal('the source column and the target column are the same');
  return layout;
}

function isHeading(column: string | number | undefined): column is string {
  return typeof column === 'string' && !/^\d+$/.test(column);
}

function numbered(column: string | number): number {
  const number = Number(column);
  if (!Number.isInteger(number) || number < 1)
    throw new InputError(`there is no column ${column}: columns count from 1`);
  return number - 1;
}

function keyOf(heading: string): string {
  return heading.toLowerCase().replace(/[\s_]/g, '');
}
