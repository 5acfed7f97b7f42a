import { choosePlan, type Plan, plainPlan } from '../search/exact/plan';
import type { Searcher } from '../search/exact/searcher';
import type { Subproblem } from '../search/exact/subproblem';
import type { Journal } from './journal';
import type { LocalTurns } from './localTurns';
import type { Run } from './run';

/** Short turns of local and exact search, in work units. They are all that most graphs need. */
const TURNS = [
  { local: 2_000_000, exact: 3_000_000 },
  { local: 6_000_000, exact: 10_000_000 },
];
const SLICE_WORK = 1_000_000;
/** With less than this left, no other plan can save what choosing it costs. */
const WORTH_PLANNING = 60_000_000;

export interface Opening {
  readonly run: Run;
  readonly journal: Journal;
  readonly searcher: Searcher;
  readonly local?: LocalTurns;
  /** The whole search, as the best clique so far has narrowed it. */
  root(): Subproblem;
}

/**
 * Tries a dense graph briefly in plain degree order. Returns the plan for the rest, which may be a better one that
 * starts afresh; or nothing, if the run is answered or interrupted.
 */
export async function playOpening({ run, journal, searcher, local, root }: Opening): Promise<Plan | undefined> {
  const goesOn = async (): Promise<boolean> => !run.isAnswered && (await journal.mayPrepare());
  for (const turn of TURNS) {
    for (let spent = 0; local && spent < turn.local; spent += local.advance()) if (!(await goesOn())) return undefined;
    if (run.isAnswered) return undefined;
    run.enter('exact');
    if (searcher.isIdle) searcher.restart({ resorts: true, keepsTies: false }, [root()]);
    for (const end = searcher.work + turn.exact; searcher.work < end; ) {
      searcher.setFloor(run.floor);
      run.offer(searcher.run(SLICE_WORK) ?? [], 'exact');
      if (searcher.isIdle) run.tighten(run.floor);
      if (!(await goesOn())) return undefined;
    }
  }
  searcher.setFloor(run.floor);
  if (searcher.estimateRemaining(SLICE_WORK) < WORTH_PLANNING) return plainPlan(searcher.describe());
  const onBound = (bound: number): void => run.tighten(Math.max(bound, run.floor));
  return run.follow(choosePlan(searcher, root(), { floor: run.floor, keepsTies: false, onBound }), goesOn);
}
