import { type Cell, csvText } from '../../../formats/solutions/csv';
import { type Kind, NO_BOUND, type TableMessage, type TableRow } from '../../../protocol';

type Columns = Record<string, (row: TableRow) => Cell>;

const AMOUNTS: Record<Kind, Columns> = {
  solve: {
    size: (row) => row.outcome?.size,
    weight: (row) => row.outcome?.weight,
    upperBound: ({ outcome }) => (outcome?.upperBound === NO_BOUND ? undefined : outcome?.upperBound),
  },
  count: { count: (row) => row.outcome?.count },
  partition: { parts: (row) => row.outcome?.parts, lowerBound: (row) => row.outcome?.lowerBound },
};

/** The table of results as RFC 4180 text. */
export function tableCsv({ kind, question, rows }: Pick<TableMessage, 'kind' | 'question' | 'rows'>): string {
  const columns: Columns = {
    file: (row) => row.file,
    vertices: (row) => row.outcome?.graph.vertices,
    edges: (row) => row.outcome?.graph.edges,
    ...AMOUNTS[kind],
    status: statusOf,
    stoppedBy: (row) => row.outcome?.stoppedBy,
    ...(kind === 'solve' && { method: (row) => row.outcome?.method, foundBy: (row) => row.outcome?.foundBy }),
    seconds: (row) => row.outcome?.seconds.solve,
    error: ({ failure }) => (failure?.line ? `line ${failure.line}: ${failure.cause}` : failure?.cause),
    question: () => question,
    ...(rows.some(({ outcome }) => outcome?.answer) && { answer: (row) => row.outcome?.answer }),
    doubt: (row) => row.doubt,
  };
  return csvText([Object.keys(columns), ...rows.map((row) => Object.values(columns).map((cell) => cell(row)))]);
}

/** Whoever filters on "optimal" must get only answers that hold for the files as they are. */
function statusOf({ stale, doubt, outcome, state }: TableRow): string {
  if (stale) return 'stale';
  return doubt ? 'doubtful' : (outcome?.status ?? state);
}
