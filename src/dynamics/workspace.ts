// The states and barrier maps that a trajectory works in.
import { BarrierMap } from './barrier';
import type { Game } from './game';
import { State } from './state';

/** One workspace serves many attempts, because the game frees its vectors only when it loads another region. */
export class Workspace {
  /** The current iterate X. */
  state: State;
  /** The images of X under one map and under two. */
  first: State;
  second: State;
  readonly barrier: BarrierMap;
  readonly primedBarrier: BarrierMap;
  /** What annealing takes off the payoff of each strategy in play. */
  readonly penalties: Float64Array;

  constructor(readonly game: Game) {
    this.state = new State(game);
    this.first = new State(game);
    this.second = new State(game);
    this.barrier = new BarrierMap(game, false);
    this.primedBarrier = new BarrierMap(game, true);
    this.penalties = game.newVector();
  }

  /** Makes `second` the current iterate, and reuses the old iterate's vectors as `second`. */
  advance(): State {
    [this.state, this.second] = [this.second, this.state];
    return this.state;
  }
}
