// Reads a table of any shape. They share an entry because often only their content tells them apart.
import { InputError } from '../../base/inputError';
import type { Graph } from '../../graph/graph';
import { COMMA, SEMICOLON, TAB } from '../bytes/ascii';
import { quoted, shownName } from '../bytes/text';
import type { Draft } from '../draft/draft';
import type { FormatName } from '../names';
import type { Decisions } from '../reading';
import { readAdjacencyList } from './adjacencyList';
import { EdgeTable } from './edgeTable';
import { type EdgeLayout, findLayout } from './layout';
import { hasCoordinates, shapesLike } from './lookAlikes';
import { readMatrix } from './matrix';
import type { Sample } from './sample';
import { takeSample } from './tableStart';

const SEPARATOR_NAMES: Record<number, string> = {
  0: 'space',
  [TAB]: 'tab',
  [COMMA]: 'comma',
  [SEMICOLON]: 'semicolon',
};

/** Returns the graph, and what the table turned out to be. */
export async function readTable(
  draft: Draft,
  format: FormatName,
  isSheet = false,
): Promise<Decisions & { graph: Graph }> {
  const sample = takeSample(draft, format);
  const { options, warnings } = draft;
  // Whoever has named the shape or the columns needs no other.
  if (
    (options.sourceColumn ?? options.targetColumn) !== undefined ||
    !['csv', 'tsv', 'xlsx', undefined].includes(options.format)
  )
    return readAs(draft, sample, format, isSheet);
  const mayBePoints = hasCoordinates(sample);
  const outcome = await readAs(draft, sample, format, isSheet).catch((error: unknown) => {
    const shapes = error instanceof InputError ? shapesLike(sample) : [];
    if (!(error instanceof InputError) || shapes.length === 0) throw error;
    throw new InputError(error.reason, {
      ...error,
      remedies: [...(error.remedies ?? []).filter(({ choose }) => choose || !mayBePoints), ...shapes],
    });
  });
  const isInDoubt = ['assumed-endpoints', 'assumed-lists', 'two-sides'].some((code) => warnings.has(code));
  if (outcome.format !== 'matrix' && (isInDoubt || mayBePoints)) {
    const shapes = shapesLike(sample);
    // With coordinates in the table, advice on other columns would only lead astray.
    if (mayBePoints) warnings.withdraw('assumed-endpoints');
    if (shapes.length > 0) warnings.doubt(sample.starts[0], 'other-shape', 'the rows may be no edges at all', shapes);
  }
  return outcome;
}

async function readAs(
  draft: Draft,
  sample: Sample,
  format: FormatName,
  isSheet: boolean,
): Promise<Decisions & { graph: Graph }> {
  const layout = await findLayout(draft, sample, format);
  const { separator } = layout.rows;
  const separated = isSheet ? '' : `${SEPARATOR_NAMES[separator] ?? quoted(String.fromCharCode(separator))}-separated `;
  if (layout.shape === 'matrix') {
    const { size, top, side } = layout;
    const kind = `a ${separated}${size} × ${size} matrix ${top || side ? 'with' : 'without'} labels`;
    return { graph: await readMatrix(draft, layout), format: 'matrix', kind };
  }
  if (layout.shape !== 'edges') {
    const kind =
      layout.shape === 'sif'
        ? `${separated}SIF, with all relations as edges`
        : 'an adjacency list: a vertex, then its neighbours';
    return { graph: await readAdjacencyList(draft, layout), format: layout.shape, kind };
  }
  const table = new EdgeTable(draft, layout);
  const graph = await table.read();
  if (format === 'csv' && separator === 0 && !table.hasHeader && graph.labels.kind === 'strings') {
    draft.warnings.doubt(
      layout.parts.bodyStart,
      'split-at-spaces',
      'the first row has no comma, semicolon or tab, so the rows are split at spaces',
    );
  }
  return { graph, ...describeEdges(draft, layout, table.hasHeader, separated) };
}

function describeEdges(draft: Draft, layout: EdgeLayout, header: boolean, separated: string): Decisions {
  const { source, target, type, width, isTwoSided } = layout;
  const { separator } = layout.rows;
  const value = draft.values.isFiltering ? layout.value : undefined;
  const headingOf = (column: number): string | undefined => {
    const heading = header && layout.parts.header?.headings[column];
    // A heading that is a number would pass for the number of a column.
    return heading ? (/^\d+$/.test(heading) ? quoted : shownName)(heading) : undefined;
  };
  const nameOf = (column: number): string => headingOf(column) ?? `column ${column + 1}`;
  const sides = isTwoSided ? ', whose vertices are numbered apart as L and R' : '';
  const used = [source, target, type, value?.column];
  const unused = Array.from({ length: width }, (_, column) => column).filter((column) => !used.includes(column));
  return {
    format: separator === 0 ? 'edgelist' : separator === TAB ? 'tsv' : 'csv',
    kind: `${separated ? 'a' : 'an'} ${separated}edge table: ${nameOf(source)} – ${nameOf(target)}${sides}`,
    header,
    sourceColumn: source + 1,
    targetColumn: target + 1,
    valueColumn: value && (value.key ?? value.column + 1),
    valueName: value && (value.key === undefined ? nameOf(value.column) : shownName(value.key)),
    unused: unused.map((column) => headingOf(column) ?? String(column + 1)),
  };
}
