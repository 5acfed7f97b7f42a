// Reads a square adjacency matrix, with or without labels along its top and its side.
import type { Graph } from '../../graph/graph';
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { WITHOUT_VALUE } from '../draft/edgeValues';
import { accountForMatrix } from './accounting';
import { isMissing } from './evidence';
import { AS_EDGES, type MatrixLayout } from './matrixLayout';
import { NumberStyle } from './numbers';
import type { Rows } from './rows/rows';

/** What a cell holds, as far as symmetry is concerned. */
const [MISSING, ZERO, NOT_ZERO] = [0, 1, 2];
const SAMPLED_ROWS = 20;
/** A row's total may differ from the sum of its cells by this share, since both were rounded. */
const TOTAL_TOLERANCE = 0.002;

export async function readMatrix(draft: Draft, layout: MatrixLayout): Promise<Graph> {
  const { rows, size, start, top, side } = layout;
  const { values, pacer } = draft;
  const pattern = new Uint8Array(size * size);
  const loops: [vertex: number, start: number, end: number][] = [];
  const labels = new MatrixLabels(draft, layout);
  const numbers = new NumberStyle(
    layout.cells.slice(1, SAMPLED_ROWS).flatMap((row) => row.slice(side)),
    rows.separator,
  );
  const rowStarts = new Uint32Array(size);
  const cells = new CellFacts(size);
  rows.next = layout.bodyStart;
  for (let row = 0; row < size && rows.nextRow(); row++) {
    const u = labels.vertexOfRow(row);
    const { starts, ends } = rows;
    rowStarts[u] = rows.start;
    const labelEnd = side ? ends[0] : starts[0];
    draft.noteVertex(u, starts[0], labelEnd);
    for (let v = 0; v < size; v++) {
      const cell = side + v;
      const value = valueIn(rows, numbers, cell, u === v);
      if (Number.isNaN(value)) continue;
      cells.add(u, v, value);
      pattern[u * size + v] = value === 0 ? ZERO : NOT_ZERO;
      if (u === v && value !== 0) loops.push([u, starts[cell], ends[cell]]);
      else if (u !== v && values.keepsCell(value, rows.start)) {
        draft.edge(u, starts[0], labelEnd, v, starts[cell], ends[cell]);
      }
    }
    if (pacer.isDue(rows.next)) await pacer.pause(rows.next);
  }
  // A full diagonal, as in any table of similarities, says nothing of loops.
  draft.expectsLoops = loops.length === size || values.isFiltering;
  for (const [v, from, to] of loops) draft.noteEdge(v, from, from, v, from, to);
  if (values.isFiltering) numbers.report(draft.warnings, start);
  values.areCorrelations = cells.areCorrelations;
  draft.directed = !isHalfFilled(pattern, size);
  if (draft.directed && draft.options.format !== 'matrix' && !draft.options.mutual)
    requireSymmetry(draft, pattern, layout);
  if (top) draft.header = start;
  const names = labels.list();
  const nameOf = (vertex: number): string => (names ? quoted(names[vertex]) : String(vertex + 1));
  if (values.isFiltering) doubtGaps(draft, pattern, rowStarts, nameOf);
  accountForMatrix(draft, { names, rowStarts, isLastTotal: cells.isLastTotal });
  return { ...draft.build(size), labels: names ? { kind: 'strings', values: names } : { kind: 'range', first: 1 } };
}

/** Matches the rows to the columns: by label where the two sides agree, and otherwise by position. */
class MatrixLabels {
  private readonly columns: Map<string, number>;
  private readonly down = new Set<string>();
  private isReordered = false;
  private firstUnmatched?: number;

  constructor(
    private readonly draft: Draft,
    private readonly layout: MatrixLayout,
  ) {
    const { rows, top, size, start } = layout;
    this.columns = new Map(top?.map((label, column) => [label, column]));
    if (!top) return;
    rows.rowAt(start);
    if (this.columns.size < size || this.columns.has(''))
      throw rows.refusal('the labels along the top are not all different');
    const corner = Math.min(1, rows.count - size);
    for (let v = 0; v < size; v++) draft.noteVertex(v, rows.starts[corner + v], rows.ends[corner + v]);
  }

  vertexOfRow(row: number): number {
    const { rows, side } = this.layout;
    if (!side) return row;
    const label = rows.field(0);
    if (label === '' || this.down.has(label)) throw rows.refusal('the labels down the side are not all different');
    this.down.add(label);
    // R respells labels on top, as X1 for 1 or a.b for a-b, so a label that is not found there keeps its place.
    const column = this.columns.get(label);
    if (column === undefined) this.firstUnmatched ??= rows.start;
    else if (column !== row) this.isReordered = true;
    if (this.isReordered && this.firstUnmatched !== undefined) {
      throw this.draft.text.refusal(this.firstUnmatched, "no column has this row's label, and others are out of order");
    }
    return column ?? row;
  }

  list(): readonly string[] | undefined {
    const { top, side } = this.layout;
    if (!side || (top && this.firstUnmatched === undefined)) return top;
    if (top) {
      const message = "the rows' labels are not those of the columns, so they are matched by position";
      this.draft.warnings.add(this.firstUnmatched, 'unmatched-labels', message);
    }
    return [...this.down];
  }
}

/** What the values of a matrix show when they are taken together. */
class CellFacts {
  private ones = 0;
  private others = 0;
  private areCoefficients = true;
  /** Each row's last value, less the sum of its others. */
  private readonly excess: Float64Array;
  private total = 0;

  constructor(private readonly size: number) {
    this.excess = new Float64Array(size);
  }

  add(row: number, column: number, value: number): void {
    this.excess[row] += column === this.size - 1 ? value : -value;
    this.total += Math.abs(value);
    if (row === column) this.ones += Number(value === 1);
    else {
      this.others += value % 1 === 0 ? 0 : 1;
      this.areCoefficients &&= value !== 0 && Math.abs(value) <= 1;
    }
  }

  /** Fractions with 1 on the diagonal, or for every pair, of which none has been set to 0 by an earlier threshold. */
  get areCorrelations(): boolean {
    const { size, ones, others } = this;
    return this.areCoefficients && others > 0 && (2 * ones > size || others >= size * (size - 1));
  }

  get isLastTotal(): boolean {
    const { size, total, excess } = this;
    return (
      size > 3 &&
      total > 0 &&
      total < Infinity &&
      excess.every((each) => Math.abs(each) <= (TOTAL_TOLERANCE * total) / size)
    );
  }
}

/** A pair that has no value on either side of the diagonal is dropped by any threshold, and so passes for unrelated. */
function doubtGaps(
  { warnings }: Draft,
  pattern: Uint8Array,
  rowStarts: Uint32Array,
  nameOf: (vertex: number) => string,
): void {
  const size = rowStarts.length;
  const gaps = new Uint32Array(size);
  let first: [number, number] | undefined;
  for (let u = 0; u < size; u++) {
    for (let v = u + 1; v < size; v++) {
      if (pattern[u * size + v] !== MISSING || pattern[v * size + u] !== MISSING) continue;
      gaps[u]++;
      gaps[v]++;
      first ??= [u, v];
    }
  }
  if (!first) return;
  const count = gaps.reduce((sum, each) => sum + each) / 2;
  const empty = gaps.indexOf(size - 1);
  const example =
    empty >= 0 ? `; ${nameOf(empty)} has no values at all` : `, such as ${first.map(nameOf).join(' and ')}`;
  warnings.doubt(rowStarts[empty >= 0 ? empty : first[0]], WITHOUT_VALUE.code, WITHOUT_VALUE.say(count) + example);
}

/** NaN stands for a missing value, and for whatever mark crosses out the diagonal. */
function valueIn(rows: Rows, numbers: NumberStyle, cell: number, isDiagonal: boolean): number {
  const value = rows.isEmpty(cell) ? Number.NaN : numbers.read(rows, cell);
  if (value !== undefined || isDiagonal || isMissing(rows.field(cell))) return value ?? Number.NaN;
  throw rows.refusal(`${rows.show(cell)} is not a number, as each cell of a matrix must be`);
}

/** Whether one side of the diagonal is left blank, as in many tables of correlations or distances. */
function isHalfFilled(pattern: Uint8Array, size: number): boolean {
  let [hasLower, hasUpper] = [false, false];
  for (let u = 0; u < size && !(hasLower && hasUpper); u++) {
    for (let v = 0; v < u; v++) {
      hasLower ||= pattern[u * size + v] !== MISSING;
      hasUpper ||= pattern[v * size + u] !== MISSING;
    }
  }
  return !(hasLower && hasUpper);
}

function requireSymmetry({ text }: Draft, pattern: Uint8Array, { size, start }: MatrixLayout): void {
  for (let u = 0; u < size; u++) {
    for (let v = 0; v < u; v++) {
      if ((pattern[u * size + v] === NOT_ZERO) === (pattern[v * size + u] === NOT_ZERO)) continue;
      const fault = `this looks like an adjacency matrix, but it is not symmetric (row ${u + 1}, column ${v + 1})`;
      const remedies = [{ when: 'to read it as one', options: { format: 'matrix' } }, AS_EDGES];
      throw text.refusal(start, fault, { code: 'not-symmetric', remedies });
    }
  }
}
