// Turns the state of a finished run into its result.
import { worth } from '../graph/graph';
import { nameFinder } from '../graph/labels';
import { reasonOf } from './reason';
import type { Result } from './result';
import type { Run } from './run';
import type { AllOptima } from './stages/all/index';

/** Checks what a run has found against its input, and says no more of it than was proved. */
export function buildResult(run: Run, optima?: AllOptima): Result {
  const { input, options, problem, finder } = run;
  const clique = finder.checkedLabels(finder.clique);
  const value = options.weighted ? worth(input, problem.lift(run.clique).sort(ascending)) : clique.length;
  const isOptimal = finder.best >= run.upperBound + (problem.offset - finder.problem.offset);
  const answer = finder.answer === 'yes' ? 'yes' : run.answer;
  const isComplete = (isOptimal || answer !== 'unknown') && !optima?.isInterrupted;
  const notes = input.weights && !options.weighted ? [...run.notes, 'The vertex weights were not used.'] : run.notes;
  return {
    schema: 1,
    graph: { vertices: input.vertexCount, edges: input.edgeCount },
    method: options.method ?? 'auto',
    status: isOptimal ? 'optimal' : 'best-found',
    stoppedBy: isComplete ? 'proof' : (run.interruption ?? 'method-ended'),
    size: clique.length,
    ...(options.weighted && { weight: value }),
    upperBound: isOptimal ? value : Math.max(value, run.upperBound + problem.offset),
    ...((isOptimal || answer === 'no') && { reason: reasonOf(run) }),
    clique,
    ...(input.names && { names: clique.map(nameFinder(input)) }),
    foundBy: finder.foundBy,
    seconds: { read: 0, solve: run.seconds },
    warnings: [],
    ...(options.atLeast !== undefined && { answer }),
    ...(options.all && listed(optima ?? { cliques: [clique], isCapped: false, isInterrupted: true })),
    ...(options.method === 'paper' && { levels: run.levels }),
    ...(notes.length > 0 && { notes }),
  };
}

function listed({ cliques, isCapped, isInterrupted }: AllOptima): Pick<Result, 'cliques' | 'truncated'> {
  return { cliques: cliques.filter(({ length }) => length > 0), truncated: isCapped || isInterrupted };
}

function ascending(a: number, b: number): number {
  return a - b;
}
