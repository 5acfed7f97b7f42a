// Reads a table that has one edge in each row, as its layout says.
import type { Graph } from '../../graph/graph';
import { type PairShape, plainPairs } from '../bytes/scanner';
import type { Draft } from '../draft/draft';
import { type CountedMessage, plural } from '../draft/warnings';
import { isMissing, isWord, numberOf, WHOLE_FLOAT } from './evidence';
import type { Header } from './header';
import { FIRST_WORD, LabelIds } from './labelIds';
import type { EdgeLayout } from './layout';
import type { Rows } from './rows/rows';
import { attributeIn } from './valueColumn';

/** A repeated header may start with a "#", a byte order mark, or both. */
const SURPLUS_BYTES = [0, 1, 3, 4];
const REPEATED_HEADERS: CountedMessage = (count) => `skipped ${plural(count, 'repeat')} of the header`;
const LONE_NAMES: CountedMessage = (count) =>
  `read ${plural(count, 'row')} with only one name as ${count === 1 ? 'a vertex' : 'vertices'} without an edge; the file may be cut short`;
const WHOLE_FLOATS: CountedMessage = (count) =>
  `read ${plural(count, 'name')} such as 2.0 as whole numbers, since others are written so`;

export class EdgeTable {
  /** False if the row that the layout took for a header has turned out to be an edge. */
  hasHeader: boolean;
  private readonly rows: Rows;
  private readonly labels: LabelIds;
  /** Absent if the rows are not of a shape that the fast scan takes. */
  private readonly plain?: PairShape;
  /** The headings of the two endpoint columns. */
  private readonly headings?: [string, string];

  constructor(
    private readonly draft: Draft,
    private readonly layout: EdgeLayout,
  ) {
    const { rows, header, source, target, type, width, naming } = layout;
    this.rows = rows;
    this.labels = new LabelIds(draft);
    this.hasHeader = header !== undefined;
    this.headings = header && [header.headings[source], header.headings[target]];
    if (source === 0 && target === 1 && type < 0 && naming !== 'two-sided') {
      const { separator } = rows;
      this.plain = plainPairs({ separator, extraFields: width - 2, lowest: 0, highest: FIRST_WORD - 1, first: 0 });
    }
  }

  async read(): Promise<Graph> {
    const { draft, rows, plain, layout } = this;
    const repeats: number[] = [];
    for (rows.next = layout.bodyStart; rows.nextRow(); ) {
      if (this.repeatsHeader()) repeats.push(rows.start);
      else this.readRow();
      if (plain) {
        // Until a value of 0 has been found, the scanner must leave such a row to `readRow`.
        plain.mayBeZero = !layout.value?.isCertain || draft.values.zeroAt !== undefined;
        draft.scan(rows, plain);
      }
      if (draft.pacer.isDue(rows.next)) await draft.pacer.pause(rows.next);
    }
    if (layout.header) this.settleHeader(layout.header, repeats);
    else this.warnOfPossibleHeader();
    draft.directed ||= rows.sawDirected;
    const { vertexCount, labels } = this.labels.finish();
    if (vertexCount === 0) draft.warnings.add(draft.header, 'the table has a header, but no rows');
    if (layout.naming !== 'two-sided' || labels.kind !== 'numbers') return { ...draft.build(vertexCount), labels };
    const values = Array.from(labels.values, (id) => `${id % 2 ? 'R' : 'L'}${id >>> 1}`);
    return { ...draft.build(vertexCount), labels: { kind: 'strings', values } };
  }

  private readRow(): void {
    const { draft, rows, labels } = this;
    const { source, target, type, width, value } = this.layout;
    if (rows.count !== width || rows.isEmpty(source) || rows.isEmpty(target)) {
      this.readLoneName();
      return;
    }
    const u = this.idIn(source);
    const v = this.idIn(target);
    const amount = this.valueInRow();
    const isEdge =
      value?.isCertain && u !== v
        ? draft.values.keepsListed(amount, rows.start)
        : draft.values.keeps(amount, rows.start);
    if (u === v || !isEdge) {
      labels.keep(u);
      labels.keep(v);
    }
    if (!isEdge) return;
    if (type < 0) draft.edgeInFields(rows, u, source, v, target);
    else {
      const isArc = rows.field(type).toLowerCase() === 'directed';
      draft.mixedEdge(isArc, u, rows.starts[source], rows.ends[source], v, rows.starts[target], rows.ends[target]);
    }
  }

  /** Reads a row that is no edge. It must hold one name, and nothing that would belong to an edge. */
  private readLoneName(): void {
    const { draft, rows } = this;
    const { source, target, width, hasRowIds } = this.layout;
    const column = rows.isEmpty(source) ? target : source;
    // A separator inside the name means that the row was split in the wrong way.
    const isOneField =
      rows.count === (hasRowIds ? 2 : 1) && !rows.isEmpty(column) && !/[\t,;]/.test(rows.field(column));
    if (rows.count !== width && !isOneField) {
      const counts = `this row has ${plural(rows.count, rows.separator === 0 ? 'field' : 'cell')}, the first has ${width}`;
      throw rows.refusal(
        `${counts}; the file may be cut short, or be an adjacency list or SIF (set --format adjlist or sif)`,
      );
    }
    if (rows.isEmpty(column) || !rows.isEmptyFrom(Math.max(source, target) + 1)) {
      const [end, empty] = column === source ? ['target', target] : ['source', source];
      throw rows.refusal(`the edge has no ${end}: column ${empty + 1} is empty`);
    }
    const id = this.idIn(column);
    this.labels.keep(id);
    draft.noteVertex(id, rows.starts[column], rows.ends[column]);
    draft.warnings.count(rows.start, LONE_NAMES);
  }

  private idIn(column: number): number {
    const { rows, layout } = this;
    if (layout.naming === 'two-sided') {
      const id = 2 * rows.requireInteger(column, 'a vertex number') + (column === layout.target ? 1 : 0);
      if (id < FIRST_WORD) return id;
      throw rows.refusal(`vertex ${rows.show(column)} is too large for a bipartite network`);
    }
    if (layout.naming === 'whole-numbers' && WHOLE_FLOAT.test(rows.field(column))) {
      this.draft.warnings.count(rows.start, WHOLE_FLOATS);
      return Number(rows.field(column));
    }
    return this.labels.idOf(rows, column);
  }

  /** NaN stands for a value that is missing. */
  private valueInRow(): number | undefined {
    const { rows } = this;
    const { value } = this.layout;
    if (!value) return undefined;
    const { column, key } = value;
    if (key !== undefined) return attributeIn(rows.field(column), key) ?? Number.NaN;
    const number = rows.text.number(rows.starts[column], rows.ends[column]) ?? numberOf(rows.field(column));
    if (number !== undefined || !this.draft.values.isFiltering || isMissing(rows.field(column)))
      return number ?? Number.NaN;
    throw rows.refusal(`${rows.show(column)} is not a number, so the threshold cannot be applied to it`);
  }

  /** Files that were joined end to end repeat their header, and perhaps their byte order mark. */
  private repeatsHeader(): boolean {
    const { rows, headings, layout } = this;
    if (!headings || rows.count !== layout.width) return false;
    // Comparing lengths first avoids making a string for nearly every row.
    const surplus = rows.ends[layout.source] - rows.starts[layout.source] - headings[0].length;
    if (!SURPLUS_BYTES.includes(surplus)) return false;
    // Under pandas's header ",0,1", only the first cell tells the edge "0,0,1" from a repeat.
    if (layout.header?.headings[0] === '' && !/^\ufeff?$/.test(rows.field(0))) return false;
    return (
      rows.field(layout.source).replace(/^\ufeff?#?/, '') === headings[0] && rows.field(layout.target) === headings[1]
    );
  }

  /** If a heading is also a vertex, as "source" may be in a flow network, rows that look like the header are edges. */
  private settleHeader(header: Header, repeats: number[]): void {
    const { draft, rows, headings } = this;
    const isVertex = (heading: string): boolean => this.labels.has(heading) || (!header.isGuess && !isWord(heading));
    const areEdges = header.headings[0] !== '' && headings?.some(isVertex);
    this.hasHeader = !(areEdges && header.isGuess);
    if (this.hasHeader) draft.header = header.start;
    if (this.hasHeader && header.doubt) draft.warnings.add(header.start, `${header.doubt}; if not, set --no-header`);
    for (const start of this.hasHeader ? repeats : [header.start, ...repeats]) {
      if (!areEdges) draft.warnings.count(start, REPEATED_HEADERS);
      else if (rows.rowAt(start)) this.readRow();
    }
  }

  /** Warns if the first row may be a header. It stays an edge, because dropping one could lower the clique number. */
  private warnOfPossibleHeader(): void {
    const { draft, rows } = this;
    const { source, target, width, bodyStart, naming } = this.layout;
    rows.rowAt(bodyStart);
    if (draft.options.header === false || naming !== 'as-written' || draft.values.dropped > 0) return;
    if (rows.isEmpty(source) || rows.isEmpty(target)) return;
    const ends = draft.ends.subarray(0, draft.length);
    const kept = this.labels.kept.view();
    if (rows.number(source) === undefined && rows.number(target) === undefined) {
      const recurs = (id: number): boolean => ends.includes(id, 2) || kept.includes(id);
      if (draft.records === 1 || [source, target].some((column) => recurs(this.idIn(column)))) return;
      draft.warnings.add(bodyStart, 'read the first row as an edge, though it may be a header; if it is, set --header');
    } else if (rows.separator === 0 && width === 2 && rows.integer(1) === draft.records - 1) {
      const size = rows.integer(0);
      const isWithin = (id: number, i: number): boolean => id <= size || (i === 1 && size !== draft.records - 1);
      if (size < 0 || !ends.every(isWithin) || kept.some((id) => id > size)) return;
      const doubt = 'it may give the numbers of vertices and edges; if it does, set --header';
      draft.warnings.add(bodyStart, `read the first row as an edge, though ${doubt}`);
    }
  }
}
