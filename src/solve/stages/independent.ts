// The stage for an independent set of a graph that is not complemented. It works in linear memory.
import { coresInSteps } from '../../graph/cores';
import type { Steps } from '../../graph/steps';
import { MOST_COMPLEMENTED } from '../../graph/subgraph';
import { IndependentSetAnnealing } from '../../search/independent/annealing';
import { cliqueCoverBound, improvePartition, partitionIntoCliques } from '../../search/independent/cliqueCover';
import { isNearlyTight, TransversalSearch } from '../../search/independent/transversalSearch';
import type { Run } from '../run';
import { searchWhileImproving } from './local';

const COVER_PATIENCE = 300_000_000;
/** Annealing gets this much work for each vertex and edge before the cover is improved. */
const FIRST_WORK_PER_ENTRY = 500;
const SLICE_WORK = 5_000_000;
/** While the bound is nearly tight, annealing gets only one slice in this many. */
const SLICES_PER_ANNEALING = 5;

export function* boundByCover(run: Run): Steps<void> {
  const bound = yield* cliqueCoverBound(run.graph);
  run.tighten(bound, { kind: 'colouring', colours: run.graph.weights ? undefined : bound });
}

/** Looks for a large set, and for a cover by cliques that proves it. */
export async function runIndependentStage(run: Run): Promise<void> {
  if (!run.isAnswered && (await run.mayContinue())) await search(run);
  if (run.isAnswered) return;
  run.notes.push(
    `${run.graph.vertexCount} vertices are left after reduction. The exact search takes at most ${MOST_COMPLEMENTED} ` +
      'for an independent set, so only local search ran.',
  );
}

async function search(run: Run): Promise<void> {
  const { graph, seed } = run;
  run.enter('local');
  const cores = await run.follow(coresInSteps(graph));
  if (!cores) return;
  const annealing = new IndependentSetAnnealing(graph, seed, cores);
  let firstWork = FIRST_WORK_PER_ENTRY * (graph.vertexCount + graph.edgeCount);
  for (; firstWork > 0 && !run.isAnswered && (await run.mayContinue()); firstWork -= SLICE_WORK) {
    run.offer(annealing.run(SLICE_WORK, run.upperBound), 'local');
  }
  const first = graph.weights || run.isAnswered ? undefined : await run.follow(partitionIntoCliques(graph));
  const cliques = first && (await run.follow(improvePartition(graph, first, COVER_PATIENCE)));
  if (cliques) run.tighten(cliques.length, { kind: 'colouring', colours: cliques.length });
  if (run.isAnswered || run.interruption) return;
  let [transversal, slices]: [TransversalSearch | undefined, number] = [undefined, 0];
  const inTurn = (work: number, enough: number): readonly number[] => {
    const isDue = cliques && isNearlyTight(run.best, cliques.length) && ++slices % SLICES_PER_ANNEALING !== 0;
    if (!isDue) return annealing.run(work, enough);
    transversal ??= new TransversalSearch(graph, cliques, seed);
    return transversal.run(work);
  };
  await searchWhileImproving(run, { run: inTurn });
}
