// A proof shared among machines. One process searches for a while, which finds a strong clique and leaves a checkpoint.
// The subproblems still open in it are divided into parts of about equal estimated work, each part becomes a checkpoint
// of its own that a Slurm task resumes, and the parts are joined again at the end. The tasks share nothing but a
// folder. The idea is that of "embarrassingly parallel search" (Régin, Rezgui and Malapert, 2013).
//
// Read this file and partition.ts for the split, then folder.ts and fileFormats.ts for what is stored, then submit.ts,
// task.ts and status.ts for the life of a run. slurm.ts, jobScript.ts and queue.ts are all that knows of Slurm.
import type { Graph } from '../graph/graph';
import { InputError } from '../graph/inputError';
import { MOST_COMPLEMENTED } from '../graph/subgraph';
import { Kernel } from '../search/exact/kernel';
import { boundOfOpen } from '../search/exact/openBound';
import { Searcher } from '../search/exact/searcher';
import { buildResult } from '../solve/buildResult';
import { Checkpointer, isValidSet } from '../solve/checkpoint/checkpointer';
import { type Checkpoint, checkIdentity, checkVertices } from '../solve/checkpoint/format';
import type { Host } from '../solve/host';
import type { SolveOptions } from '../solve/options';
import { restate } from '../solve/problem';
import type { Result } from '../solve/result';
import { Run } from '../solve/run';
import { solve } from '../solve/solve';
import { partition } from './partition';

/** The search before the split runs on one core, so it may do only this share of one part's exact search. */
const SHARE_BEFORE_SPLIT = 0.01;
const MOST_SECONDS_BEFORE_SPLIT = 30;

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
  return { whole, parts: (await SharedProof.open(input, options, host, whole)).split(splitting.jobs) };
}

async function searchBeforeSplit(
  input: Graph,
  options: SolveOptions,
  host: Host,
  { jobs, seconds }: Splitting,
): Promise<Checkpoint> {
  if (restate(input, options).isUncomplemented) {
    throw new InputError(
      `more than ${MOST_COMPLEMENTED} vertices are left after reduction, which is too many for the exact search ` +
        'of an independent set; there is no proof to share out',
    );
  }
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
      if (last?.plan && (hasDoneItsShare || event.seconds >= (seconds ?? MOST_SECONDS_BEFORE_SPLIT))) isEnough = true;
    },
  });
  if (!last) throw new Error('The search ended without a checkpoint.');
  return last;
}

/** The proof that goes on from the checkpoint `whole`. */
export class SharedProof {
  private constructor(
    private readonly run: Run,
    private readonly whole: Checkpoint,
  ) {}

  /** Refuses a checkpoint of another graph or question. */
  static async open(input: Graph, options: SolveOptions, host: Host, whole: Checkpoint): Promise<SharedProof> {
    const run = new Run(input, restate(input, options), options, { ...host, resume: whole });
    await Checkpointer.open(run);
    return new SharedProof(run, whole);
  }

  /** Up to `count` parts; none if the answer is already known. */
  split(count: number): Checkpoint[] {
    const { run, whole } = this;
    const { plan } = whole;
    if (run.isAnswered || !plan) return [];
    const searcher = new Searcher(run.graph);
    searcher.setFloor(run.floor);
    const portions = partition(searcher, plan, count);
    const fresh = { ...whole, work: { exact: 0, local: 0 }, branches: 0, isPart: true };
    return portions.map(({ open, work }) => ({ ...fresh, plan: { ...plan, open }, remaining: work }));
  }

  /** Refuses a part that does not fit this proof. */
  check(part: Checkpoint): void {
    checkIdentity(part, this.whole);
    checkVertices(part, this.run.graph.vertexCount);
    if (!part.plan || !isValidSet(this.run, part.clique))
      throw new InputError('the part is damaged: it fails the check');
  }

  /** What the checked `parts` show together, without any search. A part of which nothing is known is `undefined`. */
  join(parts: readonly (Checkpoint | undefined)[]): Result {
    const { run } = this;
    const { plan } = this.whole;
    // A part may have pruned with a clique that another found, but then it has saved that clique too.
    for (const part of parts) if (part) run.offer(part.clique, part.foundBy);
    if (plan && !run.isAnswered && !parts.includes(undefined)) {
      const open = parts.flatMap((part) => part?.plan?.open ?? []);
      const bound = boundOfOpen(new Kernel(run.graph), { ...plan, open }, run.floor);
      // Only finished parts make a proof, even where a bound could stand in for the rest of one.
      if (open.length === 0 || bound > run.floor) run.tighten(bound, { kind: 'search' });
    }
    const counts = [this.whole, ...parts].map((part) => (part ? part.branches : 0));
    run.branches = () => (counts.every((count) => count !== undefined) ? counts.reduce((a, b) => a + b) : undefined);
    return buildResult(run);
  }
}
