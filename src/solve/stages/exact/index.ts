import type { Cores } from '../../../graph/cores';
import { plainPlan } from '../../../search/exact/plan';
import { Searcher } from '../../../search/exact/searcher';
import { isTooSparse } from '../../../search/exact/sparseBranches';
import type { Subproblem } from '../../../search/exact/subproblem';
import type { Journal } from '../../checkpoint/checkpointer';
import type { Run } from '../../run';
import { rootSubproblem } from '../reduce';
import { playOpening } from './firstTry';
import { LocalTurns } from './localTurns';
import { ExactSearch, type Quarry } from './parallelSearch';

/** The search for the optimum and its proof: the exact search, taking turns with local search in `auto`. */
export async function runSearchStage(run: Run, cores: Cores, journal: Journal): Promise<void> {
  const { plan: saved, work, isPart } = journal.progress();
  const root = (): Subproblem => rootSubproblem(run.graph, cores, run.floor);
  const local = run.options.method === 'exact' || isPart ? undefined : new LocalTurns(run, root, work.local);
  const searcher = new Searcher(run.graph);
  const workWith = (exact: number): typeof work => ({ exact, local: local?.work ?? work.local });
  journal.progress = () => ({ work: workWith(work.exact + searcher.work) });

  // A sparse graph needs no opening: its search starts in the densest core, and soon finds good cliques by itself.
  const whole = root();
  const isSparse = isTooSparse(run.graph, whole.candidates);
  const plan = saved ?? (isSparse ? plainPlan([whole]) : await playOpening({ run, journal, searcher, local, root }));
  if (!plan) return;

  const onFound = (clique: readonly number[]): void => void run.offer(clique, 'exact');
  const quarry: Quarry = { keepsTies: false, proves: !isPart, floor: () => run.floor, onFound };
  const exact = new ExactSearch(run, searcher, plan, quarry, work.exact + searcher.work);
  journal.progress = () => ({ plan: exact.plan, work: workWith(exact.work), remaining: exact.remaining, isPart });
  if (!saved) journal.save();
  await exact.conduct(async () => {
    journal.listenOutside();
    run.enter('exact');
    // Some progress is always made, so that a proof cut by time limits, however short, comes to an end.
    do await exact.advance();
    while (searcher.isSplitting && (await journal.mayPrepare()));
    if (!exact.isFinished && !isSparse) exact.survey();
    local?.considerDescent(exact);
    await takeTurns(run, exact, local, journal);
  });
}

async function takeTurns(run: Run, exact: ExactSearch, local: LocalTurns | undefined, journal: Journal): Promise<void> {
  while (!exact.isFinished && !run.isAnswered && (await run.mayContinue())) {
    if (local?.isDue(exact)) {
      const before = run.best;
      local.advance();
      await exact.attend();
      if (run.best > before && !run.isAnswered) exact.estimate();
    } else {
      run.enter('exact');
      await exact.advance();
    }
    journal.listenOutside();
    journal.saveIfDue();
  }
}
