import type { Graph } from '../graph/graph';
import type { Diagnostic } from '../graph/inputError';
import type { SolveEvent } from '../solve/events';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';
import { solve } from '../solve/solve';

export interface RunControls {
  /** Aborting ends the run with the best result so far; it does not reject. */
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: SolveEvent) => void;
  /** See `Host.showDynamics`. */
  readonly showDynamics?: boolean;
  /** What reading the graph took and found, for the result. */
  readonly reading?: { readonly seconds: number; readonly warnings: readonly Diagnostic[] };
}

/** Solves on the calling thread, in slices between which its event loop runs. */
export async function runSolve(graph: Graph, options: SolveOptions, controls: RunControls = {}): Promise<Result> {
  const { signal, onEvent, showDynamics, reading } = controls;
  const result = await solve(graph, options, {
    now: () => performance.now(),
    isCancelled: () => signal?.aborted ?? false,
    breathe: () => new Promise((resolve) => setImmediate(resolve)),
    onEvent,
    showDynamics,
  });
  if (!reading) return result;
  return { ...result, seconds: { ...result.seconds, read: reading.seconds }, warnings: reading.warnings };
}
