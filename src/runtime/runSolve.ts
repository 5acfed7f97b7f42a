// Runs the solver by giving it a clock, an event loop and threads.
import { platform } from '#platform';
import type { Diagnostic } from '../base/inputError';
import type { Reading } from '../formats/reading';
import type { Graph } from '../graph/graph';
import { SOLVE } from '../questions/solve';
import type { Host } from '../solve/host';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';
import { WorkerThreads } from './threads';

export interface RunControls
  extends Pick<Host, 'onEvent' | 'isWatched' | 'onColouring' | 'resume' | 'onCheckpoint' | 'outsideClique'> {
  /** Aborting ends the run with the best result so far; it does not reject. */
  readonly signal?: AbortSignal;
  /** What reading the graph took and found, for the result. */
  readonly reading?: { readonly seconds: number; readonly warnings: readonly Diagnostic[]; readonly reading?: Reading };
}

/** Solves on the calling thread, in slices between which its event loop runs. Slow searches get helper threads. */
export function runSolve(graph: Graph, options: SolveOptions, controls: RunControls = {}): Promise<Result> {
  const { signal, reading, ...hooks } = controls;
  return withHost({ signal, reading }, (host) => SOLVE.run(graph, options, { ...hooks, ...host }));
}

/** Lends a host with threads to any kind of question, and adds to its answer what reading the graph has found. */
export async function withHost<Answer extends Pick<Result, 'seconds' | 'warnings' | 'reading'>>(
  { signal, reading }: Pick<RunControls, 'signal' | 'reading'>,
  answer: (host: Host) => Promise<Answer>,
): Promise<Answer> {
  const threads = new WorkerThreads();
  const result = await answer({ threads, ...plainHost(signal) }).finally(() => threads.ended());
  if (!reading) return result;
  const seconds = { ...result.seconds, read: reading.seconds };
  return { ...result, seconds, warnings: reading.warnings, ...(reading.reading && { reading: reading.reading }) };
}

/** The platform's clock and event loop, with no threads and no listeners. */
export function plainHost(signal?: AbortSignal): Host {
  return {
    now: platform.now,
    isCancelled: () => signal?.aborted ?? false,
    yieldToEventLoop: (isIdle) =>
      isIdle ? new Promise((resolve) => setTimeout(resolve, 1)) : platform.yieldToEventLoop(),
  };
}
