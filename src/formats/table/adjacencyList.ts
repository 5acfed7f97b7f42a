// Reads rows that each give a vertex and then its neighbours. In SIF, a relation stands between the two.
import type { Graph } from '../../graph/graph';
import { OPEN_BRACE } from '../bytes/ascii';
import type { Draft } from '../draft/draft';
import { LabelIds } from './labelIds';
import type { ListLayout } from './layout';
import { LIST_OR_EDGES } from './otherContent';

export async function readAdjacencyList(draft: Draft, { rows, start, shape, isGuess }: ListLayout): Promise<Graph> {
  const ids = new LabelIds(draft);
  const firstNeighbour = shape === 'sif' ? 2 : 1;
  const heads = new Set<number>();
  let rowCount = 0;
  draft.allowDirection();
  for (rows.next = start; rows.nextRow(); rowCount++) {
    if (rows.isEmpty(0)) throw rows.refusal('the row does not start with a vertex');
    if (shape === 'sif' && !rows.isEmptyFrom(1) && rows.isEmptyFrom(2)) {
      throw rows.refusal('a SIF row holds a vertex alone, or a vertex, a relation and at least one more vertex');
    }
    const u = ids.idOf(rows, 0);
    ids.keep(u);
    if (isGuess) heads.add(u);
    if (rows.isEmptyFrom(firstNeighbour)) draft.noteVertex(u, rows.starts[0], rows.ends[0]);
    for (let field = firstNeighbour; field < rows.count; field++) {
      if (rows.isEmpty(field)) continue;
      if (rows.separator === 0 && rows.text.bytes[rows.starts[field]] === OPEN_BRACE) {
        throw rows.refusal('this row holds attributes, as in a multiline adjacency list; save one edge a row');
      }
      draft.edgeInFields(rows, u, 0, ids.idOf(rows, field), field);
    }
    if (draft.pacer.isDue(rows.next)) await draft.pacer.pause(rows.next);
  }
  const { vertexCount, labels } = ids.finish();
  // The guess rested on every vertex having one row, which the sample of a long file could not show.
  if (isGuess && (heads.size !== rowCount || rowCount !== vertexCount)) {
    throw draft.text.refusal(start, `the rows differ in length, but not every vertex has one row; ${LIST_OR_EDGES}`);
  }
  return { ...draft.build(vertexCount), labels };
}
