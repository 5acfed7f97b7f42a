// The stage for `--all`, which lists every maximum clique.
import type { Cores } from '../../graph/cores';
import { choosePlan } from '../../search/exact/plan';
import { Searcher } from '../../search/exact/searcher';
import { findExtension } from '../../verify/cliqueCheck';
import type { Checkpointer } from '../checkpoint/checkpointer';
import { DEFAULT_MAX_RESULTS } from '../options';
import type { Run } from '../run';
import { ParallelSearch } from './exact/parallelSearch';
import { rootSubproblem } from './reduce';

export interface AllOptima {
  readonly cliques: readonly (readonly number[])[];
  readonly isCapped: boolean;
  readonly isInterrupted: boolean;
}

/** Searches again, once the optimum is proved, for every clique that ties with it. */
export async function listAllOptima(run: Run, cores: Cores, checkpointer: Checkpointer): Promise<AllOptima> {
  const { graph } = run;
  const most = run.options.maxResults ?? DEFAULT_MAX_RESULTS;
  const floor = run.justBelow(run.best);
  const found = new Map<string, number[]>();
  const hasZeros = graph.weights?.includes(0) ?? false;
  const onFound = (clique: readonly number[]): void => {
    // Vertices of weight 0 make smaller cliques tie too. Only those that nothing extends are listed.
    if (hasZeros && findExtension(graph, clique) !== undefined) return;
    const sorted = clique.toSorted((a, b) => a - b);
    found.set(sorted.join(), sorted);
  };
  const { cliques: listed, plan: saved, work } = checkpointer.progress();
  for (const clique of listed ?? [run.clique]) onFound(clique);

  run.enter('exact');
  const searcher = new Searcher(graph);
  const planning = choosePlan(searcher, rootSubproblem(graph, cores, floor), { floor, keepsTies: true });
  // Until there is a list, the saved plan is that of the search for the optimum.
  const plan = listed ? saved : await run.follow(planning, () => checkpointer.mayPrepare());
  let isFinished = false;
  if (plan) {
    const goal = { keepsTies: true, proves: false, floor: () => floor, onFound };
    const exact = new ParallelSearch(run, searcher, plan, goal, work.exact);
    checkpointer.progress = () => ({
      plan: exact.plan,
      cliques: [...found.values()],
      work: { ...work, exact: exact.work },
    });
    await exact.withHelpers(async () => {
      // Finding one clique more than was wanted is what shows that the list is cut short.
      do {
        await exact.advance();
        checkpointer.saveIfDue();
      } while (!exact.isFinished && found.size <= most && (await run.mayContinue()));
    });
    isFinished = exact.isFinished;
  }
  const isCapped = found.size > most;
  return { cliques: [...found.values()].slice(0, most), isCapped, isInterrupted: !isFinished && !isCapped };
}
