// The record of a file's latest run, and the small questions that views ask of it.
import { isDeepStrictEqual } from 'node:util';
import type { ReadOptions } from '../../formats/names';
import type { ComparedRun, Failure, Outcome, Picture, Recording, Result, RunState } from '../../protocol';
import type { SolveOptions } from '../../solve/options';
import { formatAmount, type Verdict, verdictOf } from '../../solve/verdict';
import type { StoredColouring } from '../worker/messages';
import { amountOf } from './partialResult';

/** All that is known of a file's latest run. Plain JSON, since it is stored across reloads of the window. */
export interface StoredRun {
  readonly id: string;
  readonly state: RunState;
  readonly options: SolveOptions;
  readonly reading: ReadOptions;
  /** The hash of the bytes that were solved, which tells whether the file has changed since. */
  readonly digest?: string;
  /** While a long file is being read, the share of it that is done. */
  readonly shareRead?: number;
  /** While the run goes on, the result so far. */
  readonly result?: Result;
  readonly failure?: Failure;
  readonly recording?: Recording;
  readonly picture?: Picture;
  /** The colouring that is the reason for the result, if one is. */
  readonly colouring?: StoredColouring;
  readonly comparison?: readonly ComparedRun[];
  /** Where the search stood, for Keep Going. */
  readonly checkpoint?: string;
  /** Which of `result.cliques` is shown, counting on from `result.clique`, which is the one that the charts show. */
  readonly shown?: number;
}

const NO_CLIQUE: readonly string[] = [];

export function shownClique({ result, shown = 0 }: StoredRun): readonly string[] {
  const cliques = shown > 0 ? result?.cliques : undefined;
  return cliques?.[(ownCliqueIndex(result) + shown) % cliques.length] ?? result?.clique ?? NO_CLIQUE;
}

/** Where a result's own clique stands in its list of all maximum cliques. */
export function ownCliqueIndex(result: Result | undefined): number {
  return Math.max(0, result?.cliques?.findIndex((clique) => isDeepStrictEqual(clique, result.clique)) ?? 0);
}

export function isUnfinished({ state }: { readonly state: RunState }): boolean {
  return state !== 'finished' && state !== 'failed';
}

/** Whether more time could improve on the result. */
export function canKeepGoing({ state, result }: StoredRun): boolean {
  return state === 'finished' && result !== undefined && result.stoppedBy !== 'proof';
}

export function outcomeOf({ clique: _clique, cliques: _cliques, names: _names, ...outcome }: Result): Outcome {
  return outcome;
}

export function describeRun({ state, result, options, failure, shareRead }: StoredRun): Omit<Verdict, 'settled'> {
  if (failure) return { headline: 'Not solved', text: `Not solved: ${failure.cause}` };
  const reading = `Reading the file${shareRead === undefined ? '' : ` (${Math.floor(100 * shareRead)}%)`}`;
  if (!result) return { headline: reading, text: reading };
  if (state === 'finished') return verdictOf(result, options);
  const headline = `Best so far: ${options.weighted ? 'weight ' : ''}${formatAmount(amountOf(result))}`;
  return { headline, text: `${headline}. At most ${formatAmount(result.upperBound)}` };
}
