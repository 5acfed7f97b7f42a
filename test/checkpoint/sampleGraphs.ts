// The graphs of the frozen samples. They must never change.
import { graphOf, graphWhere } from '../../scripts/graphs/generators';

function noise(u: number, v: number): number {
  let hash = Math.imul(Math.min(u, v) * 1009 + Math.max(u, v) + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) >>> 0) / 2 ** 32;
}

export const plainSample = () => graphWhere(200, (u, v) => noise(u, v) < 0.8);

/** A hard core, a fringe of low degrees for the reductions to take, and a small component. */
export const fringedSample = () =>
  graphWhere(350, (u, v) => {
    const [low, high] = [Math.min(u, v), Math.max(u, v)];
    if (high >= 330) return low >= 330 && noise(u, v) < 0.4;
    return noise(u, v) < (high < 260 ? 0.22 : 0.006);
  });

/** Two hard components, which are proved one after the other. */
export const splitSample = () => graphWhere(420, (u, v) => u % 2 === v % 2 && noise(u, v) < 0.2);

/** One random component and three triangles, which give many maximum independent sets. */
export const tiedSample = () =>
  graphWhere(189, (u, v) => (u < 180 && v < 180 ? noise(u, v) < 0.3 : Math.floor(u / 3) === Math.floor(v / 3)));

/** The reductions change some of these weights. */
export const weightedSample = () => ({
  ...fringedSample(),
  weights: Float64Array.from({ length: 350 }, (_, v) => 20 + Math.floor(10 * noise(v, 500))),
});

/** A hard core in a fringe that is large enough to be dropped before the search. */
export const networkSample = () => {
  const core = [...Array(200).keys()].flatMap((v) => [...Array(v).keys()].map((u) => [u, v]));
  const fringe = Array.from({ length: 1_000_000 }, (_, i) => [5000 + (i >> 2), (5000 + (i >> 2)) >> (1 + (i % 4))]);
  return graphOf(255_000, [...core.filter(([u, v]) => noise(u, v) < 0.8), ...fringe]);
};

/** 0.2.0 misplaced its early answer on these. The second is hard enough to be shared out on a cluster. */
export const besideCliqueSample = (size = 27, density = 0.3) =>
  graphWhere(size + 1010, (u, v) => u >= size || (v < size && noise(u, v) < density));
export const hardBesideCliqueSample = () => besideCliqueSample(250, 0.22);

/** A dense core whose best clique has 45 vertices, beside a clique of 48, for which 0.2.0 gave too low a bound. */
export const outsideCoreSample = () => graphWhere(168, (u, v) => u >= 120 || (v < 120 && noise(u, v) > 0.057));
