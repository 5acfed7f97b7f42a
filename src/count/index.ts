// Counts cliques without listing them, by the pivoting of Jain and Seshadhri's Pivoter (2020).
//
// A clique among some candidates either holds a vertex that the *pivot* is not joined to, or lies among the pivot's
// neighbours, with or without the pivot. Only the first case needs branches. A leaf of that search tree with h held
// vertices and p pivots stands for all the held ones together with any subset of the pivots, which is C(p, k - h) cliques
// of size k. So it is enough to tally the leaves by h and p. sharing.ts does that on all threads, and this file turns
// the tally into counts.
import { VERSION } from '../base/version';
import type { Graph } from '../graph/graph';
import { restrict } from '../graph/restriction';
import { deadlineAfter, drive, type Task } from '../solve/drive';
import type { Host } from '../solve/host';
import { StepStage } from '../solve/stage';
import { checkCountOptions } from './options';
import type { CountOptions, CountResult } from './result';
import { countLeaves, type Tally } from './sharing';

/** `onProgress` hears the estimated share of the work that is done. */
export async function countCliques(
  input: Graph,
  options: CountOptions,
  host: Host,
  onProgress?: (done: number) => void,
): Promise<CountResult> {
  checkCountOptions(options);
  const startedAt = host.now();
  const { size, threads, timeLimit } = options;
  const { graph, required } = restrict(input, options, 'count its independent sets');
  const lacking = size === undefined ? undefined : size - required.length;
  const task: Task = { host, deadline: deadlineAfter(startedAt, timeLimit) };
  const tally: Tally = [];
  if (lacking === undefined || lacking > 0)
    await drive(task, new StepStage(countLeaves(graph, tally, host, { size: lacking, threads, onProgress })));
  const bySize = [...required.map(() => 0n), 1n, ...cliquesOf(tally, lacking).slice(1)];
  const sizes = size === undefined ? [...bySize.keys()].slice(1) : [size];
  return {
    schema: 1,
    version: VERSION,
    graph: { vertices: input.vertexCount, edges: input.edgeCount },
    stoppedBy: task.interruption ?? 'complete',
    counts: Object.fromEntries(sizes.map((each) => [each, bySize[each] ?? 0n])),
    seconds: { read: 0, solve: (host.now() - startedAt) / 1000 },
    warnings: [],
  };
}

/** The counts up to size `most` are the coefficients of the sum of xʰ(1 + x)ᵖ over the leaves, here by Horner's rule. */
function cliquesOf(tally: Tally, most = Number.POSITIVE_INFINITY): bigint[] {
  const counts: bigint[] = [];
  for (let pivots = tally.length - 1; pivots >= 0; pivots--) {
    for (let k = Math.min(most, counts.length); k > 0; k--) counts[k] = (counts[k] ?? 0n) + counts[k - 1];
    for (const [held, leaves] of tally[pivots] ?? []) {
      while (counts.length <= held) counts.push(0n);
      counts[held] += leaves;
    }
  }
  return counts;
}
