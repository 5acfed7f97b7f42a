import { type Cell, csvText } from '../../../formats/solutions/csv';
import { knownBound, type TableRow } from '../../../protocol';

const COLUMNS: Record<string, (row: TableRow) => Cell> = {
  file: (row) => row.file,
  vertices: (row) => row.outcome?.graph.vertices,
  edges: (row) => row.outcome?.graph.edges,
  size: (row) => row.outcome?.size,
  weight: (row) => row.outcome?.weight,
  upperBound: (row) => row.outcome && knownBound(row.outcome),
  status: (row) => row.outcome?.status ?? row.state,
  stoppedBy: (row) => row.outcome?.stoppedBy,
  method: (row) => row.outcome?.method,
  foundBy: (row) => row.outcome?.foundBy,
  seconds: (row) => row.outcome?.seconds.solve,
  error: ({ failure }) => (failure?.line ? `line ${failure.line}: ${failure.cause}` : failure?.cause),
};

/** The table of results as RFC 4180 text. */
export function tableCsv(rows: readonly TableRow[]): string {
  return csvText([Object.keys(COLUMNS), ...rows.map((row) => Object.values(COLUMNS).map((cell) => cell(row)))]);
}
