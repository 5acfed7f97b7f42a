// Runs Hedge, the multiplicative weights method, on any symmetric game.
import { InputError } from '../../base/inputError';
import { checkGame, largest, type Payoffs, payoffsAgainst, type Strategy, scaledTo } from './symmetricGame';

export interface HedgeOptions {
  /** The learning rate α. Default 1. */
  readonly rate?: number;
  /** Hold strategy 0 at the mass that it starts with, as §1.3 does in the Nisan game. */
  readonly holdStrategyZero?: boolean;
}

export interface HedgeRound {
  /** Counts from 1. */
  readonly step: number;
  readonly strategy: Strategy;
  /** The empirical average of the start and of every iterate so far. */
  readonly average: Strategy;
}

/** The iterates of Hedge (§3) from `start`. They never end, so break out of the loop. */
export function hedge(payoffs: Payoffs, start: Strategy, options: HedgeOptions = {}): Generator<HedgeRound, never> {
  const { rate = 1, holdStrategyZero = false } = options;
  checkGame(payoffs, start);
  if (!Number.isFinite(rate) || rate <= 0) throw new InputError('rate must be a number above 0');
  if (holdStrategyZero && largest(start.slice(1)) <= 0) {
    throw new InputError('holdStrategyZero needs a start with some mass on another strategy');
  }
  return iterate(payoffs, start, rate, holdStrategyZero ? [start[0]] : []);
}

/** Works on logarithms, so that a share that underflows can come back, as it does in cyclic games. */
function* iterate(payoffs: Payoffs, start: Strategy, rate: number, held: Strategy): Generator<HedgeRound, never> {
  let logs = start.slice(held.length).map(Math.log);
  let [strategy, average] = [start, start];
  for (let step = 1; ; step++) {
    const earned = payoffsAgainst(payoffs, strategy);
    const raised = logs.map((log, i) => log + rate * earned[held.length + i]);
    const top = largest(raised);
    logs = raised.map((log) => log - top);
    strategy = held.concat(scaledTo(1 - (held[0] ?? 0), logs.map(Math.exp)));
    average = average.map((share, i) => share + (strategy[i] - share) / (step + 1));
    yield { step, strategy, average };
  }
}
