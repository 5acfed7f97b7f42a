// The stages that look for a better clique by local search. They prove nothing.
import type { Cores } from '../../graph/cores';
import type { Adjacency } from '../../graph/graph';
import { inducedSubgraph } from '../../graph/subgraph';
import { TransversalSearch } from '../../search/independent/transversalSearch';
import { LocalSearch } from '../../search/local/localSearch';
import type { Run } from '../run';
import type { StageSteps } from '../stage';
import { rootOf } from './reduce';

/** Reading out the best set takes time for each vertex, so on a large graph the steps are longer. */
const STEP = { least: 200_000, perVertex: 100, most: 10_000_000 };

/** A partition into cliques of a graph of conflicts, whose vertex i is the run's vertices[i], or else its i. */
export interface Cover {
  readonly conflicts: Adjacency;
  readonly cliques: readonly (readonly number[])[];
  readonly vertices?: Uint32Array;
}

interface Search {
  run(work: number, enough: number): readonly number[];
  close(): void;
}

/** Searches among the vertices that a better clique can use, until `patience` work has brought nothing better. */
export function* tabuSearch(run: Run, cores: Cores, patience = Number.POSITIVE_INFINITY): StageSteps {
  const vertices = Uint32Array.from(rootOf(run, cores).candidates).sort();
  const graph = inducedSubgraph(run.graph, vertices);
  const search = new LocalSearch(graph, seedOf(run), graph === run.graph ? cores : undefined, run.tuning);
  yield* improve(run, search, { vertices, patience, setUpWork: 2 * graph.edgeCount });
}

/** Whether the best set comes so near a bound that one which meets it may well exist. */
export function isNearlyTight(run: Run, bound = run.upperBound): boolean {
  return bound - run.best <= 3 + bound / 50;
}

/** Looks for a set with one vertex in each clique, for as long as the run's bound allows that there is one. */
export function* seekTransversal(run: Run, { conflicts, cliques, vertices }: Cover): StageSteps {
  const isPossible = (): boolean => cliques.length <= run.upperBound;
  if (!isPossible()) return;
  const search = new TransversalSearch(conflicts, cliques, seedOf(run), run.tuning);
  yield* improve(run, search, { vertices, isPossible, setUpWork: 20 * conflicts.edgeCount });
}

/** A resumed run must not repeat the steps that it has already tried. */
function seedOf({ seed, work }: Run): number {
  return seed + work.local;
}

function* improve(
  run: Run,
  search: Search,
  setting: { setUpWork: number; vertices?: Uint32Array; patience?: number; isPossible?(): boolean },
): StageSteps {
  const { vertices, patience = Number.POSITIVE_INFINITY, isPossible = () => true } = setting;
  const work = Math.min(STEP.most, Math.max(STEP.least, STEP.perVertex * run.graph.vertexCount));
  // Where there is no exact search, a better set is all the progress that a checkpoint can hold.
  const slice = { work, isRecorded: run.problem.isUncomplemented };
  try {
    yield setting.setUpWork;
    for (let fruitless = 0, last: readonly number[] = []; fruitless < patience && !run.isAnswered && isPossible(); ) {
      run.enter('local');
      const set = search.run(work, Math.min(run.wanted, run.upperBound));
      const isBetter = set !== last && run.offer(vertices ? set.map((i) => vertices[i]) : set, 'local');
      [fruitless, last] = [isBetter ? 0 : fruitless + work, set];
      run.work.local += work;
      yield slice;
    }
  } finally {
    search.close();
  }
}
