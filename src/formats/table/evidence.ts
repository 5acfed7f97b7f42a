// Measures of a column's sampled cells, from which the other files here judge what the column holds.
import { isNumber, numberOf } from './numbers';

export type Column = readonly string[];

/** How R, pandas, Excel and databases mark a missing value. */
const MISSING = /^(|na|n\/a|#(n\/a|div\/0!|num!|value!)|<na>|nan|null|none|\\n|[-.?])$/i;
/** A whole number as a column of floats spells it: 4.0 in pandas, 1e+05 in R, and 4.000e+00 in numpy. */
const WHOLE_FLOAT = /^-?((0|[1-9]\d*)\.0+|\d(\.\d+)?e\+\d\d)$/i;

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** The digits of a whole number that is spelled as a float, or else the cell as it is. */
export function respelled(cell: string): string {
  return WHOLE_FLOAT.test(cell) && Number.isSafeInteger(Number(cell)) ? String(Number(cell)) : cell;
}

export function isWord(cell: string): boolean {
  return !/^\d+$/.test(cell) && !isMissing(cell) && !isNumber(cell);
}

export function holdsWords(column: Column): boolean {
  return column.some(isWord);
}

export function holdsNumbers(column: Column): boolean {
  return !holdsWords(column) && !column.every(isMissing);
}

/** A few cells such as "<0.001" do not keep a column from being the values. They are refused when they are compared. */
export function holdsMostlyNumbers(column: Column): boolean {
  const filled = column.filter((cell) => !isMissing(cell));
  return 2 * filled.filter(isWord).length < filled.length;
}

export function holdsIntegers(column: Column): boolean {
  return column.length > 0 && column.every((cell) => /^[+-]?\d+$/.test(cell));
}

/** Numbers that are not whole are measurements, and hardly ever names. */
export function holdsFractions(column: Column): boolean {
  return holdsNumbers(column) && column.some((cell) => (numberOf(cell) ?? 0) % 1);
}

export function distinct(column: Column): number {
  return new Set(column).size;
}

export function allDiffer(column: Column): boolean {
  return distinct(column) === column.length;
}

/** Whether a column counts up in ones, as row numbers do. */
export function countsUp(column: Column): boolean {
  return (
    column.length > 1 && holdsIntegers(column) && column.every((cell, i) => Number(cell) === Number(column[0]) + i)
  );
}

/** Whether a column only rises, as row numbers still do after some rows have been filtered out. */
export function rises(column: Column): boolean {
  return holdsIntegers(column) && column.every((cell, i) => i === 0 || Number(cell) > Number(column[i - 1]));
}

/** The share of the two columns' names that both of them have. */
export function overlap(a: Column, b: Column): number {
  const [left, right] = [a, b].map((column) => new Set(column.filter((cell) => !isMissing(cell))));
  const common = [...left].filter((cell) => right.has(cell)).length;
  return common && common / (left.size + right.size - common);
}

/** Whether each name in `a` always has the same name beside it in `b`. */
export function determines(a: Column, b: Column): boolean {
  const beside = new Map(a.map((cell, row) => [cell, b[row]]));
  return a.every((cell, row) => beside.get(cell) === b[row] || isMissing(cell));
}

export function columnsOf(rows: readonly (readonly string[])[], width: number): Column[] {
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column] ?? ''));
}
