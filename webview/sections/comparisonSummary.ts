// Sums up a comparison of methods in words.
import { type ComparedRun, formatAmount } from '../../src/protocol';
import { amountOf, isActive, listed } from '../words';

export function bestOf({ outcome, bounds }: ComparedRun): number {
  return outcome ? amountOf(outcome) : (bounds.at(-1)?.best ?? 0);
}

/** The amount that the methods are measured against: the proved maximum if there is one, or else their best. */
export function standardOf(runs: readonly ComparedRun[], proved?: number): { amount: number; isProved: boolean } {
  const prover = runs.find(({ outcome }) => outcome?.status === 'optimal');
  const maximum = prover ? bestOf(prover) : proved;
  return { amount: maximum ?? Math.max(0, ...runs.map(bestOf)), isProved: maximum !== undefined };
}

/** The comparison in a sentence or two: the standard, and who fell short of it. */
export function describeComparison(runs: readonly ComparedRun[], proved?: number): string {
  if (runs.some(isActive)) return `Running ${runs.filter((run) => !isActive(run)).length + 1} of ${runs.length}…`;
  const finished = runs.filter(({ outcome }) => outcome);
  if (finished.length === 0) return 'No method finished.';
  const { amount, isProved } = standardOf(runs, proved);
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
