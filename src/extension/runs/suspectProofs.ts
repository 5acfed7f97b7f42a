// Results that earlier releases stored may hold a false proof (see src/solve/checkpoint/trust.ts). Those that could be
// affected keep their sets and lose their bounds, and Keep Going then proves them again.
import type { Outcome, SolveOptions, TableRow } from '../../protocol';
import { checkpointFile } from '../../runtime/checkpointFile';
import {
  isSuspect,
  mayHaveMisplacedSet,
  mayHaveMixedUpHelpers,
  releasesOf,
  suspicionNote,
} from '../../solve/checkpoint/trust';
import { justBelow, precisionOf } from '../../solve/precision';
import { withoutBound } from './partialResult';
import { outcomeOf, type StoredRun } from './storedRun';

/** Both releases stored version 2, and only a checkpoint tells them apart. */
const EITHER_RELEASE = '0.1.0 or 0.2.0';
/** 0.1.0 started helpers only for a search that looked longer than this. */
const LEAST_SECONDS_WITH_HELPERS = 0.1;

/** `version` is that of the stored record, 1 or 2. */
export async function withoutSuspectProofs(run: StoredRun, version: number): Promise<StoredRun> {
  const { result, options, recording, digest } = run;
  if (!result) return run;
  const saved = run.checkpoint ? await checkpointFile.decode(run.checkpoint).catch(() => undefined) : undefined;
  const release = saved ? releasesOf(saved)[0] : EITHER_RELEASE;
  const note = suspicionNote('This result', release);
  const isSearchSuspect = saved !== undefined && isSuspect(saved, result.graph);
  const mayBeWrong = (outcome: Outcome): boolean =>
    isSearchSuspect ||
    hasRoundedAway(options, outcome) ||
    (version === 2 && release !== '0.1.0' && hasLaterFault(options, outcome));
  const comparison = run.comparison?.map(({ outcome, bounds, ...rest }) =>
    outcome && mayBeWrong(outcome)
      ? { ...rest, outcome: withoutBound(options, outcome, note), bounds: bounds.map(withoutUpperBound) }
      : { ...rest, outcome, bounds },
  );
  // Nothing says how these were proved, so only those of a graph that is too small for any of the faults are kept.
  const isSafe = (key: string): boolean =>
    version === 1 || (!mayHaveMixedUpHelpers(result.graph) && JSON.parse(key)[0] === digest);
  const proofs = run.proofs && Object.fromEntries(Object.entries(run.proofs).filter(([key]) => isSafe(key)));
  if (!mayBeWrong(result)) return { ...run, comparison, proofs };
  return {
    ...run,
    comparison,
    proofs,
    result: withoutBound(options, result, note),
    recording: recording && { ...recording, bounds: recording.bounds.map(withoutUpperBound) },
    colouring: undefined,
  };
}

/** A row says little of its run, so it takes the verdict of that run if it is still stored. */
export function withoutSuspectRows(
  rows: TableRow[],
  version: number,
  load: (id: string) => Promise<StoredRun | undefined>,
): TableRow[] | Promise<TableRow[]> {
  const checked = async (row: TableRow): Promise<TableRow> => {
    const { outcome } = row;
    if (!outcome) return row;
    const result = (await load(row.id))?.result;
    if (result?.seconds.solve === outcome.seconds.solve) return { ...row, outcome: outcomeOf(result) };
    const { reason, graph, seconds, weight } = outcome;
    const options = {
      complement: reason?.description.includes('independent set') ?? true,
      weighted: weight !== undefined,
    };
    const hadHelpers = reason?.kind === 'search' && seconds.solve >= LEAST_SECONDS_WITH_HELPERS;
    if (!hasLaterFault(options, outcome) && !(hadHelpers && mayHaveMixedUpHelpers(graph))) return row;
    return { ...row, outcome: withoutBound(options, outcome, suspicionNote('This result', EITHER_RELEASE)) };
  };
  return version === 2 ? Promise.all(rows.map(checked)) : rows;
}

/** The two faults that came with 0.2.0, as far as a result shows them. */
function hasLaterFault(options: SolveOptions, { graph, reason, answer }: Outcome): boolean {
  return mayHaveMisplacedSet(options, graph) || (answer === 'no' && (reason?.description.includes('HiGHS') ?? false));
}

/** The editor compared decimal weights exactly, and so said no to a weight that was only a last digit short. */
function hasRoundedAway({ weighted, atLeast }: SolveOptions, { answer, upperBound }: Outcome): boolean {
  if (!weighted || atLeast === undefined || answer !== 'no') return false;
  return upperBound > justBelow(precisionOf(Float64Array.of(upperBound, atLeast)), atLeast);
}

function withoutUpperBound<Point>(point: Point): Point {
  return { ...point, upperBound: undefined };
}
