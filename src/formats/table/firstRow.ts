// Settles what the first row of an edge table is, once the whole file can be held against it.
import { grouped } from '../../base/grouped';
import type { Remedy } from '../../base/inputError';
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';
import { isLikeColumn, type Parts } from './header';
import type { LabelIds } from './labelIds';
import type { EdgeLayout } from './layout';

/** With fewer edges than this, a first edge may well equal the two counts by chance. */
const FEWEST_TELLING_EDGES = 5;
/** A first row that leaves more vertices than this for each edge is more likely an edge with a large id. */
const MOST_VERTICES_PER_EDGE = 10;
/** More lone names than this at the top are a list of vertices. */
const MOST_TITLE_ROWS = 4;

/** Adds the isolated vertices if the first row does give the sizes. Returns false if it is an edge after all. */
export function settleSizes(
  draft: Draft,
  { width }: EdgeLayout,
  { start, vertices, edges }: NonNullable<Parts['sizes']>,
  labels: LabelIds,
): boolean {
  const { warnings, records, options } = draft;
  const [least, most] = labels.range();
  const fitsVertices = most <= (least === 0 ? vertices - 1 : vertices);
  const sizes = `${plural(vertices, 'vertex', 'vertices')} and ${plural(edges, 'edge')}`;
  if (fitsVertices && records === edges) {
    const first = Math.min(least, 1);
    for (let id = first; id < first + vertices; id++) labels.keep(id);
    const mayBeEdge = (edges < FEWEST_TELLING_EDGES && edges < vertices) || vertices > MOST_VERTICES_PER_EDGE * edges;
    const remedies = [{ when: 'if it is an edge', options: { header: false } }];
    const message = `read the first row as the numbers of vertices and edges: ${sizes}, numbered from ${first}`;
    draft.header = start;
    if (!options.header) warnings.add(start, 'size-row', message, remedies, mayBeEdge && width === 2);
    return true;
  }
  const isEdge = width === 2 && !options.header;
  // An edge can join any two ids, but a count of edges is seldom also a vertex.
  if (!isEdge || (most <= vertices && !labels.has(String(edges)))) {
    const reading = isEdge
      ? 'read the first row as an edge, though it may count'
      : 'skipped the first row, which counts';
    const found = `there are ${plural(records, 'edge')}, with ids from ${least} to ${grouped(most)}`;
    warnings.doubt(start, 'stated-size', `${reading} ${sizes}; ${found}, so the file may be cut short`);
  }
  return !isEdge;
}

/**
 * Warns if the first edge may be a header, at the top or below a title. It stays an edge, because dropping one could lower
 * the clique number.
 */
export function doubtFirstRow(draft: Draft, layout: EdgeLayout, labels: LabelIds): void {
  const { rows, sample, parts, source, target } = layout;
  const { header, bodyStart, columns } = parts;
  const headerMayBeTitle = header?.start === sample.starts[0] && !sample.cells[0].slice(1).some(Boolean);
  if ((header && !headerMayBeTitle) || draft.options.header === false || draft.values.dropped > 0) return;
  const isLone = (): boolean => rows.isEmpty(source) || rows.isEmpty(target);
  rows.rowAt(bodyStart);
  for (let lone = 0; isLone(); lone++) if (lone === MOST_TITLE_ROWS || !rows.nextRow()) return;
  const isBelowTitle = headerMayBeTitle || rows.start > bodyStart;
  const ends = draft.ends.subarray(0, draft.length);
  const recurs = (column: number): boolean => {
    const id = labels.idOf(rows, column);
    return ends.includes(id, 2) || labels.kept.view().includes(id);
  };
  const [from, to] = [source, target].map((column) => rows.number(column));
  if (from !== undefined && to !== undefined && !isBelowTitle) {
    // The counts of a small file that does not bear them out. Those of a large one have been tried as its sizes.
    const isAbove = parts.width === 2 && to > from + 1 && !recurs(target);
    // A third number may follow the two counts, above edges that have a value.
    const mayCount =
      ends.length > 2 * FEWEST_TELLING_EDGES &&
      (isAbove || (parts.width > 2 && source === 0 && to === draft.records - 1));
    if (mayCount && [source, target].every((column) => columns[column].slice(1).every((cell) => Number(cell) <= from)))
      draft.warnings.doubt(
        bodyStart,
        'stated-size',
        `read the first row as an edge, though it may count the vertices and the edges, of which there are ${draft.records - 1}`,
      );
    return;
  }
  if ((from ?? to) !== undefined || draft.records === 1 || [source, target].some(recurs)) return;
  // Names that are numbered like the rest are vertices, but any plain word could be a heading.
  const isLikeRest = (column: number): boolean =>
    /\d/.test(rows.field(column)) && isLikeColumn(rows.field(column), columns[column]?.slice(1) ?? []);
  const options: Remedy['options'] = isBelowTitle
    ? { sourceColumn: rows.field(source), targetColumn: rows.field(target) }
    : { header: true };
  const remedies = [{ when: 'if it is', options }];
  const message = isBelowTitle
    ? 'read this row as an edge, though it may be a header below a title'
    : 'read the first row as an edge, though it may be a header';
  draft.warnings.add(rows.start, 'possible-header', message, remedies, ![source, target].every(isLikeRest));
}
