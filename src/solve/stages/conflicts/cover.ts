// The stages that bound an unweighted set by a small cover by cliques, and that close the gap if that is nearly tight.
import type { Steps } from '../../../graph/steps';
import { searchByCores } from '../../../search/clauses/coreSearch';
import { improvePartition, partitionIntoCliques } from '../../../search/independent/cliqueCover';
import type { Run } from '../../run';
import type { Cover } from '../local';
import { type Conflicts, flagsOfBest, inRunsTerms } from './conflicts';

export function* coverByCliques(run: Run, { graph, vertices }: Conflicts): Steps<Cover> {
  const { tuning } = run;
  const first = yield* partitionIntoCliques(graph);
  const cliques = tuning.iteratedColouring ? yield* improvePartition(graph, first, tuning.coverPatience) : first;
  // A set that uses a vertex which was left out cannot beat the floor.
  run.tighten(Math.max(cliques.length, vertices ? run.floor : 0), { kind: 'colouring', colours: cliques.length });
  return { conflicts: graph, cliques, vertices };
}

export function* closeByCores(run: Run, conflicts: Conflicts, { cliques }: Cover): Steps<void> {
  const onBound = (bound: number): void => run.tighten(Math.max(bound, conflicts.vertices ? run.floor : 0));
  const set = yield* searchByCores(conflicts.graph, cliques, flagsOfBest(run, conflicts), onBound);
  run.offer(inRunsTerms(conflicts, set), 'exact');
}
