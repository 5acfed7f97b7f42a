// Decides how a table is to be read. The decision is made once, from a sample, and is one value: the `Layout`. The
// readers follow it, and raise a doubt if the whole file does not bear it out.
//
// The steps are in this order: rows/dialect.ts finds the separator, sample.ts the first row, this file and
// matrixLayout.ts the shape, and for a table of edges header.ts, endpoints.ts and valueColumn.ts the rest. evidence.ts
// holds the measures that they share.
import type { Draft } from '../draft/draft';
import type { FormatName } from '../names';
import { type Endpoints, findEndpoints, NAME_COLUMNS, NO_ENDPOINTS } from './endpoints';
import { allDiffer, holdsWords } from './evidence';
import { type Parts, partSample } from './header';
import { keyOf, knownPair } from './headings';
import { findMatrix, type MatrixLayout } from './matrixLayout';
import { doubtIdSpaces, type Fault, faultInColumns, faultInRows } from './otherContent';
import { ColonLists } from './rows/colonLists';
import type { Rows } from './rows/rows';
import type { Sample } from './sample';
import { findValueColumn, type ValueColumn } from './valueColumn';

export type Layout = EdgeLayout | ListLayout | MatrixLayout;

/** The columns that play a part. */
export interface Roles {
  readonly width: number;
  readonly source: number;
  readonly target: number;
  /** The column that says whether an edge is directed, or -1. */
  readonly type: number;
  /** The column that names the vertex of a row with neither end, as in Neo4j's export of a whole graph, or -1. */
  readonly node: number;
  readonly value?: ValueColumn;
}

export interface EdgeLayout extends Roles, Pick<Endpoints, 'others'> {
  readonly shape: 'edges';
  readonly rows: Rows;
  readonly sample: Sample;
  readonly parts: Parts;
  /** Whether the two columns are numbered apart. */
  readonly isTwoSided: boolean;
}

export interface ListLayout {
  readonly shape: 'adjlist' | 'sif';
  readonly rows: Rows;
  readonly start: number;
  readonly sample: Sample;
  /** Set if nothing but the lengths of the rows says that this is an adjacency list. */
  readonly isGuess?: boolean;
}

export async function findLayout(draft: Draft, sample: Sample, format: FormatName): Promise<Layout> {
  const { options } = draft;
  const { rows, cells, starts } = sample;
  const [start] = starts;
  const hasColumns = (options.sourceColumn ?? options.targetColumn) !== undefined;
  if (format === 'sif' && !hasColumns) return { shape: 'sif', rows, sample, start };
  if (rows instanceof ColonLists) return { shape: 'adjlist', rows, sample, start };
  const isEdges = hasColumns || options.format === 'edgelist' || knownPair(cells[0], options) !== undefined;
  const mayBeMatrix = format === 'matrix' || !(isEdges || format === 'adjlist');
  const matrix = mayBeMatrix ? await findMatrix(draft, sample, format === 'matrix') : undefined;
  if (matrix) return matrix;
  const parts = partSample(draft, sample);
  const hasHeader = options.header ?? headsNeighbours(sample);
  if (format === 'adjlist') return { shape: 'adjlist', rows, sample, start: hasHeader ? (starts[1] ?? start) : start };
  if (!isEdges && hasHeader && headsNeighbours(sample)) {
    const remedies = [{ when: 'if it is one edge', ...NAME_COLUMNS }];
    draft.warnings.doubt(start, 'assumed-lists', 'read each row as a vertex and its neighbours', remedies);
    return { shape: 'adjlist', rows, sample, start: starts[1] };
  }
  if (!isEdges && !parts.header && !parts.sizes && isAdjacencyList(draft, sample))
    return { shape: 'adjlist', rows, sample, start, isGuess: true };
  return edgeLayout(draft, sample, parts, hasColumns);
}

/** Surveys have a header such as name, friend1, friend2, above one row for each vertex. */
function headsNeighbours({ cells: [[, ...top], ...body], isWhole }: Sample): boolean {
  const isSeries = top.length > 1 && new Set(top.map((heading) => heading.replace(/\d+$/, '#'))).size === 1;
  const heads = new Set(body.map(([head]) => head));
  const named = body.flatMap((row) => row.slice(1)).filter((cell) => cell !== '');
  if (!isSeries || !holdsWords(top) || heads.size < body.length || top.some((heading) => named.includes(heading)))
    return false;
  // Under two numbered headings, numbers are more often the ends of numbered edges.
  const share = named.filter((name) => heads.has(name)).length / named.length;
  return (top.length > 2 || holdsWords([...heads])) && share > (isWhole ? 0.5 : 0);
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
  const remedies = ['adjlist', 'edgelist'].map((format) => ({ options: { format } }));
  const reason = "each row may list a vertex's neighbours, or be an edge with further columns";
  throw text.refusal(starts[0], reason, { code: 'unclear-shape', remedies });
}

function edgeLayout(draft: Draft, sample: Sample, parts: Parts, hasColumns: boolean): EdgeLayout {
  const { header, width } = parts;
  const start = header?.start ?? sample.starts[0];
  const refuseFor = (fault: Fault): void => {
    if (fault) throw draft.text.refusal(start, ...fault);
  };
  if ((!hasColumns && !parts.sizes) || width === 1) refuseFor(faultInRows(sample, parts));
  const { pair, others } = findEndpoints(draft, parts, start);
  if (!hasColumns) refuseFor(faultInColumns(parts, pair));
  if (!header && width > 2 && pair[0] === 0 && sample.cells[0][0] === '') {
    refuseFor(['the corner cell is empty', NO_ENDPOINTS]);
  }
  doubtIdSpaces(draft, parts, pair);
  return {
    shape: 'edges',
    rows: sample.rows,
    sample,
    parts,
    width,
    source: pair[0],
    target: pair[1],
    others,
    type: header?.headings.map(keyOf).indexOf('type') ?? -1,
    node: header?.headings.indexOf('_id') ?? -1,
    value: findValueColumn(draft, parts, pair, start),
    // KONECT starts a bipartite network with this comment, and numbers each side from 1.
    isTwoSided: sample.comments.some((at) => /^%\s*bip\s/.test(draft.text.peek(at, 12))),
  };
}
