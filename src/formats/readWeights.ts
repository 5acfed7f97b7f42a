// Adds the weights of a second file to a graph that has been read.
import { InputError } from '../base/inputError';
import { advised, type Trial, type Wording } from './advice';
import type { Pause } from './bytes/pacer';
import { quoted, Text } from './bytes/text';
import { isZip, refuseNonGraphs } from './detect';
import { Draft } from './draft/draft';
import { dialectOf, type ReadOptions } from './names';
import type { ParsedGraph } from './read';
import { type WeighedGraph, weighByTable } from './table/weightTable';
import { Sheet } from './workbook/sheet';

const MOST_TRIED_BYTES = 2 ** 20;

/** A file that is already decompressed. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export async function withWeights<Parsed extends ParsedGraph>(
  parsed: Parsed,
  file: NamedBytes,
  options: ReadOptions,
  { pause, wording }: { readonly pause?: Pause; readonly wording?: Wording } = {},
): Promise<Parsed> {
  const trial: Trial = (more) =>
    file.bytes.length <= MOST_TRIED_BYTES ? weigh(parsed, file, { ...options, ...more }, pause) : undefined;
  const weighing = advised(weigh(parsed, file, options, pause), trial, wording);
  const { graph, warnings, column, columnName, sheet } = await weighing.catch((error: unknown) => {
    throw error instanceof InputError ? error.inFile(file.name) : error;
  });
  const description = `${parsed.reading.description} Vertex weights are column ${columnName} of ${quoted(file.name.replace(/.*[/\\]/, ''))}.`;
  return {
    ...parsed,
    graph,
    reading: {
      ...parsed.reading,
      description,
      weights: file.name,
      weightColumn: column,
      ...(sheet !== undefined && { weightSheet: sheet }),
    },
    warnings: [...parsed.warnings, ...warnings.map((warning) => ({ file: file.name, ...warning }))],
  };
}

/** If the graph is no workbook, `sheet` can only be meant for the weights. If it is one, they are on another sheet. */
export function weightsSheet(
  bytes: Uint8Array,
  options: ReadOptions,
  graph: { readonly sheet?: string },
): Promise<Sheet> {
  const wanted = options.weightSheet ?? (graph.sheet === undefined ? options.sheet : undefined);
  return Sheet.open(bytes, wanted, { taken: graph.sheet, option: 'weightSheet' });
}

async function weigh(
  { graph, reading }: ParsedGraph,
  { name, bytes }: NamedBytes,
  options: ReadOptions,
  pause?: Pause,
): Promise<WeighedGraph & { sheet?: string }> {
  const draftOf = (table: Uint8Array): Draft => new Draft(new Text(table), {}, undefined, pause);
  if (isZip(bytes)) {
    const sheet = await weightsSheet(bytes, options, reading);
    const weighed = await sheet.reading(() => weighByTable(graph, draftOf(sheet.bytes), 'tsv', options.weightColumn));
    return { ...weighed, sheet: sheet.name };
  }
  refuseNonGraphs(bytes);
  return weighByTable(graph, draftOf(bytes), dialectOf(name), options.weightColumn);
}
