// The exact search is branch and bound. A clique grows one vertex at a time, and a branch is closed as soon as a
// colouring of the remaining candidates shows that they cannot lift it above the best clique known (Tomita and Seki,
// 2003; on bitsets, San Segundo, Rodríguez-Losada and Jiménez, 2011). All unfinished work can be written down at any
// moment as a list of subproblems, which is what threads, checkpoints and cluster jobs exchange.
//
// Read subproblem.ts first, then this file, which works through such a list, and kernel.ts, which hands each to the
// WebAssembly search. sparseBranches.ts takes over when a graph is too large for one bit matrix. plan.ts decides how to
// attack a hard graph, with the help of estimator.ts, orderChooser.ts, colourOrder.ts, communities.ts and symmetry.ts.
// helperPool.ts and helper.ts add threads.
import type { Adjacency } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { DEFAULT_TUNING, type Tuning } from '../tuning';
import { Estimator, MOST_OVERRUN } from './estimator';
import { Kernel, type Strategy } from './kernel';
import { isTooSparse, SparseBranches } from './sparseBranches';
import { type Branched, cutAt, type Subproblem } from './subproblem';
import { splitBySymmetry } from './symmetry';

/** One thread's share of the exact search: a list of subproblems, and the one that it is working on. */
export class Searcher {
  readonly kernel: Kernel;
  private readonly estimator: Estimator;
  private readonly estimates = new Map<Subproblem, number>();
  /** The subproblems not yet begun, in reverse order so that the next can be popped. */
  private waiting: Subproblem[] = [];
  /** What the subproblem on the kernel's stack had chosen. */
  private prefix: readonly number[] = [];
  private sparse?: SparseBranches;
  private splitting?: { readonly subproblem: Subproblem; readonly steps: Steps<Subproblem[] | undefined> };
  private workOutsideKernel = 0;
  private floor = 0;

  constructor(
    readonly graph: Adjacency,
    readonly tuning: Tuning = DEFAULT_TUNING,
  ) {
    this.kernel = new Kernel(graph, tuning);
    this.estimator = new Estimator(this.kernel);
  }

  /** The work that has gone into searching, as opposed to estimating. */
  get work(): number {
    return this.totalWork - this.estimator.spent;
  }

  get totalWork(): number {
    return this.kernel.work + this.workOutsideKernel;
  }

  get isIdle(): boolean {
    return this.waiting.length === 0 && !this.hasStartedWork;
  }

  private get hasStartedWork(): boolean {
    return !this.kernel.isEmpty || this.isSplitting || Boolean(this.sparse?.left);
  }

  /** A search for symmetry is under way, which `describe` cannot record. */
  get isSplitting(): boolean {
    return this.splitting !== undefined;
  }

  /** Only cliques worth more than `floor` are sought. */
  setFloor(floor: number): void {
    if (floor !== this.floor) this.estimates.clear();
    this.floor = floor;
    this.kernel.setFloor(floor);
  }

  /** Forgets all unfinished work, and takes up `subproblems` in the given order. */
  restart(strategy: Strategy, subproblems: readonly Subproblem[] = []): void {
    this.kernel.clear();
    this.kernel.setStrategy(strategy);
    this.waiting = subproblems.toReversed();
    this.splitting = undefined;
    this.sparse = undefined;
    this.estimates.clear();
  }

  /** Adds subproblems, to be searched in the given order and before those already waiting. */
  add(subproblems: readonly Subproblem[]): void {
    this.waiting = this.waiting.concat(subproblems.toReversed());
  }

  /** Readies the next subproblem. `run` would do that too, but for a large graph in one long step. */
  *load(): Steps<void> {
    const next = this.waiting.at(-1);
    if (!next || this.hasStartedWork) return;
    if (!isTooSparse(this, next.candidates)) return yield* this.kernel.load();
    this.advance(0);
    yield* this.sparse?.load(this.kernel) ?? [];
  }

  /** Searches for about `work`. Returns at once with any clique above the floor; raising the floor is up to the caller. */
  run(work: number): number[] | undefined {
    const limit = this.totalWork + work;
    for (;;) {
      // A subproblem takes at least one step, or one that is slow to load could be put back unchanged for ever.
      const outcome = this.kernel.run(Math.max(1, limit - this.totalWork));
      if (outcome === 'found') return [...this.prefix, ...this.kernel.foundVertices()];
      if (outcome === 'paused' || this.totalWork >= limit || !this.advance(limit - this.totalWork)) return undefined;
    }
  }

  /** All that is left to do, in the order in which it would be done. */
  describe(): Subproblem[] {
    const active: Subproblem[] = this.kernel.frames().map((frame) => this.kernel.describe(frame, this.prefix));
    if (this.sparse) active.unshift(this.sparse.describe());
    const started = active.filter(({ branches }) => branches?.length).reverse();
    return [...started, ...(this.splitting ? [this.splitting.subproblem] : []), ...this.waiting.toReversed()];
  }

  /** Gives up a good part of what is left, if it can be divided. */
  donate(): Subproblem[] {
    if (this.waiting.length > (this.hasStartedWork ? 0 : 1)) {
      const given = this.waiting.filter((_, i) => i % 2 === 0).reverse();
      this.waiting = this.waiting.filter((_, i) => i % 2 === 1);
      return given;
    }
    if (this.sparse && this.sparse.left > 1) {
      const given = laterHalf(this.sparse.describe());
      this.sparse.dropLastBranches(given.branches.length);
      return [given];
    }
    const frames = this.kernel.frames();
    for (const frame of frames) {
      const rest = this.kernel.describe(frame, this.prefix);
      // The very last branch stays, or two threads could pass it back and forth.
      if (rest.branches.length < (frame === frames.at(-1) ? 2 : 1)) continue;
      const given = laterHalf(rest);
      this.kernel.dropLastBranches(frame, given.branches.length);
      return [given];
    }
    return [];
  }

  /** The work left, estimated with about `budget`. */
  estimateRemaining(budget: number): number {
    let total = this.estimator.ofFrames(this.kernel.frames(), budget);
    if (this.sparse) total += this.estimator.ofSparse(this.sparse, budget);
    const unstarted = this.splitting ? [...this.waiting, this.splitting.subproblem] : this.waiting;
    const limit = this.kernel.work + budget + MOST_OVERRUN;
    for (const subproblem of unstarted) {
      // Estimates are kept, so later calls get to the rest.
      if (this.kernel.work > limit && !this.estimates.has(subproblem)) continue;
      const known = this.estimates.get(subproblem) ?? this.estimate(subproblem, budget / unstarted.length);
      this.estimates.set(subproblem, known);
      total += known;
    }
    return total;
  }

  /** The work of a subproblem that is not in hand, estimated with about `budget`. */
  estimate(subproblem: Subproblem, budget: number): number {
    return this.estimator.ofSubproblem(subproblem, budget);
  }

  /** The same subproblem, reduced and with its branches named. Nothing if it needs no branch. The stack must be empty. */
  expand(subproblem: Subproblem): Branched | undefined {
    const { chosen, candidates, branches } = subproblem;
    if (branches || isTooSparse(this, candidates)) return { chosen, candidates, branches: branches ?? candidates };
    const frame = this.kernel.push(subproblem);
    if (frame === undefined) return undefined;
    const expanded = this.kernel.describe(frame, chosen);
    this.kernel.pop();
    return expanded.branches.length > 0 ? expanded : undefined;
  }

  /** Starts on the next piece of work. Returns false if there is none. */
  private advance(budget: number): boolean {
    if (this.splitting) {
      const { subproblem, steps } = this.splitting;
      const { done, value } = steps.next();
      if (done) {
        this.add(value ?? [{ ...subproblem, symmetric: false }]);
        this.splitting = undefined;
      } else this.workOutsideKernel += value;
      return true;
    }
    if (this.sparse?.left) {
      this.prefix = this.sparse.advance(this.kernel, budget);
      return true;
    }
    const subproblem = this.waiting.pop();
    if (!subproblem) return false;
    this.estimates.delete(subproblem);
    if (isTooSparse(this, subproblem.candidates)) this.sparse = new SparseBranches(this.graph, subproblem);
    else if (subproblem.symmetric) this.splitting = { subproblem, steps: splitBySymmetry(this, subproblem) };
    else this.start(subproblem);
    return true;
  }

  private start(subproblem: Subproblem): void {
    this.prefix = subproblem.chosen;
    this.kernel.push(subproblem);
  }
}

function laterHalf(subproblem: Branched): Branched {
  return cutAt(subproblem, subproblem.branches.length >> 1)[1];
}
