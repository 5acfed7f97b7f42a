// In a watched run of `auto`, Ariadne's dynamics run beside the other stages, so that what the watcher sees is a real
// search. Their view has a ledger of its own, which nothing is ever offered to. So they make exactly the attempts that
// `--method ariadne` would make, and all that they learn from the other stages is when to stop.
import { type Cores, coresInSteps } from '../graph/cores';
import type { Steps } from '../graph/steps';
import { Ledger } from './ledger';
import { restated, unreducedProblem } from './problem';
import type { Run } from './run';
import type { Slice, Stage } from './stage';
import { searchEverywhere } from './stages/dynamics/index';
import type { RestartSearch } from './stages/dynamics/restarts';
import { View } from './view';

export class WatchedDynamics implements Stage {
  /** The last of their sets that has been passed on. */
  private shared: Ledger['find'];

  /** Returns nothing where the dynamics cannot run: without vertices, or on too large a complement. */
  static *prepare(run: Run, cores: Cores | undefined): Steps<WatchedDynamics | undefined> {
    const { input, options, ledger, environment, searched } = run;
    const { tuning } = environment;
    if (options.complement && input.vertexCount > tuning.mostRegionVertices) return undefined;
    // Reductions decide vertices, which would be help, so the dynamics get the whole graph.
    const isSame = searched !== undefined && !searched.isReduced && cores !== undefined;
    const problem = isSame
      ? searched
      : yield* restated(unreducedProblem(run.plain, ledger.question), { method: 'ariadne' }, tuning);
    if (problem.graph.vertexCount === 0 || problem.isUncomplemented) return undefined;
    const own = new Ledger(input, ledger.question);
    const view = new View(own, problem);
    view.offer([], 'ariadne');
    // A resumed run must not repeat the attempts that it has made already.
    const setting = { method: 'ariadne', seed: environment.seed + Math.floor(environment.work.exact) } as const;
    const ownCores = isSame ? cores : yield* coresInSteps(problem.graph);
    const search = searchEverywhere(view, environment, ownCores, { ...setting, work: Number.POSITIVE_INFINITY });
    // An answer that an earlier run has given changes only for a better one.
    return new WatchedDynamics(ledger, own, search, run.given ? ledger.best : Number.NEGATIVE_INFINITY);
  }

  private constructor(
    private readonly ledger: Ledger,
    private readonly own: Ledger,
    private readonly search: RestartSearch,
    private readonly earlierBest: number,
  ) {
    this.shared = own.find;
  }

  get isDone(): boolean {
    return this.search.isDone;
  }

  /** The other stages have answered the question with a clique that the dynamics have not reached. */
  get isBehind(): boolean {
    const { isSettled, answer } = this.ledger.conclusion;
    return isSettled && answer !== 'no' && !this.isDone && this.own.best < this.ledger.best;
  }

  advance(work: number): Slice {
    const { upperBound, ground } = this.ledger;
    if (ground) this.own.bound(upperBound, ground);
    const slice = this.search.advance(work);
    this.shareBest();
    return slice;
  }

  stop(): void {
    this.search.stop();
    this.shareBest();
  }

  close(): void {
    this.search.close();
  }

  /** The dynamics' clique also wins a tie, so that the answer is the one that the watcher has seen them reach. */
  private shareBest(): void {
    const { find, best } = this.own;
    if (find && find !== this.shared && best > this.earlierBest) this.ledger.offer(find, { winsTies: true });
    this.shared = find;
  }
}
