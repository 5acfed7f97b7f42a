// Reads a file as the panel's form has it, and tells what comes of that: the top of each table, and the graph or its fault.

import { type Diagnostic, InputError } from '../../base/inputError';
import { checkReadOptions } from '../../formats/checkOptions';
import { isZip } from '../../formats/detect';
import { dialectOf, namesWeights, type ReadOptions } from '../../formats/names';
import { firstLines, type ParsedGraph, parseGraph } from '../../formats/read';
import { type NamedBytes, weightsSheet } from '../../formats/readWeights';
import { previewTable } from '../../formats/table/preview';
import { type Graph, neighboursOf } from '../../graph/graph';
import { nameOf } from '../../graph/labels';
import type { Finding, TablePreview, Trial } from '../../protocol';
import { weighed } from '../../runtime/readGraph';
import { unpacked } from './content';
import { briefOf, type Content, type Failed, IN_WORDS } from './messages';

/** A larger file would keep the form waiting. Of a table, the first rows are read instead. */
const MOST_BYTES = 2 ** 24;
const SAMPLE_BYTES = 2 ** 20;
const FIRST_EDGES = 5;

interface Input {
  readonly content: Content;
  /** The table of weights, or why it cannot be had. */
  readonly weights?: Content | Failed;
  readonly reading: ReadOptions;
}

export async function tryReading({ content, weights, reading }: Input): Promise<Trial> {
  const { name, bytes } = await unpacked(content);
  let trial: Trial = { table: await previewTable(bytes, name, reading), findings: [] };
  let part: Finding['part'] = 'graph';
  const isSample = bytes.length > MOST_BYTES;
  if (isSample && (!trial.table || isZip(bytes))) return trial;
  try {
    checkReadOptions(reading, IN_WORDS);
    const head = isSample ? firstLines(bytes, SAMPLE_BYTES) : bytes;
    // The column of the weights is none of the coordinates.
    const weightColumn = reading.format === 'points' ? reading.weightColumn : undefined;
    const plain = { ...reading, weighted: undefined, weightColumn, weights: undefined };
    const read = (options: ReadOptions): ReturnType<typeof parseGraph> =>
      parseGraph(head, name, options, { wording: IN_WORDS });
    const wantsOwn = reading.weights === undefined && (reading.weighted || namesWeights(reading));
    // The places that the weights could be in are offered even if those that are chosen cannot be used.
    let { draft, ...parsed } = await read(reading.weights === undefined ? plain : reading);
    const ownWeights = { exist: draft.weights.vertices.length > 0, attributes: [...(draft.nodeAttributes ?? [])] };
    trial = { ...trial, ownWeights, format: parsed.format };
    if (wantsOwn) parsed = await read(reading);
    if (weights) {
      part = 'weights';
      if ('failure' in weights) throw new InputError(weights.failure.cause, weights.failure);
      const weightsFile = await unpacked(weights);
      trial = { ...trial, weightTable: await previewWeights(weightsFile, reading, parsed) };
      parsed = await weighed(parsed, reading, { weightsFile, wording: IN_WORDS });
    }
    return withGraph(trial, parsed, isSample);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...trial, findings: [{ ...findingOf({ ...error, message: error.reason }), part, isRefusal: true }] };
  }
}

function previewWeights(
  { name, bytes }: NamedBytes,
  options: ReadOptions,
  { reading }: ParsedGraph,
): Promise<TablePreview | undefined> {
  const format = isZip(bytes) ? undefined : dialectOf(name);
  const { weightColumn } = options;
  // Naming a column as that of the values tells the header from the first row.
  return previewTable(bytes, name, { format, weightColumn, valueColumn: weightColumn }, () =>
    weightsSheet(bytes, options, reading),
  );
}

/** What the reader has done counts for more than what the preview has guessed. */
function withGraph(trial: Trial, { graph, reading, warnings }: ParsedGraph, isSample: boolean): Trial {
  const { table, weightTable } = trial;
  const { sourceColumn, targetColumn, vertexColumn, groupColumn, columns, header, weightColumn } = reading;
  const doubts = warnings.filter(
    ({ doubt, code, remedies }) =>
      (doubt || remedies?.some(({ options }) => options)) && !(isSample && code === 'stated-size'),
  );
  return {
    ...trial,
    table: table && {
      ...table,
      hasHeader: header ?? table.hasHeader,
      roles: sourceColumn ? { ...table.roles, sourceColumn, targetColumn } : { vertexColumn, groupColumn },
      columns,
    },
    weightTable: weightTable && { ...weightTable, roles: { weightColumn: Number(weightColumn) } },
    description: columns ? reading.description : undefined,
    graph: { vertices: graph.vertexCount, edges: graph.edgeCount, isSample, firstEdges: firstEdgesOf(graph) },
    findings: doubts.map((doubt) => ({
      ...findingOf(doubt),
      part: doubt.file === undefined ? 'graph' : 'weights',
      isNote: !doubt.doubt,
    })),
  };
}

function findingOf(diagnostic: Diagnostic): Omit<Finding, 'part'> {
  const { code, line, message, remedies } = diagnostic;
  const buttons = remedies?.flatMap(({ when, options, gives }) => {
    const words = Object.entries(options ?? {}).map((option) => IN_WORDS(...option));
    return options && gives
      ? { label: when?.startsWith('to ') ? when.slice('to '.length) : `set ${words.join(' and ')}`, options, gives }
      : [];
  });
  return { code, line, message, brief: briefOf(diagnostic), remedies: buttons };
}

function firstEdgesOf(graph: Graph): [string, string][] {
  const edges: [string, string][] = [];
  for (let v = 0; v < graph.vertexCount && edges.length < FIRST_EDGES; v++)
    for (const u of neighboursOf(graph, v)
      .filter((each) => each > v)
      .subarray(0, FIRST_EDGES - edges.length))
      edges.push([nameOf(graph, v), nameOf(graph, u)]);
  return edges;
}
