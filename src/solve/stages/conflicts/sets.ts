// The stage of the local search on lists of conflicts, on as many threads as the run may use.
import type { HelperPort } from '../../../search/helpers';
import { SetSearch } from '../../../search/independent/setSearch';
import type { Run } from '../../run';
import type { StageSteps } from '../../stage';
import { type Conflicts, flagsOfBest, inRunsTerms } from './conflicts';

const STEP_WORK = 500_000;
/** Reading out, checking and reporting a set takes time for each vertex, so it is done only after this much for each. */
const WORK_BETWEEN_SETS = 200;
const LEAST_BATCH_WORK = 50_000_000;

/** Goes on until `patience` work has brought nothing better. */
export function* improveSet(run: Run, conflicts: Conflicts, patience: number, mayUseThreads: boolean): StageSteps {
  const search = new SetSearch(conflicts.graph);
  const team = new Team(run, conflicts, search);
  let [shared, improvements] = [run.best, -1];
  const share = (): boolean => {
    if (run.best > shared) search.takeIn(flagsOfBest(run, conflicts));
    const flags = search.best();
    const isBetter = search.improvements > improvements && run.offer(inRunsTerms(conflicts, membersOf(flags)), 'local');
    [shared, improvements] = [run.best, search.improvements];
    return isBetter;
  };
  let unshared = 0;
  try {
    yield* search.start(flagsOfBest(run, conflicts), run.seed + run.work.conflicts);
    for (let [fruitless, total] = [0, 0]; fruitless < patience && !run.isAnswered; ) {
      run.enter('local');
      const work = search.run(STEP_WORK);
      [fruitless, total, unshared] = [fruitless + work, total + work, unshared + work];
      run.work.conflicts += work;
      if (mayUseThreads && total > run.tuning.helperWork) team.attend();
      if (unshared >= WORK_BETWEEN_SETS * conflicts.graph.vertexCount) {
        if (share()) fruitless = 0;
        unshared = 0;
      }
      // Where there is no exact search, a better set is all the progress that a checkpoint can hold.
      yield { work, isRecorded: run.problem.isUncomplemented };
    }
  } finally {
    if (unshared > 0 && !run.isAnswered) share();
    team.close();
    search.close();
  }
}

/** The helper threads of one search. */
class Team {
  private ports?: HelperPort<'sets'>[];
  private readonly arrived = new Map<number, Uint8Array>();
  private regions = 1;

  constructor(
    private readonly run: Run,
    private readonly conflicts: Conflicts,
    private readonly search: SetSearch,
  ) {}

  /** Starts the helpers, or takes in what they have found and gives each its next batch. */
  attend(): void {
    if (!this.ports) this.start();
    for (const [index, set] of this.arrived) {
      this.search.takeIn(set);
      this.send(index);
    }
    this.arrived.clear();
  }

  close(): void {
    const { ports = [] } = this;
    this.ports = [];
    for (const port of ports) port.close();
  }

  private start(): void {
    const { run, search } = this;
    const { graph } = this.conflicts;
    const onLost = (reason: string): void => {
      if (this.ports?.length === 0) return;
      search.setShare(0, 1);
      run.noteLostHelper(reason);
    };
    this.ports = Array.from({ length: run.helperCount() }, (_, index) =>
      run.startHelper('sets', graph, { onMessage: (set) => this.arrived.set(index, set), onLost }),
    );
    // A graph that is not numbered by region is searched whole by each thread, with its own seed.
    if (graph.vertexCount >= run.tuning.leastRenumbered) this.regions += this.ports.length;
    if (this.regions > 1) search.setShare(this.regions - 1, this.regions);
    for (const index of this.ports.keys()) this.send(index);
  }

  private send(index: number): void {
    const { run, regions } = this;
    const work = Math.max(LEAST_BATCH_WORK, WORK_BETWEEN_SETS * this.conflicts.graph.vertexCount);
    const seed = run.seed + run.work.conflicts + 1 + index;
    this.ports?.[index].post({ set: this.search.best(), seed, share: [index % regions, regions], work });
  }
}

function membersOf(flags: Uint8Array): number[] {
  const members: number[] = [];
  for (let v = 0; v < flags.length; v++) if (flags[v] !== 0) members.push(v);
  return members;
}
