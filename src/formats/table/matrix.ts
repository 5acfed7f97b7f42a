// Recognises and reads a square adjacency matrix, with or without labels along its top and its side.
import type { Graph } from '../../graph/graph';
import type { Draft } from '../draft';
import type { Rows } from './rows';

interface Shape {
  readonly size: number;
  /** Where the first row of values starts. */
  readonly body: number;
  /** The labels along the top. */
  readonly top?: readonly string[];
  /** 1 if each row starts with its label. */
  readonly side: number;
}

interface Matrix extends Shape {
  /** The vertex of each row. */
  readonly order: readonly number[];
  readonly labels?: readonly string[];
  readonly isSet: Uint8Array;
  readonly isBinary: boolean;
}

/**
 * Reads the table at the current row as a matrix. If the user `named` that format, any other table is refused;
 * otherwise the result is undefined for a table that does not look like a matrix.
 */
export function readMatrix(draft: Draft, rows: Rows, named: boolean): Graph | undefined {
  const start = rows.start;
  const shape = findShape(rows, named);
  const matrix = shape && readValues(rows, shape, named);
  rows.rowAt(start);
  if (!matrix || !(named || isPlausible(matrix, rows))) {
    if (named) throw rows.refusal('the table is not square, so it is no adjacency matrix');
    return undefined;
  }
  if (!named) requireSymmetry(matrix, rows);
  draft.directed = true;
  if (matrix.top) draft.header = start;
  addEdges(draft, rows, matrix);
  const { size, labels } = matrix;
  return { ...draft.build(size), labels: labels ? { kind: 'strings', values: labels } : { kind: 'range', first: 1 } };
}

function findShape(rows: Rows, named: boolean): Shape | undefined {
  const { start, count: firstWidth } = rows;
  const hasCornerLabel = rows.number(0) === undefined;
  let [height, width, second] = [1, firstWidth, start];
  while (height <= firstWidth + 1 && rows.nextRow()) {
    if (height++ === 1) [width, second] = [rows.count, rows.start];
    else if (rows.count !== width && named)
      throw rows.refusal(`this row has ${rows.count} cells, those above have ${width}`);
    else if (rows.count !== width) return undefined;
  }
  rows.rowAt(start);
  const top = (from: number) => Array.from({ length: firstWidth - from }, (_, i) => rows.field(from + i));
  // A table split at blanks cannot have an empty corner cell, so its top row is one field short.
  if (width === firstWidth + 1 && height === width) return { size: firstWidth, body: second, top: top(0), side: 1 };
  if (width !== firstWidth) return undefined;
  if (height === width && hasCornerLabel) return { size: width - 1, body: second, top: top(1), side: 1 };
  if (height === width) return { size: width, body: start, side: 0 };
  if (height === width + 1) return { size: width, body: second, top: top(0), side: 0 };
  return height === width - 1 ? { size: height, body: start, side: 1 } : undefined;
}

function readValues(rows: Rows, shape: Shape, named: boolean): Matrix | undefined {
  const { size, top, side } = shape;
  const reject = (reason: string): undefined => {
    if (named) throw rows.refusal(reason);
  };
  const columns = new Map(top?.map((label, column) => [label, column]));
  if (top && (columns.size < size || columns.has(''))) return reject('the labels along the top are not all different');
  const isSet = new Uint8Array(size * size);
  const rowOfLabel = new Map<string, number>();
  const order: number[] = [];
  let isBinary = true;
  rows.next = shape.body;
  for (let row = 0; row < size && rows.nextRow(); row++) {
    const label = side ? rows.field(0) : '';
    const vertex = side && top ? columns.get(label) : row;
    if (vertex === undefined) return reject(`no column has this row's label, ${rows.show(0)}`);
    if (side && (label === '' || rowOfLabel.has(label))) {
      return reject('the labels down the side are not all different');
    }
    rowOfLabel.set(label, row);
    order.push(vertex);
    for (let column = 0; column < size; column++) {
      const value = rows.isEmpty(side + column) ? 0 : rows.number(side + column);
      if (value === undefined || Number.isNaN(value)) return reject(`${rows.show(side + column)} is not a number`);
      isSet[vertex * size + column] = value === 0 ? 0 : 1;
      isBinary &&= value === 0 || value === 1;
    }
  }
  return { ...shape, order, isSet, isBinary, labels: top ?? (side ? [...rowOfLabel.keys()] : undefined) };
}

/** A few edges with weights can be square by chance. */
function isPlausible({ size, top, side, isSet, isBinary, order }: Matrix, firstRow: Rows): boolean {
  if (top && side) return firstRow.isEmpty(0) || size >= (isBinary ? 2 : 3);
  if (isBinary) return size >= 3;
  return size >= 4 && order.every((vertex) => isSet[vertex * size + vertex] === 0);
}

function requireSymmetry({ size, isSet }: Matrix, firstRow: Rows): void {
  for (let u = 0; u < size; u++) {
    for (let v = 0; v < u; v++) {
      if (isSet[u * size + v] === isSet[v * size + u]) continue;
      const fault = `this looks like an adjacency matrix, but it is not symmetric (row ${u + 1}, column ${v + 1})`;
      throw firstRow.refusal(
        `${fault}; name the format "matrix" to read it as one, or "edgelist" to read its rows as edges`,
      );
    }
  }
}

function addEdges(draft: Draft, rows: Rows, { size, top, side, body, order, isSet }: Matrix): void {
  const corner = rows.count - size;
  if (top) for (let v = 0; v < size; v++) draft.noteVertex(v, rows.starts[corner + v], rows.ends[corner + v]);
  rows.next = body;
  for (const u of order) {
    rows.nextRow();
    const { starts, ends } = rows;
    const labelEnd = side ? ends[0] : starts[0];
    draft.noteVertex(u, starts[0], labelEnd);
    for (let v = 0; v < size; v++) {
      if (isSet[u * size + v]) draft.edge(u, starts[0], labelEnd, v, starts[side + v], ends[side + v]);
    }
  }
}
