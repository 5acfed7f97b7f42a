import { findExtension } from '../graph/cliqueCheck';
import type { Cores } from '../graph/cores';
import { choosePlan } from '../search/exact/plan';
import { Searcher } from '../search/exact/searcher';
import { ExactSearch } from './exactSearch';
import type { Journal } from './journal';
import { DEFAULT_MAX_RESULTS } from './options';
import { rootSubproblem } from './reduceStage';
import type { Run } from './run';

export interface Listing {
  readonly cliques: readonly (readonly number[])[];
  readonly isCapped: boolean;
  readonly isInterrupted: boolean;
}

/** Searches again, once the optimum is proved, for every clique that ties with it. */
export async function listOptima(run: Run, cores: Cores, journal: Journal): Promise<Listing> {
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
  const {
    cliques: listed,
    plan: saved,
    work,
  } = journal.resumed?.cliques ? journal.resumed : { ...journal.progress(), plan: undefined };
  for (const clique of listed ?? [run.clique]) onFound(clique);

  run.enter('exact');
  const searcher = new Searcher(graph);
  const goal = { floor, keepsTies: true, onBound: () => {} };
  const goesOn = async (): Promise<boolean> =>
    (await run.mayContinue()) || (journal.resumed !== undefined && !run.host.isCancelled());
  const plan = saved ?? (await run.follow(choosePlan(searcher, rootSubproblem(graph, cores, floor), goal), goesOn));
  let isFinished = false;
  if (plan) {
    const exact = new ExactSearch(
      run,
      searcher,
      plan,
      { keepsTies: true, proves: false, floor: () => floor, onFound },
      work.exact,
    );
    journal.progress = () => ({ plan: exact.plan, cliques: [...found.values()], work: { ...work, exact: exact.work } });
    try {
      // One more than wanted shows that the list is cut.
      do {
        await exact.advance();
        journal.saveIfDue();
      } while (!exact.isFinished && found.size <= most && (await run.mayContinue()));
      await exact.close();
    } finally {
      exact.abandon();
    }
    isFinished = exact.isFinished;
  }
  const isCapped = found.size > most;
  return { cliques: [...found.values()].slice(0, most), isCapped, isInterrupted: !isFinished && !isCapped };
}
