// The interface between the solver and whatever runs it: the command, the editor's worker, or a test.
import type { Colouring } from '../graph/colouring';
import type { Graph } from '../graph/graph';
import type { StartHelper } from '../search/helpers';
import type { Tuning } from '../search/tuning';
import type { Checkpoint } from './checkpoint/format';
import type { SolveEvent } from './events';
import type { SolveOptions } from './options';

/** What a run needs from its surroundings. The solvers themselves do no I/O and start no threads. */
export interface Host {
  /** Milliseconds on a steady clock. */
  now(): number;
  isCancelled(): boolean;
  /** Resolves once pending signals and messages have been handled. An idle caller may be kept a millisecond. */
  yieldToEventLoop(isIdle?: boolean): Promise<void>;
  /** Absent when nobody listens, so that events need not be built. */
  readonly onEvent?: (event: SolveEvent) => void;
  /**
   * Someone is to see the dynamics, in the panel or a trace. Their steps are reported, and `auto` runs them in full.
   * A proved run also tries briefly to colour the whole graph.
   */
  readonly isWatched?: boolean;
  /** Called at most once, just before the result, if its reason is a colouring of the input's own vertices. */
  readonly onColouring?: (colouring: Colouring) => void;
  /** Absent if there can be only one thread. `room` is how many more can be started. */
  readonly threads?: { readonly processors: number; readonly room?: number; readonly start: StartHelper };
  /** Go on from here. One of another graph or question is refused. */
  readonly resume?: Checkpoint;
  /** Called every second or so in methods `auto` and `exact`, soon after a better clique, and at the end. */
  readonly onCheckpoint?: (checkpoint: Checkpoint) => void;
  /** Asked a few times a second for a clique that another process has found, as it stands in that one's checkpoint. */
  readonly outsideClique?: () => readonly number[] | undefined;
  /** For tests and benchmarks: other techniques and budgets than the usual, and the work of each slice on this thread. */
  readonly tuning?: Tuning;
  readonly onWork?: (work: number) => void;
  /** For tests: the true answer to a run's question, or to that of a group, where they know it. See `LedgerHooks`. */
  readonly knownOptimum?: (input: Graph, options: SolveOptions) => number | undefined;
}
