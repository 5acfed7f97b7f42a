// Shows the top of a table and the ways to read it, so that a person can choose one even if the file was refused.
import { InputError } from '../../base/inputError';
import { isZip } from '../detect';
import type { Draft } from '../draft/draft';
import type { FormatName, ReadOptions } from '../names';
import { shapeOfSheet, startDraft } from '../read';
import { findEndpoints } from './endpoints';
import { holdsMostlyNumbers } from './evidence';
import { type Parts, partSample } from './header';
import type { Pair } from './headings';
import { takeSample } from './sample';
import { isTableFormat } from './table';
import { valueCandidates } from './valueColumn';
import { Sheet } from './workbook';

const SHOWN = { rows: 5, columns: 100 };

/** All of its text is the user's own, and is not escaped. */
export interface TablePreview {
  /** The first rows as they are split, a header included. */
  readonly rows: readonly (readonly string[])[];
  /** The columns, if the table is taken as edges. Each `number` counts from 1, as the options do. */
  readonly columns: readonly {
    readonly number: number;
    readonly heading?: string;
    readonly isNumeric: boolean;
    readonly samples: readonly string[];
  }[];
  readonly hasHeader: boolean;
  /** In a workbook, the sheets that have data. */
  readonly sheets?: readonly string[];
  /** The numbers of the columns to which a threshold could apply. */
  readonly valueColumns: readonly number[];
  /** Each shape, with the options that force it. They replace any earlier format and columns. */
  readonly shapes: readonly { readonly title: string; readonly options: ReadOptions }[];
}

/**
 * Looks only at the start of the decompressed `bytes`, and heeds any `options` that are already chosen. Returns
 * undefined if the file is not a table.
 */
export async function previewTable(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
): Promise<TablePreview | undefined> {
  if (isZip(bytes)) {
    const sheet = await Sheet.open(bytes, options.sheet);
    const table = await previewTable(sheet.bytes, name, { ...options, format: shapeOfSheet(options) });
    return table && { ...table, sheets: sheet.choices };
  }
  return unlessRefused(() => {
    const { draft, format } = startDraft(bytes, name, options);
    return isTableFormat(format) ? preview(draft, format) : undefined;
  });
}

function preview(draft: Draft, format: FormatName): TablePreview {
  const sample = takeSample(draft, format);
  const parts = partSample(draft, sample);
  const endpoints = unlessRefused(() => (parts.width > 1 ? findEndpoints(draft, parts, 0).pair : undefined));
  const [source, target]: Pair = endpoints ?? [0, 1];
  const edges: ReadOptions = {
    format: format === 'csv' || format === 'tsv' ? format : 'edgelist',
    sourceColumn: source + 1,
    targetColumn: target + 1,
  };
  return {
    rows: sample.cells.slice(0, SHOWN.rows).map((row) => row.slice(0, SHOWN.columns)),
    columns: columnsOf(parts),
    hasHeader: parts.header !== undefined,
    valueColumns: valueCandidates(parts, endpoints ?? []).map((column) => column + 1),
    shapes: [
      { title: 'Edge table', options: edges },
      { title: 'Adjacency list', options: { format: 'adjlist' } },
      { title: 'Matrix', options: { format: 'matrix' } },
      { title: 'SIF', options: { format: 'sif' } },
    ],
  };
}

function columnsOf({ columns, header }: Parts): TablePreview['columns'] {
  return columns.slice(0, SHOWN.columns).map((cells, column) => ({
    number: column + 1,
    heading: header?.headings[column] || undefined,
    isNumeric: holdsMostlyNumbers(cells.slice(1)),
    samples: cells.slice(0, SHOWN.rows),
  }));
}

function unlessRefused<Outcome>(step: () => Outcome): Outcome | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
