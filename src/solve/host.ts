import type { SolveEvent } from './events';

/** What a run needs from its surroundings. The solvers themselves do no I/O and start no threads. */
export interface Host {
  /** Milliseconds on a steady clock. */
  now(): number;
  isCancelled(): boolean;
  /** Resolves once pending signals and messages have been handled. */
  breathe(): Promise<void>;
  /** Absent when nobody listens, so that events need not be built. */
  readonly onEvent?: (event: SolveEvent) => void;
  /** Run the dynamics stage of `auto` even when the bounds have already met, so that there is something to watch. */
  readonly showDynamics?: boolean;
}
