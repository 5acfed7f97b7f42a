// Runs the dynamics outside `solve`, for measurements that need a work budget or a single level.
import type { Ending, Move, Moves } from '../../src/dynamics/move';
import { findCores } from '../../src/graph/cores';
import type { Graph } from '../../src/graph/graph';
import { drive } from '../../src/solve/drive';
import type { Host } from '../../src/solve/host';
import type { SolveOptions } from '../../src/solve/options';
import { Run } from '../../src/solve/run';
import { dynamicsMethod } from '../../src/solve/stages/dynamics/index';
import type { RestartMethod } from '../../src/solve/stages/dynamics/restarts';

/** A run with no bounds yet, on a host that only keeps the time. */
export function newRun(graph: Graph, options: SolveOptions = {}, host: Partial<Host> = {}): Run {
  const plain: Host = { now: () => performance.now(), isCancelled: () => false, yieldToEventLoop: async () => {} };
  return new Run(graph, options, { ...plain, ...host });
}

/** Runs one of the dynamics as a whole method, with none of the stages before it. */
export function runDynamicsMethod(run: Run, method: RestartMethod | 'paper', work?: number): Promise<void> {
  return drive(run, dynamicsMethod(run, method, findCores(run.graph), work));
}

export function playOut(moves: Moves, onMove?: (move: Move) => void): Ending {
  for (;;) {
    const next = moves.next();
    if (next.done) return next.value;
    onMove?.(next.value);
  }
}
