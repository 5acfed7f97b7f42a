// The passes over the table of techniques, on one thread. The first are short, so that an easy graph ends soon.
import type { Steps } from '../graph/steps';
import { Budgets } from '../search/tuning';
import { Rounds } from '../solve/rounds';
import { complete, type Turns } from '../solve/scheduler';
import { ON_COLOURS } from './techniques/index';
import type { OnColours } from './techniques/technique';

export const PASS_BUDGETS = new Budgets({
  firstColouringStep: [200_000, 'In the first pass over the techniques for colouring, a share of 1 is this much.'],
  mostColouringStep: [8_000_000, 'In no pass over the techniques for colouring is a share of 1 more than this.'],
});
const GROWTH = 1.3;
/** Asking every technique for its share costs about this, however short the pass. */
const WORK_OF_ASKING = 10_000;

export class Passes {
  /** What a share of 1 is worth in the next pass, and has been in all before it. */
  step: number;
  total = 0;
  private readonly rounds: Rounds<OnColours>;

  constructor(private readonly facts: OnColours) {
    this.rounds = new Rounds(ON_COLOURS, facts);
    this.step = PASS_BUDGETS.of(facts.environment).firstColouringStep;
  }

  /** No technique wants a turn. */
  get isIdle(): boolean {
    return this.rounds.demand('share', this.step) === 0;
  }

  *next(): Turns {
    yield* this.rounds.pass(this.step);
    // A pass in which no technique wants a turn must still let the scheduler look up.
    if (this.isIdle) yield* complete(idle(Math.max(this.step, WORK_OF_ASKING)));
    this.total += this.step;
    this.step = Math.min(GROWTH * this.step, PASS_BUDGETS.of(this.facts.environment).mostColouringStep);
  }

  close(): void {
    this.rounds.close();
  }
}

function* idle(work: number): Steps<void> {
  yield work;
}
