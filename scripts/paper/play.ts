// Runs the dynamics outside `solve`, for measurements that need a work budget or a single level.
import type { Ending, Move, Moves } from '../../src/dynamics/move';
import { findCores } from '../../src/graph/cores';
import type { Graph } from '../../src/graph/graph';
import { drive } from '../../src/solve/drive';
import { bySum } from '../../src/solve/ground';
import type { Host } from '../../src/solve/host';
import type { SolveOptions } from '../../src/solve/options';
import { Run } from '../../src/solve/run';
import { dynamicsMethod } from '../../src/solve/stages/dynamics/index';
import { paperMethod } from '../../src/solve/stages/dynamics/paper';
import type { RestartMethod } from '../../src/solve/stages/dynamics/restarts';

/** A run with no bounds yet, on a host that only keeps the time. */
export function newRun(graph: Graph, options: SolveOptions = {}, host: Partial<Host> = {}): Run {
  const plain: Host = { now: () => performance.now(), isCancelled: () => false, yieldToEventLoop: async () => {} };
  return new Run(graph, options, { ...plain, ...host });
}

/** Spares the dynamics a search for a clique above `size`, which the caller knows to be the maximum. */
export function giveBound(run: Run, size: number): void {
  run.inputView.bound(size, bySum('the caller'));
}

/** Runs one of the dynamics as a whole method, with none of the stages before it. */
export function runDynamicsMethod(run: Run, method: RestartMethod | 'paper', work?: number): Promise<void> {
  const { inputView: view, environment, options } = run;
  const cores = findCores(view.graph);
  if (method === 'paper') return drive(environment, paperMethod(view, environment, cores, options.literal));
  return drive(environment, dynamicsMethod(view, environment, cores, method, work));
}

export function playOut(moves: Moves, onMove?: (move: Move) => void): Ending {
  for (;;) {
    const next = moves.next();
    if (next.done) return next.value;
    onMove?.(next.value);
  }
}
