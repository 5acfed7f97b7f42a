// Turns the state of a finished run into its result.
import { worth } from '../graph/graph';
import { nameFinder } from '../graph/labels';
import { reasonOf } from './reason';
import type { Result } from './result';
import type { Listing, Run } from './run';

/** Checks what a run has found against its input, and says no more of it than was proved. */
export function buildResult(run: Run): Result {
  const { input, options, problem, finder, isOptimal, listing } = run;
  const clique = finder.checkedLabels(finder.clique);
  const value = options.weighted ? worth(input, finder.members) : clique.length;
  const answer = finder.answer === 'yes' ? 'yes' : run.answer;
  const isComplete = (isOptimal || answer !== 'unknown') && (!options.all || listing?.isInterrupted === false);
  const notes = input.weights && !options.weighted ? [...run.notes, 'The vertex weights were not used.'] : run.notes;
  return {
    schema: 1,
    graph: { vertices: input.vertexCount, edges: input.edgeCount },
    method: run.method,
    status: isOptimal ? 'optimal' : 'best-found',
    stoppedBy: isComplete ? 'proof' : (run.interruption ?? 'method-ended'),
    size: clique.length,
    ...(options.weighted && { weight: value }),
    upperBound: isOptimal ? value : Math.max(value, run.upperBound + problem.offset),
    ...((isOptimal || answer === 'no') && { reason: reasonOf(run) }),
    clique,
    ...(input.names && { names: clique.map(nameFinder(input)) }),
    foundBy: finder.foundBy,
    ...(run.firstReachedBy && { firstReachedBy: run.firstReachedBy }),
    seconds: { read: 0, solve: run.seconds },
    warnings: [],
    ...(options.atLeast !== undefined && { answer }),
    ...(options.all &&
      listed(listing ?? { cliques: [{ members: [], labels: clique }], isCapped: false, isInterrupted: true })),
    ...(options.method === 'paper' && { levels: run.levels }),
    ...(notes.length > 0 && { notes }),
  };
}

function listed({ cliques, isCapped, isInterrupted }: Listing): Pick<Result, 'cliques' | 'truncated'> {
  const sorted = cliques.toSorted((a, b) => lexicographically(a.members, b.members)).map(({ labels }) => labels);
  return { cliques: sorted.filter(({ length }) => length > 0), truncated: isCapped || isInterrupted };
}

function lexicographically(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((vertex, i) => vertex !== b[i]);
  return at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at];
}
