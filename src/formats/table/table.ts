// Reads edge lists, CSV, TSV and adjacency matrices, which share an entry because only their content tells them apart.
import type { Graph } from '../../graph/graph';
import { TAB } from '../ascii';
import type { Draft } from '../draft';
import type { FormatName } from '../names';
import { EdgeTable } from './edgeTable';
import { findLayout } from './layout';
import { readMatrix } from './matrix';
import { checkEndpointGuess } from './relationColumn';

/** Returns the graph and the format that the table turned out to have. */
export function readTable(draft: Draft, format: FormatName): { graph: Graph; format: FormatName } {
  const { options } = draft;
  const layout = findLayout(draft, format);
  const { rows } = layout;
  const { start } = rows;
  const isEdges = layout.hasHeader || options.format === 'edgelist' || options.sourceColumn !== undefined;
  const matrix = format === 'matrix' || !isEdges ? readMatrix(draft, rows, format === 'matrix') : undefined;
  if (matrix) return { graph: matrix, format: 'matrix' };
  const isGuess = !layout.hasHeader && options.sourceColumn === undefined;
  const graph = new EdgeTable(draft, isGuess ? checkEndpointGuess(draft, layout) : layout).read();
  if (format === 'csv' && rows.separator === 0 && !layout.hasHeader && graph.labels.kind === 'strings') {
    draft.warnings.add(start, 'the first row has no comma, semicolon or tab, so the rows are split at spaces');
  }
  if (rows.separator === 0) return { graph, format: 'edgelist' };
  return { graph, format: rows.separator === TAB ? 'tsv' : 'csv' };
}
