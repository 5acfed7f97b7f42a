// The stop rule of `--literal`; import it lazily, because its multipliers load ml-matrix.
import { Averages } from './averages';
import type { Band } from './band';
import type { Game } from './game';
import type { StopRule } from './level';
import type { Ending, Moves } from './move';
import { Multipliers } from './multipliers';
import { wellSupportedClique } from './rounding';
import type { State } from './state';

/** The gap falls only like 1/K, so the budget is large: a clique of 10 takes some 30 million multipliers. */
const MOST_MULTIPLIERS = 60_000_000;
const LARGEST_BATCH = 4096;

/** The paper's own stop rule, on the average of the multipliers (Algorithm 7, lines 46-47; Algorithm 1, lines 5-12). */
export class LiteralRule {
  readonly averages: Averages;
  private readonly multipliers: Multipliers;

  constructor(private readonly game: Game) {
    this.averages = new Averages(game);
    this.multipliers = new Multipliers(game);
  }

  /** The rule for the level that starts at `start`. */
  begin(start: State, band: Band): StopRule {
    this.averages.begin(start, band);
    return {
      record: (before, after) => {
        this.averages.update(this.multipliers.of(before, after));
        return this.averages.equilibrium;
      },
      judge: () => this.judge(band),
      continueAfterStall: (state, stall) => this.freeze(state, band, stall),
    };
  }

  private judge(band: Band): Ending | undefined {
    const { gap, bound, tolerance } = this.averages.equilibrium;
    if (gap < tolerance) {
      const clique = wellSupportedClique(this.game, this.averages.meanDeficits, band);
      if (clique) return { outcome: 'found', clique };
      return {
        outcome: 'wrong-equilibrium',
        note: `The average reached an equilibrium that is no clique of ${band.k}.`,
      };
    }
    return gap > bound ? { outcome: 'violated', note: 'The equilibrium gap exceeded bound (30).' } : undefined;
  }

  /** A stalled trajectory repeats its last multiplier, so only Algorithm 3 and the tests need to go on. */
  private *freeze(state: State, band: Band, stall: Ending): Moves {
    const { averages } = this;
    let ending: Ending | undefined;
    while (!ending && averages.count < MOST_MULTIPLIERS) {
      const batch = Math.min(LARGEST_BATCH, averages.count / 64);
      let steps = 0;
      for (; !ending && steps < batch; steps++) {
        averages.repeat();
        ending = this.judge(band);
      }
      yield { state, band, mechanism: 'frozen', learningRate: averages.rate, equilibrium: averages.equilibrium, steps };
    }
    ending ??= { outcome: 'budget', note: `Neither test fired within ${MOST_MULTIPLIERS} multipliers.` };
    return ending.note ? { ...ending, note: `${stall.note} ${ending.note}` } : ending;
  }
}
