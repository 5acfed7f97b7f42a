// An answer as a table with a row for every vertex, for a spreadsheet or for a join with the user's own table.
import type { Graph } from '../../graph/graph';
import { labelOf, nameOf } from '../../graph/labels';
import type { Text } from '../bytes/text';
import { Cells } from '../table/rows/cells';
import { type Cell, tableText, unescapedCell } from './csv';

/** How such a table begins. Its headings are its format, so that nothing else stands in the way of a join. */
export const VERTEX_TABLE_OPENING = /^\uFEFF?vertex[,\t](name[,\t])?(weight[,\t])?chosen([,\t]cliques)?\r?\n/;

const OPENING_BYTES = 64;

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

/** The chosen vertices and their lines, or nothing if the text is no such table. */
export function readVertexTable(text: Text): { labels: string[]; lines: number[] } | undefined {
  if (!VERTEX_TABLE_OPENING.test(text.peek(0, OPENING_BYTES))) return undefined;
  const cells = new Cells(text, 0, text.bytes['vertex'.length], false);
  cells.advance();
  const column = cells.fields().indexOf('chosen');
  const [labels, lines]: [string[], number[]] = [[], []];
  for (let [at, line] = [0, 1]; cells.advance(); ) {
    for (; at < cells.start; line++) at = text.nextLine(at);
    if (cells.isEmptyFrom(0)) continue;
    const mark = cells.isEmpty(column) ? '' : cells.field(column);
    if (mark !== '0' && mark !== '1') throw cells.refusal('"chosen" must be 1 or 0');
    if (mark === '0') continue;
    labels.push(unescapedCell(cells.field(0)));
    lines.push(line);
  }
  return { labels, lines };
}

/** What such a table cannot say by itself. */
export const CUT_LIST =
  'the list of cliques is not complete, so the column "cliques" counts only those that were listed';
