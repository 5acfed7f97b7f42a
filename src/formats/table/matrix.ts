// Reads a square adjacency matrix, with or without labels along its top and its side.
import type { Graph } from '../../graph/graph';
import type { Draft } from '../draft/draft';
import { isMissing } from './evidence';
import type { MatrixLayout } from './matrixLayout';
import { NumberStyle } from './numbers';
import type { Rows } from './rows/rows';

/** What a cell holds, as far as symmetry is concerned. */
const [MISSING, ZERO, NOT_ZERO] = [0, 1, 2];
const SAMPLED_ROWS = 20;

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
  if (numbers.doubt && values.isFiltering) draft.warnings.doubt(start, numbers.doubt);
  rows.next = layout.bodyStart;
  for (let row = 0; row < size && rows.nextRow(); row++) {
    const u = labels.vertexOfRow(row);
    const { starts, ends } = rows;
    const labelEnd = side ? ends[0] : starts[0];
    draft.noteVertex(u, starts[0], labelEnd);
    for (let v = 0; v < size; v++) {
      const cell = side + v;
      const value = valueIn(rows, numbers, cell, u === v);
      if (Number.isNaN(value)) continue;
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
  draft.directed = !isHalfFilled(pattern, size);
  if (draft.directed && draft.options.format !== 'matrix' && !draft.options.mutual)
    requireSymmetry(draft, pattern, layout);
  if (top) draft.header = start;
  const names = labels.list();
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
      this.draft.warnings.add(this.firstUnmatched, message);
    }
    return [...this.down];
  }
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
      const fix = 'set --format matrix to read it as one, or set --format edgelist to read its rows as edges';
      throw text.refusal(start, `${fault}; ${fix}`);
    }
  }
}
