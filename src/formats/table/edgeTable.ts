// Reads a table that has one edge in each row, as its layout says.
import type { Graph } from '../../graph/graph';
import { type PairShape, plainPairs } from '../bytes/scanner';
import type { Draft } from '../draft/draft';
import { plural, type Recurring } from '../draft/warnings';
import { accountFor } from './accounting';
import { AS_LISTS } from './endpoints';
import { isMissing, isWord } from './evidence';
import { doubtFirstRow, settleSizes } from './firstRow';
import type { Header } from './header';
import { FIRST_WORD, LabelIds } from './labelIds';
import type { EdgeLayout, Roles } from './layout';
import { NumberStyle } from './numbers';
import { RepeatedHeaders } from './repeatedHeaders';
import type { Rows } from './rows/rows';
import { attributeIn, holdsCorrelations, isIndex } from './valueColumn';

const REPEATED_HEADERS: Recurring = {
  code: 'repeated-header',
  say: (count) => `skipped ${plural(count, 'repeat')} of the header`,
};
const LONE_NAMES: Recurring = {
  code: 'lone-names',
  say: (count) =>
    `read ${plural(count, 'row')} with only one name as ${count === 1 ? 'a vertex' : 'vertices'} without an edge; the file may be cut short`,
};

export class EdgeTable {
  /** False if the row that the layout took for a header has turned out to be an edge. */
  hasHeader: boolean;
  private readonly rows: Rows;
  private readonly labels: LabelIds;
  private readonly numbers: NumberStyle;
  /** The layout's, until a later header puts the columns in another order. */
  private roles: Roles;
  /** Absent if the rows are not of a shape that the fast scan takes. */
  private plain?: PairShape;

  constructor(
    private readonly draft: Draft,
    private readonly layout: EdgeLayout,
  ) {
    const { rows, parts, source, target, type, width, value, isTwoSided } = layout;
    this.rows = rows;
    this.roles = layout;
    this.labels = new LabelIds(draft);
    this.numbers = new NumberStyle(parts.columns[value?.column ?? -1] ?? [], rows.separator);
    this.hasHeader = parts.header !== undefined;
    if (source === 0 && target === 1 && type < 0 && !isTwoSided) {
      const { separator } = rows;
      this.plain = plainPairs({ separator, extraFields: width - 2, lowest: 0, highest: FIRST_WORD - 1, first: 0 });
    }
  }

  async read(): Promise<Graph> {
    const { draft, rows, layout } = this;
    const { header, bodyStart } = layout.parts;
    const headers = header && new RepeatedHeaders(header, layout);
    const repeats: number[] = [];
    for (rows.next = bodyStart; rows.nextRow(); ) {
      const roles = headers?.rolesUnder(rows, this.roles);
      if (!roles) this.readRow();
      else if (roles === layout && this.roles === layout) repeats.push(rows.start);
      else {
        [this.roles, this.plain] = [roles, undefined];
        draft.warnings.add(
          rows.start,
          'reordered-header',
          'this header has the columns in another order, which the rows below it follow',
        );
      }
      if (this.plain) {
        // Until a value of 0 has been found, the scanner must leave such a row to `readRow`.
        this.plain.mayBeZero = !layout.value?.isCertain || draft.values.zeroAt !== undefined;
        draft.scan(rows, this.plain);
      }
      if (draft.pacer.isDue(rows.next)) await draft.pacer.pause(rows.next);
    }
    this.roles = layout;
    if (header) this.settleHeader(header, repeats);
    const { sizes } = layout.parts;
    if (sizes && !settleSizes(draft, layout, sizes, this.labels) && rows.rowAt(sizes.start)) this.readRow();
    else if (!sizes && !layout.isTwoSided) doubtFirstRow(draft, layout, this.labels);
    if (draft.values.isFiltering) this.numbers.report(draft.warnings, bodyStart);
    else draft.values.areCorrelations = holdsCorrelations(layout.parts, [layout.source, layout.target]);
    draft.directed ||= rows.sawDirected;
    if (layout.type < 0 || !this.saysDirection) draft.allowDirection();
    return this.finish();
  }

  /** Whether the column of types is about direction, and not about kinds of relation. */
  private get saysDirection(): boolean {
    return this.layout.parts.columns[this.layout.type].some((cell) => /^(un)?directed$/i.test(cell));
  }

  private finish(): Graph {
    const { draft, layout } = this;
    const found = this.labels.finish();
    const { vertexCount, labels } = found;
    accountFor(draft, layout, found, this.labels.kept.view());
    if (!layout.isTwoSided || labels.kind !== 'numbers') return { ...draft.build(vertexCount), labels };
    const values = Array.from(labels.values, (id) => `${id % 2 ? 'R' : 'L'}${id >>> 1}`);
    return { ...draft.build(vertexCount), labels: { kind: 'strings', values } };
  }

  private readRow(): void {
    const { draft, rows, labels } = this;
    const { source, target, type, width, value } = this.roles;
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

  /** Reads a row that is no edge. It must describe a node, or hold one name and nothing that would belong to an edge. */
  private readLoneName(): void {
    const { draft, rows } = this;
    const { source, target, node, width } = this.roles;
    if (node >= 0 && rows.count === width && rows.isEmpty(source) && rows.isEmpty(target) && !rows.isEmpty(node)) {
      this.addVertex(node);
      return;
    }
    const column = rows.isEmpty(source) ? target : source;
    const isNumbered = source > 0 && target > 0 && rows.count === 2 && isIndex(this.layout.parts, 0);
    // A separator inside the name means that the row was split in the wrong way.
    const isOneField = (isNumbered || rows.count === 1) && !rows.isEmpty(column) && !/[\t,;]/.test(rows.field(column));
    if (rows.count !== width && !isOneField) {
      const counts = `this row has ${plural(rows.count, rows.separator === 0 ? 'field' : 'cell')}, the first has ${width}`;
      const remedies = [
        AS_LISTS,
        { when: 'if each row is a vertex, a relation and its neighbours', options: { format: 'sif' } },
      ];
      throw rows.refusal(`${counts}, so the file is cut short or is no edge table`, { code: 'ragged-row', remedies });
    }
    if (rows.isEmpty(column) || !rows.isEmptyFrom(Math.max(source, target) + 1)) {
      const [end, empty] = column === source ? ['target', target] : ['source', source];
      throw rows.refusal(`the edge has no ${end}: column ${empty + 1} is empty`);
    }
    this.addVertex(column);
    const endsFile = rows.text.lineEnd(rows.start) === rows.text.size;
    draft.warnings.count(rows.start, LONE_NAMES, { isDoubt: endsFile });
  }

  private addVertex(column: number): void {
    const id = this.idIn(column);
    this.labels.keep(id);
    this.draft.noteVertex(id, this.rows.starts[column], this.rows.ends[column]);
  }

  private idIn(column: number): number {
    const { rows } = this;
    if (!this.layout.isTwoSided) return this.labels.idOf(rows, column);
    const id = 2 * rows.requireInteger(column, 'a vertex number') + (column === this.roles.target ? 1 : 0);
    if (id < FIRST_WORD) return id;
    throw rows.refusal(`vertex ${rows.show(column)} is too large for a bipartite network`);
  }

  /** NaN stands for a value that is missing. */
  private valueInRow(): number | undefined {
    const { rows } = this;
    const { value } = this.roles;
    if (!value) return undefined;
    const { column, key } = value;
    if (key !== undefined) return attributeIn(rows.field(column), key) ?? Number.NaN;
    const number = this.numbers.read(rows, column);
    if (number !== undefined || !this.draft.values.isFiltering || isMissing(rows.field(column)))
      return number ?? Number.NaN;
    throw rows.refusal(`${rows.show(column)} is not a number, so the threshold cannot be applied to it`);
  }

  /** If a heading is also a vertex, as "source" may be in a flow network, rows that look like the header are edges. */
  private settleHeader(header: Header, repeats: number[]): void {
    const { draft, rows, layout } = this;
    const isVertex = (heading: string): boolean => this.labels.has(heading) || (!header.isGuess && !isWord(heading));
    const areEdges =
      header.headings[0] !== '' && [layout.source, layout.target].some((column) => isVertex(header.headings[column]));
    this.hasHeader = !(areEdges && header.isGuess);
    if (this.hasHeader) draft.header = header.start;
    if (this.hasHeader && header.reason) {
      const remedies = [{ when: 'if it is an edge', options: { header: false } }];
      const message = `skipped the first row as a header: ${header.reason}`;
      draft.warnings.add(header.start, 'assumed-header', message, remedies, header.isDoubtful);
    }
    for (const start of this.hasHeader ? repeats : [header.start, ...repeats]) {
      if (!areEdges) draft.warnings.count(start, REPEATED_HEADERS);
      else if (rows.rowAt(start)) this.readRow();
    }
  }
}
