// The method `local`: local search alone, which finds cliques and proves nothing.
import type { Cores } from '../../graph/cores';
import { LocalSearch } from '../../search/local/localSearch';
import type { Run } from '../run';

const FIRST_SLICE = 200_000;
const LONGEST_SLICE = 10_000_000;
/** Without a time limit, the search ends after this much fruitless work for each edge, within these limits. */
const PATIENCE_PER_EDGE = 10_000;
const LEAST_PATIENCE = 5_000_000;
const MOST_PATIENCE = 2_000_000_000;

export async function runLocalMethod(run: Run, cores?: Cores): Promise<void> {
  const patience = Math.min(MOST_PATIENCE, LEAST_PATIENCE + PATIENCE_PER_EDGE * run.graph.edgeCount);
  await searchWhileImproving(run, new LocalSearch(run.graph, run.seed, cores), patience);
}

/** With a time limit this uses all of it. Without one it ends once `patience` work has brought nothing better. */
export async function searchWhileImproving(
  run: Run,
  search: { run(work: number, enough: number): readonly number[] },
  patience = MOST_PATIENCE,
): Promise<void> {
  run.enter('local');
  const mostFruitless = run.options.timeLimit === undefined ? patience : Number.POSITIVE_INFINITY;
  let fruitless = 0;
  let slice = FIRST_SLICE;
  do {
    const improved = run.offer(search.run(slice, Math.min(run.wanted, run.upperBound)), 'local');
    fruitless = improved ? 0 : fruitless + slice;
    slice = Math.min(2 * slice, LONGEST_SLICE);
  } while (!run.isAnswered && fruitless < mostFruitless && (await run.mayContinue()));
}
