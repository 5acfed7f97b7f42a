// Finds where a table starts, and which of its columns hold the endpoints.
import type { Draft } from '../draft';
import type { FormatName, ReadOptions } from '../names';
import { quoted } from '../text';
import { plural } from '../warnings';
import { leadingRows } from './dialect';
import type { Rows } from './rows';

const HEADINGS = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['node1', 'node2'],
  ['id1', 'id2'],
];
const MOST_HEADINGS = 1000;
const NAME_BOTH = 'name both the source column and the target column';

type Column = ReadOptions['sourceColumn'];

export interface Layout {
  /** At the header, or else at the first row. */
  readonly rows: Rows;
  readonly hasHeader: boolean;
  readonly source: number;
  readonly target: number;
  /** The column that says whether an edge is directed, or -1. */
  readonly type: number;
}

export function findLayout(draft: Draft, format: FormatName): Layout {
  const { rows, broken } = leadingRows(draft, format);
  const header = findHeader(draft, rows);
  if (broken && broken.start < (rows[0]?.start ?? Infinity)) {
    if (!header) throw broken.error;
    if (header.rows === rows[0]) draft.warnings.add(broken.start, 'skipped the notes above the header');
  }
  if (rows.length === 0) throw draft.text.refusal(0, 'the file holds no edges, only comments or blank lines');
  const layout = header ?? withoutHeader(draft, format === 'edgelist' ? rows[0] : skipTitle(draft, rows));
  if (layout.source === layout.target) {
    throw layout.rows.refusal('the source column and the target column are the same');
  }
  return layout;
}

function findHeader(draft: Draft, rows: readonly Rows[]): Layout | undefined {
  const candidates = rows.flatMap((row) => asHeader(row, draft.options) ?? []);
  // A title such as "Flights from Oslo to Rome" holds headings too, but the next row does not fit it.
  const fitsNext = (header: Layout) => isSameShape(header.rows, rows[rows.indexOf(header.rows) + 1] ?? header.rows);
  const header = candidates.find(fitsNext) ?? candidates[0];
  return header && areNotes(draft, rows.slice(0, rows.indexOf(header.rows)), header) ? header : undefined;
}

function asHeader(rows: Rows, { sourceColumn, targetColumn }: ReadOptions): Layout | undefined {
  const cells = Array.from({ length: Math.min(rows.count, MOST_HEADINGS) }, (_, i) => rows.field(i));
  const keys = cells.map(keyOf);
  const usual = HEADINGS.find((pair) => pair.every((heading) => keys.includes(heading)));
  if (!usual && !isHeading(sourceColumn) && !isHeading(targetColumn)) return undefined;
  const [source, target] = [sourceColumn, targetColumn].map((column, end) => {
    if (column === undefined) return usual ? keys.indexOf(usual[end]) : undefined;
    if (!isHeading(column)) return Number(column) - 1;
    return cells.includes(column) ? cells.indexOf(column) : keys.indexOf(keyOf(column));
  });
  if (source === -1 || target === -1) return undefined;
  if (source === undefined || target === undefined) throw rows.refusal(NAME_BOTH);
  return { rows, hasHeader: true, source, target, type: keys.indexOf('type') };
}

/** Whether the rows above a header can be dropped. In a network of words, "from,to" may be just another edge. */
function areNotes({ warnings, options }: Draft, above: readonly Rows[], { rows, source, target }: Layout): boolean {
  if (above.length === 0) return true;
  const isEdgeLike = (row: Rows) => isSameShape(row, rows) && !row.isEmpty(source) && !row.isEmpty(target);
  const isProse = (row: Rows) => !isEdgeLike(row) || /\s|:$/.test(row.field(0) + row.field(1));
  const isNamed = isHeading(options.sourceColumn) || isHeading(options.targetColumn);
  const isSetApart = rows.separator !== 0 && rows.start > above[above.length - 1].next;
  if (isNamed || isSetApart || !isEdgeLike(above[0]) || (above.length <= 3 && above.every(isProse))) {
    warnings.add(above[0].start, `skipped ${plural(above.length, 'row')} above the header, as notes`);
    return true;
  }
  if (above.some(isProse)) {
    warnings.add(rows.start, 'this row looks like a header, but it comes after edges, so it is read as an edge');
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
  warnings.add(rows[0].start, `skipped ${plural(first, 'row')} above the table, as a title`);
  return table[0];
}

function withoutHeader({ options: { sourceColumn, targetColumn } }: Draft, rows: Rows): Layout {
  const named = [sourceColumn, targetColumn].filter(isHeading).map(quoted);
  if (named.length > 0) throw rows.refusal(`no row has the heading ${named.join(' and the heading ')}`);
  if ((sourceColumn === undefined) !== (targetColumn === undefined)) throw rows.refusal(NAME_BOTH);
  const [source, target] = [Number(sourceColumn ?? 1) - 1, Number(targetColumn ?? 2) - 1];
  return { rows, hasHeader: false, source, target, type: -1 };
}

function isSameShape(a: Rows, b: Rows): boolean {
  return a.separator === b.separator && a.count === b.count;
}

function isHeading(column: Column): column is string {
  return typeof column === 'string' && !/^[1-9]\d*$/.test(column);
}

function keyOf(heading: string): string {
  return heading.toLowerCase().replace(/[\s_]/g, '');
}
