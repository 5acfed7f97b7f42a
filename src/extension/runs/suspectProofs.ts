// Results that earlier releases stored may hold a false proof (see src/solve/checkpoint/trust.ts). Those that could be
// affected keep their sets and lose their bounds, and Keep Going then proves them again.
import type { Outcome, Result, SolveOptions } from '../../protocol';
import { asSolve } from '../../questions/index';
import { withoutBound } from '../../questions/mergeResults';
import { checkpointFile } from '../../runtime/checkpointFile';
import { workOf } from '../../solve/checkpoint/format';
import {
  isSuspect,
  mayHaveMisplacedSet,
  mayHaveMixedUpHelpers,
  releasesOf,
  suspicionNote,
} from '../../solve/checkpoint/trust';
import { justBelow, precisionOf } from '../../solve/precision';
import { outcomeOf } from './outcome';
import type { Answer, FileRecord, Run, SavedRow } from './records';

/** A solve as versions 1 and 2 stored it. */
export interface OldRun
  extends Omit<Run, 'kind' | 'result'>,
    Pick<Answer, 'picture' | 'colouring' | 'comparison' | 'shown'>,
    Pick<FileRecord, 'accepted' | 'proofs'> {
  readonly result?: Result;
  readonly checkpoint?: string;
  /** They did not store this: it is the work in the checkpoint, if that can be trusted. */
  readonly work?: number;
}

/** Both releases stored version 2, and only a checkpoint tells them apart. */
const EITHER_RELEASE = '0.1.0 or 0.2.0';
/** 0.1.0 started helpers only for a search that looked longer than this. */
const LEAST_SECONDS_WITH_HELPERS = 0.1;

/** `version` is that of the stored record, 1 or 2. */
export async function withoutSuspectProofs(run: OldRun, version: number): Promise<OldRun> {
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
  if (!mayBeWrong(result)) return { ...run, comparison, proofs, work: saved && workOf(saved) };
  return {
    ...run,
    comparison,
    proofs,
    result: withoutBound(options, result, note),
    recording: recording && { ...recording, bounds: recording.bounds.map(withoutUpperBound) },
    colouring: undefined,
  };
}

/** A row of version 2 says little of its run, so it takes the verdict of that run if it is still stored. */
export function withoutSuspectRows(
  rows: SavedRow[],
  load: (id: string) => Promise<FileRecord | undefined>,
): Promise<SavedRow[]> {
  const checked = async (row: SavedRow): Promise<SavedRow> => {
    const outcome = row.outcome as Outcome | undefined;
    if (!outcome) return row;
    const same = (await load(row.id))?.answers.find(({ result }) => result.seconds.solve === outcome.seconds.solve);
    const result = asSolve(same?.result);
    if (same && result) {
      const { kind, options, reading, digest } = same.run;
      return { ...row, outcome: outcomeOf(result), subject: { kind, options, reading, digest } };
    }
    const { reason, graph, seconds, weight } = outcome;
    const options = {
      complement: reason?.description.includes('independent set') ?? true,
      weighted: weight !== undefined,
    };
    const hadHelpers = reason?.kind === 'search' && seconds.solve >= LEAST_SECONDS_WITH_HELPERS;
    if (!hasLaterFault(options, outcome) && !(hadHelpers && mayHaveMixedUpHelpers(graph))) return row;
    return { ...row, outcome: withoutBound(options, outcome, suspicionNote('This result', EITHER_RELEASE)) };
  };
  return Promise.all(rows.map(checked));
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
