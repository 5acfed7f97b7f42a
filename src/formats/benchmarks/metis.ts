// Reads the METIS format: a header, and then one line for each vertex that lists its neighbours.

import { InputError } from '../../base/inputError';
import { buildFromRows } from '../../graph/build';
import { type Adjacency, type Graph, hasEdge } from '../../graph/graph';
import { PERCENT } from '../bytes/ascii';
import { Lines } from '../bytes/lines';
import { Scanner } from '../bytes/scanner';
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';

interface Header {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** The number of fields before the first neighbour on each line. */
  readonly leading: number;
  /** The field that holds the first vertex weight, or -1 if there is none. */
  readonly weightField: number;
  /** The number of fields for each neighbour: 2 if an edge weight follows it, or else 1. */
  readonly stride: number;
}

interface Lists {
  readonly neighbours: Uint32Array;
  length: number;
}

export async function readMetis(draft: Draft): Promise<Graph> {
  const { text } = draft;
  const lines = new Lines(text);
  const header = withoutFalseSizes(draft, readHeader(lines), lines.next);
  const { vertexCount } = header;
  draft.header = lines.start;
  const body = lines.next;
  const offsets = new Uint32Array(vertexCount + 1);
  // Each neighbour takes a digit and a separator at least, so this array never needs to grow.
  const lists = { neighbours: new Uint32Array((text.size >>> 1) + 1), length: 0 };
  const isPlain = header.leading === 0 && header.stride === 1 && !draft.mentions;
  const scanner = isPlain ? new Scanner(lines) : undefined;
  let vertex = 0;
  while (vertex < vertexCount) {
    const plain = scanner?.lists(vertex, vertexCount, lists.length);
    if (plain && plain.rowEnds.length > 0) {
      lists.neighbours.set(plain.neighbours, lists.length);
      lists.length += plain.neighbours.length;
      offsets.set(plain.rowEnds, vertex + 1);
      vertex += plain.rowEnds.length;
    } else if (nextVertexLine(lines)) {
      readList(draft, lines, header, vertex, lists);
      offsets[++vertex] = lists.length;
    } else break;
    if (draft.pacer.isDue(lines.next)) await draft.pacer.pause(lines.next);
  }
  offsets.fill(lists.length, vertex + 1);
  if (lines.advanceToData(PERCENT)) throw lines.refusal(`there is more data after the last vertex, ${vertexCount}`);
  draft.checkEdgeLimit(lists.length / 2, 0);

  const { graph, isUndirected } = buildFromRows(offsets, lists.neighbours);
  if (!isUndirected) throw asymmetryError(new Lines(text, body), graph);
  if (vertex < vertexCount) {
    const missing = plural(vertexCount - vertex, 'vertex has', 'vertices have');
    draft.warnings.doubt(draft.header, 'cut-short', `${missing} no line, and so no edges; the file may be cut short`);
  }
  // The header may count each edge once or from both ends. The draft holds no edges, so its records are the self-loops
  // and the entries that the threshold dropped.
  const listed = lists.length + draft.records;
  const records = header.edgeCount === listed ? listed : listed - (lists.length + draft.values.dropped) / 2;
  draft.checkEdgeCount(header.edgeCount, graph, records);
  return { ...graph, labels: { kind: 'range', first: 1 } };
}

function readHeader(lines: Lines): Header {
  if (!lines.advanceToData(PERCENT)) throw lines.text.refusal(0, 'the file holds only comments');
  if (lines.count < 2 || lines.count > 4) {
    throw lines.refusal('expected the METIS header "VERTICES EDGES [FMT [NCON]]"');
  }
  const vertexCount = lines.requireVertexCount(0);
  const edgeCount = lines.requireInteger(1, 'a number of edges');
  const code = lines.count > 2 ? lines.field(2) : '0';
  if (!/^[01]{1,3}$/.test(code)) {
    throw lines.refusal(`${lines.show(2)} is not a METIS format code, such as 1, 10 or 011`);
  }
  const [sizes, hasWeights, edgeWeights] = Array.from(code.padStart(3, '0'), Number);
  const weights = hasWeights * ((lines.count > 3 && lines.requireInteger(3, 'a number of vertex weights')) || 1);
  return {
    vertexCount,
    edgeCount,
    leading: sizes + weights,
    weightField: hasWeights ? sizes : -1,
    stride: 1 + edgeWeights,
  };
}

/**
 * METIS uses the code 100 for vertex sizes, but the 10th DIMACS Challenge uses it for a multigraph. Its lines have no
 * sizes, which shows when their fields, all taken as neighbours, add up to the declared edges.
 */
function withoutFalseSizes({ text }: Draft, header: Header, body: number): Header {
  const { leading, weightField, stride, vertexCount, edgeCount } = header;
  if (leading !== 1 || weightField >= 0 || stride !== 1) return header;
  const lines = new Lines(text, body);
  let [fields, loops] = [0, 0];
  for (let vertex = 1; vertex <= vertexCount && nextVertexLine(lines); vertex++) {
    fields += lines.count;
    for (let field = 0; field < lines.count; field++) if (lines.integer(field) === vertex) loops++;
  }
  if (fields === 2 * edgeCount + vertexCount) return header;
  return [fields, fields + loops].includes(2 * edgeCount) || fields === edgeCount ? { ...header, leading: 0 } : header;
}

/** Skips comments but not blank lines, because a blank line stands for a vertex without neighbours. */
function nextVertexLine(lines: Lines): boolean {
  while (lines.advance()) if (lines.firstByte !== PERCENT) return true;
  return false;
}

function readList(draft: Draft, lines: Lines, header: Header, vertex: number, lists: Lists): void {
  const { leading, weightField, stride } = header;
  const { start, count } = lines;
  if (count < leading) {
    throw lines.refusal(`the line must start with ${plural(leading, 'number')} for the vertex's size and weight`);
  }
  if ((count - leading) % stride !== 0) throw lines.refusal('the last neighbour has no edge weight');
  for (let field = 0; field < leading; field++) {
    const value = lines.requireNumber(field, 'a vertex weight');
    if (field === weightField) draft.weights.set(vertex, value, start);
  }
  draft.noteVertex(vertex, start, start);
  for (let field = leading; field < count; field += stride) {
    const neighbour = lines.requireVertex(field, header.vertexCount);
    if (stride === 2 && !draft.values.keeps(lines.requireNumber(field + 1, 'an edge weight'), start)) continue;
    if (neighbour !== vertex) lists.neighbours[lists.length++] = neighbour;
    draft.noteEdge(vertex, start, start, neighbour, lines.starts[field], lines.ends[field]);
  }
}

/** Finds the first line that names a neighbour whose own line does not name it back. */
function asymmetryError(lines: Lines, lists: Adjacency): InputError {
  for (let v = 0; nextVertexLine(lines); v++) {
    for (let at = lists.offsets[v]; at < lists.offsets[v + 1]; at++) {
      const u = lists.neighbours[at];
      if (hasEdge(lists, u, v)) continue;
      const fault = `vertex ${v + 1} names ${u + 1} as a neighbour, but ${u + 1} does not name it back`;
      return lines.refusal(`${fault}; a blank line, which stands for a vertex without edges, may be lost`);
    }
  }
  // This is reached only if the file was read in parts and lines were discarded. It is then read again, whole.
  return new InputError('a neighbour is listed on one side only');
}
