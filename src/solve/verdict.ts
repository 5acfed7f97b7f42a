// The one place where a result is put into words, so that "maximum" is never said without a proof.
import type { Diagnostic } from '../base/inputError';
import { restrictionClause } from '../graph/required';
import type { SolveOptions } from './options';
import type { Result, StageName } from './result';

export interface Verdict {
  /** Whether the question that was asked has a proved answer. */
  readonly settled: boolean;
  /** Short enough for a status bar: "Maximum clique: 21", "Best found: 57". */
  readonly headline: string;
  /** Begins with `headline`: "Maximum clique: 21, proved in 0.2 s". No full stop ends it. Labels are not escaped. */
  readonly text: string;
}

/** Stands for the bound of a stored result that has lost its own, and does not know its total weight. JSON has no infinity. */
export const NO_BOUND = Number.MAX_VALUE;

export const STAGE_NAMES: Record<StageName, string> = {
  reduce: 'reduction',
  ariadne: "Ariadne's dynamics",
  paper: "the paper's algorithm",
  replicator: 'replicator dynamics',
  hedge: 'Hedge dynamics',
  local: 'local search',
  exact: 'exact search',
};

const STOPS: Record<Result['stoppedBy'], string> = {
  proof: 'Stopped with a proof',
  'time-limit': 'Stopped at the time limit',
  cancelled: 'Stopped on request',
  'method-ended': 'The method ended without a proof',
};

export function knownBound({ upperBound }: Pick<Result, 'upperBound'>): number | undefined {
  return upperBound === NO_BOUND ? undefined : upperBound;
}

export function verdictOf(result: Result, options: SolveOptions = {}): Verdict {
  if (options.atLeast !== undefined) return decisionVerdict(result, options, options.atLeast);
  const subject = subjectOf(options);
  if (result.status !== 'optimal') {
    const headline = `Best ${subject === 'clique' ? '' : `${subject} `}found: ${amountOf(result)}`;
    return { settled: false, headline, text: [headline, boundOf(result), STOPS[result.stoppedBy]].join('. ') };
  }
  const headline = `${options.weighted ? 'Heaviest' : 'Maximum'} ${subject}: ${amountOf(result)}`;
  const proved = `${headline}, proved in ${formatSeconds(result.seconds.solve)}`;
  return { settled: true, headline, text: result.cliques ? `${proved}. ${countOf(result, result.cliques)}` : proved };
}

/** How the reason for a proof begins. */
export function denialOf({ weighted, complement }: SolveOptions, answer: Result['answer']): string {
  const better = weighted ? 'heavier' : 'larger';
  return `No ${answer === 'no' ? 'such' : better} ${complement ? 'independent set' : 'clique'}`;
}

/** "4 ms", "0.2 s", "12 s", "3 min 5 s", "2 h 10 min". */
export function formatSeconds(seconds: number): string {
  if (seconds < 0.0995) return `${Math.max(1, Math.round(seconds * 1000))} ms`;
  if (seconds < 9.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** The logarithm to base 10 of a count in decimal, which may be too large for a number. */
export function logarithmOf(count: string): number {
  return count.length + Math.log10(Number(`0.${count.slice(0, 15)}`));
}

/** A size or a weight, without the noise that adding decimals leaves: 0.1 + 0.2 reads 0.3. */
export function formatAmount(amount: number): string {
  return String(Number.isInteger(amount) ? amount : Number(amount.toPrecision(13)));
}

function decisionVerdict(result: Result, options: SolveOptions, atLeast: number): Verdict {
  const sought = `${subjectOf(options)} of ${options.weighted ? 'weight' : 'size'} ${formatAmount(atLeast)} or more`;
  const some = `${options.complement ? 'an' : 'a'} ${sought}`;
  const time = formatSeconds(result.seconds.solve);
  if (result.answer === 'yes') {
    const headline = `Yes: there is ${some}`;
    return { settled: true, headline, text: `${headline}. Found one of ${sizeOrWeight(result)} in ${time}` };
  }
  if (result.answer === 'no') {
    const headline = `No: there is no ${sought}`;
    return { settled: true, headline, text: `${headline}, proved in ${time}` };
  }
  const headline = `Unknown: there may be ${some}`;
  const text = [headline, `Best found: ${amountOf(result)}`, boundOf(result), STOPS[result.stoppedBy]].join('. ');
  return { settled: false, headline, text };
}

function subjectOf(options: SolveOptions): string {
  return `${options.complement ? 'independent set' : 'clique'}${restrictionClause(options)}`;
}

function amountOf({ size, weight }: Result): string {
  return weight === undefined
    ? `${size}`
    : `weight ${formatAmount(weight)} (${size} ${size === 1 ? 'vertex' : 'vertices'})`;
}

function sizeOrWeight(result: Result): string {
  return result.weight === undefined ? `size ${result.size}` : amountOf(result);
}

function boundOf({ upperBound }: Result): string {
  return upperBound === NO_BOUND ? 'No bound is known' : `At most ${formatAmount(upperBound)}`;
}

function countOf({ truncated, stoppedBy }: Result, { length }: readonly unknown[]): string {
  if (!truncated) return length > 1 ? `There are ${length} of them` : 'It is the only one';
  const why = stoppedBy === 'proof' ? 'The list was cut at its limit' : STOPS[stoppedBy];
  return `Listed ${length}; there may be more. ${why}`;
}

const TIME_UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;
const YEAR_SECONDS = 365 * 86_400;

/** "about 20 minutes left". The estimate is rough, so it gets one significant digit. */
export function describeTimeLeft(seconds: number): string {
  if (seconds >= 2 * YEAR_SECONDS) return 'years: out of reach';
  if (seconds >= YEAR_SECONDS / 4) return 'months left';
  const unit = TIME_UNITS.find(([, length]) => seconds >= 1.5 * length);
  return unit ? `about ${Number((seconds / unit[1]).toPrecision(1))} ${unit[0]}s left` : 'about a second left';
}

/** A verdict that is printed or saved without a panel beside it carries any doubt in its own words. */
export function withDoubt(verdict: string, warnings: readonly Diagnostic[]): string {
  return warnings.some(({ doubt }) => doubt) ? `${verdict}, but the graph may not be the one that you meant` : verdict;
}
