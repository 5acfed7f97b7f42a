// The state of a graph that falls apart (see decomposition.ts). Each group of vertices is solved as a question of its
// own, with its own ledger and all the reductions and stages that any graph gets. The answers are added up, and go to
// the view of the whole graph like those of any other stage.

import { InputError } from '../../base/inputError';
import { type Adjacency, worth } from '../../graph/graph';
import { SubgraphCutter } from '../../graph/subgraph';
import type { Case } from '../../search/independent/decomposition';
import type { Checkpoint, Group } from '../checkpoint/format';
import { isValidSet } from '../checkpoint/state';
import type { Environment } from '../environment';
import { BY_HIGHS } from '../ground';
import type { StageName } from '../result';
import type { Run } from '../run';
import type { View } from '../view';

export type GroupState = { -readonly [Field in keyof Group]: Group[Field] };

/** The state of a view's groups, from which its own best set and bound follow. */
export class Groups {
  readonly cases: readonly { readonly chosen: readonly number[]; readonly groups: readonly GroupState[] }[];
  private cutter?: SubgraphCutter;
  /** The stage that last gave a group a better set. */
  private foundBy: StageName = 'exact';

  constructor(
    readonly view: View,
    private readonly environment: Environment,
    cases: NonNullable<Checkpoint['cases']>,
  ) {
    this.cases = cases.map(({ chosen, groups }) => ({ chosen, groups: groups.map((group) => ({ ...group })) }));
  }

  /** Each group starts with its share of the best set. */
  static starting(view: View, environment: Environment, cases: readonly Case[]): Groups {
    const best = new Set(view.startingSet);
    const groupOf = (members: Uint32Array): Group => {
      const vertices = Array.from(members);
      const clique = [...vertices.keys()].filter((place) => best.has(vertices[place]));
      return {
        vertices,
        clique,
        upperBound: worth(view.graph, vertices),
        state: 'open',
        turns: 0,
        work: 0,
        branches: 0,
      };
    };
    return new Groups(
      view,
      environment,
      cases.map(({ chosen, groups }) => ({ chosen, groups: groups.map(groupOf) })),
    );
  }

  /** A group that an earlier run gave up gets another try, unless it is another task's. */
  static resuming(view: View, environment: Environment, cases: NonNullable<Checkpoint['cases']>): Groups {
    const groups = new Groups(view, environment, cases);
    for (const group of view.isPart ? [] : groups.all) if (group.state === 'spent') group.state = 'open';
    return groups;
  }

  get all(): GroupState[] {
    return this.cases.flatMap(({ groups }) => groups);
  }

  get open(): GroupState[] {
    return this.all.filter(({ state }) => state === 'open');
  }

  /** A copy for a checkpoint. */
  get progress(): Pick<Checkpoint, 'cases' | 'remaining'> {
    const remaining = this.open.reduce((sum, { checkpoint }) => sum + (checkpoint?.remaining ?? 0), 0);
    return { cases: new Groups(this.view, this.environment, this.cases).cases, remaining };
  }

  /** The graph of which the group seeks an independent set. Its vertices are places in the group's. */
  graphOf(group: Group): Adjacency {
    const { view } = this;
    const vertices = Uint32Array.from(group.vertices);
    if (view.seeks === 'clique') return view.conflictsAmong(vertices).graph;
    this.cutter ??= new SubgraphCutter(view.graph);
    return this.cutter.among(vertices);
  }

  /** Takes what a run on the group's graph has found so far. */
  learn(group: GroupState, { ledger, foundBy }: Run): void {
    const { members } = ledger.bestSet;
    const gain = this.worthOf(group, members) - this.worthOf(group, group.clique);
    if (gain >= 0) group.clique = members;
    if (gain > 0) this.foundBy = foundBy;
    if (ledger.upperBound < group.upperBound)
      [group.upperBound, group.isNumerical] = [ledger.upperBound, ledger.ground?.isNumerical];
  }

  /** As `learn`, and keeps where that run stands. */
  conclude(group: GroupState, own: Run, checkpoint: () => Checkpoint): void {
    this.learn(group, own);
    const { work, branches = 0 } = own.environment;
    if (own.isSettled) group.state = 'solved';
    group.checkpoint = own.isSettled ? undefined : checkpoint();
    if (own.searched) [group.work, group.branches] = [work.exact, branches];
  }

  /** Gives the view its best set and its bound, and closes the cases that cannot beat the floor. */
  addUp(): void {
    const { view } = this;
    for (const { chosen, groups } of this.cases) {
      const clique = [...chosen, ...groups.flatMap(({ vertices, clique }) => clique.map((place) => vertices[place]))];
      if (worth(view.graph, clique) <= view.best) continue;
      if (!isValidSet(view, clique)) throw new InputError('the checkpoint is damaged: its best set fails the check');
      view.offer(clique, this.foundBy);
    }
    let bound = 0;
    for (const { chosen, groups } of this.cases) {
      // A solved case has just been offered. It is skipped, since its sum could differ from its set's weight by rounding.
      if (groups.every(({ state }) => state === 'solved')) continue;
      const sum = groups.reduce((total, { upperBound }) => total + upperBound, worth(view.graph, chosen));
      bound = Math.max(bound, sum);
      if (sum <= view.floor) for (const group of groups) if (group.state === 'open') group.state = 'spent';
    }
    this.count();
    const isNumerical = this.all.some((group) => group.isNumerical);
    // The cases hold only the vertices that a set above the floor could use.
    view.above().bound(bound, isNumerical ? BY_HIGHS : { technique: 'components', kind: 'search' });
  }

  /** Gives the run the totals of its groups' searches. */
  count(): void {
    const { environment, all } = this;
    environment.work.exact = all.reduce((sum, { work }) => sum + work, 0);
    environment.branches = all.reduce((sum, { branches }) => sum + branches, 0);
  }

  private worthOf({ vertices }: Group, places: readonly number[]): number {
    return worth(
      this.view.graph,
      places.map((place) => vertices[place]),
    );
  }
}
