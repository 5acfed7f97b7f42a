// Makes the results that the solver cannot: for a run that is still going, was cut off or continues another.
import { VERSION } from '../../base/version';
import type { Result, SolveOptions } from '../../protocol';
import { type AnyOptions, type AnyResult, asPartition, asSolve, type Kind, questionOf } from '../../questions/index';
import { concluded } from '../../questions/mergeResults';
import type { BoundsEvent } from '../../solve/events';
import type { Precision } from '../../solve/precision';
import type { Loaded } from '../worker/jobMessages';

/** The result of a solve that ends now. `bounds` has the latest value of each field. */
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
  return concluded<Result>(options, loaded.precision, {
    schema: 1,
    version: VERSION,
    graph: loaded.graph,
    method,
    seed: options.seed,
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

/** Merges a run with its continuation by Keep Going. It has the time of both, and has stopped as the later one did. */
export function continued(
  kind: Kind,
  options: AnyOptions,
  precision: Precision,
  earlier: AnyResult | undefined,
  later: AnyResult,
): AnyResult {
  if (!earlier) return later;
  const question = questionOf(kind);
  const merged = question.merge(options, precision, earlier, later);
  const [before, after] = [earlier, merged].map((each) => asSolve(each)?.clique ?? asPartition(each)?.parts);
  const best =
    before === after ? earlier.seconds.best : later.seconds.best && earlier.seconds.solve + later.seconds.best;
  return {
    ...merged,
    stoppedBy: question.isSettled(merged) ? merged.stoppedBy : later.stoppedBy,
    seconds: {
      read: later.seconds.read,
      solve: earlier.seconds.solve + later.seconds.solve,
      ...(best !== undefined && { best }),
    },
  } as AnyResult;
}
