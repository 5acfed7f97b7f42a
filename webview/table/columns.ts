// The columns of the table of results, and how they sort.
import { type Figures, formatAmount, formatSeconds, type Kind, NO_BOUND, type TableRow } from '../../src/protocol';
import { failureText, STATE_NAMES, whole } from '../words';

export interface Column {
  readonly title: string;
  readonly isNumeric?: boolean;
  /** An optional column is left out of a narrow panel. */
  readonly isOptional?: boolean;
  /** What the column sorts by. */
  value(row: TableRow): string | number | undefined;
  text(row: TableRow): string;
}

const STOPS: Readonly<Record<Figures['stoppedBy'], string>> = {
  complete: 'Counted',
  proof: 'Answered',
  'time-limit': 'Time limit',
  cancelled: 'Stopped',
  'method-ended': 'Not proved',
};

function statusOf({ state, outcome, failure, stale, doubt }: TableRow): string {
  if (failure) return failureText(failure);
  if (!outcome) return STATE_NAMES[state];
  if (stale) return 'File has changed';
  if (doubt) return 'In doubt';
  if (outcome.answer && outcome.answer !== 'unknown') return outcome.answer === 'yes' ? 'Yes' : 'No';
  return outcome.status === 'optimal' ? 'Proved' : STOPS[outcome.stoppedBy];
}

function numeric(
  title: string,
  read: (outcome: Figures) => number | undefined,
  format: (value: number) => string,
): Column {
  const value = ({ outcome }: TableRow): number | undefined => outcome && read(outcome);
  const text = (row: TableRow): string => {
    const own = value(row);
    return own === undefined ? '' : format(own);
  };
  return { title, isNumeric: true, value, text };
}

const AMOUNTS: Record<Kind, readonly Column[]> = {
  solve: [
    numeric('Best', ({ weight, size }) => weight ?? size, formatAmount),
    numeric('At most', ({ upperBound }) => (upperBound === NO_BOUND ? undefined : upperBound), formatAmount),
  ],
  count: [
    {
      title: 'Count',
      isNumeric: true,
      value: ({ outcome }) => outcome?.count,
      text: ({ outcome }) =>
        outcome?.count === undefined
          ? ''
          : `${outcome.stoppedBy === 'complete' ? '' : '≥ '}${BigInt(outcome.count).toLocaleString('en-US')}`,
    },
  ],
  partition: [numeric('Best', ({ parts }) => parts, whole), numeric('At least', ({ lowerBound }) => lowerBound, whole)],
};

export function columnsOf(kind: Kind): Column[] {
  return [
    { title: 'File', value: (row) => row.file, text: (row) => row.file },
    { ...numeric('Vertices', (outcome) => outcome.graph.vertices, whole), isOptional: true },
    { ...numeric('Edges', (outcome) => outcome.graph.edges, whole), isOptional: true },
    ...AMOUNTS[kind],
    { ...numeric('Time', (outcome) => outcome.seconds.solve, formatSeconds), isOptional: true },
    { title: 'Status', value: statusOf, text: statusOf },
  ];
}

const collator = new Intl.Collator('en', { numeric: true });

/** Rows without a value come last in either direction. */
export function sortedBy(rows: readonly TableRow[], column: Column, descending: boolean): TableRow[] {
  return rows.toSorted((first, second) => {
    const [a, b] = [column.value(first), column.value(second)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
    return descending ? -order : order;
  });
}
