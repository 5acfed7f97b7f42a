// The stage for a graph that falls apart (see decomposition.ts). Each group of vertices is solved as a question of its
// own, with all the reductions and stages that any graph gets, and the answers are added up.
import { type Adjacency, type Graph, worth } from '../../graph/graph';
import { InputError } from '../../graph/inputError';
import { SubgraphCutter } from '../../graph/subgraph';
import type { Case } from '../../search/independent/decomposition';
import { type Checkpointer, isValidSet } from '../checkpoint/checkpointer';
import type { Checkpoint, Group } from '../checkpoint/format';
import type { SolveEvent } from '../events';
import { conflictsAmong } from '../problem';
import type { Result } from '../result';
import type { Run } from '../run';
import { type Solver, solveWithin } from '../subRun';

/** Groups take turns, so that a time limit leaves none without a good set. Turns are counted in slices, and grow. */
const FIRST_TURN_SLICES = 100;
const TURN_GROWTH = 4;
/** Adding up costs time for all vertices, so with many groups it is done only this often in a round. */
const SUMS_PER_ROUND = 32;

export type GroupState = { -readonly [Field in keyof Group]: Group[Field] };

/** The state of a run's groups, from which its own best set and bound follow. */
export class Groups {
  readonly cases: readonly { readonly chosen: readonly number[]; readonly groups: readonly GroupState[] }[];
  private cutter?: SubgraphCutter;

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
  get progress(): Pick<Checkpoint, 'cases' | 'work' | 'remaining'> {
    const work = this.all.reduce((sum, group) => sum + group.work, 0);
    const remaining = this.open.reduce((sum, { checkpoint }) => sum + (checkpoint?.remaining ?? 0), 0);
    return { cases: new Groups(this.run, this.cases).cases, work: { exact: work, local: 0 }, remaining };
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
  learn(group: GroupState, { clique, upperBound }: Partial<Pick<Result, 'clique'>> & { upperBound: number }): void {
    const found = clique?.map(Number);
    if (found && this.worthOf(group, found) >= this.worthOf(group, group.clique)) group.clique = found;
    group.upperBound = Math.min(group.upperBound, upperBound);
  }

  /** Takes the result of such a run, and the checkpoint at which it ended. */
  conclude(group: GroupState, result: Result, checkpoint: Checkpoint | undefined): void {
    this.learn(group, result);
    Object.assign(group, { checkpoint, work: checkpoint?.work.exact ?? 0, branches: checkpoint?.branches ?? 0 });
    if (result.status === 'optimal') Object.assign(group, { state: 'solved', checkpoint: undefined });
  }

  /** Gives the run its best set and its bound, and closes the cases that cannot beat that set. */
  addUp(): void {
    const { run } = this;
    for (const { chosen, groups } of this.cases) {
      const clique = [...chosen, ...groups.flatMap(({ vertices, clique }) => clique.map((place) => vertices[place]))];
      if (worth(run.graph, clique) <= run.best) continue;
      if (!isValidSet(run, clique)) throw new InputError('the checkpoint is damaged: its best set fails the check');
      run.offer(clique, groups.find(({ checkpoint }) => checkpoint)?.checkpoint?.foundBy ?? 'exact');
    }
    let bound = run.floor;
    for (const { chosen, groups } of this.cases) {
      // A solved case is skipped, since its sum could differ from its set's weight by rounding.
      if (groups.every(({ state }) => state === 'solved')) continue;
      const sum = groups.reduce((total, { upperBound }) => total + upperBound, worth(run.graph, chosen));
      bound = Math.max(bound, sum);
      if (sum <= run.floor) for (const group of groups) if (group.state === 'open') group.state = 'spent';
    }
    run.branches = () => this.all.reduce((sum, { branches }) => sum + branches, 0);
    run.tighten(bound, { kind: 'search' });
  }

  private worthOf({ vertices }: Group, places: readonly number[]): number {
    return worth(
      this.run.graph,
      places.map((place) => vertices[place]),
    );
  }
}

export async function runGroupsStage(
  run: Run,
  groups: Groups,
  checkpointer: Checkpointer,
  solve: Solver,
): Promise<void> {
  const { isPart } = checkpointer.progress();
  checkpointer.progress = () => ({ ...groups.progress, isPart });
  groups.addUp();
  checkpointer.save();
  const stride = Math.ceil(groups.all.length / SUMS_PER_ROUND);
  let [round, turns]: [GroupState[], number] = [[], 0];
  // One turn is always taken, so that a proof cut by time limits, however short, comes to an end.
  while (!run.isAnswered && (turns === 0 || (await run.mayContinue()))) {
    if (round.length === 0) round = groups.open.sort((a, b) => a.turns - b.turns).reverse();
    const group = round.pop();
    if (!group) break;
    if (group.state === 'open') await takeTurn(run, groups, group, checkpointer, solve);
    if (++turns % stride === 0 || round.length === 0) groups.addUp();
    checkpointer.saveIfDue();
  }
  groups.addUp();
}

async function takeTurn(
  run: Run,
  groups: Groups,
  group: GroupState,
  checkpointer: Checkpointer,
  solve: Solver,
): Promise<void> {
  const left = groups.open.length;
  let slices = left === 1 ? Number.POSITIVE_INFINITY : FIRST_TURN_SLICES * TURN_GROWTH ** group.turns;
  group.turns++;
  const onEvent = (event: SolveEvent): void => {
    if (event.type === 'stage' && event.stage !== 'reduce') run.enter(event.stage);
    if (event.type !== 'bounds') return;
    groups.learn(group, event);
    if (left <= SUMS_PER_ROUND) groups.addUp();
    if (event.done === undefined) return;
    const done = 1 - (left - event.done) / groups.all.length;
    run.reportBounds({ done, secondsLeft: event.secondsLeft && left * event.secondsLeft });
  };
  const onCheckpoint = (checkpoint: Checkpoint): void => {
    Object.assign(group, { checkpoint, work: checkpoint.work.exact });
    // A new plan is saved at once, as it is in a run without groups.
    if (left <= SUMS_PER_ROUND) checkpointer.save();
  };
  const isOver = (): boolean => slices-- <= 0 || run.isAnswered || group.state !== 'open';
  const result = await solveWithin(run, groups.graphOf(group), solve, {
    resume: group.checkpoint,
    onEvent,
    onCheckpoint,
    isOver,
  });
  groups.conclude(group, result, group.checkpoint);
  if (result.stoppedBy === 'method-ended') group.state = 'spent';
  for (const note of result.notes ?? []) if (!run.notes.includes(note)) run.notes.push(note);
}
