// Makes the results that the solver cannot: for a run that is still going, was cut off or continues another.
import { NO_BOUND, type Outcome, type Result, type SolveOptions } from '../../protocol';
import { conclude } from '../../solve/conclusion';
import type { BoundsEvent } from '../../solve/events';
import { type Precision, precisionOf } from '../../solve/precision';
import type { Loaded } from '../worker/solve';

/** The result of a run that ends now. `bounds` has the latest value of each field. */
export function resultSoFar(
  options: SolveOptions,
  loaded: Loaded,
  bounds: BoundsEvent | undefined,
  seconds: number,
): Result {
  const { method = 'auto', weighted, all } = options;
  const {
    clique = [],
    best = 0,
    upperBound = Infinity,
    foundBy = method === 'auto' ? 'reduce' : method,
  } = bounds ?? {};
  return concluded(options, loaded.precision, {
    schema: 1,
    graph: loaded.graph,
    method,
    status: 'best-found',
    stoppedBy: 'cancelled',
    size: clique.length,
    ...(weighted && { weight: best }),
    upperBound: Math.min(upperBound, loaded.trivialBound),
    clique,
    foundBy,
    ...(bounds?.firstReachedBy && { firstReachedBy: bounds.firstReachedBy }),
    seconds: { read: loaded.seconds, solve: seconds },
    warnings: loaded.warnings,
    ...(loaded.reading && { reading: loaded.reading }),
    ...(all && { cliques: clique.length > 0 ? [clique] : [], truncated: true }),
  });
}

/** Merges a run with its continuation by Keep Going: the better clique, the tighter bound and the time of both. */
export function continued(
  options: SolveOptions,
  precision: Precision,
  earlier: Result | undefined,
  later: Result,
): Result {
  if (!earlier) return later;
  const { size, weight, clique, names, cliques, foundBy, firstReachedBy } = earlier;
  const gain = amountOf(later) - amountOf(earlier);
  // An answer that was given changes only for a better one. A longer list of its ties is better if it includes it.
  const isListed = later.cliques?.some((other) => String(other) === String(clique)) ?? false;
  const toBeat = (cliques?.length ?? 0) + (later.truncated && later.stoppedBy !== 'proof' ? 1 : 0);
  const hasLongerList = gain === 0 && (later.cliques?.length ?? 0) >= Math.max(toBeat, 1);
  const keepsEarlier = gain <= 0 && (!hasLongerList || isListed);
  const upperBound = Math.min(earlier.upperBound, later.upperBound);
  return concluded(options, precision, {
    ...later,
    ...(keepsEarlier && { size, clique, foundBy }),
    ...(keepsEarlier && (firstReachedBy || later.firstReachedBy) && { firstReachedBy }),
    ...(keepsEarlier && (names || later.names) && { names }),
    ...(keepsEarlier && weight !== undefined && { weight }),
    ...(keepsEarlier && cliques && !hasLongerList && { cliques }),
    upperBound,
    seconds: { read: later.seconds.read, solve: earlier.seconds.solve + later.seconds.solve },
  });
}

/** All that is left of a result whose bound cannot be trusted. `note` says why. */
export function withoutBound<Figures extends Outcome>(options: SolveOptions, result: Figures, note: string): Figures {
  const { reason: _reason, ...rest } = result;
  const precision = precisionOf(options.weighted ? Float64Array.of(amountOf(result), options.atLeast ?? 0) : undefined);
  return concluded(options, precision, {
    ...(rest as Figures),
    stoppedBy: 'method-ended',
    upperBound: options.weighted ? NO_BOUND : result.graph.vertices,
    ...(options.all && { truncated: true }),
    notes: [...(result.notes ?? []), note],
  });
}

export function amountOf({ size, weight }: Outcome): number {
  return weight ?? size;
}

/** Sets the status, the answer to `atLeast` and the reason for stopping to what the bounds imply. */
function concluded<Figures extends Outcome>(
  { atLeast, all }: SolveOptions,
  precision: Precision,
  result: Figures,
): Figures {
  const bounds = { best: amountOf(result), upperBound: result.upperBound };
  const { isOptimal, answer, isSettled } = conclude({ atLeast, precision }, bounds);
  return {
    ...result,
    status: isOptimal ? 'optimal' : 'best-found',
    ...(answer && { answer }),
    stoppedBy: isSettled && !all ? 'proof' : result.stoppedBy,
  };
}
