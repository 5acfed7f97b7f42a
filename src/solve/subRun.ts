// Lets a stage solve a smaller question by a whole run of its own, within the clock and the threads of the main one.
import type { Graph } from '../graph/graph';
import type { Host } from './host';
import type { SolveOptions } from './options';
import type { Result } from './result';
import type { Run } from './run';

/** The function `solve`. Stages are given it, since importing it would make a circle. */
export type Solver = (input: Graph, options: SolveOptions, host: Host) => Promise<Result>;

interface Hooks extends Pick<Host, 'resume' | 'onEvent' | 'onCheckpoint'> {
  /** Asked after each slice. Once it has said yes, it must go on saying so. */
  isOver?(): boolean;
}

/** The options for the best independent set of a graph that comes from this run's. */
export function optionsWithin({ options, graph }: Run): SolveOptions {
  const { method, threads, seed } = options;
  return { method, threads, seed, complement: true, weighted: graph.weights !== undefined };
}

export function solveWithin(run: Run, graph: Graph, solve: Solver, { isOver, ...hooks }: Hooks = {}): Promise<Result> {
  const { now, yieldToEventLoop, threads } = run.host;
  // A run that saves no checkpoint of its own counts as preparation: see `Run.mayPrepare`.
  const limit = run.host.resume && !hooks.onCheckpoint ? undefined : run.options.timeLimit;
  const timeLimit = limit === undefined ? undefined : Math.max(Number.MIN_VALUE, limit - run.seconds);
  const isCancelled = (): boolean => {
    run.betweenSlices?.();
    return run.host.isCancelled() || (isOver?.() ?? false);
  };
  return solve(graph, { ...optionsWithin(run), timeLimit }, { ...hooks, now, yieldToEventLoop, threads, isCancelled });
}
