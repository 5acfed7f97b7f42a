// In a watched run of `auto`, Ariadne's dynamics run beside the other stages, so that what the watcher sees is a real
// search. They have a `Run` of their own, which nothing is ever offered to. So they make exactly the attempts that
// `--method ariadne` would make, and all that they learn from the other stages is when to stop.
import { type Cores, coresInSteps } from '../../../graph/cores';
import type { SolveEvent } from '../../events';
import { restate, unreducedProblem } from '../../problem';
import { Run } from '../../run';
import { searchEverywhere } from './index';
import { MOST_REGION_VERTICES } from './regions';
import type { RestartSearch } from './restarts';

/** The other stages work in slices of 1 to 1.5 million, so this much after each is about a tenth of all the work. */
const WORK_BETWEEN_SLICES = 150_000;
/** The dynamics go first for a moment, so that even a run that is stopped at once has an attempt to show. */
const FIRST_WORK = 5_000_000;
/** After the proof they have about half a second in which to tie it. */
const WORK_AFTER_PROOF = 400_000_000;
const SLICE_WORK = 1_000_000;

export class DynamicsBesideProof {
  private readonly own: Run;
  private readonly search: RestartSearch;
  private allowance = 0;
  private sharedBest = 0;

  /** Returns nothing where the dynamics cannot run: with weights, without vertices, or on too large a complement. */
  static async start(run: Run, cores: Cores | undefined): Promise<DynamicsBesideProof | undefined> {
    const { input, options } = run;
    if (options.weighted || (options.complement && input.vertexCount > MOST_REGION_VERTICES)) return undefined;
    // The reductions for an independent set decide vertices, which would be help, so the dynamics get the whole graph.
    const isOwn = run.problem.isReduced || run.problem.isUncomplemented;
    const problem = isOwn
      ? await run.follow(restate(unreducedProblem(input, options), { method: 'ariadne' }))
      : run.problem;
    if (!problem?.graph.vertexCount) return undefined;
    const ownCores = problem === run.problem && cores ? cores : await run.follow(coresInSteps(problem.graph));
    if (!ownCores) return undefined;
    const onEvent = (event: SolveEvent): void => {
      if (event.type === 'iteration' || event.type === 'level') run.report(event);
    };
    // A resumed run must not repeat the attempts that it has made already.
    const seed = run.seed + Math.floor(run.host.resume?.work.exact ?? 0);
    const own = new Run(input, problem, { ...options, method: 'ariadne', seed }, { ...run.host, onEvent });
    return new DynamicsBesideProof(run, own, ownCores);
  }

  private constructor(
    private readonly run: Run,
    own: Run,
    cores: Cores,
  ) {
    this.own = own;
    this.search = searchEverywhere(own, 'ariadne', cores, Infinity);
    run.enter('ariadne');
    this.advance(FIRST_WORK);
    run.betweenSlices = () => this.advance(WORK_BETWEEN_SLICES);
  }

  /** Call when the other stages have ended. If they have answered the question, the dynamics get time to tie. */
  async finish(): Promise<void> {
    const { run, search } = this;
    run.betweenSlices = undefined;
    this.allowance = search.work;
    const end = this.allowance + WORK_AFTER_PROOF;
    while (run.isAnswered && run.answer !== 'no' && !search.isOver && search.work < end && this.own.value < run.value) {
      if (!(await run.mayContinue())) break;
      run.enter('ariadne');
      this.advance(SLICE_WORK);
    }
    search.stop();
    this.shareBest();
  }

  private advance(work: number): void {
    const { run, own } = this;
    own.tighten(run.upperBound + run.problem.offset - own.problem.offset);
    this.allowance += work;
    this.search.advanceTo(this.allowance);
    this.shareBest();
  }

  /** The dynamics' clique also wins a tie, so that the answer is the one that the watcher has seen them reach. */
  private shareBest(): void {
    if (this.own.best > this.sharedBest) this.run.adopt(this.own);
    this.sharedBest = this.own.best;
  }
}
