// Reads rows that each give a vertex and then its neighbours. In SIF, a relation stands between the two.
import type { Graph } from '../../graph/graph';
import { OPEN_BRACE } from '../bytes/ascii';
import type { Draft } from '../draft/draft';
import { accountFor } from './accounting';
import { AS_LISTS } from './endpoints';
import { LabelIds } from './labelIds';
import type { ListLayout } from './layout';

export async function readAdjacencyList(draft: Draft, layout: ListLayout): Promise<Graph> {
  const { rows, start, shape, isGuess } = layout;
  const ids = new LabelIds(draft);
  const firstNeighbour = shape === 'sif' ? 2 : 1;
  draft.allowDirection();
  for (rows.next = start; rows.nextRow(); ) {
    if (rows.isEmpty(0)) throw rows.refusal('the row does not start with a vertex');
    if (shape === 'sif' && !rows.isEmptyFrom(1) && rows.isEmptyFrom(2)) {
      throw rows.refusal('a SIF row holds a vertex alone, or a vertex, a relation and at least one more vertex');
    }
    const u = ids.idOf(rows, 0);
    ids.keep(u);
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
  const found = ids.finish();
  const { vertexCount, labels } = found;
  const heads = ids.kept.view();
  // The guess rested on every vertex having one row, which the sample of a long file could not show.
  if (isGuess && (heads.length !== vertexCount || new Set(heads).size !== vertexCount)) {
    const reason = 'the rows differ in length, as those of an edge table may not, but not every vertex has one row';
    throw draft.text.refusal(start, reason, { code: 'unclear-shape', remedies: [AS_LISTS] });
  }
  accountFor(draft, layout, found, heads);
  return { ...draft.build(vertexCount), labels };
}
