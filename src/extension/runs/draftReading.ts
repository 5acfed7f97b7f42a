// The rules by which the panel's form changes a reading. A column is shown by its number, and saved by its heading.
import { COLUMN_OPTIONS, GRAPH_COLUMNS, hasThreshold, type ReadOptions } from '../../formats/names';
import type { ReadingChange, Trial } from '../../protocol';

/** The choices that were made for one table, and mean nothing once another takes its place. */
const DEPENDANTS: { readonly [Name in keyof ReadOptions]?: readonly (keyof ReadOptions)[] } = {
  sheet: ['format', 'header', 'columns', ...GRAPH_COLUMNS],
  format: ['header', 'columns', ...GRAPH_COLUMNS],
  weights: ['weightSheet', 'weightColumn'],
  weightSheet: ['weightColumn'],
};

export function edited(draft: ReadOptions, change: ReadingChange, { table }: Pick<Trial, 'table'> = {}): ReadOptions {
  const next: Record<string, unknown> = { ...draft };
  for (const name of Object.keys(change))
    for (const dependant of DEPENDANTS[name as keyof ReadOptions] ?? []) delete next[dependant];
  // Without a header, the same columns can only be named by their numbers.
  if (change.header === false) for (const name of GRAPH_COLUMNS) next[name] &&= table?.roles[name];
  if (change.header === false) next.columns &&= table?.columns;
  // A column of points holds weights only as long as the table is read as points.
  if (('format' in change || 'sheet' in change) && draft.format === 'points' && draft.weights === undefined)
    Object.assign(next, { weightColumn: undefined, weighted: undefined });
  return Object.fromEntries(
    Object.entries({ ...next, ...change }).filter(([, value]) => (value ?? undefined) !== undefined),
  );
}

/** The form lets the signs be dropped before there is a bound, which a reader would refuse. */
export function usable({ absolute, ...rest }: ReadOptions): ReadOptions {
  return absolute && hasThreshold(rest) ? { ...rest, absolute } : rest;
}

/** A heading still finds its column when another is put before it. `trial` must be that of the draft. */
export function withHeadings(
  draft: ReadOptions,
  { table, weightTable }: Pick<Trial, 'table' | 'weightTable'>,
): ReadOptions {
  const headed = { ...draft };
  for (const name of COLUMN_OPTIONS) {
    const column = draft[name];
    if (column !== undefined) headed[name] = headingOf(column, name === 'weightColumn' ? weightTable : table);
  }
  if (typeof draft.columns === 'object') headed.columns = draft.columns.map((column) => headingOf(column, table));
  return headed;
}

function headingOf(column: string | number, table: Trial['table']): string | number {
  return (typeof column === 'number' && table?.hasHeader && table.headings[column - 1]) || column;
}
