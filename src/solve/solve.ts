// The solver's entry. A run restates the question as a search for a clique, and then passes through stages that raise
// the best clique or lower the upper bound, until the two meet or the run is stopped. The method chooses the stages.
//
// Read options.ts and result.ts for what goes in and out, then problem.ts, run.ts and host.ts. stages/ has one entry
// for each stage, and docs/search.md explains their order.
import { type Cores, findCores } from '../graph/cores';
import type { Graph } from '../graph/graph';
import { buildResult } from './buildResult';
import { Checkpointer } from './checkpoint/checkpointer';
import type { Host } from './host';
import { checkOptions, type SolveOptions } from './options';
import { restate } from './problem';
import type { Result } from './result';
import { Run } from './run';
import { type AllOptima, listAllOptima } from './stages/allOptima';
import { runColouringStage } from './stages/colouring';
import { DynamicsBesideProof } from './stages/dynamics/besideProof';
import { runDynamicsBriefly, runDynamicsMethod } from './stages/dynamics/index';
import { runSearchStage } from './stages/exact/index';
import { runIndependentStage } from './stages/independent';
import { runLocalMethod } from './stages/local';
import { runReduceStage } from './stages/reduce';

/** The one way to answer a question about a graph. The editor, the command and the library all come here. */
export async function solve(input: Graph, options: SolveOptions, host: Host): Promise<Result> {
  checkOptions(options);
  const startedAt = host.now();
  const run = new Run(input, restate(input, options), options, host, startedAt);
  const { method = 'auto' } = options;
  run.enter('reduce');
  const cores = run.problem.isUncomplemented ? undefined : findCores(run.graph);
  let optima: AllOptima | undefined;
  if (method === 'auto' || method === 'exact') optima = await prove(run, cores);
  else if (!cores) await runIndependentStage(run);
  else {
    runReduceStage(run, cores, { withGreedy: false });
    run.enter(method);
    await (method === 'local' ? runLocalMethod(run) : runDynamicsMethod(run, method, cores));
  }
  return runColouringStage(run, buildResult(run, optima));
}

/** The methods that can prove their answer, and so can be checkpointed. */
async function prove(run: Run, cores: Cores | undefined): Promise<AllOptima | undefined> {
  const checkpointer = await Checkpointer.open(run);
  const isAuto = run.options.method !== 'exact';
  if (cores) runReduceStage(run, cores, { withGreedy: isAuto });
  const dynamics = isAuto && run.host.isWatched ? DynamicsBesideProof.start(run, cores) : undefined;
  if (!cores) await runIndependentStage(run);
  else {
    if (isAuto && !dynamics && !run.graph.weights && !run.isAnswered && !checkpointer.resumed)
      runDynamicsBriefly(run, cores);
    if (!run.isAnswered) await runSearchStage(run, cores, checkpointer);
  }
  await dynamics?.finish();
  const optima = cores && run.options.all && run.isAnswered ? await listAllOptima(run, cores, checkpointer) : undefined;
  checkpointer.save();
  return optima;
}
