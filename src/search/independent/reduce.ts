// An independent set is a clique of the complement, but the complement of a sparse graph is huge. So the graph is first
// shrunk by reductions, rules that decide a vertex without any search and keep the optimum.
//
// This file drives the rules of src/kernel/assembly/reduce and of crowns.ts, and smallComponents.ts then solves the small
// pieces outright. decomposition.ts divides what is left, if it can. cliqueCover.ts and ../linear bound the set, and
// setSearch.ts and transversalSearch.ts look for one without needing the complement.
import type { Adjacency } from '../../graph/graph';
import { type Reduction, unreduced } from '../../graph/reduction';
import { inRanges, type Steps } from '../../graph/steps';
import compiled from '../../kernel/compiled/reduce';
import { instantiate, wordsOf } from '../../kernel/instantiate';
import { Pool } from '../../kernel/pool';
import { DEFAULT_TUNING, type Tuning } from '../tuning';
import { findCrowns } from './crowns';
import { loadGraph, type SparseKernel, weightsIn } from './loadGraph';

/** The kernel takes the first nine as bits, in this order. */
export const RULES = [
  'heavy',
  'simplicial',
  'fold',
  'dominated',
  'unconfined',
  'twin',
  'funnel',
  'singleEdge',
  'struction',
  'crown',
] as const;
export type Rule = (typeof RULES)[number];
const UNWEIGHTED_ONLY: readonly Rule[] = ['twin', 'funnel'];

/** The rules may read a fixed number of list entries, and some for each vertex and edge. Each removal earns them more. */
const READS = { fixed: 15_000_000, perEntry: 6, perRemoval: 200 };
/** Where struction works at all, it removes vertices from the start. Elsewhere it should cost little. */
const STRUCTION_READS = { fixed: 30_000, perEntry: 2, perRemoval: 750 };
const READS_PER_STEP = 100_000;
const WORK_PER_READ = 6;
/** A change can help a rule far away, so all vertices are looked at again while that removes this share of them. */
const LEAST_GAIN = 0.02;

type Global = 'origins' | 'rows' | 'lifting' | 'liftingLength' | 'offset' | 'removedCount';

interface Kernel extends SparseKernel, Record<Global, WebAssembly.Global> {
  begin(hasWeights: boolean): void;
  useRules(ruleBits: number): void;
  enqueueAll(): void;
  enqueueForStruction(): void;
  apply(budget: number): number;
  take(vertex: number): void;
  count(): number;
  writeRows(from: number, to: number): void;
}

const pool = new Pool(() => instantiate<Kernel>(compiled));

/**
 * Keeps one best set, not all of them. The rules have an allowance of work, which keeps the time linear. Struction adds
 * edges, and blurs the cliques and the two sides that other techniques rely on. So it goes last, and its outcome is used
 * only if it leaves far fewer vertices.
 */
export function* reduceIndependentSet(
  input: Adjacency,
  rules: readonly Rule[] = RULES,
  {
    leastStructionVertices,
    mostLeftByStruction,
  }: Pick<Tuning, 'leastStructionVertices' | 'mostLeftByStruction'> = DEFAULT_TUNING,
): Steps<Reduction> {
  const loan = pool.borrow();
  try {
    const kernel = loan.instance;
    const usable = rules.filter((rule) => !(input.weights && UNWEIGHTED_ONLY.includes(rule)));
    yield* loadGraph(kernel, input);
    kernel.begin(input.weights !== undefined);
    kernel.useRules(bitsOf(usable.filter((rule) => rule !== 'struction')));
    const plain = yield* applyRulesAndCrowns(kernel, input, usable.includes('crown'));
    if (!usable.includes('struction') || plain.reduced.vertexCount < Math.max(1, leastStructionVertices)) return plain;

    kernel.useRules(bitsOf(usable));
    kernel.enqueueForStruction();
    yield* applyRules(kernel, input, STRUCTION_READS, { isAfresh: false });
    const left = input.vertexCount - kernel.removedCount.value;
    return left <= mostLeftByStruction * plain.reduced.vertexCount ? yield* remainderOf(kernel, input) : plain;
  } finally {
    loan.end();
  }
}

function bitsOf(rules: readonly Rule[]): number {
  return rules.reduce((bits, rule) => bits | (1 << RULES.indexOf(rule)), 0);
}

function* applyRulesAndCrowns(kernel: Kernel, input: Adjacency, seeksCrowns: boolean): Steps<Reduction> {
  for (;;) {
    yield* applyRules(kernel, input, READS);
    const reduction = yield* remainderOf(kernel, input);
    const crowns = seeksCrowns ? yield* findCrowns(reduction.reduced) : [];
    for (const v of crowns) kernel.take(reduction.origins?.[v] ?? v);
    if (crowns.length === 0) return reduction;
    if (crowns.length >= LEAST_GAIN * reduction.reduced.vertexCount) continue;
    yield* applyRules(kernel, input, READS, { isAfresh: false });
    return yield* remainderOf(kernel, input);
  }
}

function* applyRules(
  kernel: Kernel,
  { vertexCount, edgeCount }: Adjacency,
  allowance: typeof READS,
  { isAfresh } = { isAfresh: true },
): Steps<void> {
  const removed = (): number => kernel.removedCount.value;
  const first = removed();
  const mayRead = (reads: number): boolean =>
    reads <
    allowance.fixed + allowance.perEntry * (vertexCount + edgeCount) + allowance.perRemoval * (removed() - first);
  for (let reads = 0; mayRead(reads); ) {
    if (isAfresh) kernel.enqueueAll();
    const before = removed();
    for (let step = READS_PER_STEP; step >= READS_PER_STEP && mayRead(reads); reads += step) {
      step = kernel.apply(READS_PER_STEP);
      yield WORK_PER_READ * step;
    }
    if (!isAfresh || removed() - before <= LEAST_GAIN * (vertexCount - before)) return;
  }
}

function* remainderOf(kernel: Kernel, input: Adjacency): Steps<Reduction> {
  if (kernel.removedCount.value + kernel.liftingLength.value === 0) return unreduced(input);
  const vertexCount = kernel.count();
  const offsets = wordsOf(kernel, kernel.offsets, vertexCount + 1).slice();
  const entries = offsets[vertexCount];
  yield* inRanges(vertexCount, 15 * entries, kernel.writeRows);
  const neighbours = wordsOf(kernel, kernel.rows, entries).slice();
  const weights = input.weights && weightsIn(kernel, vertexCount).slice();
  return {
    reduced: { vertexCount, edgeCount: entries / 2, offsets, neighbours, weights },
    offset: kernel.offset.value,
    origins: wordsOf(kernel, kernel.origins, vertexCount).slice(),
    lifting: wordsOf(kernel, kernel.lifting, kernel.liftingLength.value).slice(),
  };
}
