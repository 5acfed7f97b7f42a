// The loop that the local searches on a bit matrix or on a clique cover share. It proves nothing.
import type { Environment } from '../environment';
import type { StageSteps } from '../stage';
import type { View } from '../view';

/** Reading out the best set takes time for each vertex, so on a large graph the steps are longer. */
const STEP = { least: 200_000, perVertex: 100, most: 10_000_000 };

interface Search {
  /** Goes on for about `work`, or until a set is worth `enough`, and returns its best set. */
  run(work: number, enough: number): readonly number[];
  close(): void;
}

interface Setting {
  /** What making the search has cost. */
  readonly setUpWork: number;
  /** It ends after this much work without a gain, or once `isPossible` says that it cannot succeed. */
  readonly patience?: number;
  readonly isPossible?: () => boolean;
  /** Where there is no exact search, a better set is all the progress that a checkpoint can hold. */
  readonly isRecorded?: boolean;
}

/** A resumed run must not repeat the steps that it has already tried. */
export function seedOf({ seed, work }: Environment): number {
  return seed + work.local;
}

export function* improve(view: View, environment: Environment, search: Search, setting: Setting): StageSteps {
  const { patience = Number.POSITIVE_INFINITY, isPossible = () => true, isRecorded } = setting;
  const work = Math.min(STEP.most, Math.max(STEP.least, STEP.perVertex * view.graph.vertexCount));
  try {
    yield setting.setUpWork;
    for (let fruitless = 0, last: readonly number[] = []; fruitless < patience && !view.isSettled && isPossible(); ) {
      environment.enter('local');
      const set = search.run(work, view.goal);
      const isBetter = set !== last && view.offer(set, 'local');
      [fruitless, last] = [isBetter ? 0 : fruitless + work, set];
      environment.work.local += work;
      yield { work, isRecorded };
    }
  } finally {
    search.close();
  }
}
