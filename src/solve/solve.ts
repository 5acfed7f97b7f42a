// The solver's entry. A run restates the question as a search for a clique, and then passes through stages that raise
// the best clique or lower the upper bound, until the two meet or the run is stopped.
//
// Read options.ts and result.ts for what goes in and out, run.ts for what the stages share, and then stage.ts and
// schedule.ts, which say what a stage is and when each runs. scheduler.ts and drive.ts carry that out.
import type { Graph } from '../graph/graph';
import { buildResult } from './buildResult';
import { CheckpointKeeper } from './checkpoint/keeper';
import { drive } from './drive';
import type { Host } from './host';
import { checkOptions, type SolveOptions } from './options';
import type { Result } from './result';
import { Run } from './run';
import { schedule } from './schedule';
import { Scheduler } from './scheduler';
import { withColouring } from './stages/colouring';
import { loadLiteralRule } from './stages/dynamics/paper';
import { boundRoughly } from './stages/reduce';

/** The one way to answer a question about a graph. The editor, the command and the library all come here. */
export async function solve(input: Graph, options: SolveOptions, host: Host): Promise<Result> {
  checkOptions(options);
  if (options.literal) await loadLiteralRule();
  const run = new Run(input, options, host);
  const scheduler = new Scheduler(schedule(run));
  await drive(run, scheduler, new CheckpointKeeper(run, scheduler));
  if (run.upperBound === Number.POSITIVE_INFINITY) boundRoughly(run);
  return withColouring(run, buildResult(run));
}
