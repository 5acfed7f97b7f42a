// The ledger of a run holds its best set and its upper bound, always in the input's terms. It alone changes them, and
// it throws as soon as the two contradict each other. Stages never touch it: they reach it through a `View`.
import { InternalFault } from '../base/internalFault';
import type { Adjacency, Graph } from '../graph/graph';
import { labelOf } from '../graph/labels';
import { lift, type Reduction } from '../graph/reduction';
import { findSetFault, type SetQuestion } from '../verify/answer';
import { type Bounds, type Conclusion, conclude, type Question, tooLittleFor } from './conclusion';
import type { LiftedGround } from './ground';
import { fallsShort, justBelow } from './precision';
import type { StageName } from './result';

/**
 * A set as it was found, with the way back to the input. Lifting takes time for the whole input, and a search may improve
 * its set a thousand times a second, so that waits until someone asks for the members.
 */
export interface Find {
  readonly reduction: Reduction;
  readonly set: readonly number[];
  /** In the reduced graph. */
  readonly worth: number;
  readonly foundBy: StageName;
}

/** A set of the input that has passed the check. Its members ascend. */
export interface CheckedSet {
  readonly members: readonly number[];
  readonly labels: readonly string[];
}

export interface LedgerHooks {
  /** Called after the set or the bound has changed. */
  readonly onChange?: () => void;
  /** Tests give the true answer, so that a bound which cuts it off fails where it is made. */
  readonly optimum?: number;
}

export class Ledger implements Bounds {
  private state: {
    best: number;
    find?: Find;
    firstReachedBy?: StageName;
    upperBound: number;
    ground?: LiftedGround;
  } = { best: 0, upperBound: Number.POSITIVE_INFINITY };
  private checked?: CheckedSet;
  /** Reductions cannot be undone on a set, so a local search starts from the best set that its own graph has had. */
  private readonly findsByGraph = new WeakMap<Adjacency, Find>();

  constructor(
    readonly input: Graph,
    readonly question: Question & SetQuestion,
    private readonly hooks: LedgerHooks = {},
  ) {}

  /** The size or weight of the best set. */
  get best(): number {
    return this.state.best;
  }

  get upperBound(): number {
    return this.state.upperBound;
  }

  /** Only sets worth more than this are of interest. */
  get floor(): number {
    return Math.max(this.best, tooLittleFor(this.question));
  }

  get conclusion(): Conclusion {
    return conclude(this.question, this.state);
  }

  get ground(): LiftedGround | undefined {
    return this.state.ground;
  }

  get find(): Find | undefined {
    return this.state.find;
  }

  /** If the best set has only tied an earlier one, the stage that found that. */
  get firstReachedBy(): StageName | undefined {
    return this.state.firstReachedBy;
  }

  /** The best set, lifted and checked against the whole question. */
  get bestSet(): CheckedSet {
    const { find } = this;
    if (!find) return { members: [], labels: [] };
    this.checked ??= this.check(find);
    return this.checked;
  }

  bestFindIn({ reduced }: Reduction): Find | undefined {
    return this.findsByGraph.get(reduced);
  }

  /** Returns whether the set is the best that its graph has had, even if another graph has given a better one. */
  offer(find: Find, { winsTies = false } = {}): boolean {
    const earlier = this.bestFindIn(find.reduction);
    if (earlier && (winsTies ? find.worth < earlier.worth : find.worth <= earlier.worth)) return false;
    this.findsByGraph.set(find.reduction.reduced, find);
    const { find: rival, best } = this;
    const value = find.worth + find.reduction.offset;
    // Within one graph the sets have been compared already, and more exactly than their lifted sums could be.
    if (rival && rival !== earlier && (winsTies ? value < best : value <= best)) return true;
    const isTie = winsTies && best > 0 && justBelow(this.question.precision, value) < best;
    this.checkOrder(value, `a set from the stage ${find.foundBy}`, this.upperBound, this.ground?.technique);
    this.checked = undefined;
    this.change({
      best: value,
      find,
      firstReachedBy: isTie && rival?.foundBy !== find.foundBy ? rival?.foundBy : undefined,
    });
    return true;
  }

  /** Takes a proved bound on every set that the question allows. */
  bound(upperBound: number, ground: LiftedGround): void {
    this.checkOrder(this.best, 'a known set', upperBound, ground.technique);
    this.checkOrder(this.hooks.optimum ?? 0, 'the optimum', upperBound, ground.technique);
    if (upperBound < this.upperBound) this.change({ upperBound, ground });
    // A colouring wins a tie, since a checkpoint keeps only its count and a resumed run finds the colours again.
    else if (upperBound === this.upperBound && ground.colourOfInput) this.state = { ...this.state, ground };
  }

  /** Lifts a set, and throws unless it answers the question and has the worth that is claimed for it. */
  check({ reduction, set, worth }: Omit<Find, 'foundBy'>): CheckedSet {
    const { input, question } = this;
    const members = lift(reduction, set, input.vertexCount);
    const fault = findSetFault(input, question, members, worth + reduction.offset);
    if (fault) throw new InternalFault(fault);
    return { members, labels: members.map((vertex) => labelOf(input, vertex)) };
  }

  private checkOrder(value: number, what: string, bound: number, technique?: string): void {
    if (Number.isNaN(bound) || fallsShort(this.question.precision, bound, value))
      throw new InternalFault(`${technique} gave a bound of ${bound}, but ${what} is worth ${value}`);
  }

  private change(change: Partial<Ledger['state']>): void {
    const state = { ...this.state, ...change };
    // With decimal weights, a set may pass the bound by rounding.
    this.state = { ...state, upperBound: Math.max(state.upperBound, state.best) };
    this.hooks.onChange?.();
  }
}
