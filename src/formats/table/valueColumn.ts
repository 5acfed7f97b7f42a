// Decides which column of an edge table holds the values that a threshold compares.

import { parseNumber, quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { chooseValues, namesSerialNumber } from '../draft/edgeValues';
import { listed } from '../reading';
import { allDiffer, type Column, countsUp, determines, distinct, holdsFractions, holdsMostlyNumbers } from './evidence';
import type { Parts } from './header';
import { findColumn, headsRowNumbers, isHeading, keyOf, type Pair, twinPairs } from './headings';
import { isDuration, numberOf } from './numbers';

export interface ValueColumn {
  readonly column: number;
  /** The key to look up, if the column holds attributes as networkx writes them: {'weight': 0.5}. */
  readonly key?: string;
  /** False if this is just one of several numeric columns. It can still show that the table needs a threshold. */
  readonly isCertain: boolean;
}

/** The numeric columns, other than the endpoints and row numbers. */
export function valueCandidates(parts: Parts, endpoints: readonly number[]): number[] {
  return parts.columns.flatMap((cells, column) => {
    const isNumeric = holdsMostlyNumbers(cells) || cells.some((cell) => attributeIn(cell, 'weight') !== undefined);
    return isNumeric && !endpoints.includes(column) && !isIndex(parts, column) ? [column] : [];
  });
}

/** Whether a column only tells the rows apart. One without a heading starts again where tables were joined. */
export function isIndex({ header, columns, body }: Parts, column: number): boolean {
  const heading = header?.headings[column];
  if (heading === undefined) return column === 0 && countsUp(body.map(([first]) => first));
  const cells = columns[column];
  const isNumbering =
    (headsRowNumbers(heading) || keyOf(heading) === 'id') && allDiffer(cells) && !holdsFractions(cells);
  return isNumbering || (column === 0 && heading === '');
}

export function findValueColumn(draft: Draft, parts: Parts, endpoints: Pair, start: number): ValueColumn | undefined {
  const { valueColumn } = draft.options;
  const { columns, width } = parts;
  const headings = parts.header?.headings ?? [];
  const attributes = columns.findLastIndex((cells) => cells.some((cell) => /^\{.*\}$/.test(cell)));
  const at = (column: number, isCertain = true): ValueColumn => ({
    column,
    key: column === attributes ? 'weight' : undefined,
    isCertain,
  });
  const refusal = (reason: string): Error => draft.text.refusal(start, reason, chooseValues());
  if (valueColumn !== undefined) {
    const column = findColumn(valueColumn, headings);
    if (column < 0 && attributes >= 0) return { ...at(attributes), key: String(valueColumn) };
    if (column < 0 || column >= width) {
      throw refusal(`there is no value column ${isHeading(valueColumn) ? quoted(valueColumn) : valueColumn}`);
    }
    if (endpoints.includes(column)) throw refusal('the value column is one of the endpoints');
    return at(column);
  }
  // Twin columns that only describe the two endpoints, as PLINK's positions do, say nothing of the pair.
  const cellsIn = (pair: Pair): string[] => pair.flatMap((column) => columns[column] ?? []);
  const twins = twinPairs(headings).filter((pair) => determines(cellsIn(endpoints), cellsIn(pair)));
  const numeric = valueCandidates(parts, [...endpoints, ...twins.flat()]);
  const isTimed = (cells: Column, column: number): boolean =>
    !endpoints.includes(column) && cells.length > 0 && cells.every(isDuration);
  const candidates =
    numeric.length > 0 ? numeric : columns.flatMap((cells, column) => (isTimed(cells, column) ? column : []));
  if (candidates.length === 1) {
    const heading = headings[candidates[0]] ?? '';
    if (draft.values.isFiltering && namesSerialNumber(heading)) draft.values.doubtGuess(start, heading);
    return at(candidates[0]);
  }
  if (draft.values.isFiltering && parts.body.length > 0) {
    if (candidates.length === 0) {
      throw refusal('a threshold was given, but no column beside the endpoints holds only numbers');
    }
    const names = candidates.map((column) => (headings[column] ? quoted(headings[column]) : `column ${column + 1}`));
    throw refusal(`the threshold could apply to each of ${listed(names)}`);
  }
  const weight = candidates.find((column) => /^(weight|value|score)$/.test(keyOf(headings[column] ?? '')));
  const varied = candidates.findLast((column) => distinct(columns[column]) > 1);
  if (weight !== undefined) return at(weight);
  return varied === undefined ? undefined : at(varied, false);
}

/** Whether a column holds correlations, by its heading or its signs, for every pair of the sampled names. */
export function holdsCorrelations(parts: Parts, endpoints: Pair): boolean {
  const { header, columns } = parts;
  const names = distinct(endpoints.flatMap((column) => columns[column]));
  if (2 * columns[0].length < names * (names - 1)) return false;
  return valueCandidates(parts, endpoints).some((column) => {
    const values = columns[column].flatMap((cell) => numberOf(cell) ?? []);
    const isNamed = /^(r|rho|cor|corr|correlation|pearson|spearman)$/.test(keyOf(header?.headings[column] ?? ''));
    const areCoefficients = values.every((each) => Math.abs(each) <= 1) && holdsFractions(columns[column]);
    return values.length > 1 && areCoefficients && (isNamed || values.some((each) => each < 0));
  });
}

/** The number under a key in a cell of attributes. numpy may wrap it, as in np.float64(0.5). */
export function attributeIn(cell: string, key: string): number | undefined {
  if (!cell.startsWith('{')) return undefined;
  const entry = [...cell.matchAll(/['"]([^'"]*)['"]: *(?:np\.\w+\()?([^,)}]*)/g)].find(([, name]) => name === key);
  return entry && parseNumber(entry[2]);
}
