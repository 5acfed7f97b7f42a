// Results without their long lists, for messages and tables.
import type { Figures, Outcome, Result } from '../../protocol';
import type { AnyResult } from '../../questions/index';

export function outcomeOf({
  clique: _clique,
  cliques: _cliques,
  names: _names,
  cliqueNames: _all,
  ...outcome
}: Result): Outcome {
  return outcome;
}

export function figuresOf(result: AnyResult): Figures {
  const { graph, seconds, stoppedBy } = result;
  if ('clique' in result) return outcomeOf(result);
  if ('parts' in result)
    return {
      graph,
      seconds,
      stoppedBy,
      status: result.status,
      ...(result.answer && { answer: result.answer }),
      parts: result.parts.length,
      lowerBound: result.lowerBound,
    };
  const total = Object.values(result.counts).reduce((sum, count) => sum + BigInt(count), 0n);
  return { graph, seconds, stoppedBy, count: String(total) };
}

/** Where a result's own clique stands in its list of all maximum cliques. */
export function ownCliqueIndex(result: Result | undefined): number {
  const own = JSON.stringify(result?.clique);
  return Math.max(0, result?.cliques?.findIndex((clique) => JSON.stringify(clique) === own) ?? 0);
}
