// Decides how a table is to be read. The decision is made once, from a sample, and is one value: the `Layout`. The
// readers only follow it. Where two layouts fit about equally, the file is refused, and the message names both.
//
// The steps are in this order: dialect.ts finds the separator, sample.ts the first row, this file and matrixLayout.ts
// the shape, and for a table of edges header.ts, endpoints.ts and valueColumn.ts the rest. evidence.ts holds the
// measures that they share.
import type { Draft } from '../draft/draft';
import type { FormatName } from '../names';
import { findEndpoints, isRowId, NAME_COLUMNS } from './endpoints';
import { allDiffer, type Column, distinct, holdsIntegers, WHOLE_FLOAT } from './evidence';
import { type Header, type Parts, partSample } from './header';
import { keyOf, knownPair } from './headings';
import { findMatrix, type MatrixLayout } from './matrixLayout';
import { ColonLists } from './rows/colonLists';
import type { Rows } from './rows/rows';
import type { Sample } from './sample';
import { findValueColumn, type ValueColumn } from './valueColumn';

export const LIST_OR_EDGES = 'if it is an adjacency list, set --format adjlist; an edge table needs equally long rows';

export type Layout = EdgeLayout | ListLayout | MatrixLayout;

export interface EdgeLayout {
  readonly shape: 'edges';
  readonly rows: Rows;
  readonly header?: Header;
  readonly bodyStart: number;
  readonly width: number;
  readonly source: number;
  readonly target: number;
  /** The column that says whether an edge is directed, or -1. */
  readonly type: number;
  readonly value?: ValueColumn;
  /** Whether the first column only numbers or names the rows. */
  readonly hasRowIds: boolean;
  /** How cells become vertices: as they are, with 2.0 meaning 2, or with the two columns numbered apart. */
  readonly naming: 'as-written' | 'whole-numbers' | 'two-sided';
}

export interface ListLayout {
  readonly shape: 'adjlist' | 'sif';
  readonly rows: Rows;
  readonly start: number;
  /** Set if nothing but the lengths of the rows says that this is an adjacency list. */
  readonly isGuess?: boolean;
}

export async function findLayout(draft: Draft, sample: Sample, format: FormatName): Promise<Layout> {
  const { options } = draft;
  const { rows, cells, starts } = sample;
  const [start] = starts;
  const hasColumns = (options.sourceColumn ?? options.targetColumn) !== undefined;
  if (format === 'sif' && !hasColumns) return { shape: 'sif', rows, start };
  if (format === 'adjlist' || rows instanceof ColonLists) return { shape: 'adjlist', rows, start };
  const isEdges = hasColumns || options.format === 'edgelist' || knownPair(cells[0], options) !== undefined;
  const matrix = format === 'matrix' || !isEdges ? await findMatrix(draft, sample, format === 'matrix') : undefined;
  if (matrix) return matrix;
  const parts = partSample(draft, sample);
  if (!isEdges && !parts.header && isAdjacencyList(draft, sample))
    return { shape: 'adjlist', rows, start, isGuess: true };
  if (!parts.header) refuseOtherContent(draft, sample, parts);
  return edgeLayout(draft, sample, parts);
}

/** In an adjacency list, the rows differ in length and each vertex starts one of them. */
function isAdjacencyList({ text }: Draft, { cells, starts, isWhole }: Sample): boolean {
  if (cells.every(({ length }) => length <= 2)) return false;
  const lists = cells.map((row) => row.filter((cell) => cell !== ''));
  const heads = lists.map(([head]) => head);
  if (!allDiffer(heads) || lists.every(({ length }) => length <= 2)) return false;
  const lengths = new Set(lists.map(({ length }) => length));
  if (!isWhole)
    return new Set(cells.map(({ length }) => length).filter((length) => length > 1)).size > 1 && lengths.size > 2;
  const listOf = new Map(lists.map((list) => [list[0], list]));
  if (!lists.flat().every((name) => listOf.has(name))) return false;
  if (lengths.size > 1) return true;
  if (!lists.every(([head, ...rest]) => allDiffer(rest) && rest.every((name) => listOf.get(name)?.includes(head, 1))))
    return false;
  const fix = 'set --format adjlist, or set --format edgelist';
  throw text.refusal(starts[0], `each row may list a vertex's neighbours, or be an edge with further columns; ${fix}`);
}

/** Refuses what would otherwise pass for edges, or for vertices without edges. */
function refuseOtherContent({ text }: Draft, { cells, starts }: Sample, { width }: Parts): void {
  const refusal = (reason: string): Error => text.refusal(starts[0], reason);
  const [first] = cells;
  const opensList = /^\w*[[(][^\])]*$/.test(first[0]) && first.slice(1).some((cell) => /^[^[(]*[\])]+$/.test(cell));
  if (opensList || (width === 1 && /^[[({].*,/.test(first[0]))) {
    throw refusal('this is a printed list, whose brackets are no part of any name; save one edge a row, or JSON');
  }
  if (width > 1 && first.length === 1 && holdsIntegers(first)) {
    const fix = `if it is a count, put # before it; ${LIST_OR_EDGES}`;
    throw refusal(`the number alone on this line may be a count or a vertex; ${fix}`);
  }
}

function edgeLayout(draft: Draft, sample: Sample, parts: Parts): EdgeLayout {
  const { header, bodyStart, width, columns } = parts;
  const start = header?.start ?? sample.starts[0];
  const [source, target] = findEndpoints(draft, parts, start);
  if (!header && width > 2 && source === 0 && sample.cells[0][0] === '') {
    throw draft.text.refusal(start, `the corner cell is empty; set --format matrix, or ${NAME_COLUMNS}`);
  }
  // KONECT starts a bipartite network with this comment, and numbers each side from 1.
  const isTwoSided = sample.comments.some((at) => /^%\s*bip\s/.test(draft.text.peek(at, 12)));
  const mixesSpellings = mixesWholeFloats(columns[source] ?? [], columns[target] ?? []);
  return {
    shape: 'edges',
    rows: sample.rows,
    header,
    bodyStart,
    width,
    source,
    target,
    type: header?.headings.map(keyOf).indexOf('type') ?? -1,
    value: findValueColumn(draft, parts, [source, target], start),
    hasRowIds: source !== 0 && target !== 0 && isRowId(parts, 0),
    naming: isTwoSided ? 'two-sided' : mixesSpellings ? 'whole-numbers' : 'as-written',
  };
}

/** pandas turns a column of integers into floats as soon as one is missing, so 2 in one column is 2.0 in the other. */
function mixesWholeFloats(from: Column, to: Column): boolean {
  if (holdsIntegers(from) && holdsIntegers(to)) return false;
  const names = new Set([...from, ...to].filter((cell) => cell !== ''));
  const floats = [...names].filter((cell) => WHOLE_FLOAT.test(cell));
  const others = [...names].filter((cell) => !WHOLE_FLOAT.test(cell));
  if (floats.length === 0 || others.length === 0 || !others.every((cell) => /^(0|[1-9]\d*)$/.test(cell))) return false;
  const isAllFloats = (column: Column): boolean => distinct(column) > 1 && !column.some((cell) => /^\d+$/.test(cell));
  return isAllFloats(from) || isAllFloats(to) || floats.some((cell) => names.has(String(Number(cell))));
}
