// Applies the rules of localRules.ts, confinement.ts and crowns.ts to a shrinkingGraph.ts, in sweeps. What is left
// depends on the order of every step, so none of this may change.
import { type Adjacency, degree } from '../graph/graph';
import { type Reduction, unreduced } from '../graph/reduction';
import type { Steps } from '../graph/steps';
import { Confinement } from './confinement';
import { findCrowns } from './crowns';
import { LocalRules } from './localRules';
import { type Remainder, ShrinkingGraph } from './shrinkingGraph';

export const RULES = ['heavy', 'simplicial', 'fold', 'dominated', 'unconfined', 'crown', 'twin', 'funnel'] as const;
export type Rule = (typeof RULES)[number];
const UNWEIGHTED_ONLY: readonly Rule[] = ['unconfined', 'crown', 'twin', 'funnel'];

/** The rules may read this many list entries for each vertex, and earn more for each edge that they remove. */
const WORK_PER_VERTEX = 100;
const WORK_PER_CHANGE = 200;
const WORK_BETWEEN_PAUSES = 200_000;
const MOST_CROWN_ROUNDS = 4;
/** A small graph with no vertex of low degree seldom shrinks, and trying would delay the exact search. */
const SMALL_GRAPH = 2000;
const LOW_DEGREE = 16;

/** Applies the rules until none fits or they have used up their allowance of work, which keeps the time linear. */
export function* reduceIndependentSet(input: Adjacency, rules: readonly Rule[] = RULES): Steps<Reduction> {
  if (!isPromising(input)) return unreduced(input);
  const graph = yield* ShrinkingGraph.copyOf(input);
  const local = new LocalRules(graph);
  const usable = new Set(rules.filter((rule) => !(input.weights && UNWEIGHTED_ONLY.includes(rule))));
  const { reduced, origins } = yield* shrink(graph, local, usable, MOST_CROWN_ROUNDS);
  return { reduced, offset: local.offset, origins, lifting: Uint32Array.from(local.lifting) };
}

function isPromising(graph: Adjacency): boolean {
  if (graph.vertexCount > SMALL_GRAPH) return true;
  for (let v = 0; v < graph.vertexCount; v++) if (degree(graph, v) <= LOW_DEGREE) return true;
  return false;
}

function* shrink(graph: ShrinkingGraph, local: LocalRules, rules: ReadonlySet<Rule>, rounds: number): Steps<Remainder> {
  yield* applyRules(graph, local, rules);
  const remainder = yield* graph.remainder();
  const crowns = rounds > 0 && rules.has('crown') ? yield* findCrowns(remainder.reduced) : [];
  for (const v of crowns) local.take(remainder.origins[v]);
  return crowns.length > 0 ? yield* shrink(graph, local, rules, rounds - 1) : remainder;
}

function* applyRules(graph: ShrinkingGraph, local: LocalRules, rules: ReadonlySet<Rule>): Steps<void> {
  const { isRemoved, changed } = graph;
  const [heavy, simplicial, fold, dominated, unconfined, , twin, funnel] = RULES.map((rule) => rules.has(rule));
  const confinement = new Confinement(graph);
  let allowance = graph.work + WORK_PER_VERTEX * isRemoved.length;
  let pausedAt = graph.work;

  const tryLocalRules = (v: number): boolean =>
    (heavy && local.takeHeavy(v)) || (fold && local.fold(v)) || (simplicial && local.takeSimplicial(v));

  const tryRemoving = (v: number): boolean => {
    // A dominated vertex is unconfined too, so one test is enough.
    const needless = unconfined ? confinement.isUnconfined(v) : dominated && confinement.isDominated(v);
    if (needless) graph.remove(v);
    return needless;
  };

  const tryFolding = (v: number): boolean => (twin && local.foldTwins(v)) || (funnel && local.foldFunnel(v));

  const isPauseDue = (): boolean => graph.work - pausedAt >= WORK_BETWEEN_PAUSES;
  const takeWork = (): number => {
    const entries = graph.work - pausedAt;
    pausedAt = graph.work;
    return 20 * entries;
  };

  function* sweep(attempt: (v: number) => boolean): Steps<boolean> {
    let applied = false;
    for (let v = 0; v < isRemoved.length && graph.work <= allowance; v++) {
      if (isPauseDue()) yield takeWork();
      if (isRemoved[v] !== 0 || !attempt(v)) continue;
      applied = true;
      for (let u = changed.pop(); u !== undefined; u = changed.pop()) {
        allowance += WORK_PER_CHANGE;
        if (isRemoved[u] === 0 && graph.work <= allowance) tryLocalRules(u);
        if (isPauseDue()) yield takeWork();
      }
    }
    yield takeWork();
    return applied;
  }

  yield* sweep(tryLocalRules);
  while (yield* sweep((v) => tryLocalRules(v) || tryRemoving(v)));
  if (!twin && !funnel) return;
  // Funnels add edges, so they wait until the other rules are spent.
  allowance = Math.max(allowance, graph.work + WORK_PER_VERTEX * isRemoved.length);
  if (yield* sweep(tryFolding)) while (yield* sweep((v) => tryLocalRules(v) || tryFolding(v) || tryRemoving(v)));
}
