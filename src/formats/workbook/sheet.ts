// Turns a sheet of an Excel workbook into a table of text, so that it is read by the same rules as any other.
import { type Diagnostic, InputError, type Remedy } from '../../base/inputError';
import { quoted } from '../bytes/text';
import { plural } from '../draft/warnings';
import { LIMITS } from '../limits';
import { hasThreshold, type ReadOptions } from '../names';
import { listed, type Reading } from '../reading';
import { isHeading } from '../table/headings';
import { Archive, type SheetEntry, tooLarge } from './archive';
import { addressOf, checkCells, type Grid, hasData, readGrid } from './grid';

const MOST_NAMED_SHEETS = 5;
const RECALCULATE = 'open the workbook in Excel or LibreOffice, recalculate it and save it';

interface Choice {
  /** A sheet that is used for something else, and so is chosen only if there is no other. */
  readonly taken?: string;
  /** The option that chooses this sheet. */
  readonly option?: 'sheet' | 'weightSheet';
}

export class Sheet {
  readonly bytes: Uint8Array;
  /** The first column that has data. The table's columns count from there. */
  private readonly margin: number;
  /** The sheet's row for each line of the text. A cell may have several lines. */
  private readonly rowOfLine = [1, 1];

  private constructor(
    readonly name: string,
    private readonly grid: Grid,
    private readonly archive: Archive,
    /** The sheets that could as well have been meant, as remedies. */
    private readonly others: readonly Remedy[],
  ) {
    let [margin, end, length] = [Infinity, 0, 0];
    for (const cells of grid.rows.values()) {
      for (const [column, text] of cells)
        [margin, end, length] = [Math.min(margin, column), Math.max(end, column + 1), length + text.length];
    }
    this.margin = margin;
    checkCells((end - margin) * grid.rows.size);
    // Any number of cells may refer to one long text.
    if (length > LIMITS.workbookText)
      throw tooLarge(`holds more than the limit of ${LIMITS.workbookText / 2 ** 20} MiB of text`);
    const lines = ['sep=\t'];
    for (const [row, cells] of [...grid.rows].sort(([a], [b]) => a - b)) {
      // One empty line sets a title apart as well as a million do.
      if (lines.length > 1 && !grid.rows.has(row - 1)) this.addLine(lines, '', row - 1);
      this.addLine(
        lines,
        Array.from({ length: end - margin }, (_, i) => cellText(cells.get(margin + i))).join('\t'),
        row,
      );
    }
    this.bytes = new TextEncoder().encode(`${lines.join('\n')}\n`);
  }

  /** The sheet that the user chose, or else the first that can be seen and has data. */
  static async open(
    bytes: Uint8Array,
    wanted: ReadOptions['sheet'],
    { taken, option = 'sheet' }: Choice = {},
  ): Promise<Sheet> {
    const archive = await Archive.open(bytes);
    const preferring = (sheets: SheetEntry[], test: (sheet: SheetEntry) => boolean): SheetEntry[] =>
      sheets.some(test) ? sheets.filter(test) : sheets;
    const [chosen, ...rest] =
      wanted === undefined
        ? preferring(
            preferring(filledSheets(archive), ({ name }) => name !== taken),
            ({ isHidden }) => !isHidden,
          )
        : [findSheet(archive.sheets, wanted)];
    if (!chosen) throw new InputError('the workbook has no sheet with data');
    const grid = archive.read(chosen.part, (xml) => readGrid(archive, xml));
    if (!grid?.rows.size) {
      const cause = !chosen.part
        ? 'holds a chart'
        : grid?.unsaved.length
          ? `has only formulas without values; ${RECALCULATE}`
          : 'is empty';
      throw new InputError(`the sheet ${quoted(chosen.name)} ${cause}`);
    }
    const tried = rest.slice(0, MOST_NAMED_SHEETS).map(({ name }) => ({ options: { [option]: name } }));
    return new Sheet(chosen.name, grid, archive, rest.length > 0 ? [...tried, { choose: [option] }] : []);
  }

  /** The names of all the sheets that have data. */
  get choices(): string[] {
    return filledSheets(this.archive).map(({ name }) => name);
  }

  /** Runs a reader of the text, and has its warnings and its refusal name the sheet and the row. */
  async reading<Outcome extends { readonly warnings: readonly Diagnostic[]; readonly reading?: Reading }>(
    read: () => Promise<Outcome>,
  ): Promise<Outcome> {
    const { name, others } = this;
    const remedies = others.map((remedy, index) =>
      index === 0 || remedy.choose ? { when: 'for another sheet', ...remedy } : remedy,
    );
    try {
      const outcome = await read();
      const message = `read the sheet ${quoted(name)}, but there are others with data`;
      const choice: Diagnostic[] = others.length > 0 ? [{ code: 'other-sheets', message, doubt: true, remedies }] : [];
      const placed = outcome.warnings.map((warning) => this.placed(warning));
      return { ...outcome, warnings: [...choice, ...this.unseen(outcome.reading), ...placed] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { line, message } = this.placed({ line: error.line, message: error.reason });
      const unsaved = this.unseen().find(({ code }) => code === 'unsaved-formulas');
      const all = [...(error.remedies ?? []), ...remedies];
      const advice = all.length > 0 && { code: error.remedies ? error.code : 'other-sheets', remedies: all };
      throw new InputError(unsaved ? `${message}; ${unsaved.message}` : message, { line, ...advice });
    }
  }

  /** The doubts about what differs between the file and the screen. `reading` tells which columns were used. */
  private unseen(reading?: Reading): Diagnostic[] {
    const { hiddenRows, unsaved } = this.grid;
    const { sourceColumn, targetColumn, valueColumn } = reading ?? {};
    const used = [sourceColumn, targetColumn, reading && hasThreshold(reading) ? valueColumn : undefined];
    const formulas = unsaved.filter(({ column }) => !sourceColumn || used.includes(column - this.margin + 1));
    const doubts: Diagnostic[] = [];
    if (formulas.length > 0) {
      const message = `${plural(formulas.length, 'formula has', 'formulas have')} no saved value, as in ${addressOf(formulas[0])}; ${RECALCULATE}`;
      doubts.push({ code: 'unsaved-formulas', line: formulas[0].row, message, doubt: true });
    }
    if (hiddenRows.length > 0) {
      const message = `${plural(hiddenRows.length, 'row is', 'rows are')} hidden, as by a filter, but read like the others; to leave them out, delete them`;
      doubts.push({ code: 'hidden-rows', line: hiddenRows[0], message, doubt: true });
    }
    return doubts;
  }

  private addLine(lines: string[], line: string, row: number): void {
    lines.push(line);
    for (const _ of line.split(/\r\n?|\n/)) this.rowOfLine.push(row);
  }

  private placed(warning: Diagnostic): Diagnostic {
    if (warning.line === undefined) return warning;
    const row = this.rowOfLine[Math.max(2, warning.line)] ?? this.rowOfLine.at(-1);
    return { ...warning, line: row, message: `in the sheet ${quoted(this.name)}, row ${row}: ${warning.message}` };
  }
}

function filledSheets(archive: Archive): SheetEntry[] {
  return archive.sheets.filter(({ part }) => archive.read(part, hasData));
}

function findSheet(all: readonly SheetEntry[], wanted: string | number): SheetEntry {
  const named =
    typeof wanted === 'string' ? all.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) : undefined;
  const found = named ?? (isHeading(wanted) ? undefined : all[Number(wanted) - 1]);
  if (found) return found;
  const names = all.slice(0, MOST_NAMED_SHEETS).map(({ name }) => quoted(name));
  const choices = listed(all.length > MOST_NAMED_SHEETS ? [...names, 'more'] : names);
  throw new InputError(`there is no sheet ${isHeading(wanted) ? quoted(wanted) : wanted}; the workbook has ${choices}`);
}

function cellText(text = ''): string {
  return /["\t\r\n]|^\{/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
