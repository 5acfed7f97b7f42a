// The events that a run sends to its listener. A trace stores them, and the panel draws them.
import type { Iteration, Level } from '../dynamics/iteration';
import type { StageName } from './result';

/** What a run reports as it goes. Plain data; `seconds` counts from the start of solving. */
export type SolveEvent = StageEvent | BoundsEvent | IterationEvent | LevelEvent;

/** A stage begins. In `auto`, `local` and `exact` take turns. */
export interface StageEvent {
  readonly type: 'stage';
  readonly seconds: number;
  readonly stage: StageName;
}

/** Sent when a bound moves, and a few times a second during the exact search. */
export interface BoundsEvent {
  readonly type: 'bounds';
  readonly seconds: number;
  /** The best size so far; a weight with `weighted`. */
  readonly best: number;
  readonly upperBound: number;
  /** The estimated share of the exact search that is done, from 0 to 1, once that has begun. */
  readonly done?: number;
  /** With `done`: how much longer the search would take at its present pace. */
  readonly secondsLeft?: number;
  /** The checked clique, in the input's labels. Present when `best` has just risen, or the dynamics have tied it. */
  readonly clique?: readonly string[];
  readonly foundBy?: StageName;
  readonly firstReachedBy?: StageName;
}

/** A step of the dynamics. Long runs are thinned, so `step` may skip. */
export interface IterationEvent extends Iteration {
  readonly type: 'iteration';
  readonly seconds: number;
  /** The heaviest vertices, by label, and their shares of the mass. */
  readonly mass?: { readonly vertices: readonly string[]; readonly shares: readonly number[] };
  /** The anchors, which are out of play. Their shares are worked out, so that each earns the mean payoff. */
  readonly held?: readonly string[];
  /** Only in old traces: part of a replay that was started on the answer, and is not how that was found. */
  readonly retrace?: boolean;
}

/** An attempt of the dynamics has ended, at iteration `step`. The iterations since the last such event are its own. */
export interface LevelEvent extends Level {
  readonly type: 'level';
  readonly seconds: number;
  readonly step: number;
  /** Its number in the run, from 1. Only some attempts are reported. Old traces lack this and the next two. */
  readonly attempt?: number;
  /** How many vertices it held fixed at its start. */
  readonly anchors?: number;
  /** The clique that it reached, in the input's labels. A level of the paper that fails has none. */
  readonly clique?: readonly string[];
  /** With vertex weights, that clique's weight. */
  readonly weight?: number;
  /** As in `IterationEvent`. */
  readonly retrace?: boolean;
}
