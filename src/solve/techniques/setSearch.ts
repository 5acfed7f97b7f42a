// Local search on lists of conflicts, on as many threads as the run may use. It sets the pace of a round: the shares of
// the other techniques are multiples of its own.
import type { HelperPort } from '../../search/helpers';
import { SetSearch } from '../../search/independent/setSearch';
import type { Environment } from '../environment';
import type { StageSteps } from '../stage';
import type { View } from '../view';
import { flagsOf, membersOf } from './flags';
import type { OnConflicts, Situation, Technique } from './technique';

const STEP_WORK = 500_000;
/** Reading out, checking and reporting a set takes time for each vertex, so it is done only after this much for each. */
const WORK_BETWEEN_SETS = 200;
const LEAST_BATCH_WORK = 50_000_000;

export const setSearch: Technique<OnConflicts> = {
  name: 'setSearch',
  summary: 'Search locally on the lists of conflicts, by alternating paths.',
  share: () => 1,
  start: improveSet,
};

function* improveSet({ view, environment, patience, hasExactSearch }: Situation<OnConflicts>): StageSteps {
  const { graph } = view;
  const search = new SetSearch(graph);
  const team = new Team(view, environment, search);
  let [shared, improvements] = [view.best, -1];
  const share = (): boolean => {
    if (view.best > shared) search.takeIn(flagsOf(graph, view.startingSet));
    const flags = search.best();
    const isBetter = search.improvements > improvements && view.offer(membersOf(flags), 'local');
    [shared, improvements] = [view.best, search.improvements];
    return isBetter;
  };
  let unshared = 0;
  try {
    yield* search.start(flagsOf(graph, view.startingSet), environment.seed + environment.work.conflicts);
    for (let [fruitless, total] = [0, 0]; fruitless < patience && !view.isSettled; ) {
      environment.enter('local');
      const work = search.run(STEP_WORK);
      [fruitless, total, unshared] = [fruitless + work, total + work, unshared + work];
      environment.work.conflicts += work;
      if (!hasExactSearch && total > environment.tuning.helperWork) team.attend();
      if (unshared >= WORK_BETWEEN_SETS * graph.vertexCount) {
        if (share()) fruitless = 0;
        unshared = 0;
      }
      // Where there is no exact search, a better set is all the progress that a checkpoint can hold.
      yield { work, isRecorded: !hasExactSearch };
    }
  } finally {
    if (unshared > 0 && !view.isSettled) share();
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
    private readonly view: View,
    private readonly environment: Environment,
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
    const { environment, search } = this;
    const { graph } = this.view;
    const onLost = (reason: string): void => {
      if (this.ports?.length === 0) return;
      search.setShare(0, 1);
      environment.noteLostHelper(reason);
    };
    this.ports = Array.from({ length: environment.helperCount() }, (_, index) =>
      environment.startHelper('sets', graph, { onMessage: (set) => this.arrived.set(index, set), onLost }),
    );
    // A graph that is not numbered by region is searched whole by each thread, with its own seed.
    if (graph.vertexCount >= environment.tuning.leastRenumbered) this.regions += this.ports.length;
    if (this.regions > 1) search.setShare(this.regions - 1, this.regions);
    for (const index of this.ports.keys()) this.send(index);
  }

  private send(index: number): void {
    const { environment, regions } = this;
    const work = Math.max(LEAST_BATCH_WORK, WORK_BETWEEN_SETS * this.view.graph.vertexCount);
    const seed = environment.seed + environment.work.conflicts + 1 + index;
    this.ports?.[index].post({ set: this.search.best(), seed, share: [index % regions, regions], work });
  }
}
