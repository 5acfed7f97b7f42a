// Reads the cells of one sheet, as the texts that they stand for.
import { grouped } from '../../base/grouped';
import { LIMITS } from '../limits';
import type { Xml } from '../nested/xml';
import { type Archive, isText, textOf, tooLarge } from './archive';
import { timeText } from './times';

/** Rows count from 1, as on the screen, and columns from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

/** Only the cells that hold something are kept, so one far cell costs no more than a near one. */
export interface Grid {
  readonly rows: Map<number, Map<number, string>>;
  /** The rows with data that the user cannot see, as under a filter. */
  readonly hiddenRows: number[];
  /** The formulas that have never been calculated. */
  readonly unsaved: Place[];
}

export function hasData(xml: Xml): boolean {
  while (xml.advance()) if ((xml.name === 'v' || xml.name === 'f' || isText(xml)) && xml.content() !== '') return true;
  return false;
}

export function readGrid(archive: Archive, xml: Xml): Grid {
  const [strings, styles] = [archive.sharedStrings(), archive.timeStyles()];
  const grid: Grid = { rows: new Map(), hiddenRows: [], unsaved: [] };
  const merges: string[] = [];
  let [row, column, isHidden] = [0, -1, false];
  let cell: { type: string; style: number; value: string; isFormula: boolean } | undefined;
  const keepCell = (): void => {
    if (!cell) return;
    const { type, style, value, isFormula } = cell;
    // openpyxl saves a formula without a value, and XlsxWriter with 0. Only one that gives text may well be empty.
    if (isFormula && (value === '' ? type !== 'str' : archive.isUncalculated && value === '0'))
      grid.unsaved.push({ row, column });
    const time = type === 'n' && value !== '' ? styles[style] : undefined;
    const text = (time && timeText(Number(value), time, archive.isFrom1904)) ?? plainText(type, value, strings);
    cell = undefined;
    if (text === '') return;
    if (isHidden && !grid.rows.has(row)) grid.hiddenRows.push(row);
    grid.rows.set(row, (grid.rows.get(row) ?? new Map()).set(column, text));
  };
  while (xml.advance()) {
    const { name } = xml;
    if (name === 'row' || name === 'c') keepCell();
    // Rows and cells need not give their addresses, and then follow those before them.
    if (name === 'row')
      [row, column, isHidden] = [
        Number(xml.attribute('r') ?? row + 1),
        -1,
        /^(1|true)$/.test(xml.attribute('hidden') ?? ''),
      ];
    else if (name === 'c' && xml.parent === 'row') {
      ({ row, column } = placeOf(xml.attribute('r') ?? '') ?? { row, column: column + 1 });
      cell = { type: xml.attribute('t') ?? 'n', style: Number(xml.attribute('s') ?? 0), value: '', isFormula: false };
    } else if (name === 'mergeCell') merges.push(xml.attribute('ref') ?? '');
    else if (cell && name === 'f' && xml.parent === 'c') cell.isFormula = true;
    else if (cell && (name === 'v' || isText(xml))) cell.value += textOf(xml);
  }
  keepCell();
  fillMerges(grid, merges);
  return grid;
}

export function addressOf({ row, column }: Place): string {
  const letters = (n: number): string =>
    n < 0 ? '' : letters(Math.floor(n / 26) - 1) + String.fromCharCode(65 + (n % 26));
  return `${letters(column)}${row}`;
}

export function checkCells(count: number): void {
  if (count > LIMITS.workbookCells)
    throw tooLarge(`spans more than the limit of ${grouped(LIMITS.workbookCells)} cells`);
}

function placeOf(address: string): Place | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/i.exec(address) ?? [];
  if (!letters) return undefined;
  const column = [...letters].reduce((sum, letter) => 26 * sum + Number.parseInt(letter, 36) - 9, 0) - 1;
  return { row: Number(digits), column };
}

/** An error, such as #REF!, stays that text, and is then judged as it would be in a CSV file. */
function plainText(type: string, value: string, strings: readonly string[]): string {
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return String(value === '1' || value === 'true');
  return type === 'n' && Number.isFinite(Number(value)) ? String(Number(value)) : value;
}

/** On the screen, every cell of a merged range shows its value. A range that has its row to itself is a title or a note. */
function fillMerges({ rows }: Grid, merges: readonly string[]): void {
  let visited = 0;
  for (const range of merges) {
    const [first, last] = range.split(':').map(placeOf);
    const own = first && rows.get(first.row);
    const text = first && own?.get(first.column);
    if (!first || !last || text === undefined || own?.size === 1) continue;
    visited += Math.max(0, last.row - first.row + 1) * Math.max(0, last.column - first.column + 1);
    if (visited > LIMITS.mergedCells)
      throw tooLarge(`merges more than the limit of ${grouped(LIMITS.mergedCells)} cells`);
    for (let row = first.row; row <= last.row; row++)
      for (let column = first.column; column <= last.column; column++) rows.get(row)?.set(column, text);
  }
}
