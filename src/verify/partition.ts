// Checks a partition into cliques, or a colouring. The searches share none of this code.

import { quoted } from '../formats/bytes/text';
import { plural } from '../formats/draft/warnings';
import { unescapedCell } from '../formats/solutions/csv';
import type { PartitionFile } from '../formats/solutions/partitionTable';
import { type Adjacency, type Graph, hasEdge, neighboursOf } from '../graph/graph';
import { labelOf, vertexFinder } from '../graph/labels';

export interface PartitionVerification {
  readonly schema: 1;
  readonly valid: boolean;
  /** Whether it was checked as a colouring. */
  readonly complement: boolean;
  /** The number of parts. Nothing here shows that there cannot be fewer. */
  readonly size: number;
  readonly description: string;
  /** The line at fault, if there is one. */
  readonly line?: number;
}

/** A vertex whose part is 0, or two of one part that are not joined; under `complement`, two that are. */
export function findPartitionFault(graph: Adjacency, partOf: Uint32Array, complement: boolean): number[] | undefined {
  const { vertexCount, offsets, neighbours } = graph;
  const sizes = new Uint32Array(vertexCount + 1);
  for (let v = 0; v < vertexCount; v++) {
    if (!partOf[v]) return [v];
    sizes[partOf[v]]++;
  }
  for (let v = 0; v < vertexCount; v++) {
    let alike = 0;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) if (partOf[neighbours[at]] === partOf[v]) alike++;
    if (alike === (complement ? 0 : sizes[partOf[v]] - 1)) continue;
    const other = complement
      ? neighboursOf(graph, v).find((u) => partOf[u] === partOf[v])
      : partOf.findIndex((part, u) => part === partOf[v] && u !== v && !hasEdge(graph, v, u));
    return [v, other ?? v];
  }
  return undefined;
}

/** A vertex that has lost its fixed colour. One without any has 0. */
export function findMovedVertex(fixed: Uint32Array, partOf: Uint32Array): number[] | undefined {
  const moved = fixed.findIndex((colour, v) => colour !== 0 && partOf[v] !== colour);
  return moved < 0 ? undefined : [moved];
}

export function verifyPartition(graph: Graph, file: PartitionFile, complement: boolean): PartitionVerification {
  const numbers = new Map([...new Set(file.rows.map(({ part }) => part))].map((part, index) => [part, index + 1]));
  const size = numbers.size;
  const noun = complement ? 'colour' : 'part';
  const refusal = (cause: string, line?: number): PartitionVerification => {
    const description = `Not a ${complement ? 'colouring' : 'partition into cliques'}: ${cause}`;
    return { schema: 1, valid: false, complement, size, description, ...(line && { line }) };
  };
  const [partOf, lines] = [new Uint32Array(graph.vertexCount), new Uint32Array(graph.vertexCount)];
  const find = vertexFinder(graph);
  for (const { vertex: cell, part, line } of file.rows) {
    // A spreadsheet that saves one of our tables may drop the mark that keeps a label from being a formula.
    const vertex = file.isOurs ? (find(unescapedCell(cell)) ?? find(cell)) : find(cell);
    if (vertex === undefined) return refusal(`the graph has no vertex ${quoted(cell)}`, line);
    if (lines[vertex] > 0) return refusal(`vertex ${quoted(cell)} is also on line ${lines[vertex]}`, line);
    [partOf[vertex], lines[vertex]] = [numbers.get(part) ?? 0, line];
  }
  // A vertex that has a part to itself can be at fault with no other.
  let parts = size;
  if (file.isPartial) for (let v = 0; v < graph.vertexCount; v++) partOf[v] ||= ++parts;
  const fault = findPartitionFault(graph, partOf, complement);
  const [first, second] = fault?.map((vertex) => quoted(labelOf(graph, vertex))) ?? [];
  if (fault?.length === 1) return refusal(`vertex ${first} has no ${noun}`);
  if (fault) {
    const relation = `share a ${noun}, but are ${complement ? '' : 'not '}joined`;
    return refusal(`${first} and ${second} ${relation}`, Math.max(lines[fault[0]], lines[fault[1]]));
  }
  const amount = plural(size, complement ? 'colour' : 'clique');
  const description = complement ? `A colouring with ${amount}` : `A partition into ${amount}`;
  const extent = parts > size ? `, of ${plural(file.rows.length, 'vertex', 'vertices')} only` : '';
  return { schema: 1, valid: true, complement, size, description: description + extent };
}
