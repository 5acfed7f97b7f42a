// The stage for an independent set of a graph that is too large to complement.
import { MOST_COMPLEMENTED } from '../../graph/subgraph';
import { IndependentSetAnnealing } from '../../search/independent/annealing';
import { cliqueCoverBound } from '../../search/independent/cliqueCover';
import type { Run } from '../run';
import { searchWhileImproving } from './local';

/** A large independent set and a bound, in linear memory, for a graph whose complement is too large to build. */
export async function runIndependentStage(run: Run): Promise<void> {
  const bound = cliqueCoverBound(run.graph);
  run.tighten(bound, { kind: 'colouring', colours: run.graph.weights ? undefined : bound });
  await searchWhileImproving(run, new IndependentSetAnnealing(run.graph, run.seed));
  if (run.isAnswered) return;
  run.notes.push(
    `${run.graph.vertexCount} vertices are left after reduction. The exact search takes at most ${MOST_COMPLEMENTED} ` +
      'for an independent set, so only local search ran.',
  );
}
