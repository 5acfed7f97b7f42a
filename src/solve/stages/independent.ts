import { IndependentSetAnnealing } from '../../search/independent/annealing';
import { cliqueCoverBound } from '../../search/independent/cliqueCover';
import { MOST_COMPLEMENTED } from '../problem';
import type { Run } from '../run';

const SLICE_WORK = 10_000_000;
/** Without a time limit, the search ends after this much fruitless work. */
const PATIENCE = 2_000_000_000;

/** A large independent set and a bound, in linear memory, for a graph whose complement is too large to build. */
export async function runIndependentStage(run: Run): Promise<void> {
  run.tighten(cliqueCoverBound(run.graph));
  run.enter('local');
  const search = new IndependentSetAnnealing(run.graph, run.seed);
  const patience = run.options.timeLimit === undefined ? PATIENCE : Number.POSITIVE_INFINITY;
  let fruitless = 0;
  do {
    const improved = run.offer(search.run(SLICE_WORK, Math.min(run.upperBound, run.wanted)), 'local');
    fruitless = improved ? 0 : fruitless + SLICE_WORK;
  } while (!run.isAnswered && fruitless < patience && (await run.mayContinue()));
  if (run.isAnswered) return;
  run.notes.push(
    `${run.graph.vertexCount} vertices are left after reduction. The exact search takes at most ${MOST_COMPLEMENTED} ` +
      'for an independent set, so only local search ran.',
  );
}
