// In a watched run of `auto`, Ariadne's dynamics run beside the other stages, so that what the watcher sees is a real
// search. They have a `Run` of their own, which nothing is ever offered to. So they make exactly the attempts that
// `--method ariadne` would make, and all that they learn from the other stages is when to stop.
import { type Cores, coresInSteps } from '../../../graph/cores';
import type { Steps } from '../../../graph/steps';
import type { SolveEvent } from '../../events';
import { restate } from '../../problem';
import { Run } from '../../run';
import type { Slice, Stage } from '../../stage';
import { searchEverywhere } from './index';
import { MOST_REGION_VERTICES } from './regions';
import type { RestartSearch } from './restarts';

export class WatchedDynamics implements Stage {
  private sharedBest: number;

  /** Returns nothing where the dynamics cannot run: without vertices, or on too large a complement. */
  static *prepare(run: Run, cores: Cores | undefined): Steps<WatchedDynamics | undefined> {
    const { input, options, problem } = run;
    if (options.complement && input.vertexCount > MOST_REGION_VERTICES) return undefined;
    const onEvent = (event: SolveEvent): void => {
      if (event.type === 'iteration' || event.type === 'level') run.report(event);
    };
    // A resumed run must not repeat the attempts that it has made already.
    const seed = run.seed + Math.floor(run.work.exact);
    const own = new Run(input, { ...options, method: 'ariadne', seed }, { ...run.host, onEvent });
    // Reductions decide vertices, which would be help, so the dynamics get the whole graph.
    const isSame = !problem.isReduced && !problem.isUncomplemented;
    own.restate(isSame ? problem : yield* restate(own.problem, own.options, own.tuning));
    if (own.graph.vertexCount === 0) return undefined;
    const ownCores = isSame && cores ? cores : yield* coresInSteps(own.graph);
    return new WatchedDynamics(run, own, searchEverywhere(own, 'ariadne', ownCores, Infinity));
  }

  private constructor(
    private readonly run: Run,
    private readonly own: Run,
    private readonly search: RestartSearch,
  ) {
    // An answer that an earlier run has given changes only for a better one.
    this.sharedBest = run.resumed ? run.value - own.problem.offset : 0;
  }

  get isDone(): boolean {
    return this.search.isDone;
  }

  /** The other stages have answered the question with a clique that the dynamics have not reached. */
  get isBehind(): boolean {
    const { run } = this;
    return run.isAnswered && run.answer !== 'no' && !this.isDone && this.own.value < run.value;
  }

  advance(work: number): Slice {
    const { run, own } = this;
    own.tighten(run.upperBound + run.problem.offset - own.problem.offset);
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
    if (this.own.best > this.sharedBest) this.run.adopt(this.own);
    this.sharedBest = Math.max(this.sharedBest, this.own.best);
  }
}
