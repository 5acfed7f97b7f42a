// Splits the vertices into as few cliques as can be found or, for a colouring, into independent sets.
//
// DSATUR makes a first partition, and the searches of improvers.ts remove parts from it. The solver takes turns with
// them, and seeks vertices of which no two can share a part. Their number is a lower bound, and only if the two meet is
// the partition called optimal. There is no exact search for a partition.
import { VERSION } from '../base/version';
import type { Graph } from '../graph/graph';
import { labelOf, nameOf } from '../graph/labels';
import { dsatur, type Parts } from '../search/colouring/dsatur';
import { deadlineAfter, drive, type Task } from '../solve/drive';
import type { Host } from '../solve/host';
import { Run } from '../solve/run';
import { schedule } from '../solve/schedule';
import { complete, Scheduler, type Turns, turn } from '../solve/scheduler';
import { StepStage } from '../solve/stage';
import { findPartitionFault } from '../verify/partition';
import { Best, membersOf } from './best';
import { colourByWitness, firstFit, improversOf } from './improvers';
import { checkPartitionOptions } from './options';
import type { PartitionOptions, PartitionResult } from './result';

const DEFAULT_SECONDS = 2;
/** In each round, every improver gets this much work. The solver gets as much at first, and then a share of it. */
const TURN_WORK = 20_000_000;
const SOLVER = { fullRounds: 15, laterShare: 0.2 };

export interface PartitionProgress {
  readonly parts: number;
  readonly lowerBound: number;
}

export interface PartitionControls {
  /** Called when either number changes. `soFar` gives the result that a stop would, which takes a pass over the graph. */
  readonly onProgress?: (progress: PartitionProgress, soFar: () => PartitionResult) => void;
  /** A partition of an earlier run, which is replaced only by a better one. */
  readonly start?: Parts;
}

export async function partition(
  input: Graph,
  options: PartitionOptions,
  host: Host,
  { onProgress, start }: PartitionControls = {},
): Promise<PartitionResult> {
  checkPartitionOptions(options);
  const { complement = false, timeLimit, seed } = options;
  // Without threads the solver has no HiGHS, whose turns last longer than most partitions.
  const run = new Run(input, { complement: !complement, seed, timeLimit }, { ...host, threads: undefined });
  const { environment, ledger } = run;
  const best = new Best(input, !complement, start ?? firstFit(input, !complement), () => environment.seconds);
  const begun = new StepStage(dsatur(input, best.areCliques));
  await drive(environment, begun);
  if (begun.outcome) best.offer(begun.outcome.partOf);
  const task: Task = { host, deadline: timeLimit ? environment.deadline : deadlineAfter(host.now(), DEFAULT_SECONDS) };
  let told = '';
  const isOptimal = (): boolean => {
    const progress = { parts: best.count, lowerBound: ledger.best };
    if (told !== JSON.stringify(progress)) onProgress?.(progress, () => resultOf(run, best, 'cancelled'));
    told = JSON.stringify(progress);
    return progress.parts <= progress.lowerBound;
  };
  if (!environment.interruption) await drive(task, new Scheduler(improve(run, best), isOptimal));
  const interruption = environment.interruption ?? task.interruption;
  return resultOf(run, best, interruption === 'time-limit' && !timeLimit ? undefined : interruption);
}

function* improve(run: Run, best: Best): Turns {
  const solver = new Scheduler(schedule(run));
  yield turn(solver, TURN_WORK);
  const conflicts = yield* complete(best.conflicts());
  const improvers = (yield* complete(improversOf(best, conflicts, run))).map((steps) => new StepStage(steps));
  for (let round = 0, hasTried = false; ; round++) {
    if (conflicts && !hasTried && (solver.isDone || round === SOLVER.fullRounds)) {
      hasTried = true;
      improvers.unshift(
        new StepStage(colourByWitness(best, conflicts, run.ledger.bestSet.members, run.environment.seed)),
      );
    }
    for (const improver of improvers) yield turn(improver, TURN_WORK);
    yield turn(solver, TURN_WORK * (round < SOLVER.fullRounds ? 1 : SOLVER.laterShare));
  }
}

function resultOf(run: Run, best: Best, interruption: Task['interruption']): PartitionResult {
  const { input, ledger } = run;
  const fault = findPartitionFault(input, best.partOf, !best.areCliques);
  if (fault) throw new Error(`The partition fails the check at vertices ${fault.join(' and ')}.`);
  const found = ledger.bestSet.labels;
  // A run that is stopped at once has found nothing, but any one vertex needs a part.
  const witness = found.length === 0 && input.vertexCount > 0 ? [labelOf(input, 0)] : found;
  const parts = membersOf(best).sort((a, b) => b.length - a.length || a[0] - b[0]);
  const isOptimal = parts.length === witness.length;
  return {
    schema: 1,
    version: VERSION,
    seed: run.environment.seed,
    graph: { vertices: input.vertexCount, edges: input.edgeCount },
    status: isOptimal ? 'optimal' : 'best-found',
    stoppedBy: isOptimal ? 'proof' : (interruption ?? 'method-ended'),
    parts: parts.map((part) => part.map((vertex) => labelOf(input, vertex))),
    ...(input.names && { names: parts.map((part) => part.map((vertex) => nameOf(input, vertex))) }),
    lowerBound: witness.length,
    witness,
    seconds: { read: 0, solve: run.environment.seconds, best: best.reachedAt },
    warnings: [],
  };
}
