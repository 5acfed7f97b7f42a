// Shows the top of a table and the part that each column would play, so that a person can choose even if the file was refused.
import { InputError } from '../../base/inputError';
import { listedColumns, Records } from '../derived/columns';
import { isZip } from '../detect';
import type { Draft } from '../draft/draft';
import { COLUMN_OPTIONS, dialectOf, type FormatName, isDerived, isTableFormat, type ReadOptions } from '../names';
import { shapeOfSheet, startDraft } from '../read';
import { Sheet } from '../workbook/sheet';
import { findEndpoints } from './endpoints';
import { partSample } from './header';
import { findColumn, isHeading } from './headings';
import type { Sample } from './sample';
import type { TablePreview } from './tablePreview';
import { takeSample } from './tableStart';
import { findValueColumn } from './valueColumn';

const SHOWN = { rows: 6, columns: 100, characters: 200 };

/** Looks only at the start of the decompressed `bytes`. Returns undefined if the file is no table, or has no rows to show. */
export async function previewTable(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
  openSheet = (): Promise<Sheet> => Sheet.open(bytes, options.sheet),
): Promise<TablePreview | undefined> {
  if (!isZip(bytes))
    return unlessRefused(() => {
      const { draft, format } = startDraft(bytes, name, options);
      if (isDerived(format)) return previewRecords(draft, dialectOf(name));
      return isTableFormat(format) ? preview(draft, format) : undefined;
    });
  const sheet = await openSheet().catch(passOver);
  const format = unlessRefused(() => shapeOfSheet(options));
  const table = sheet && (await previewTable(sheet.bytes, `${name}.tsv`, { ...options, format }));
  // If the chosen sheet is gone, the user still needs the list of the others.
  const sheets = (sheet ?? (await Sheet.open(bytes, undefined).catch(passOver)))?.choices;
  return sheets && { rows: [], hasHeader: false, headings: [], roles: {}, ...table, sheets, sheet: sheet?.name };
}

function preview(draft: Draft, format: FormatName): TablePreview {
  const sample = takeSample(draft, format);
  const parts = unlessRefused(() => partSample(draft, sample));
  const pair = parts && unlessRefused(() => (parts.width > 1 ? findEndpoints(draft, parts, 0).pair : undefined));
  const value = parts && unlessRefused(() => findValueColumn(draft, parts, pair ?? [0, 1], 0));
  return shown(draft.options, sample, parts?.header?.headings, [
    pair?.[0],
    pair?.[1],
    value?.isCertain ? value.column : undefined,
  ]);
}

function previewRecords(draft: Draft, dialect: FormatName): TablePreview {
  const sample = takeSample(draft, dialect);
  return shown(draft.options, sample, new Records(draft, sample).headings);
}

/** `guesses` are for the options that are not set, in their order. */
function shown(
  options: ReadOptions,
  { cells }: Sample,
  headings: readonly string[] | undefined,
  guesses: (number | undefined)[] = [],
): TablePreview {
  const all = headings ?? [];
  const roles = COLUMN_OPTIONS.flatMap((option, index) => {
    const named = options[option];
    const column = named === undefined ? (guesses[index] ?? -1) : findColumn(named, all);
    return column < 0 ? [] : [[option, column + 1]];
  });
  // R's header lacks a cell above the names of the rows.
  const rows = all.length === cells[0].length + 1 ? [all, ...cells.slice(1)] : cells;
  const counts = new Map<string, number>();
  for (const heading of all) counts.set(heading, (counts.get(heading) ?? 0) + 1);
  return {
    rows: rows
      .slice(0, SHOWN.rows)
      .map((row) => row.slice(0, SHOWN.columns).map((cell) => cell.slice(0, SHOWN.characters))),
    hasHeader: headings !== undefined,
    headings: all.map((heading) => (counts.get(heading) !== 1 ? '' : isHeading(heading) ? heading : `"${heading}"`)),
    roles: Object.fromEntries(roles),
    columns: listedColumns(options)
      ?.map((each) => findColumn(each, all) + 1)
      .filter(Boolean),
  };
}

function unlessRefused<Outcome>(step: () => Outcome): Outcome | undefined {
  try {
    return step();
  } catch (error) {
    return passOver(error);
  }
}

/** Reading the file says what is wrong with it. */
function passOver(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}
