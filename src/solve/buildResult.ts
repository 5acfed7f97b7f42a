// Turns the state of a finished run into its result.
import { InternalFault } from '../base/internalFault';
import { VERSION } from '../base/version';
import { worth } from '../graph/graph';
import { nameFinder } from '../graph/labels';
import { findClaimFault } from '../verify/answer';
import { justAbove } from './precision';
import { reasonOf } from './reason';
import type { Result } from './result';
import type { Listing, Run } from './run';

/** Says no more of a run than its ledger proves, and has that checked against the question. */
export function buildResult(run: Run): Result {
  const { input, options, ledger, environment, listing } = run;
  const { isOptimal, answer, isSettled } = ledger.conclusion;
  const { members, labels: clique } = ledger.bestSet;
  // This sum may differ from the ledger's in its last digits, which must not change what the two bounds say.
  const value = worth(run.plain, members);
  const isComplete = isSettled && (!options.all || listing?.isInterrupted === false);
  const notes = [
    ...environment.notes,
    ...(input.weights && !options.weighted ? ['The vertex weights were not used.'] : []),
  ];
  const named = input.names && nameFinder(input);
  const list = options.all
    ? listed(listing ?? { cliques: [ledger.bestSet], isCapped: false, isInterrupted: true })
    : undefined;
  const result: Result = {
    schema: 1,
    version: VERSION,
    graph: { vertices: input.vertexCount, edges: input.edgeCount },
    method: environment.method,
    seed: environment.seed,
    status: isOptimal ? 'optimal' : 'best-found',
    stoppedBy: isComplete ? 'proof' : (environment.interruption ?? 'method-ended'),
    size: clique.length,
    ...(options.weighted && { weight: value }),
    upperBound: isOptimal ? value : Math.max(justAbove(value), ledger.upperBound),
    ...((isOptimal || answer === 'no') && { reason: reasonOf(run) }),
    clique,
    ...(named && { names: clique.map(named) }),
    foundBy: run.foundBy,
    ...(ledger.firstReachedBy && { firstReachedBy: ledger.firstReachedBy }),
    seconds: { read: 0, solve: environment.seconds, best: run.reached.seconds },
    warnings: [],
    ...(answer && { answer }),
    ...list,
    ...(list?.cliques && named && { cliqueNames: list.cliques.map((each) => each.map(named)) }),
    ...(options.method === 'paper' && { levels: environment.levels }),
    ...(notes.length > 0 && { notes }),
  };
  const fault = findClaimFault(ledger.question, members, result);
  if (fault) throw new InternalFault(fault);
  return result;
}

function listed({ cliques, isCapped, isInterrupted }: Listing): Pick<Result, 'cliques' | 'truncated'> {
  const sorted = cliques.toSorted((a, b) => lexicographically(a.members, b.members)).map(({ labels }) => [...labels]);
  return { cliques: sorted.filter(({ length }) => length > 0), truncated: isCapped || isInterrupted };
}

function lexicographically(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((vertex, i) => vertex !== b[i]);
  return at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at];
}
