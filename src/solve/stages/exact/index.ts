// The stage that finds the optimum and proves it. It begins with firstTry.ts, which ends in a plan. parallelSearch.ts
// then works through the plan, and in `auto` it takes turns with localTurns.ts, which looks for better cliques. The
// searches themselves are in src/search; this folder decides which of them runs when. Every such decision counts work
// and not time, so that one thread and one seed give one result.
import type { Cores } from '../../../graph/cores';
import { plainPlan } from '../../../search/exact/plan';
import { Searcher } from '../../../search/exact/searcher';
import { isTooSparse } from '../../../search/exact/sparseBranches';
import type { Subproblem } from '../../../search/exact/subproblem';
import type { Case } from '../../../search/independent/decomposition';
import type { Checkpointer } from '../../checkpoint/checkpointer';
import type { Run } from '../../run';
import { rootSubproblem } from '../reduce';
import { tryBriefly } from './firstTry';
import { LocalTurns } from './localTurns';
import { ParallelSearch, type SearchGoal } from './parallelSearch';

/** The search for the optimum and its proof. If the graph falls apart, it returns the cases instead of searching. */
export async function runSearchStage(run: Run, cores: Cores, checkpointer: Checkpointer): Promise<Case[] | undefined> {
  const { plan: saved, work, isPart } = checkpointer.progress();
  const root = (): Subproblem => rootSubproblem(run.graph, cores, run.floor);
  const local = run.options.method === 'exact' || isPart ? undefined : new LocalTurns(run, root, work.local);
  const searcher = new Searcher(run.graph);
  const workWith = (exact: number): typeof work => ({ exact, local: local?.work ?? work.local });
  checkpointer.progress = () => ({ work: workWith(work.exact + searcher.work) });
  const earlier = run.branches();
  const branchesWith = (more: number): number | undefined => (earlier === undefined ? undefined : earlier + more);
  run.branches = () => branchesWith(searcher.kernel.branches);

  // A sparse graph needs no first try: its search starts in the densest core, and soon finds good cliques by itself.
  const whole = root();
  const isSparse = isTooSparse(run.graph, whole.candidates);
  const plan =
    saved ?? (isSparse ? plainPlan([whole]) : await tryBriefly({ run, checkpointer, searcher, local, root }));
  if (!plan || Array.isArray(plan)) return plan;

  const onFound = (clique: readonly number[]): void => void run.offer(clique, 'exact');
  const goal: SearchGoal = { keepsTies: false, proves: !isPart, floor: () => run.floor, onFound };
  const exact = new ParallelSearch(run, searcher, plan, goal, work.exact + searcher.work);
  checkpointer.progress = () => ({ plan: exact.plan, work: workWith(exact.work), remaining: exact.remaining, isPart });
  run.branches = () => branchesWith(exact.branches);
  if (!saved) checkpointer.save();
  if (!(await run.complete(searcher.load()))) return undefined;
  await exact.withHelpers(async () => {
    checkpointer.takeOutsideClique();
    run.enter('exact');
    // Some progress is always made, so that a proof cut by time limits, however short, comes to an end.
    do await exact.advance();
    while (searcher.isSplitting && (await checkpointer.mayPrepare()));
    if (!exact.isFinished && !isSparse) exact.updateProgress();
    await takeTurns(run, exact, local, checkpointer);
  });
  return undefined;
}

async function takeTurns(
  run: Run,
  exact: ParallelSearch,
  local: LocalTurns | undefined,
  checkpointer: Checkpointer,
): Promise<void> {
  while (!exact.isFinished && !run.isAnswered && (await run.mayContinue())) {
    if (local?.isDue(exact)) {
      const before = run.best;
      local.advance();
      await exact.syncHelpers();
      if (run.best > before && !run.isAnswered) exact.estimate();
    } else {
      run.enter('exact');
      await exact.advance();
    }
    checkpointer.takeOutsideClique();
    checkpointer.saveIfDue();
  }
}
