// Reads nauty's graph6 and sparse6, which hold a graph on one line, six bits to each printable byte.

import { grouped } from '../../base/grouped';
import type { Graph } from '../../graph/graph';
import { Lines } from '../bytes/lines';
import type { Text } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { firstOfSeveral, SELF_LOOPS } from '../draft/warnings';
import { LIMITS, TOO_MANY_VERTICES } from '../limits';

/** Each byte holds six bits plus this number, which makes it printable. */
const BIAS = 63;
const NO_COMMENTS = -1;
/** The highest byte. One at the start of a graph says that the size takes three bytes, and two that it takes six. */
const LONG_SIZE = 126;

class Bits {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get left(): number {
    return 6 * this.bytes.length - this.position;
  }

  take(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++, this.position++) {
      const byte = Math.floor(this.position / 6);
      value = 2 * value + (((this.bytes[byte] - BIAS) >> (5 - (this.position - 6 * byte))) & 1);
    }
    return value;
  }
}

export function readGraph6(draft: Draft): { graph: Graph; format: 'graph6' | 'sparse6' } {
  const { text } = draft;
  const first = text.skipSpace(0);
  const signature = /^>>(graph|sparse|digraph)6<</.exec(text.peek(first, 12))?.[0] ?? '';
  const lines = new Lines(text, first + signature.length);
  if (!lines.advanceToData(NO_COMMENTS)) throw text.refusal(0, 'the file holds no graph');
  const [start, end] = [lines.starts[0], lines.ends[lines.count - 1]];
  draft.header = start;
  const kind = text.peek(start, 1);
  if (kind === '&') throw lines.refusal("digraph6 is not supported; convert it with nauty's underlyingg");
  if (kind === ';') throw lines.refusal("incremental sparse6 is not supported; convert it with nauty's copyg");
  const isSparse = kind === ':';
  const { vertexCount, body } = readSize(text, isSparse ? start + 1 : start, end);
  if (isSparse) readSparse(draft, new Bits(body), vertexCount, start);
  else readDense(draft, body, vertexCount, start);
  let graphs = 1;
  const second = text.skipSpace(lines.next);
  while (lines.advanceToData(NO_COMMENTS)) graphs++;
  if (graphs > 1)
    draft.warnings.doubt(
      second,
      'several-graphs',
      `${firstOfSeveral(graphs)}, but "ariadne solve --each" solves them all`,
    );
  const graph: Graph = { labels: { kind: 'range', first: 0 }, ...draft.build(vertexCount) };
  return { graph, format: isSparse ? 'sparse6' : 'graph6' };
}

function readSize(text: Text, start: number, end: number): { vertexCount: number; body: Uint8Array } {
  const line = text.bytes.subarray(start, end);
  const stray = line.findIndex((byte) => byte < BIAS || byte > LONG_SIZE);
  if (stray >= 0) {
    throw text.refusal(start, `${text.show(start + stray, start + stray + 1)} cannot occur in graph6 or sparse6`);
  }
  const [from, to] = line[0] !== LONG_SIZE ? [0, 1] : line[1] !== LONG_SIZE ? [1, 4] : [2, 8];
  if (line.length < to) throw text.refusal(start, 'the line ends inside its number of vertices');
  const vertexCount = new Bits(line.subarray(from)).take(6 * (to - from));
  if (vertexCount > LIMITS.vertices) throw text.refusal(start, TOO_MANY_VERTICES);
  return { vertexCount, body: line.subarray(to) };
}

/** The number of bytes that follow the size in a graph6 line: one bit for each pair of vertices. */
export function graph6Length(vertexCount: number): number {
  return Math.ceil((vertexCount * (vertexCount - 1)) / 12);
}

/** Reads graph6, whose bits are the upper triangle of the adjacency matrix, column by column. */
function readDense(draft: Draft, body: Uint8Array, vertexCount: number, offset: number): void {
  const needed = graph6Length(vertexCount);
  if (body.length !== needed) {
    const need = `${grouped(vertexCount)} vertices need ${grouped(needed)} bytes`;
    const lengths = `${need}, but there are ${grouped(body.length)}`;
    throw draft.text.refusal(offset, `the line has the wrong length for graph6: ${lengths}`);
  }
  if (6 * needed > LIMITS.edges) draft.checkEdgeLimit(countBits(body), offset);
  let [u, v] = [0, 1];
  for (let at = 0; at < needed; at++) {
    for (let bit = 32; bit > 0 && v < vertexCount; bit >>= 1) {
      if ((body[at] - BIAS) & bit) draft.push(u, v, offset);
      if (++u < v) continue;
      u = 0;
      v++;
    }
  }
}

function countBits(body: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < body.length; at++) for (let bits = body[at] - BIAS; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/**
 * Reads sparse6, a sequence of one bit and a vertex x. A set bit moves the current vertex v on by one. Then an x above
 * v becomes the current vertex, and any other x is joined to v.
 */
function readSparse(draft: Draft, bits: Bits, vertexCount: number, offset: number): void {
  const width = 32 - Math.clz32(Math.max(0, vertexCount - 1));
  for (let v = 0; bits.left > width; ) {
    v += bits.take(1);
    const x = bits.take(width);
    if (v >= vertexCount) break;
    if (x > v) v = x;
    else if (x < v) draft.push(x, v, offset);
    else draft.warnings.count(offset, SELF_LOOPS);
  }
  if (bits.left > width + 6)
    draft.warnings.doubt(offset, 'extra-data', 'skipped data after the last vertex; the line may be damaged');
}
