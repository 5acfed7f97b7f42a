// The state of a graph that falls apart (see decomposition.ts). Each group of vertices is solved as a question of its
// own, with all the reductions and stages that any graph gets, and the answers are added up.

import { InputError } from '../../base/inputError';
import { type Adjacency, type Graph, worth } from '../../graph/graph';
import { SubgraphCutter } from '../../graph/subgraph';
import type { Case } from '../../search/independent/decomposition';
import type { Checkpoint, Group } from '../checkpoint/format';
import { isValidSet } from '../checkpoint/state';
import { conflictsAmong } from '../problem';
import type { StageName } from '../result';
import type { Run } from '../run';

export type GroupState = { -readonly [Field in keyof Group]: Group[Field] };

/** The state of a run's groups, from which its own best set and bound follow. */
export class Groups {
  readonly cases: readonly { readonly chosen: readonly number[]; readonly groups: readonly GroupState[] }[];
  private cutter?: SubgraphCutter;
  /** The stage that last gave a group a better set. */
  private foundBy: StageName = 'exact';

  constructor(
    private readonly run: Run,
    cases: NonNullable<Checkpoint['cases']>,
  ) {
    this.cases = cases.map(({ chosen, groups }) => ({ chosen, groups: groups.map((group) => ({ ...group })) }));
  }

  /** Each group starts with its share of the run's best set. */
  static starting(run: Run, cases: readonly Case[]): Groups {
    const best = new Set(run.clique);
    const groupOf = (members: Uint32Array): Group => {
      const vertices = Array.from(members);
      const clique = [...vertices.keys()].filter((place) => best.has(vertices[place]));
      return {
        vertices,
        clique,
        upperBound: worth(run.graph, vertices),
        state: 'open',
        turns: 0,
        work: 0,
        branches: 0,
      };
    };
    return new Groups(
      run,
      cases.map(({ chosen, groups }) => ({ chosen, groups: groups.map(groupOf) })),
    );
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
    return { cases: new Groups(this.run, this.cases).cases, remaining };
  }

  /** The graph of which the group seeks an independent set. Its labels are places in the group's vertices. */
  graphOf(group: Group): Graph {
    const { problem } = this.run;
    const vertices = Uint32Array.from(group.vertices);
    if (problem.isUncomplemented) this.cutter ??= new SubgraphCutter(problem.graph);
    const conflicts: Adjacency = this.cutter?.among(vertices) ?? conflictsAmong(problem, vertices);
    return { ...conflicts, labels: { kind: 'range', first: 0 } };
  }

  /** Takes what a run on the group's graph has found so far. */
  learn(group: GroupState, own: Run): void {
    const { members } = own;
    const gain = this.worthOf(group, members) - this.worthOf(group, group.clique);
    if (gain >= 0) group.clique = members;
    if (gain > 0) this.foundBy = own.foundBy;
    const bound = Math.max(own.best, own.upperBound) + own.problem.offset;
    if (bound < group.upperBound) [group.upperBound, group.isNumerical] = [bound, own.ground.isNumerical];
  }

  /** As `learn`, and keeps where that run stands. */
  conclude(group: GroupState, own: Run, checkpoint: () => Checkpoint): void {
    this.learn(group, own);
    if (own.isOptimal) group.state = 'solved';
    group.checkpoint = own.isOptimal ? undefined : checkpoint();
    if (own.isRestated) [group.work, group.branches] = [own.work.exact, own.branches ?? 0];
  }

  /** Gives the run its best set and its bound, and closes the cases that cannot beat that set. */
  addUp(): void {
    const { run } = this;
    for (const { chosen, groups } of this.cases) {
      const clique = [...chosen, ...groups.flatMap(({ vertices, clique }) => clique.map((place) => vertices[place]))];
      if (worth(run.graph, clique) <= run.best) continue;
      if (!isValidSet(run, clique)) throw new InputError('the checkpoint is damaged: its best set fails the check');
      run.offer(clique, this.foundBy);
    }
    let bound = run.floor;
    for (const { chosen, groups } of this.cases) {
      // A solved case is skipped, since its sum could differ from its set's weight by rounding.
      if (groups.every(({ state }) => state === 'solved')) continue;
      const sum = groups.reduce((total, { upperBound }) => total + upperBound, worth(run.graph, chosen));
      bound = Math.max(bound, sum);
      if (sum <= run.floor) for (const group of groups) if (group.state === 'open') group.state = 'spent';
    }
    this.count();
    const isNumerical = this.all.some((group) => group.isNumerical);
    run.tighten(bound, isNumerical ? { kind: 'bound', isNumerical } : { kind: 'search' });
  }

  /** Gives the run the totals of its groups' searches. */
  count(): void {
    const { run, all } = this;
    run.work.exact = all.reduce((sum, { work }) => sum + work, 0);
    run.branches = all.reduce((sum, { branches }) => sum + branches, 0);
  }

  private worthOf({ vertices }: Group, places: readonly number[]): number {
    return worth(
      this.run.graph,
      places.map((place) => vertices[place]),
    );
  }
}
