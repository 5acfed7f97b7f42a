// Shows the top of a table and the part that each column would play, so that a person can choose even if the file was refused.
import { InputError } from '../../base/inputError';
import { isZip } from '../detect';
import type { Draft } from '../draft/draft';
import type { FormatName, ReadOptions } from '../names';
import { shapeOfSheet, startDraft } from '../read';
import { Sheet } from '../workbook/sheet';
import { findEndpoints } from './endpoints';
import { partSample } from './header';
import { findColumn, isHeading } from './headings';
import { takeSample } from './sample';
import { isTableFormat } from './table';
import type { TablePreview } from './tablePreview';
import { findValueColumn } from './valueColumn';

const SHOWN = { rows: 6, columns: 100, characters: 200 };

const COLUMN_OPTIONS = ['sourceColumn', 'targetColumn', 'valueColumn', 'weightColumn'] as const;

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
      return isTableFormat(format) ? preview(draft, format) : undefined;
    });
  const sheet = await openSheet().catch(passOver);
  const format = unlessRefused(() => shapeOfSheet(options));
  const table = sheet && (await previewTable(sheet.bytes, name, { ...options, format }));
  // If the chosen sheet is gone, the user still needs the list of the others.
  const sheets = (sheet ?? (await Sheet.open(bytes, undefined).catch(passOver)))?.choices;
  return sheets && { rows: [], hasHeader: false, headings: [], roles: {}, ...table, sheets, sheet: sheet?.name };
}

function preview(draft: Draft, format: FormatName): TablePreview {
  const sample = takeSample(draft, format);
  const parts = unlessRefused(() => partSample(draft, sample));
  const all = parts?.header?.headings ?? [];
  const pair = parts && unlessRefused(() => (parts.width > 1 ? findEndpoints(draft, parts, 0).pair : undefined));
  const value = parts && unlessRefused(() => findValueColumn(draft, parts, pair ?? [0, 1], 0));
  const guesses = [pair?.[0], pair?.[1], value?.isCertain ? value.column : undefined];
  const roles = COLUMN_OPTIONS.flatMap((option, index) => {
    const named = draft.options[option];
    const column = named === undefined ? (guesses[index] ?? -1) : findColumn(named, all);
    return column < 0 ? [] : [[option, column + 1]];
  });
  return {
    rows: sample.cells
      .slice(0, SHOWN.rows)
      .map((row) => row.slice(0, SHOWN.columns).map((cell) => cell.slice(0, SHOWN.characters))),
    hasHeader: parts?.header !== undefined,
    headings: all
      .slice(0, SHOWN.columns)
      .map((heading) => (isHeading(heading) && all.lastIndexOf(heading) === all.indexOf(heading) ? heading : '')),
    roles: Object.fromEntries(roles),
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
