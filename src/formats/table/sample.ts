// The sample of rows on which a table's layout is judged: the first rows, and for a table of edges others from all over the
// file, since sorted rows begin unlike the rest.
import { InputError } from '../../base/inputError';
import type { Rows } from './rows/rows';

const SAMPLE = { rows: 200, bytes: 2 ** 18, fewestRows: 5 };
/** The rest of a table is sampled in so many runs of rows. */
const SPREAD = { runs: 32, rows: 40, bytes: 2 ** 13 };
export const NO_ROWS = 'the file holds no edges, only comments or blank lines';

export interface Sample {
  /** A cursor that splits rows as this table needs. */
  readonly rows: Rows;
  /** The first rows, a header included, and the offset of each. There is at least one. */
  readonly cells: readonly (readonly string[])[];
  readonly starts: readonly number[];
  /** Whether those are all the rows. */
  readonly isWhole: boolean;
  /** The offsets of the comment lines above the table. */
  readonly comments: readonly number[];
}

export function sampleFrom(rows: Rows, start: number, comments: readonly number[] = []): Sample {
  const { text } = rows;
  const { garbledAt } = text;
  const [cells, starts]: [string[][], number[]] = [[], []];
  const hasRoom = (): boolean =>
    cells.length < SAMPLE.fewestRows || (cells.length < SAMPLE.rows && rows.start - starts[0] < SAMPLE.bytes);
  let hasMore = rows.rowAt(start);
  if (!hasMore) throw text.refusal(0, NO_ROWS);
  try {
    for (; hasMore && hasRoom(); hasMore = rows.nextRow()) {
      cells.push(rows.fields());
      starts.push(rows.start);
    }
  } catch (error) {
    // A broken row further down only ends the sample. The reader will come to it, in its turn.
    if (cells.length === 0 || !(error instanceof InputError)) throw error;
  }
  // Only labels deserve a warning that they look garbled, and the sample has decoded every column.
  text.garbledAt = garbledAt;
  return { rows, cells, starts, isWhole: !hasMore, comments: comments.filter((at) => at < starts[0]) };
}

/** Rows from all over the rest of the table, in its order. A run may begin inside a quoted cell, so any may be broken. */
export function laterRows({ rows, starts, isWhole }: Sample): string[][] {
  const { text } = rows;
  const from = starts[starts.length - 1];
  const runs = isWhole
    ? 0
    : Math.min(SPREAD.runs, Math.ceil(((text.size - from) / (from - starts[0])) * (starts.length / SPREAD.rows)));
  const stride = (text.size - from) / runs;
  return Array.from({ length: runs }, (_, run) => {
    const end = Math.round(from + (run + 1) * stride);
    const cursor = rows.over(text.excerpt(end, Math.min(SPREAD.bytes, Math.floor(stride))));
    const found: string[][] = [];
    try {
      while (found.length < SPREAD.rows && cursor.nextRow()) found.push(cursor.fields());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return found;
  }).flat();
}
