// Runs the dynamics outside `solve`, for measurements that need a work budget or a single level.
import type { Ending, Move, Moves } from '../../src/dynamics/move';
import type { Graph } from '../../src/graph/graph';
import type { Host } from '../../src/solve/host';
import type { SolveOptions } from '../../src/solve/options';
import { Run } from '../../src/solve/run';

/** A run with no bounds yet, on a host that only keeps the time. */
export function newRun(graph: Graph, options: SolveOptions = {}, host: Partial<Host> = {}): Run {
  const problem = { graph, offset: 0, lift: (clique: readonly number[]) => [...clique], origin: (v: number) => v };
  const plain: Host = { now: () => performance.now(), isCancelled: () => false, yieldToEventLoop: async () => {} };
  return new Run(graph, problem, options, { ...plain, ...host });
}

export function playOut(moves: Moves, onMove?: (move: Move) => void): Ending {
  for (;;) {
    const next = moves.next();
    if (next.done) return next.value;
    onMove?.(next.value);
  }
}
