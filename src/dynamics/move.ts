// The dynamics are generators: they yield after each move, so that the caller can watch, meter or abandon them.
import type { Band } from './band';
import type { Iteration, LevelOutcome } from './iteration';
import type { State } from './state';

/** A committed state and how it was reached. The state is overwritten by later moves. */
export interface Move extends Pick<Iteration, 'mechanism' | 'learningRate' | 'secondary' | 'winding' | 'equilibrium'> {
  readonly state: State;
  readonly band?: Band;
  /** Members of the region that are taken as given: they are joined to every strategy, and left out of play. */
  readonly anchors?: readonly number[];
  /** How many steps this move stands for, if more than one. */
  readonly steps?: number;
}

export interface Ending {
  readonly outcome: LevelOutcome;
  /** In members of the region. It may fall short of k. */
  readonly clique?: readonly number[];
  readonly note?: string;
}

export type Moves<End = Ending> = Generator<Move, End>;

/** A search for a clique of k vertices. Each call of `play` makes the same moves. */
export interface Attempt {
  readonly k: number;
  play(): Moves;
}

/** A method's supply of attempts on the region that its game has loaded. */
export interface Restarts {
  /** `previous` is the clique on which the last attempt ended. */
  next(k: number, previous: readonly number[]): Attempt;
}
