// The layout of an edge table rests on a sample. These checks hold it against the whole file, once that is read.
import { type Labels, vertexFinder } from '../../graph/labels';
import type { Draft } from '../draft/draft';
import { assumed } from './endpoints';
import { isWord } from './evidence';
import { isLikeColumn } from './header';
import type { LabelIds } from './labelIds';
import type { EdgeLayout } from './layout';

/** Doubts two columns that never name the same vertex, if a third names many of those that they do. */
export function checkEndpoints(
  draft: Draft,
  { parts, source, target, others = [] }: EdgeLayout,
  graph: { readonly vertexCount: number; readonly labels: Labels },
): void {
  const columns = others.map((column) => ({ column, names: [...new Set(parts.columns[column])].filter(isWord) }));
  if (columns.every(({ names }) => names.length === 0)) return;
  const sides = new Uint8Array(graph.vertexCount);
  for (let at = 0; at < draft.length; at++) sides[draft.ends[at]] |= 1 << (at % 2);
  if (sides.includes(3)) return;
  const find = vertexFinder(graph);
  for (const { column, names } of columns) {
    const known = names.flatMap((name) => find(name) ?? []);
    if (10 * known.length <= names.length) continue;
    const kept = sides[known[0]] === 2 ? target : source;
    draft.warnings.doubt(parts.header?.start ?? parts.bodyStart, assumed([source, target], [kept, column], parts));
    return;
  }
}

/** Warns if the first row may be a header. It stays an edge, because dropping one could lower the clique number. */
export function checkFirstRow(
  draft: Draft,
  { rows, parts, source, target, width }: EdgeLayout,
  labels: LabelIds,
): void {
  const { bodyStart, columns } = parts;
  rows.rowAt(bodyStart);
  if (draft.options.header === false || draft.values.dropped > 0 || rows.isEmpty(source) || rows.isEmpty(target))
    return;
  const ends = draft.ends.subarray(0, draft.length);
  const kept = labels.kept.view();
  if (rows.number(source) === undefined && rows.number(target) === undefined) {
    const recurs = (id: number): boolean => ends.includes(id, 2) || kept.includes(id);
    if (draft.records === 1 || [source, target].some((column) => recurs(labels.idOf(rows, column)))) return;
    // Names that are numbered like the rest are vertices, but any plain word could be a heading.
    const isLikeRest = (column: number): boolean =>
      /\d/.test(rows.field(column)) && isLikeColumn(rows.field(column), columns[column].slice(1));
    const message = 'read the first row as an edge, though it may be a header; if it is, set --header';
    draft.warnings.add(bodyStart, message, ![source, target].every(isLikeRest));
  } else if (rows.separator === 0 && width === 2 && rows.integer(1) === draft.records - 1) {
    const size = rows.integer(0);
    const isWithin = (id: number, i: number): boolean => id <= size || (i === 1 && size !== draft.records - 1);
    if (size < 0 || !ends.every(isWithin) || kept.some((id) => id > size)) return;
    const doubt = 'it may give the numbers of vertices and edges; if it does, set --header';
    draft.warnings.doubt(bodyStart, `read the first row as an edge, though ${doubt}`);
  }
}
