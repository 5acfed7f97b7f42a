// Reads a table that has one edge in each row, once layout.ts has found the columns of the endpoints.
import type { Graph } from '../../graph/graph';
import type { Draft } from '../draft';
import { type PairShape, plainPairs, Scanner } from '../scanner';
import { type CountedMessage, plural } from '../warnings';
import { FIRST_WORD, LabelIds } from './labelIds';
import type { Layout } from './layout';
import type { Rows } from './rows';

const BYTE_ORDER_MARK_BYTES = 3;
const MATRIX_HINT = 'if it is an adjacency matrix, name the format "matrix"';
const REPEATED_HEADERS: CountedMessage = (count) => `skipped ${plural(count, 'repeat')} of the header`;

/** An edge list or a CSV file: one edge a row. */
export class EdgeTable {
  private readonly rows: Rows;
  private readonly labels: LabelIds;
  private readonly width: number;
  private readonly firstRow: number;
  /** Absent if the rows are not of a shape that the fast scan takes. */
  private readonly plain?: PairShape;
  private headings?: [string, string];

  constructor(
    private readonly draft: Draft,
    private readonly layout: Layout,
  ) {
    const { rows, source, target, type } = layout;
    this.rows = rows;
    this.labels = new LabelIds(draft);
    this.width = rows.count;
    this.firstRow = rows.start;
    if (source === 0 && target === 1 && type < 0) {
      const { separator } = rows;
      this.plain = plainPairs({ separator, extraFields: rows.count - 2, lowest: 0, highest: FIRST_WORD - 1, first: 0 });
    }
  }

  read(): Graph {
    const { draft, rows, layout } = this;
    this.checkFirstRow();
    const hasWords = rows.number(layout.source) === undefined && rows.number(layout.target) === undefined;
    if (layout.hasHeader || (hasWords && this.guessHeader())) {
      draft.header = this.firstRow;
      this.headings = [rows.field(layout.source), rows.field(layout.target)];
    } else this.readRow();
    this.readRest();
    if (draft.header === undefined) this.warnOfPossibleHeader(hasWords);
    draft.directed ||= rows.sawDirected;
    const { vertexCount, labels } = this.labels.finish();
    return { ...draft.build(vertexCount), labels };
  }

  private checkFirstRow(): void {
    const { rows, layout, width } = this;
    if (width === 1) throw rows.refusal('an edge needs two vertices, but this row has one field');
    const last = Math.max(layout.source, layout.target);
    if (last >= width) throw rows.refusal(`there is no column ${last + 1}: the first row has ${width}`);
    if (!layout.hasHeader && width > 2 && layout.source === 0 && rows.isEmpty(0)) {
      throw rows.refusal(`the corner cell is empty; ${MATRIX_HINT}, or else name the source and target columns`);
    }
  }

  private readRest(): void {
    const { draft, rows, plain } = this;
    const repeats: number[] = [];
    for (;;) {
      if (plain) draft.scan(rows, plain);
      if (!rows.nextRow()) break;
      if (this.repeatsHeader()) repeats.push(rows.start);
      else this.readRow();
    }
    // If a heading is also a vertex, as "source" may be in a flow network, these rows are edges after all.
    const areEdges = repeats.length > 0 && this.headings?.some((heading) => this.labels.has(heading));
    for (const start of repeats) {
      if (!areEdges) draft.warnings.count(start, REPEATED_HEADERS);
      else if (rows.rowAt(start)) this.readRow();
    }
  }

  private readRow(): void {
    const { draft, rows, labels } = this;
    const { source, target, type } = this.layout;
    if (rows.count !== this.width) {
      const unit = rows.separator === 0 ? 'field' : 'cell';
      const counts = `this row has ${plural(rows.count, unit)}, the first has ${this.width}`;
      throw rows.refusal(`${counts}; the file may be cut short, or be an adjacency list or matrix, not one edge a row`);
    }
    if (rows.isEmpty(source)) throw rows.refusal(`the edge has no source: column ${source + 1} is empty`);
    if (rows.isEmpty(target)) throw rows.refusal(`the edge has no target: column ${target + 1} is empty`);
    const u = labels.idOf(rows, source);
    const v = labels.idOf(rows, target);
    if (u === v) labels.selfLoopIds.push(u);
    if (type < 0) draft.edgeInFields(rows, u, source, v, target);
    else {
      const isArc = rows.field(type).toLowerCase() === 'directed';
      draft.mixedEdge(isArc, u, rows.starts[source], rows.ends[source], v, rows.starts[target], rows.ends[target]);
    }
  }

  /** Files that were joined end to end repeat their header, and perhaps their byte order mark. */
  private repeatsHeader(): boolean {
    const { rows, headings, layout } = this;
    if (!headings || rows.count !== this.width) return false;
    // Comparing lengths first avoids making a string for nearly every row.
    const surplus = rows.ends[layout.source] - rows.starts[layout.source] - headings[0].length;
    if (surplus !== 0 && surplus !== BYTE_ORDER_MARK_BYTES) return false;
    return (
      rows.field(layout.source).replace(/^\ufeff/, '') === headings[0] && rows.field(layout.target) === headings[1]
    );
  }

  /** A first row of words is a header if every later endpoint is an integer. */
  private guessHeader(): boolean {
    const { rows, plain } = this;
    const { source, target } = this.layout;
    const scanner = new Scanner(rows, { keepsLines: true });
    let integerRows = 0;
    let isHeader = true;
    while (isHeader && rows.nextRow()) {
      // A ragged row is refused later, whatever is decided here.
      if (rows.count !== this.width) break;
      isHeader = rows.isInteger(source) && rows.isInteger(target);
      integerRows++;
      if (plain) scanner.pairs(plain);
    }
    rows.rowAt(this.firstRow);
    if (!isHeader || integerRows === 0) return false;
    const headings = `${rows.show(source)} and ${rows.show(target)}`;
    this.draft.warnings.add(
      this.firstRow,
      `skipped the first row as a header: ${headings} are words, all the rest are numbers`,
    );
    return true;
  }

  /** Warns if the first row may be a header. It stays an edge, because dropping one could lower the clique number. */
  private warnOfPossibleHeader(hasWords: boolean): void {
    const { draft, rows } = this;
    const ends = draft.ends.subarray(0, draft.length);
    const loops = this.labels.selfLoopIds.view();
    rows.rowAt(this.firstRow);
    if (hasWords) {
      const recurs = (id: number) => ends.includes(id, 2) || loops.includes(id);
      const ids = [this.layout.source, this.layout.target].map((column) => this.labels.idOf(rows, column));
      if (draft.records === 1 || ids.some(recurs)) return;
      const fix = 'if it is one, name the source and target columns';
      draft.warnings.add(this.firstRow, `read the first row as an edge, though it may be a header; ${fix}`);
    } else if (rows.separator === 0 && this.width === 2 && rows.integer(1) === draft.records - 1) {
      const size = rows.integer(0);
      const isWithin = (id: number, i: number) => id <= size || (i === 1 && size !== draft.records - 1);
      if (size < 0 || !ends.every(isWithin) || loops.some((id) => id > size)) return;
      draft.warnings.add(
        this.firstRow,
        'read the first row as an edge, though it may give the numbers of vertices and edges',
      );
    }
  }
}
