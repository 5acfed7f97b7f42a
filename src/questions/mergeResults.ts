// Puts two results for one goal together: the better set, the tighter bound, and whatever those prove between them.
import { conclude } from '../solve/conclusion';
import type { SolveOptions } from '../solve/options';
import { fallsShort, justBelow, type Precision, precisionOf } from '../solve/precision';
import type { Result } from '../solve/result';
import { denialOf, NO_BOUND } from '../solve/verdict';

type Figures = Omit<Result, 'clique' | 'cliques' | 'names' | 'cliqueNames'>;

export function amountOf({ size, weight }: Figures): number {
  return weight ?? size;
}

/** An answer that was given changes only for a better one, and a result that adds nothing leaves it as it was. */
export function mergeResults(
  options: SolveOptions,
  precision: Precision,
  first: Result | undefined,
  second: Result,
): Result {
  const later = asAnswerTo(options, precision, second);
  if (!first) return later;
  const known = asAnswerTo(options, precision, first);
  const exceeds = (a: Result, b: Result): boolean =>
    (amountOf(a) > 0 && justBelow(precision, amountOf(a)) >= amountOf(b)) || (b.size === 0 && a.size > 0);
  const [isBetter, isWorse] = [exceeds(later, known), exceeds(known, later)];
  const hasBetterList = isBetter || (!isWorse && rankOfList(later) > rankOfList(known));
  const isListed = later.cliques?.some((clique) => String(clique) === String(known.clique)) ?? true;
  const set = isBetter || (hasBetterList && !isListed) ? later : known;
  const isTighter = later.upperBound < known.upperBound && known.status !== 'optimal';
  const isLooser = later.upperBound > known.upperBound;
  if (!hasBetterList && !isTighter && (known.stoppedBy === 'proof' || isWorse || isLooser)) return known;
  const tighter = isTighter || (!isLooser && !known.reason) ? later : known;
  // Only a fault can put one run's bound below another's set. The set has been checked, so it is the bound that goes.
  const bound = fallsShort(precision, tighter.upperBound, amountOf(set)) ? set : tighter;
  const list = hasBetterList ? later : known;
  const {
    reason: _reason,
    weight: _weight,
    names: _names,
    firstReachedBy: _first,
    cliqueNames: _all,
    ...circumstances
  } = later;
  const isOptimal = bound.status === 'optimal' && (bound === set || !exceeds(set, bound));
  const merged = concluded(options, precision, {
    ...circumstances,
    ...pick(set, 'size', 'weight', 'clique', 'names', 'foundBy', 'firstReachedBy'),
    ...pick(list, 'cliques', 'cliqueNames', 'truncated'),
    seconds: { ...later.seconds, best: set.seconds.best },
    ...pick(bound, 'reason'),
    ...(options.all && list.stoppedBy === 'proof' && { stoppedBy: 'proof' }),
    upperBound: isOptimal ? amountOf(set) : Math.max(bound.upperBound, amountOf(set)),
  });
  if (merged.reason || set === bound || merged.status !== 'optimal') return merged;
  const description = `${denialOf(options, merged.answer)}: the bound of another run rules one out.`;
  return { ...merged, reason: { kind: 'bound', description } };
}

/** All that is left of a result whose bound cannot be trusted. `note` says why. */
export function withoutBound<Some extends Figures>(options: SolveOptions, result: Some, note: string): Some {
  const precision = precisionOf(options.weighted ? Float64Array.of(amountOf(result), options.atLeast ?? 0) : undefined);
  return concluded(options, precision, {
    ...result,
    upperBound: options.weighted ? NO_BOUND : result.graph.vertices,
    ...(options.all && { truncated: true, stoppedBy: 'method-ended' }),
    notes: [...(result.notes ?? []), note],
  });
}

/** Sets the status, the answer to `atLeast` and the reason for stopping to what the bounds imply. */
export function concluded<Some extends Figures>(options: SolveOptions, precision: Precision, result: Some): Some {
  const { answer: _answer, reason, ...rest } = result;
  const bounds = { best: amountOf(result), upperBound: result.upperBound };
  const { isOptimal, answer, isSettled } = conclude({ atLeast: options.atLeast, precision }, bounds);
  const unsettled = result.stoppedBy === 'proof' ? 'method-ended' : result.stoppedBy;
  // A list is complete only if its own run has said so.
  const isComplete = isSettled && (!options.all || result.stoppedBy === 'proof');
  const description = reason?.description.replace(/^[^:]*/, denialOf(options, answer));
  return {
    ...(rest as Some),
    status: isOptimal ? 'optimal' : 'best-found',
    stoppedBy: isComplete ? 'proof' : unsettled,
    ...(answer && { answer }),
    ...(reason && (isOptimal || answer === 'no') && { reason: { ...reason, description } }),
  };
}

/** What a result for any form of the goal says of this one. */
function asAnswerTo(options: SolveOptions, precision: Precision, result: Result): Result {
  const { cliques, cliqueNames: _names, truncated: _truncated, ...plain } = result;
  if (!options.all) return concluded(options, precision, plain);
  if (cliques) return concluded(options, precision, result);
  const stoppedBy = result.stoppedBy === 'proof' ? 'method-ended' : result.stoppedBy;
  return concluded(options, precision, {
    ...plain,
    stoppedBy,
    cliques: result.size > 0 ? [result.clique] : [],
    truncated: true,
  });
}

/** A longer list is better, and of two that are equally long, one that is known to be whole. */
function rankOfList({ cliques, truncated, stoppedBy }: Result): number {
  return cliques ? 3 * cliques.length + Number(!truncated) + Number(stoppedBy === 'proof') : 0;
}

function pick<Name extends keyof Result>(result: Result, ...names: Name[]): Pick<Result, Name> {
  const present = names.filter((name) => result[name] !== undefined);
  return Object.fromEntries(present.map((name) => [name, result[name]])) as Pick<Result, Name>;
}
