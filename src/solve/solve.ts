// The solver's entry. A run restates the question as a search for a clique, and then passes through stages that raise
// the best clique or lower the upper bound, until the two meet or the run is stopped. The method chooses the stages.
//
// Read options.ts and result.ts for what goes in and out, then problem.ts, run.ts and host.ts. stages/ has one entry
// for each stage, and docs/search.md explains their order.
import type { Cores } from '../graph/cores';
import type { Graph } from '../graph/graph';
import { byComponents } from '../search/independent/decomposition';
import { buildResult } from './buildResult';
import { Checkpointer } from './checkpoint/checkpointer';
import type { Host } from './host';
import { checkOptions, type SolveOptions } from './options';
import { restate, unreducedProblem } from './problem';
import type { Result } from './result';
import { Run } from './run';
import { type AllOptima, listAllOptima } from './stages/all/index';
import { runColouringStage } from './stages/colouring';
import { DynamicsBesideProof } from './stages/dynamics/besideProof';
import { runDynamicsBriefly, runDynamicsMethod } from './stages/dynamics/index';
import { runSearchStage } from './stages/exact/index';
import { Groups, runGroupsStage } from './stages/groups';
import { boundByCover, runIndependentStage } from './stages/independent';
import { runLocalMethod } from './stages/local';
import { boundByCores, boundRoughly } from './stages/reduce';

/** The one way to answer a question about a graph. The editor, the command and the library all come here. */
export async function solve(input: Graph, options: SolveOptions, host: Host): Promise<Result> {
  checkOptions(options);
  const startedAt = host.now();
  const unreduced = unreducedProblem(input, options);
  const first = new Run(input, unreduced, options, host, startedAt);
  first.enter('reduce');
  const problem = await first.follow(restate(unreduced, options, host.resume?.version), () => first.mayPrepare());
  if (!problem) {
    boundRoughly(first);
    Checkpointer.saveUnstarted(first);
    return buildResult(first);
  }
  const run = problem === unreduced ? first : new Run(input, problem, options, host, startedAt);
  const { method = 'auto' } = options;
  let optima: AllOptima | undefined;
  if (method === 'auto' || method === 'exact') optima = await prove(run);
  else {
    const cores = await boundQuickly(run, { withGreedy: false });
    if (cores) run.enter(method);
    if (cores) await (method === 'local' ? runLocalMethod(run, cores) : runDynamicsMethod(run, method, cores));
    else if (problem.isUncomplemented) await runIndependentStage(run);
  }
  return runColouringStage(run, buildResult(run, optima));
}

/** Returns the cores, unless the graph is not complemented or the run is stopped first. */
async function boundQuickly(run: Run, options: { withGreedy: boolean }): Promise<Cores | undefined> {
  const { isUncomplemented } = run.problem;
  const cores = isUncomplemented ? undefined : await run.follow(boundByCores(run, options), () => run.mayPrepare());
  if (!cores) boundRoughly(run);
  if (isUncomplemented) await run.complete(boundByCover(run));
  return cores;
}

/** The methods that can prove their answer, and so can be checkpointed. */
async function prove(run: Run): Promise<AllOptima | undefined> {
  const checkpointer = Checkpointer.open(run);
  const isAuto = run.options.method !== 'exact';
  const cores = await boundQuickly(run, { withGreedy: isAuto });
  if (!cores && !(run.problem.isUncomplemented && (await run.mayPrepare()))) {
    checkpointer.save();
    return undefined;
  }
  const dynamics = isAuto && run.host.isWatched ? await DynamicsBesideProof.start(run, cores) : undefined;
  if (cores && isAuto && !dynamics && !run.graph.weights && !run.isAnswered && !checkpointer.resumed) {
    runDynamicsBriefly(run, cores);
  }
  if (!run.isAnswered) await search(run, cores, checkpointer);
  await dynamics?.finish();
  const optima = run.options.all && run.isAnswered ? await listAllOptima(run, checkpointer, solve) : undefined;
  checkpointer.save();
  return optima;
}

/** Searches the whole graph or, if it falls apart, each group of its vertices. */
async function search(run: Run, cores: Cores | undefined, checkpointer: Checkpointer): Promise<void> {
  const saved = checkpointer.resumed?.cases;
  if (saved) return runGroupsStage(run, new Groups(run, saved), checkpointer, solve);
  const cases = cores
    ? await runSearchStage(run, cores, checkpointer)
    : run.host.resume?.version === 1
      ? undefined
      : byComponents(run.graph);
  if (cases) await runGroupsStage(run, Groups.starting(run, cases), checkpointer, solve);
  else if (!cores) await runIndependentStage(run);
}
