import type { Graph } from '../../graph/graph';
import { TAB } from '../ascii';
import type { Draft } from '../draft';
import type { FormatName } from '../names';
import { dialectOf } from './dialect';
import { EdgeTable } from './edgeTable';
import { findLayout } from './layout';
import { readMatrix } from './matrix';

/** Edge lists, CSV, TSV and adjacency matrices, which only their content tells apart. */
export function readTable(draft: Draft, format: FormatName): { graph: Graph; format: FormatName } {
  const { options } = draft;
  const layout = findLayout(draft, dialectOf(draft.text, format));
  const { rows } = layout;
  const isEdges = layout.hasHeader || options.format === 'edgelist' || options.sourceColumn !== undefined;
  const matrix = format === 'matrix' || !isEdges ? readMatrix(draft, rows, format === 'matrix') : undefined;
  if (matrix) return { graph: matrix, format: 'matrix' };
  const graph = new EdgeTable(draft, layout).read();
  if (rows.separator === 0) return { graph, format: 'edgelist' };
  return { graph, format: rows.separator === TAB ? 'tsv' : 'csv' };
}
