// Says in plain words what an attempt did, for a reader who does not know the paper.
import {
  type Attempt,
  type AttemptEnd,
  amountReached,
  bestAttempt,
  formatAmount,
  type Recording,
  type RunView,
} from '../../src/protocol';
import { amountOf, counted, isActive, STAGE_NAMES, setName, whole } from '../words';

/** How a level of the paper can fail. */
const FAILURES: Readonly<Record<Exclude<AttemptEnd['outcome'], 'found'>, string>> = {
  stalled: 'got stuck and found none',
  diverged: 'entered a loop that never ends',
  violated: 'broke its own bound and gave up',
  'wrong-equilibrium': 'settled on shares that are no such clique',
  budget: 'had found none when it was given up',
  stopped: 'was stopped',
};

/** Whether the attempt is one of the paper's levels, which aim at a given size from their first step. */
export function isLevel({ steps: [first], end }: Attempt): boolean {
  return first.band !== undefined && first.mechanism !== 'anneal' && !end?.retrace;
}

export function isAnswerOf({ clique }: RunView, members: readonly string[] = []): boolean {
  return members.length === clique.length && members.every((label, i) => label === clique[i]);
}

/**
 * The attempt to show until the user chooses another: the one that found the best clique. Of the paper's levels it is
 * the one that is running or, if none found a clique, the first that the upper bound allowed to.
 */
export function defaultAttempt({ attempts }: Recording, run: RunView): Attempt | undefined {
  const [best, last] = [bestAttempt(attempts), attempts.at(-1)];
  if (!best || !last || !isLevel(last)) return best;
  if (isActive(run)) return last;
  const most = run.outcome?.upperBound ?? Infinity;
  return best.end?.outcome === 'found' ? best : (attempts.find(({ steps }) => steps[0].k <= most) ?? last);
}

export function describeAttempt(attempt: Attempt, { lastEnd }: Recording, run: RunView): string {
  const { number, steps, end } = attempt;
  const size = amountReached(attempt);
  if (end?.retrace)
    return 'This is a replay that an earlier release started on the answer. It is not how that was found.';
  const count = Math.max(number, lastEnd?.attempt ?? 0);
  const name = `Attempt ${whole(number)} of ${whole(count)}`;
  const maximum = run.optimum !== undefined && formatAmount(size) === formatAmount(run.optimum) ? ', the maximum' : '';
  if (!isLevel(attempt))
    return `${name} reached ${run.options.weighted ? 'weight ' : ''}${formatAmount(size)}${maximum}.`;
  const sought = `${run.options.complement ? 'an' : 'a'} ${setName(run.options)} of ${end?.clique?.length || steps[0].k}`;
  if (!end) return `Attempt ${whole(number)} ${isActive(run) ? 'is looking' : 'looked'} for ${sought}.`;
  if (end.outcome !== 'found') return `${name} looked for ${sought}, but ${FAILURES[end.outcome]}.`;
  const larger = number > 1 ? ' Each attempt before it looked for a larger one, and failed.' : '';
  return `${name} found ${sought}${maximum}.${maximum ? '' : larger}`;
}

/** How to read the shares chart of this attempt. */
export function explainShares(attempt: Attempt): string {
  const { anchors = 0, outcome } = attempt.end ?? {};
  const start = anchors > 0 ? ` It began with ${counted(anchors, 'anchor')} chosen.` : '';
  const even = attempt.steps[0].weight === undefined ? 'equal shares' : 'shares in proportion to their weights';
  if (attempt.steps.length === 1)
    return `This attempt ended in its first step, so each vertex has a dot and no line.${start}`;
  return `One line for each vertex${outcome === 'found' ? `; members end with ${even}` : ''}.${start}`;
}

/** "The dynamics reached 80; local search found 83." Nothing if the answer is the dynamics' own. */
export function describeShortfall({ outcome }: RunView, recording: Recording | undefined): string | undefined {
  const best = bestAttempt(recording?.attempts ?? []);
  if (!outcome || !best?.end?.clique || isLevel(best) || outcome.foundBy === 'ariadne') return undefined;
  const [reached, found] = [amountReached(best), amountOf(outcome)].map(formatAmount);
  return Number(reached) < Number(found)
    ? `The dynamics reached ${reached}; ${STAGE_NAMES[outcome.foundBy]} found ${found}.`
    : undefined;
}

export function whyNoAttempts({ options: { method, complement }, outcome }: RunView, recording?: Recording): string {
  if (method === 'exact' || method === 'local') return `The method ${method} does not use the dynamics.`;
  if (!outcome) return 'The trace ends before any attempt of the dynamics.';
  if (!recording) return 'The charts of this run have not been kept. Run Again draws new ones.';
  if (outcome?.stoppedBy === 'cancelled' || outcome?.stoppedBy === 'time-limit')
    return 'The run stopped before the dynamics began.';
  return complement && method !== 'paper'
    ? 'This graph is too large for the dynamics to seek an independent set.'
    : 'This run did not use the dynamics.';
}
