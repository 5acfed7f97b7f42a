// Sums up a comparison of methods in words.
import { type ComparedRun, formatAmount, type RunView } from '../../src/protocol';
import { amountOf, isActive, listed } from '../words';

export function bestOf({ outcome, bounds }: ComparedRun): number {
  return outcome ? amountOf(outcome) : (bounds.at(-1)?.best ?? 0);
}

/** What is known of the question, from any run. */
type Known = Pick<RunView, 'best' | 'optimum'>;

/** The amount that the methods are measured against: the proved maximum if there is one, or else the best found. */
export function standardOf(
  runs: readonly ComparedRun[],
  { best, optimum }: Known,
): { amount: number; isProved: boolean } {
  const prover = [best, ...runs.map(({ outcome }) => outcome)].find((outcome) => outcome?.status === 'optimal');
  const maximum = prover ? amountOf(prover) : optimum;
  const amount = maximum ?? Math.max(best ? amountOf(best) : 0, ...runs.map(bestOf));
  return { amount, isProved: maximum !== undefined };
}

/** The comparison in a sentence or two: the standard, and who fell short of it. */
export function describeComparison(runs: readonly ComparedRun[], known: Known = {}): string {
  if (runs.some(isActive)) return `Running ${runs.filter((run) => !isActive(run)).length + 1} of ${runs.length}…`;
  const finished = runs.filter(({ outcome }) => outcome);
  if (finished.length === 0) return 'No method finished.';
  const { amount, isProved } = standardOf(runs, known);
  const standard = isProved
    ? `The proved maximum is ${formatAmount(amount)}.`
    : `The best found is ${formatAmount(amount)}, without a proof.`;
  const short = finished.filter((run) => bestOf(run) < amount).map(shortfallOf);
  if (short.length > 0) return `${standard} Method ${listed(short)}.`;
  return `${standard} Every method ${finished.length < runs.length ? 'that ran ' : ''}reached it.`;
}

function shortfallOf(run: ComparedRun): string {
  const best = formatAmount(bestOf(run));
  // A method that was interrupted might have done better, so it is not said to stop.
  if (run.outcome?.stoppedBy !== 'method-ended')
    return `${run.method} had ${bestOf(run) ? best : 'nothing'} when cut short`;
  return bestOf(run) > 0 ? `${run.method} stops at ${best}` : `${run.method} finds nothing`;
}
