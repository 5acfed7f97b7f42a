import { colouringBound } from '../graph/colouring';
import { findCores } from '../graph/cores';
import { type Graph, hasEdge } from '../graph/graph';
import type { Host } from './host';
import { checkOptions, type SolveOptions } from './options';
import { plainProblem } from './problem';
import type { Result } from './result';
import { Run } from './run';

export async function solve(input: Graph, options: SolveOptions, host: Host): Promise<Result> {
  checkOptions(options);
  const run = new Run(input, plainProblem(input, false), options, host);
  run.enter('reduce');
  const { order } = findCores(input);
  run.tighten(colouringBound(input, order));
  const greedy: number[] = [];
  for (const v of order.toReversed()) if (greedy.every((u) => hasEdge(input, u, v))) greedy.push(v);
  run.offer(greedy, 'reduce');
  return {
    schema: 1,
    graph: { vertices: input.vertexCount, edges: input.edgeCount },
    method: options.method ?? 'auto',
    status: run.isAnswered ? 'optimal' : 'best-found',
    stoppedBy: run.isAnswered ? 'proof' : 'method-ended',
    size: run.clique.length,
    upperBound: run.upperBound,
    clique: run.checkedLabels(run.clique),
    foundBy: run.foundBy,
    seconds: { read: 0, solve: run.seconds },
    warnings: [],
  };
}
