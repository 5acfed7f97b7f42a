// The types through which the dynamics are run: each attempt is a generator that yields after every move, so that the
// caller can watch it, count its work or abandon it.
import type { Band } from './band';
import type { Iteration, LevelOutcome } from './iteration';
import type { State } from './state';

/** A new current state and how it was reached. Later moves overwrite the state, so read it at once. */
export interface Move extends Pick<Iteration, 'mechanism' | 'learningRate' | 'secondary' | 'winding' | 'equilibrium'> {
  readonly state: State;
  readonly band?: Band;
  /** Members of the region that are already in the clique. They are joined to every strategy, and left out of play. */
  readonly anchors?: readonly number[];
  /** How many steps this move stands for, if more than one. */
  readonly steps?: number;
}

/** How an attempt ended. */
export interface Ending {
  readonly outcome: LevelOutcome;
  /** The clique reached, as members of the region rather than vertices of the graph. It may be smaller than k. */
  readonly clique?: readonly number[];
  readonly note?: string;
}

export type Moves<End = Ending> = Generator<Move, End>;

/** One restart or level, which looks for a clique of k vertices. Each call of `play` makes the same moves. */
export interface Attempt {
  readonly k: number;
  /** How many vertices it holds fixed at its start. */
  readonly anchors?: number;
  play(): Moves;
}

/** A method's supply of attempts on the region that its game has loaded. */
export interface Restarts {
  /** `previous` is the clique on which the last attempt ended. With weights, `isGain` takes the place of k. */
  next(k: number, previous: readonly number[], isGain: (clique: readonly number[]) => boolean): Attempt;
}
