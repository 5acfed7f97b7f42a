// An answer as a table with a row for every vertex, for a spreadsheet or for a join with the user's own table.
import type { Graph } from '../../graph/graph';
import { labelOf, nameOf } from '../../graph/labels';
import { Text } from '../bytes/text';
import { Cells } from '../table/rows/cells';
import { type Cell, tableText, unescapedCell } from './csv';

/** How such a table begins. Its headings are its format, so that nothing else stands in the way of a join. */
export const VERTEX_TABLE_OPENING = /^\uFEFF?vertex[,\t](name[,\t])?(weight[,\t])?chosen([,\t]cliques)?\r?\n/;

export interface Chosen {
  readonly clique: readonly string[];
  readonly cliques?: readonly (readonly string[])[];
}

export function formatVertexTable(graph: Graph, { clique, cliques }: Chosen, fileName: string): string {
  const { names, weights } = graph;
  const members = new Set(clique);
  const counts = new Map<string, number>();
  for (const label of cliques?.flat() ?? []) counts.set(label, (counts.get(label) ?? 0) + 1);
  const present = (...cells: Cell[]): Cell[] => cells.filter((_, at) => [true, names, weights, true, cliques][at]);
  const rows = Array.from({ length: graph.vertexCount }, (_, vertex) => {
    const label = labelOf(graph, vertex);
    // A negative number is no formula, and an apostrophe before it would spoil a join.
    const id = String(Number(label)) === label && Number.isFinite(Number(label)) ? Number(label) : label;
    return present(id, nameOf(graph, vertex), weights?.[vertex], Number(members.has(label)), counts.get(label) ?? 0);
  });
  return tableText([present('vertex', 'name', 'weight', 'chosen', 'cliques'), ...rows], fileName);
}

/** The chosen vertices of a table that begins as `VERTEX_TABLE_OPENING` says. */
export function parseVertexTable(bytes: Uint8Array): string[] {
  const text = new Text(bytes);
  const cells = new Cells(text, 0, text.bytes['vertex'.length], false);
  cells.advance();
  const column = cells.fields().indexOf('chosen');
  const chosen: string[] = [];
  while (cells.advance())
    if (!cells.isEmpty(column) && cells.field(column) === '1') chosen.push(unescapedCell(cells.field(0)));
  return chosen;
}

/** What such a table cannot say by itself. */
export const CUT_LIST =
  'the list of cliques is not complete, so the column "cliques" counts only those that were listed';
