// Chooses among orders of the candidates, by estimating the size of the search tree that each would give.
import type { Steps } from '../../graph/steps';
import type { Searcher } from './searcher';
import type { Subproblem } from './subproblem';

/** One way to search the same cliques. */
export interface SearchOrder {
  readonly root: Subproblem;
  readonly resorts: boolean;
  /** The sum of its estimates. */
  total: number;
}

const SAMPLE_WORK = 1_000_000;
/** Choosing may take this share of the work that the best order looks to need. */
const CHOOSING_SHARE = 0.03;
/** Past a modest amount it takes a far smaller share, since symmetry may yet cut that need a thousandfold. */
const MODEST_WORK = 30_000_000;
const SHARE_BEYOND = 0.0003;
const MOST_WORK = 200_000_000;
/**
 * With weights, samples are dearer and so fewer, and they rate a colour order too well. It must win by this factor, as it
 * does on kidney exchanges.
 */
const WEIGHTED_HANDICAP = 3;

/** Finds the order with the smallest search tree, by sampling each in turn. */
export class OrderChooser {
  private orders: SearchOrder[] = [];

  constructor(
    readonly searcher: Searcher,
    private readonly goal: { readonly floor: number; readonly keepsTies: boolean },
  ) {
    this.prepare(true);
  }

  /** The estimated work of the best order. It holds only before `choose` adds further samples. */
  get leastWork(): number {
    return Math.min(...this.orders.map(({ total }) => total));
  }

  add(root: Subproblem, { resorts }: { resorts: boolean }): void {
    this.orders.push({ root, resorts, total: this.sample(root, resorts) });
    this.prepare(true);
  }

  /**
   * Samples on while the choice is close and worth it, and leaves the searcher set for the best order. On codes such as
   * monoton, the first samples alone can pick an order that takes twice as long.
   */
  *choose(): Steps<SearchOrder> {
    const { kernel } = this.searcher;
    const start = kernel.work;
    for (let rounds = 1; ; rounds++) {
      const least = this.leastWork;
      // Estimates have heavy tails, so early ones need a wide lead to count.
      this.orders = this.orders.filter(({ total }) => total <= least * (2 + 1000 / rounds ** 2));
      const need = least / rounds;
      const budget = Math.min(CHOOSING_SHARE * need, MODEST_WORK + SHARE_BEYOND * need, MOST_WORK);
      if (this.orders.length === 1 || Math.max(kernel.work - start, rounds * SAMPLE_WORK) > budget) break;
      for (const order of this.orders) {
        order.total += this.sample(order.root, order.resorts);
        yield;
      }
    }
    const [best] = this.orders.toSorted((a, b) => a.total - b.total);
    this.prepare(best.resorts);
    return best;
  }

  private sample(root: Subproblem, resorts: boolean): number {
    this.prepare(resorts);
    const handicap = this.searcher.graph.weights && !resorts ? WEIGHTED_HANDICAP : 1;
    return handicap * this.searcher.estimate(root, SAMPLE_WORK);
  }

  private prepare(resorts: boolean): void {
    this.searcher.restart({ resorts, keepsTies: this.goal.keepsTies });
    this.searcher.setFloor(this.goal.floor);
  }
}
