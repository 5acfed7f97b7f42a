// A proof shared among machines. One process searches for a while, which finds a strong clique and leaves a checkpoint.
// The subproblems still open in it are divided into parts of about equal estimated work, each part becomes a checkpoint
// of its own that a Slurm task resumes, and the parts are joined again at the end. The tasks share nothing but a
// folder. The idea is that of "embarrassingly parallel search" (Régin, Rezgui and Malapert, 2013).
//
// Read this file and partition.ts for the split, then folder.ts and fileFormats.ts for what is stored, then submit.ts,
// task.ts and status.ts for the life of a run. slurm.ts, jobScript.ts and queue.ts are all that knows of Slurm.

import { InputError } from '../base/inputError';
import type { Graph } from '../graph/graph';
import { runToEnd } from '../graph/steps';
import { Kernel } from '../search/exact/kernel';
import { boundOfOpen } from '../search/exact/openBound';
import type { Plan } from '../search/exact/plan';
import { Searcher } from '../search/exact/searcher';
import { buildResult } from '../solve/buildResult';
import {
  type Checkpoint,
  checkIdentity,
  checkVertices,
  type Group,
  isClosed,
  type Progress,
} from '../solve/checkpoint/format';
import { checkpointOf, isValidSet, problemOf, restoreRun, salvageSet, takeSets } from '../solve/checkpoint/state';
import { Groups } from '../solve/components/groups';
import { BY_SEARCH } from '../solve/ground';
import type { Host } from '../solve/host';
import type { SolveOptions } from '../solve/options';
import type { Problem } from '../solve/problem';
import { boundIfUnbounded } from '../solve/restate';
import type { Result } from '../solve/result';
import { Run } from '../solve/run';
import { solve } from '../solve/solve';
import type { View } from '../solve/view';
import { partition } from './partition';

/** The search before the split runs on one thread, so it may do only this share of one part's exact search. */
const SHARE_BEFORE_SPLIT = 0.01;
const MOST_SECONDS_BEFORE_SPLIT = 30;

type Cases = NonNullable<Checkpoint['cases']>;

export interface Splitting {
  readonly jobs: number;
  /** How long to search before the split. By default, for a time that suits the proof. */
  readonly seconds?: number;
}

/** Finds a strong clique, and splits what is left into up to `jobs` parts; into none if that has settled it. */
export async function splitProof(
  input: Graph,
  options: SolveOptions,
  host: Host,
  splitting: Splitting,
): Promise<{ whole: Checkpoint; parts: Checkpoint[] }> {
  const whole = await searchBeforeSplit(input, options, host, splitting);
  return { whole, parts: await (await SharedProof.open(input, options, host, whole)).split(splitting.jobs) };
}

async function searchBeforeSplit(
  input: Graph,
  options: SolveOptions,
  host: Host,
  { jobs, seconds }: Splitting,
): Promise<Checkpoint> {
  let last: Checkpoint | undefined;
  let isEnough = false;
  await solve(input, options, {
    ...host,
    threads: undefined,
    isCancelled: () => isEnough,
    onCheckpoint: (checkpoint) => {
      last = checkpoint;
    },
    onEvent: (event) => {
      const hasDoneItsShare =
        seconds === undefined && event.type === 'bounds' && jobs * (event.done ?? 0) >= SHARE_BEFORE_SPLIT;
      if (last && isPlanned(last) && (hasDoneItsShare || event.seconds >= (seconds ?? MOST_SECONDS_BEFORE_SPLIT)))
        isEnough = true;
    },
  });
  if (!last) throw new Error('The search ended without a checkpoint.');
  return last;
}

/** Whether every search in a checkpoint has come far enough to be divided, or never will. */
export function isPlanned({ plan, cases }: Checkpoint): boolean {
  const isReady = ({ state, checkpoint }: Group): boolean =>
    state !== 'open' || (checkpoint !== undefined && isPlanned(checkpoint));
  return plan !== undefined || (cases?.every(({ groups }) => groups.every(isReady)) ?? false);
}

/** The proof that goes on from the checkpoint `whole`. One that has groups shares out the proof of each. */
export class SharedProof {
  /** Absent if the checkpoint is not trusted. Nothing but the best set is then taken from it, or from its parts. */
  private readonly view?: View;
  private readonly problem?: Problem;
  private progress?: Progress;

  private constructor(
    private readonly run: Run,
    private readonly whole: Checkpoint,
  ) {
    this.view = runToEnd(restoreRun(run, whole));
    this.problem = run.searched ?? runToEnd(problemOf(run, whole));
  }

  /** Refuses a checkpoint of another graph or question. */
  static async open(input: Graph, options: SolveOptions, host: Host, whole: Checkpoint): Promise<SharedProof> {
    return new SharedProof(new Run(input, options, { ...host, resume: whole }), whole);
  }

  /** A fault of an earlier release may have spoilt its bounds, so it must start again from its best set. */
  get isSuspect(): boolean {
    return this.run.resumed === undefined;
  }

  /** After `join`, all that the parts have left to do, as one search. */
  get joined(): Checkpoint {
    return checkpointOf(this.run, this.progress);
  }

  /** Up to `count` parts; none if the answer is already known. */
  async split(count: number): Promise<Checkpoint[]> {
    const { run, view, whole } = this;
    const { plan, cases } = whole;
    const { tuning } = run.environment;
    if (run.isSettled) return [];
    const fresh = { ...whole, work: { exact: 0, local: 0 }, branches: 0, isPart: true };
    if (view && cases && !isClosed(whole))
      return (await this.splitGroups(view, cases, count)).map((share) => ({ ...fresh, ...share }));
    if (!view || !plan) {
      throw new InputError(
        `more than ${tuning.mostComplemented} vertices are left after reduction, which is too many for the branch and ` +
          'bound that a cluster shares out; "ariadne solve" has other means',
      );
    }
    const searcher = new Searcher(view.graph, tuning);
    searcher.setFloor(view.floor);
    const portions = partition(searcher, plan, count);
    searcher.kernel.close();
    return portions.map(({ open, work }) => ({ ...fresh, plan: { ...plan, open }, remaining: work }));
  }

  /** Refuses a part that does not fit this proof. */
  check(part: Checkpoint): void {
    const { view, whole } = this;
    checkIdentity(part, whole);
    if (!view) return;
    checkVertices(part, view.graph.vertexCount);
    const shapeOf = ({ plan, cases }: Checkpoint): string =>
      String([Boolean(plan), cases?.map(({ groups }) => groups.length)]);
    if (shapeOf(part) !== shapeOf(whole) || !isValidSet(view, part.clique))
      throw new InputError('the part is damaged: it fails the check');
  }

  /** What the checked `parts` show together, without any search. A part of which nothing is known is `undefined`. */
  async join(parts: readonly (Checkpoint | undefined)[]): Promise<Result> {
    const { run, view, problem, whole } = this;
    const { environment } = run;
    const known = parts.filter((part) => part !== undefined);
    // A part may have pruned with a clique that another found, but then it has saved that clique too.
    for (const part of known) (view ? takeSets : salvageSet)(run, problem, part);
    const counts = [whole, ...known].map(({ branches }) => branches);
    environment.branches = counts.every((count) => count !== undefined) ? counts.reduce((a, b) => a + b) : undefined;
    if (view && !run.isSettled && known.length === parts.length) {
      if (whole.cases) await this.joinGroups(view, whole.cases, known);
      else if (whole.plan) this.joinPlans(view, whole.plan, known);
    }
    boundIfUnbounded(run);
    return buildResult(run);
  }

  private joinPlans(view: View, whole: Plan, parts: readonly Checkpoint[]): void {
    const { environment } = this.run;
    const plan = { ...whole, open: parts.flatMap((part) => part.plan?.open ?? []) };
    environment.work.exact = parts.reduce((sum, { work }) => sum + work.exact, this.whole.work.exact);
    this.progress = { plan };
    const kernel = new Kernel(view.graph, environment.tuning);
    const bound = boundOfOpen(kernel, plan, view.floor);
    kernel.close();
    // Only finished parts make a proof, even where a bound could stand in for the rest of one.
    if (plan.open.length === 0 || view.roundedDown(bound) > view.floor) view.bound(bound, BY_SEARCH);
  }

  private async splitGroups(view: View, cases: Cases, count: number): Promise<Groups['progress'][]> {
    const copy = (): Groups => new Groups(view, this.run.environment, cases);
    const groups = copy();
    const shares = Array.from({ length: count }, copy);
    const own = shares.map(({ all }) => all);
    let next = 0;
    for (const [index, group] of groups.all.entries()) {
      for (const all of own)
        Object.assign(all[index], {
          state: group.state === 'open' ? 'spent' : group.state,
          checkpoint: undefined,
          work: 0,
          branches: 0,
        });
      if (group.state !== 'open') continue;
      // A group may have fewer parts than there are jobs, so the next group's start where its own end.
      for (const checkpoint of await this.within(groups, group).split(count)) {
        Object.assign(own[next++ % count][index], { state: 'open', checkpoint });
      }
    }
    return shares.slice(0, Math.max(1, next)).map(({ progress }) => progress);
  }

  private async joinGroups(view: View, cases: Cases, parts: readonly Checkpoint[]): Promise<void> {
    const groups = new Groups(view, this.run.environment, cases);
    const own = parts.map((part) => (part.cases ?? []).flatMap((each) => each.groups));
    for (const [index, group] of groups.all.entries()) {
      if (group.state !== 'open') continue;
      const shares = own.map((all) => all[index]);
      const solved = shares.find(({ state }) => state === 'solved');
      if (solved)
        Object.assign(group, {
          ...solved,
          branches: shares.reduce((sum, { branches }) => sum + branches, group.branches),
        });
      else {
        const proof = this.within(groups, group);
        await proof.join(shares.flatMap(({ checkpoint }) => checkpoint ?? []));
        groups.conclude(group, proof.run, () => proof.joined);
      }
    }
    groups.addUp();
    this.progress = groups.progress;
  }

  private within(groups: Groups, group: Group): SharedProof {
    if (!group.checkpoint) throw new InputError('the run is damaged: a component has no checkpoint');
    return new SharedProof(this.run.within(groups.graphOf(group), { resume: group.checkpoint }), group.checkpoint);
  }
}
