// A table whose every row is one record: its headings, the columns that the user names, and a walk over its rows.
import type { Graph } from '../../graph/graph';
import { quoted, shownName } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';
import type { ReadOptions } from '../names';
import type { Decisions } from '../reading';
import { type Column, columnsOf, holdsMostlyNumbers, isMissing, isWord } from '../table/evidence';
import { findColumn, isHeading } from '../table/headings';
import { NumberStyle } from '../table/numbers';
import { namesTotal } from '../table/oddLabels';
import type { Rows } from '../table/rows/rows';
import type { Sample } from '../table/sample';

export type Derived = Omit<Decisions, 'format'> & { readonly graph: Graph };

type ColumnOption = 'vertexColumn' | 'groupColumn' | 'weightColumn' | 'columns';

export class Records {
  readonly rows: Rows;
  readonly start: number;
  /** One for each column, if there is a header. That of a column of row names is empty. */
  readonly headings?: readonly string[];
  /** The first rows below any header, by column. */
  readonly columns: readonly Column[];
  private readonly bodyStart: number;

  constructor(
    private readonly draft: Pick<Draft, 'text' | 'options' | 'pacer' | 'warnings'>,
    { rows, cells, starts }: Sample,
  ) {
    const { options } = draft;
    const [top, ...below] = cells;
    // R's write.table gives the column of row names no heading at all.
    const padded = below.length > 0 && below.every(({ length }) => length === top.length + 1) ? ['', ...top] : top;
    const isNamed = namedColumns(options).some(
      (column) => isHeading(column) || (Number(column) > padded.length && top.includes(String(column))),
    );
    const standsOut = columnsOf(below, padded.length).some(
      (column, at) => (isWord(padded[at]) && holdsMostlyNumbers(column)) || (at === 0 && padded[0] === ''),
    );
    const hasHeader = options.header ?? (isNamed || standsOut || (below.length === 0 && top.every(isWord)));
    [this.rows, this.start] = [rows, starts[0]];
    this.headings = hasHeader ? padded : undefined;
    this.columns = columnsOf(hasHeader ? below : cells, hasHeader ? padded.length : top.length);
    rows.rowAt(this.start);
    this.bodyStart = hasHeader ? rows.next : this.start;
  }

  get all(): number[] {
    return [...this.columns.keys()];
  }

  /** The index of the column that an option names. */
  find(wanted: string | number, option: ColumnOption): number {
    const column = findColumn(wanted, this.headings ?? []);
    if (column >= 0 && column < this.columns.length) return column;
    throw this.refusal(`there is no column ${isHeading(wanted) ? quoted(wanted) : wanted}`, option);
  }

  /** Those of the option `columns`, if it is set. */
  chosen(): number[] | undefined {
    const found = listedColumns(this.draft.options)?.map((each) => this.find(each, 'columns'));
    const repeated = found?.find((column, at) => found.indexOf(column) !== at);
    if (repeated !== undefined) throw this.refusal(`${this.nameOf(repeated)} is named twice`, 'columns');
    return found;
  }

  nameOf(column: number): string {
    const heading = this.headings?.[column];
    return heading ? (isHeading(heading) ? shownName : quoted)(heading) : `column ${column + 1}`;
  }

  /** The columns that play no part, as a reading lists them. */
  unused(used: readonly (number | undefined)[]): string[] {
    const taken = new Set(used);
    return this.all.filter((column) => !taken.has(column)).map((column) => this.nameOf(column).replace(/^column /, ''));
  }

  styleOf(column: number): NumberStyle {
    return new NumberStyle(this.columns[column], this.rows.separator);
  }

  refusal(reason: string, option: ColumnOption): Error {
    return this.draft.text.refusal(this.start, reason, { code: 'unclear-columns', remedies: [{ choose: [option] }] });
  }

  /** Calls `take` with the cursor on each row in turn. A header that comes again, where files were joined, is passed over. */
  async forEach(take: (rows: Rows) => void): Promise<void> {
    const { rows, headings, columns } = this;
    const { pacer, warnings } = this.draft;
    const last = columns.length - 1;
    const isHeader = (): boolean => headings?.every((_, at) => rows.field(last - at) === headings[last - at]) === true;
    for (rows.next = this.bodyStart; rows.nextRow(); ) {
      if (rows.count < columns.length || !rows.isEmptyFrom(columns.length))
        throw rows.refusal(`this row has ${plural(rows.count, 'cell')}, the first has ${columns.length}`);
      if (namesTotal(rows.field(0)) && !warnings.has('totals'))
        warnings.doubt(
          rows.start,
          'totals',
          'read this row like the others, but it looks like totals; if so, delete it',
        );
      if (!isHeader()) take(rows);
      if (pacer.isDue(rows.next)) await pacer.pause(rows.next);
    }
  }
}

/** A cell's number, or NaN if it is marked as missing. Anything else gives undefined. */
export function measurementIn(rows: Rows, column: number, style: NumberStyle): number | undefined {
  const value = rows.isEmpty(column) ? Number.NaN : style.read(rows, column);
  if (value !== undefined) return Math.abs(value) === Infinity ? undefined : value;
  return isMissing(rows.field(column)) ? Number.NaN : undefined;
}

/** A flag gives the list as one text. A heading with a comma in it needs an array, or its number. */
export function listedColumns({ columns }: ReadOptions): readonly (string | number)[] | undefined {
  return typeof columns === 'string' ? columns.split(',').map((each) => each.trim()) : columns;
}

function namedColumns(options: ReadOptions): (string | number | undefined)[] {
  const { vertexColumn, groupColumn, weightColumn, weights } = options;
  return [
    vertexColumn,
    groupColumn,
    weights === undefined ? weightColumn : undefined,
    ...(listedColumns(options) ?? []),
  ];
}
