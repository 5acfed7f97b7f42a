import { neighboursOf } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { findFault } from '../../src/verify/cliqueCheck';

/** Unweighted; small weights with ties and zeros; exact fractions; and values past 2^32. */
export const WEIGHTINGS = [
  undefined,
  (share) => Math.floor(4 * share),
  (share) => Math.floor(64 * share) / 8,
  (share) => 2 ** 33 + Math.floor(2 ** 35 * share),
];

export function weighted(graph, weighting, seed) {
  const random = seededRandom(seed + 1e6);
  return {
    ...graph,
    weights: weighting && Float64Array.from({ length: graph.vertexCount }, () => weighting(random())),
  };
}

/** The size or weight of a set; NaN unless it is a clique, or with `complement` an independent set. */
export function checkedValue(graph, set, complement) {
  if (findFault(graph, set, complement)) return Number.NaN;
  return set.reduce((sum, v) => sum + (graph.weights?.[v] ?? 1), 0);
}

/** For up to 30 vertices. */
export function bestIndependentSet(graph) {
  const rows = Array.from({ length: graph.vertexCount }, (_, v) =>
    neighboursOf(graph, v).reduce((row, u) => row | (1 << u), 0),
  );
  const best = (open) => {
    if (open === 0) return { value: 0, set: [] };
    const v = 31 - Math.clz32(open);
    const rest = open ^ (1 << v);
    const { value, set } = best(rest & ~rows[v]);
    const taken = { value: value + (graph.weights?.[v] ?? 1), set: [v, ...set] };
    const left = rest & rows[v] ? best(rest) : taken;
    return left.value > taken.value ? left : taken;
  };
  return best(2 ** graph.vertexCount - 1);
}
