// Adds the weights of a second file to a graph that has been read.
import { InputError } from '../base/inputError';
import type { Pause } from './bytes/pacer';
import { quoted, Text } from './bytes/text';
import { isZip, refuseNonGraphs } from './detect';
import { Draft } from './draft/draft';
import { formatOfName, type ReadOptions } from './names';
import type { ParsedGraph } from './read';
import { type WeighedGraph, weighByTable } from './table/weightTable';
import { Sheet } from './table/workbook';

/** A file that is already decompressed. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export async function withWeights<Parsed extends ParsedGraph>(
  parsed: Parsed,
  file: NamedBytes,
  options: ReadOptions,
  pause?: Pause,
): Promise<Parsed> {
  const { graph, warnings, column, columnName } = await weigh(parsed, file, options, pause).catch((error: unknown) => {
    throw error instanceof InputError ? error.inFile(file.name) : error;
  });
  const description = `${parsed.reading.description} Vertex weights are column ${columnName} of ${quoted(file.name.replace(/.*[/\\]/, ''))}.`;
  return {
    ...parsed,
    graph,
    reading: { ...parsed.reading, description, weights: file.name, weightColumn: column },
    warnings: [...parsed.warnings, ...warnings.map((warning) => ({ file: file.name, ...warning }))],
  };
}

async function weigh(
  { graph, reading }: ParsedGraph,
  { name, bytes }: NamedBytes,
  options: ReadOptions,
  pause?: Pause,
): Promise<WeighedGraph> {
  const draftOf = (table: Uint8Array): Draft => new Draft(new Text(table), {}, undefined, pause);
  if (isZip(bytes)) {
    // If the graph is a workbook too, the choice of a sheet is about that, and its weights are on another.
    const sheet = await Sheet.open(bytes, reading.sheet === undefined ? options.sheet : undefined, reading.sheet);
    return sheet.reading(() => weighByTable(graph, draftOf(sheet.bytes), 'tsv', options.weightColumn));
  }
  refuseNonGraphs(bytes);
  const format = formatOfName(name);
  return weighByTable(
    graph,
    draftOf(bytes),
    format === 'csv' || format === 'tsv' ? format : 'edgelist',
    options.weightColumn,
  );
}
