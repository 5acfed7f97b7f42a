// Chooses among orders of the candidates, by estimating the size of the search tree that each would give.
import type { Steps } from '../../graph/steps';
import type { Searcher } from './searcher';
import type { Subproblem } from './subproblem';

/** One way to search the same cliques. */
export interface SearchOrder {
  readonly root: Subproblem;
  readonly resorts: boolean;
  readonly estimates: number[];
}

const SAMPLE_WORK = 1_000_000;
/** Choosing may take this share of the work that the best order looks to need. */
const CHOOSING_SHARE = 0.03;
/** Past a modest amount it takes a far smaller share, since symmetry may yet cut that need a thousandfold. */
const MODEST_WORK = 30_000_000;
const SHARE_BEYOND = 0.0003;
const MOST_WORK = 200_000_000;
/**
 * With weights, as on kidney exchanges, one estimate of a colour order can be a hundred thousand times the next, and
 * would decide a mean by itself. So there are several rounds at least, and the geometric mean counts. That rates a
 * colour order too well, so it must win by a factor.
 */
const WEIGHTED = { leastRounds: 4, handicap: 3 };

/** Finds the order with the smallest search tree, by sampling each in turn. */
export class OrderChooser {
  private orders: SearchOrder[] = [];

  constructor(
    readonly searcher: Searcher,
    private readonly goal: { readonly floor: number; readonly keepsTies: boolean },
  ) {
    this.prepare(true);
  }

  /** The estimated work of the best order. */
  private get leastWork(): number {
    return Math.min(...this.orders.map((order) => this.workOf(order)));
  }

  add(root: Subproblem, { resorts }: { resorts: boolean }): void {
    this.orders.push({ root, resorts, estimates: [this.sample(root, resorts)] });
    this.prepare(true);
  }

  /**
   * Samples on while the choice is close and worth it, and leaves the searcher set for the best order. On codes such as
   * monoton, the first samples alone can pick an order that takes twice as long.
   */
  *choose(): Steps<SearchOrder> {
    const { kernel } = this.searcher;
    const start = kernel.work;
    const leastRounds = this.searcher.graph.weights ? WEIGHTED.leastRounds : 1;
    for (let rounds = 1; this.orders.length > 1; rounds++) {
      if (rounds >= leastRounds) {
        const need = this.leastWork;
        // Estimates have heavy tails, so early ones need a wide lead to count.
        this.orders = this.orders.filter((order) => this.workOf(order) <= need * (2 + 1000 / rounds ** 2));
        const budget = Math.min(CHOOSING_SHARE * need, MODEST_WORK + SHARE_BEYOND * need, MOST_WORK);
        if (this.orders.length === 1 || Math.max(kernel.work - start, rounds * SAMPLE_WORK) > budget) break;
      }
      for (const { root, resorts, estimates } of this.orders) {
        estimates.push(this.sample(root, resorts));
        yield 0;
      }
    }
    const [best] = this.orders.toSorted((a, b) => this.workOf(a) - this.workOf(b));
    this.prepare(best.resorts);
    return best;
  }

  private workOf({ resorts, estimates }: SearchOrder): number {
    const meanOf = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
    if (!this.searcher.graph.weights) return meanOf(estimates);
    return Math.exp(meanOf(estimates.map(Math.log))) * (resorts ? 1 : WEIGHTED.handicap);
  }

  private sample(root: Subproblem, resorts: boolean): number {
    this.prepare(resorts);
    return this.searcher.estimate(root, SAMPLE_WORK);
  }

  private prepare(resorts: boolean): void {
    this.searcher.restart({ resorts, keepsTies: this.goal.keepsTies });
    this.searcher.setFloor(this.goal.floor);
  }
}
