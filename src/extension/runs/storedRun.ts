// The record of a file's latest run, and the small questions that views ask of it.
import { remedyOf } from '../../formats/advice';
import type { ReadOptions } from '../../formats/names';
import { requiredLabels } from '../../graph/required';
import type {
  ComparedRun,
  Doubt,
  Failure,
  Outcome,
  Picture,
  Recording,
  Result,
  RunState,
  RunView,
} from '../../protocol';
import type { SolveOptions } from '../../solve/options';
import { formatAmount, STAGE_NAMES, type Verdict, verdictOf } from '../../solve/verdict';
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
  /** What runs on this file have proved, each under the `proofKey` of its graph and question. */
  readonly proofs?: Readonly<Record<string, number>>;
  /** The doubts that the user has accepted, each after the digest for which that holds. */
  readonly accepted?: readonly string[];
  readonly stopsAt?: number;
}

const MOST_PROOFS = 30;
const NO_CLIQUE: readonly string[] = [];

export function shownClique({ result, shown = 0 }: StoredRun): readonly string[] {
  const cliques = shown > 0 ? result?.cliques : undefined;
  return cliques?.[(ownCliqueIndex(result) + shown) % cliques.length] ?? result?.clique ?? NO_CLIQUE;
}

/** Where a result's own clique stands in its list of all maximum cliques. */
export function ownCliqueIndex(result: Result | undefined): number {
  const own = JSON.stringify(result?.clique);
  return Math.max(0, result?.cliques?.findIndex((clique) => JSON.stringify(clique) === own) ?? 0);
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

/** The run's proofs, with its own if it has just made one. */
export function proofsAfter(run: StoredRun): StoredRun['proofs'] {
  const { proofs, result } = run;
  if (result?.status !== 'optimal') return proofs;
  return Object.fromEntries(Object.entries({ ...proofs, [proofKey(run)]: amountOf(result) }).slice(-MOST_PROOFS));
}

export function optimumOf(run: StoredRun): number | undefined {
  return proofsAfter(run)?.[proofKey(run)];
}

interface Doubted extends Pick<StoredRun, 'digest' | 'accepted'> {
  readonly result?: Pick<Result, 'warnings'>;
}

/** The accepted doubts, with one more. Those of earlier contents of the file are dropped. */
export function accepting({ digest, accepted = [] }: Doubted, doubt: Doubt): string[] {
  return [...accepted.filter((each) => each.startsWith(`${digest} `)), `${digest} ${doubt.message}`];
}

export function doubtsOf({ result, digest, accepted }: Doubted): Doubt[] {
  const open = result?.warnings.filter(({ doubt, message }) => doubt && !accepted?.includes(`${digest} ${message}`));
  return open?.map(({ message, line }) => ({ message, line, remedy: remedyOf(message) })) ?? [];
}

export function describeRun(run: StoredRun): Omit<Verdict, 'settled'> {
  const { state, result, options, failure, shareRead } = run;
  if (failure) return { headline: 'Not solved', text: `Not solved: ${failure.cause}` };
  const reading = `Reading the file${shareRead === undefined ? '' : ` (${Math.floor(100 * shareRead)}%)`}`;
  if (!result) return { headline: reading, text: reading };
  const amount = (value: number): string => `${options.weighted ? 'weight ' : ''}${formatAmount(value)}`;
  const optimum = optimumOf(run);
  if (state !== 'finished') {
    const headline = `Best so far: ${amount(amountOf(result))}`;
    return { headline, text: `${headline}. At most ${formatAmount(optimum ?? result.upperBound)}` };
  }
  if (optimum === undefined || result.status === 'optimal' || options.atLeast !== undefined)
    return verdictOf(result, options);
  const finder = result.method === 'auto' ? 'this run' : STAGE_NAMES[result.method];
  const headline = `${finder[0].toUpperCase()}${finder.slice(1)} found ${amount(amountOf(result))}`;
  return {
    headline,
    text: `${headline}; the ${options.weighted ? 'heaviest has' : 'maximum is'} ${amount(optimum)}, proved`,
  };
}

function proofKey({ digest, reading, options }: StoredRun): string {
  const choices = Object.entries(reading)
    .filter(([, value]) => value !== undefined)
    .sort();
  return JSON.stringify([
    digest,
    choices,
    options.complement === true,
    options.weighted === true,
    requiredLabels(options).sort(),
  ]);
}

/** A threshold with two bounds, or on arcs that must be returned, is left to the pickers. */
export function thresholdOf({ minValue, maxValue, absolute, mutual }: ReadOptions): RunView['threshold'] {
  const value = minValue ?? maxValue;
  if (value === undefined || mutual || (minValue !== undefined && maxValue !== undefined)) return undefined;
  return { rule: { bound: minValue === undefined ? 'maxValue' : 'minValue', absolute }, value };
}
