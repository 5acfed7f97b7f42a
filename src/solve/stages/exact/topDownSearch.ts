// A second exact search that starts at the upper bound and works down, while the proof works up from the best clique.
import type { Plan } from '../../../search/exact/plan';
import { Searcher } from '../../../search/exact/searcher';
import type { Run } from '../../run';

const ESTIMATE_WORK = 2_000_000;
/** A step down is taken only if it looks to cost less than this share of the whole proof, and less than a minute. */
const MOST_SHARE = 0.03;
const MOST_STEP_WORK = 60_000_000_000;

/**
 * Searches from the top: looks only for a clique that meets the upper bound, and lowers the bound if there is none.
 * In a colour order that search prunes far harder than the proof can, and finds cliques that hide from local search.
 */
export class TopDownSearch {
  isOver = false;
  private readonly searcher: Searcher;
  private floor = Number.POSITIVE_INFINITY;

  constructor(
    private readonly run: Run,
    private readonly plan: Plan,
    private readonly proofWork: number,
  ) {
    this.searcher = new Searcher(run.graph);
  }

  advance(work: number): void {
    const { run, searcher } = this;
    if (this.floor >= run.upperBound) this.stepDown();
    // At the run's own floor, this search would only repeat the proof.
    this.isOver ||= this.floor <= run.floor;
    if (this.isOver) return;
    const clique = searcher.run(work);
    if (clique) run.offer(clique, 'exact');
    else if (searcher.isIdle) run.tighten(this.floor);
  }

  private stepDown(): void {
    const { searcher, plan } = this;
    this.floor = this.run.upperBound - 1;
    searcher.restart({ resorts: plan.resorts, keepsTies: false }, plan.open);
    searcher.setFloor(this.floor);
    this.isOver = searcher.estimateRemaining(ESTIMATE_WORK) > Math.min(MOST_STEP_WORK, MOST_SHARE * this.proofWork);
  }
}
