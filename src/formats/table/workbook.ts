// Turns a sheet of an Excel workbook into a table of text, so that it is read by the same rules as any other.
import type { SheetData } from 'read-excel-file/universal';
import { grouped } from '../../base/grouped';
import { type Diagnostic, InputError } from '../../base/inputError';
import { quoted } from '../bytes/text';
import { LIMITS } from '../limits';
import type { ReadOptions } from '../names';
import { listed } from '../reading';
import { isHeading } from './headings';

const MOST_NAMED_SHEETS = 5;

interface NamedData {
  readonly sheet: string;
  readonly data: SheetData;
}

export class Sheet {
  readonly bytes: Uint8Array;
  /** The sheet's row for each line of the text. A cell may have several lines. */
  private readonly rowOfLine = [1, 1];

  private constructor(
    readonly name: string,
    data: SheetData,
    /** The names of all the sheets that have data. */
    readonly choices: readonly string[],
    private readonly warnings: readonly Diagnostic[],
  ) {
    const margin = data.reduce((least, row) => {
      const first = row.findIndex((cell) => cell !== null);
      return first < 0 ? least : Math.min(least, first);
    }, Infinity);
    const lines = data.map((row) => row.slice(margin).map(textOf).join('\t'));
    for (const [index, line] of lines.entries()) for (const _ of line.split(/\r\n?|\n/)) this.rowOfLine.push(index + 1);
    this.bytes = new TextEncoder().encode(`sep=\t\n${lines.join('\n')}\n`);
  }

  /** The sheet that the user chose, or else the first that has data. That is not `taken`, if there is another. */
  static async open(bytes: Uint8Array, wanted: ReadOptions['sheet'], taken?: string): Promise<Sheet> {
    const all = await readSheets(bytes);
    const filled = all.filter(({ data }) => data.some((row) => row.some((cell) => cell !== null)));
    const free = filled.length > 1 ? filled.filter(({ sheet }) => sheet !== taken) : filled;
    const chosen = wanted === undefined ? free[0] : findSheet(all, wanted);
    if (!chosen || !filled.includes(chosen)) {
      throw new InputError(
        chosen ? `the sheet ${quoted(chosen.sheet)} is empty` : 'the workbook has no sheet with data',
      );
    }
    const others = wanted === undefined ? free.slice(1) : [];
    const message = `read the sheet ${quoted(chosen.sheet)}; to read ${namesOf(others).replace(/ and (?="[^"]*"$)/, ' or ')} instead, set --sheet`;
    const choices = filled.map(({ sheet }) => sheet);
    return new Sheet(chosen.sheet, chosen.data, choices, others.length > 0 ? [{ message, doubt: true }] : []);
  }

  /** Runs a reader of the text, and has its warnings and its refusal name the sheet and the row. */
  async reading<Outcome extends { readonly warnings: readonly Diagnostic[] }>(
    read: () => Promise<Outcome>,
  ): Promise<Outcome> {
    try {
      const outcome = await read();
      return { ...outcome, warnings: [...this.warnings, ...outcome.warnings.map((warning) => this.placed(warning))] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { line, message } = this.placed({ line: error.line, message: error.reason });
      throw new InputError(this.warnings.length > 0 ? `${message}; for another sheet, set --sheet` : message, { line });
    }
  }

  private placed(warning: Diagnostic): Diagnostic {
    if (warning.line === undefined) return warning;
    const row = this.rowOfLine[warning.line] ?? this.rowOfLine.at(-1);
    return { ...warning, line: row, message: `in the sheet ${quoted(this.name)}, row ${row}: ${warning.message}` };
  }
}

function findSheet(all: readonly NamedData[], wanted: string | number): NamedData {
  const named =
    typeof wanted === 'string' ? all.find(({ sheet }) => sheet.toLowerCase() === wanted.toLowerCase()) : undefined;
  const found = named ?? (isHeading(wanted) ? undefined : all[Number(wanted) - 1]);
  if (found) return found;
  throw new InputError(
    `there is no sheet ${isHeading(wanted) ? quoted(wanted) : wanted}; the workbook has ${namesOf(all)}`,
  );
}

function namesOf(sheets: readonly NamedData[]): string {
  const names = sheets.slice(0, MOST_NAMED_SHEETS).map(({ sheet }) => quoted(sheet));
  return listed(sheets.length > MOST_NAMED_SHEETS ? [...names, 'more'] : names);
}

/** The library sets no limits, so the archive is unpacked and measured here, and handed over without compression. */
async function readSheets(bytes: Uint8Array): Promise<NamedData[]> {
  const [{ unzipSync, zipSync }, { default: readWorkbook }] = await Promise.all([
    import('fflate'),
    import('read-excel-file/universal'),
  ]);
  const isXml = ({ name }: { name: string }): boolean => /\.(xml|rels)$/.test(name);
  try {
    let [size, isWorkbook] = [0, false];
    unzipSync(bytes, {
      filter: (entry) => {
        size += isXml(entry) ? entry.originalSize : 0;
        isWorkbook ||= entry.name === 'xl/workbook.xml';
        return false;
      },
    });
    if (!isWorkbook)
      throw new InputError('this is a zip archive, but no .xlsx workbook; unpack it, or save the sheet as CSV');
    if (size > LIMITS.workbookBytes)
      throw tooLarge(`unpacks to more than the limit of ${LIMITS.workbookBytes / 2 ** 20} MiB`);
    const parts = unzipSync(bytes, { filter: isXml });
    const cells = Object.values(parts).reduce((sum, part) => sum + extentOf(part), 0);
    if (cells > LIMITS.workbookCells)
      throw tooLarge(`spans more than the limit of ${grouped(LIMITS.workbookCells)} cells`);
    return await readWorkbook(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `the workbook is damaged or cut short (${quoted(error instanceof Error ? error.message : String(error))})`,
    );
  }
}

/** The size of the rectangle that holds all of a sheet's cells. */
function extentOf(part: Uint8Array): number {
  let [width, height] = [0, 0];
  for (const [, letters, row] of new TextDecoder().decode(part).matchAll(/ r=["']([A-Z]*)(\d+)["'][^<>]*(?<!\/)>/g)) {
    width = Math.max(
      width,
      [...letters].reduce((sum, letter) => 26 * sum + Number.parseInt(letter, 36) - 9, 0),
    );
    height = Math.max(height, Number(row));
  }
  return Math.max(1, width) * height;
}

function tooLarge(what: string): InputError {
  return new InputError(`the workbook ${what}; save the sheet as CSV`);
}

function textOf(cell: SheetData[number][number]): string {
  const text = cell instanceof Date ? cell.toISOString().replace(/T00:00:00.000Z|.000Z/, '') : String(cell ?? '');
  return /["\t\r\n]|^\{/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
