// The solver's entry. A run restates the question as a search for the best set of one graph, and then passes through
// stages that raise the best set or lower the upper bound, until the two meet or the run is stopped.
//
// Read options.ts and result.ts for what goes in and out. ledger.ts holds what is known, view.ts is how a stage adds to
// that, and conclusion.ts says what it proves. schedule.ts says when each stage runs, and scheduler.ts and drive.ts
// carry that out. docs/architecture.md follows one solve through all of them.
import type { Graph } from '../graph/graph';
import { buildResult } from './buildResult';
import { CheckpointKeeper } from './checkpoint/keeper';
import { drive } from './drive';
import type { Host } from './host';
import { checkOptions, type SolveOptions } from './options';
import { boundIfUnbounded } from './restate';
import type { Result } from './result';
import { Run } from './run';
import { schedule } from './schedule';
import { Scheduler } from './scheduler';
import { loadLiteralRule } from './stages/dynamics/paper';
import { withColouring } from './wholeColouring';

/** The one way to answer a question about a graph. The editor, the command and the library all come here. */
export async function solve(input: Graph, options: SolveOptions, host: Host): Promise<Result> {
  checkOptions(options);
  if (options.literal) await loadLiteralRule();
  const run = new Run(input, options, host);
  const scheduler = new Scheduler(schedule(run));
  const keeper = new CheckpointKeeper(run, scheduler);
  await drive(run.environment, scheduler, keeper);
  boundIfUnbounded(run);
  keeper.save();
  return withColouring(run, buildResult(run));
}
