// The job that finds the best size at every threshold. A looser threshold only adds edges, so the size moves one way, and
// a stretch with the same proved size at both ends needs no solve in between.

import { InputError } from '../../base/inputError';
import type { ValuedPairs } from '../../formats/valuedSource';
import { buildAdjacency } from '../../graph/build';
import type { Graph } from '../../graph/graph';
import { vertexFinder } from '../../graph/labels';
import type { CurvePoint, SolveOptions } from '../../protocol';
import { runSolve } from '../../runtime/runSolve';
import type { JobContext } from './messages';

/** One hard threshold must not use up the time of all. */
const SECONDS_EACH = 0.5;
const REPORT_MS = 200;

export interface CurveInput extends ValuedPairs {
  /** Its vertices count, and its edges do not. The pairs come in the order in which the threshold admits them. */
  readonly graph: Graph;
  readonly options: SolveOptions;
}

interface Known {
  readonly best: number;
  readonly isProved: boolean;
}

/** Returns points from the strictest threshold to the loosest. It ends early at the time limit, or when stopped. */
export async function thresholdCurve(
  input: CurveInput,
  { signal, report }: JobContext<CurvePoint[]>,
): Promise<CurvePoint[]> {
  const { values, options } = input;
  // A cut is the number of pairs that some threshold admits.
  const cuts = [...values.keys()].filter((at) => values[at] !== values[at + 1]).map((at) => at + 1);
  const valueAt = (index: number): number => values[cuts[index] - 1];
  const known = new Map<number, Known>();
  const indices = (): number[] => [...known.keys()].sort((a, b) => a - b);
  const isSettled = (from: number, to: number): boolean =>
    to === from + 1 || known.get(from)?.best === known.get(to)?.best;
  const points = (): CurvePoint[] =>
    indices().map((index, i, all) => {
      const [own, next = index + 1] = [known.get(index) as Known, all[i + 1]];
      const holds = next === index + 1 || (isSettled(index, next) && known.get(next)?.isProved === true);
      return { threshold: valueAt(index), best: own.best, isProved: own.isProved && holds };
    });
  const widestGap = (): number | undefined => {
    const gaps = indices().flatMap((from, i, all) =>
      i + 1 < all.length && !isSettled(from, all[i + 1]) ? [[from, all[i + 1]]] : [],
    );
    const [widest] = gaps.sort(
      ([a, b], [c, d]) => Math.abs(valueAt(c) - valueAt(d)) - Math.abs(valueAt(a) - valueAt(b)),
    );
    return widest && (widest[0] + widest[1]) >> 1;
  };
  const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  const next = (): number | undefined =>
    [0, cuts.length - 1].find((index) => index in cuts && !known.has(index)) ?? widestGap();
  for (
    let [index, reportedAt] = [next(), 0];
    index !== undefined && !signal.aborted && performance.now() < deadline;
    index = next()
  ) {
    const { lasts, ...found } = await solveAt(input, cuts[index], signal);
    // The same set is valid, and so as good as any, until the threshold takes one of its edges away or adds one to it.
    const furthest = options.complement
      ? cuts.findLastIndex((cut) => cut <= lasts)
      : cuts.findIndex((cut) => cut >= lasts);
    known.set(index, found);
    for (const [other, { best }] of known)
      if ((other - index) * (other - furthest) <= 0 && best < found.best) known.set(other, found);
    if (!known.has(furthest)) known.set(furthest, found);
    if (performance.now() - reportedAt < REPORT_MS) continue;
    reportedAt = performance.now();
    report(points());
  }
  return points();
}

/** `lasts` is the fewest pairs with which the clique is one, or the most with which the independent set is. */
async function solveAt(
  { graph, ends, options }: CurveInput,
  cut: number,
  signal: AbortSignal,
): Promise<Known & { lasts: number }> {
  const { complement, weighted, containing, excluding, seed } = options;
  const own = { ...graph, ...buildAdjacency(graph.vertexCount, ends.subarray(0, 2 * cut)) };
  try {
    const result = await runSolve(
      own,
      { complement, weighted, containing, excluding, seed, threads: 1, timeLimit: SECONDS_EACH },
      { signal },
    );
    const members = new Set(result.clique.map(vertexFinder(graph)));
    const isInside = (_: number, at: number): boolean =>
      at % 2 === 0 && members.has(ends[at]) && members.has(ends[at + 1]);
    const lasts = complement ? (ends.findIndex(isInside) >>> 0) / 2 : ends.findLastIndex(isInside) / 2 + 1;
    return { best: result.weight ?? result.size, isProved: result.status === 'optimal', lasts };
  } catch (error) {
    // The vertices that the answer must contain cannot all be in one at this threshold.
    if (error instanceof InputError && containing !== undefined) return { best: 0, isProved: true, lasts: cut };
    throw error;
  }
}
