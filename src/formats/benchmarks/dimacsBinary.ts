// Reads binary DIMACS: a line with the length of a text preamble, that preamble, and then the lower triangle of the
// adjacency matrix as bits.

import { grouped } from '../../base/grouped';
import { InputError } from '../../base/inputError';
import type { Adjacency, Graph } from '../../graph/graph';
import { isBlank, isLineEnd } from '../bytes/ascii';
import type { Draft } from '../draft/draft';
import { SELF_LOOPS } from '../draft/warnings';
import { DimacsReader } from './dimacs';

const LETTER_P = 112;

/** Returns where the preamble ends, before any closing NUL, or undefined if the file is not binary DIMACS. */
export function preambleEnd(raw: Uint8Array): number | undefined {
  const first = /^(\d{1,10})\r?\n/.exec(String.fromCharCode(...raw.subarray(0, 12)));
  if (!first) return undefined;
  const start = first[0].length;
  const end = start + Number(first[1]);
  for (let at = start; at < Math.min(end, raw.length - 1); at++) {
    if (isLineEnd(raw[at - 1]) && (raw[at] | 0x20) === LETTER_P && isBlank(raw[at + 1])) {
      return raw[end - 1] === 0 ? end - 1 : end;
    }
  }
  return undefined;
}

/** The draft's text holds the file only up to the end of its preamble, while `raw` holds all of it. */
export async function readDimacsBinary(draft: Draft, raw: Uint8Array): Promise<Graph> {
  const { text } = draft;
  const bitsStart = text.nextLine(0) + text.integer(0, text.lineEnd(0));
  if (bitsStart > raw.length + 1) throw new InputError('the file is cut short: it ends inside its preamble');
  const preamble = new DimacsReader(draft, text.nextLine(0));
  await preamble.readLines();
  if (draft.records > 0) throw text.refusal(0, 'the preamble of a binary file cannot hold edges');
  if (preamble.zeroAt !== undefined) throw text.refusal(preamble.zeroAt, 'the vertices of a binary file count from 1');
  const vertexCount = preamble.declaredVertices ?? 0;
  const bits = findMatrix(draft, raw, bitsStart, vertexCount);

  // A first pass over the matrix counts degrees and a second fills the lists, so no list of edges is needed.
  const offsets = new Uint32Array(vertexCount + 1);
  let edgeCount = 0;
  let loops = 0;
  for (let v = 0; v < vertexCount; v++) {
    edgeCount += countRow(bits, v, offsets);
    draft.checkEdgeLimit(edgeCount, draft.header ?? 0);
    if (bits[rowStart(v) + (v >> 3)] & (0x80 >> (v & 7))) loops++;
  }
  for (let v = 0; v < vertexCount; v++) offsets[v + 1] += offsets[v];
  const graph: Adjacency = { vertexCount, edgeCount, offsets, neighbours: new Uint32Array(2 * edgeCount) };
  const next = offsets.slice();
  for (let v = 0; v < vertexCount; v++) fillRow(bits, v, next, graph.neighbours);

  if (loops > 0 && !draft.expectsLoops) draft.warnings.add(undefined, SELF_LOOPS.code, SELF_LOOPS.say(loops));
  const { declaredEdges } = preamble;
  // A file that counts each edge in both directions may count each self-loop twice as well.
  if (declaredEdges !== undefined && declaredEdges !== 2 * (edgeCount + loops)) {
    draft.checkEdgeCount(declaredEdges, graph, edgeCount + loops);
  }
  return { ...graph, labels: { kind: 'range', first: 1 } };
}

function findMatrix({ warnings }: Draft, raw: Uint8Array, declaredStart: number, vertexCount: number): Uint8Array {
  const size = rowStart(vertexCount);
  const found = raw.length - declaredStart;
  if (found === size - 1 && raw[declaredStart - 1] === 0) {
    warnings.add(
      0,
      'preamble-length',
      'the length of the preamble is one too large; the bit matrix is read from one byte earlier',
    );
  } else if (found !== size) {
    const need = `${grouped(vertexCount)} vertices need ${grouped(size)} bytes`;
    const sizes = `${need}, but there are ${grouped(Math.max(0, found))}`;
    throw new InputError(`the bit matrix is ${found < size ? 'cut short' : 'too long'}: ${sizes}`);
  }
  return new Uint8Array(raw.buffer, raw.byteOffset + raw.length - size, size);
}

/** Returns the offset of row v, which is the sum over the earlier rows u of their (u >> 3) + 1 bytes. */
function rowStart(v: number): number {
  const groups = v >> 3;
  return (groups + 1) * (4 * groups + (v & 7));
}

/**
 * Returns the bits of row v for the 24 vertices from `first` on, with `first` in the highest bit. Bits on or past the
 * diagonal are cleared.
 */
function chunkOf(bits: Uint8Array, start: number, v: number, first: number): number {
  const at = start + (first >> 3);
  const left = v - first;
  const chunk = (bits[at] << 16) | (left > 8 ? bits[at + 1] << 8 : 0) | (left > 16 ? bits[at + 2] : 0);
  return left >= 24 ? chunk : chunk & ~(0xffffff >> left);
}

/**
 * Adds each edge of row v to the degrees of both ends, and returns how many there are. The degree of u is kept at
 * `offsets[u + 1]`.
 */
function countRow(bits: Uint8Array, v: number, offsets: Uint32Array): number {
  const start = rowStart(v);
  let count = 0;
  for (let first = 0; first < v; first += 24) {
    for (let chunk = chunkOf(bits, start, v, first); chunk !== 0; chunk &= chunk - 1) {
      // A 24-bit chunk has 8 leading zeros, so the lowest set bit is vertex first + clz32 - 8.
      offsets[first + Math.clz32(chunk & -chunk) - 7]++;
      count++;
    }
  }
  offsets[v + 1] += count;
  return count;
}

/** Rows are filled in ascending order, so every list comes out sorted. */
function fillRow(bits: Uint8Array, v: number, next: Uint32Array, neighbours: Uint32Array): void {
  const start = rowStart(v);
  let own = next[v];
  for (let first = 0; first < v; first += 24) {
    for (let chunk = chunkOf(bits, start, v, first); chunk !== 0; ) {
      const zeros = Math.clz32(chunk);
      chunk ^= 1 << (31 - zeros);
      const u = first + zeros - 8;
      neighbours[own++] = u;
      neighbours[next[u]++] = v;
    }
  }
  next[v] = own;
}
