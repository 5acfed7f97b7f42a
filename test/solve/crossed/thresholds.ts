// With the usual tuning, a graph on each side of every size threshold. The crossed cases move the thresholds to small
// graphs, and these show that the real values, and the real sizes, are sound too.
import assert from 'node:assert/strict';
import { shuffled } from '../../../scripts/graphs/generators';
import { ALL_BUDGETS } from '../../../scripts/tuning';
import { MOST_VERTICES_FOR_ALL_LEVELS } from '../../../src/dynamics/index';
import { DEFAULT_TUNING } from '../../../src/search/tuning';
import type { Checkpoint } from '../../../src/solve/checkpoint/format';
import type { SolveOptions } from '../../../src/solve/options';
import type { Result } from '../../../src/solve/result';
import { solve } from '../../../src/solve/solve';
import { simulatedThreads, steppingHost } from '../../support/hosts';
import { checkResult, knownOptimumOf } from './checks';
import {
  type Constructed,
  evenRing,
  hiddenSet,
  intervals,
  isolated,
  outsideCore,
  smallTangle,
  turnedOver,
  union,
} from './constructions';
import { Dice } from './dice';

interface Side extends Constructed {
  readonly options?: SolveOptions;
  readonly isWatched?: boolean;
  /** Other budgets than the threshold, for one that no graph would reach within the work of a test. */
  readonly budgets?: Readonly<Record<string, number>>;
}

/** Makes a graph in which the quantity that the threshold limits is `size`. */
type Maker = (dice: Dice, size: number) => Side;

const pairsOf = (vertexCount: number): number => (vertexCount * (vertexCount - 1)) / 2;
const times = (count: number, make: () => Constructed): Constructed => union(Array.from({ length: count }, make));

/** Intervals, which the reductions solve, beside a graph that they leave and so must number anew. */
function partlyReducible(dice: Dice, vertexCount: number, entries: number): Constructed {
  const tangle = smallTangle(dice, 40);
  return union([tangle, intervals(dice, vertexCount - 40, entries - vertexCount - tangle.graph.edgeCount)]);
}

export const MAKERS: Readonly<Record<string, readonly Maker[]>> = {
  leastFringeEdges: [
    (dice, edges) => {
      // Most vertices have no edge, so they make a fringe.
      const { graph, ...rest } = outsideCore(dice, 60_000, 4, edges);
      const offsets = new Uint32Array(100_001).fill(2 * edges);
      offsets.set(graph.offsets);
      return { ...rest, graph: { ...graph, vertexCount: 100_000, offsets } };
    },
  ],
  leastRenumbered: [
    (dice, size) => partlyReducible(dice, size, 60_000),
    (dice, size) => partlyReducible(dice, size, 520_000),
  ],
  earlyAnswerEntries: [
    (dice, size) => partlyReducible(dice, 3000, size),
    (dice, size) => partlyReducible(dice, 12_000, size),
  ],
  mostSmallVertices: [
    (dice, size) => times(3, () => smallTangle(dice, size)),
    (dice, size) => turnedOver(times(4, () => smallTangle(dice, size))),
  ],
  largeComponent: [(dice, size) => times(2, () => hiddenSet(dice, size, 6))],
  mostFollowedGroups: [(dice, count) => times(count, () => smallTangle(dice, 66, 0.5))],
  sparseVertices: [(dice, size) => hiddenSet(dice, size, 8), (dice, size) => turnedOver(hiddenSet(dice, size, 8))],
  sparseDensity: [(dice, share) => hiddenSet(dice, 1600, 40, Math.round(share * pairsOf(1600)))],
  mostComplemented: [(dice, size) => hiddenSet(dice, size, 10)],
  mostHighsVertices: [(dice, size) => hiddenSet(dice, size, 10)],
  mostEliminated: [(dice, size) => hiddenSet(dice, size, 10)],
  smallMatrixVertices: [(dice, size) => outsideCore(dice, size, 5, 12_000)],
  leastMatrixDensity: [(dice, share) => outsideCore(dice, 800, 4, Math.round((share * 800 ** 2) / 2))],
  smallLocalVertices: [(dice, size) => ({ ...outsideCore(dice, size, 4, 40_000), options: { method: 'local' } })],
  leastLocalDensity: [
    (dice, share) => ({
      ...outsideCore(dice, 2100, 4, Math.round(share * pairsOf(2100))),
      options: { method: 'local' },
    }),
  ],
  // The search for ties is always planned.
  mostPlannedVertices: [(dice, size) => ({ ...outsideCore(dice, size, 2, 1_600_000), options: { all: true } })],
  mostCommunityConflicts: [(dice, edges) => turnedOver(hiddenSet(dice, 1000, 80, edges))],
  mostBoundedEdges: [(dice, edges) => outsideCore(dice, 4100, 2, edges)],
  paperLevels: [(dice, size) => ({ ...outsideCore(dice, size, 4, 2000), options: { method: 'paper' } })],
  mostRegionVertices: [(dice, size) => ({ ...outsideCore(dice, size, 5, 50_000), isWatched: true })],
  // Struction dissolves the rings of three neighbours. It needs the room of vertices that other rules have removed.
  leastStructionVertices: [
    (dice, size) => ({
      ...union([times(9, () => evenRing(dice, 20, 10)), evenRing(dice, size - 180, 4), isolated(40)]),
      options: { weighted: true },
    }),
  ],
  mostAnnealedDensity: [
    (dice, share) => ({
      ...turnedOver(hiddenSet(dice, 240, 4, Math.round(share * pairsOf(240)))),
      budgets: { workBeforeAnnealing: 0 },
    }),
  ],
};

/** Each threshold has a case on each side, for each of its makers. */
export const THRESHOLD_CASES = Object.entries(MAKERS).flatMap(([name, makers]) => {
  const usual = name === 'paperLevels' ? MOST_VERTICES_FOR_ALL_LEVELS : ALL_BUDGETS[name][0];
  const below = /^least|^largeComponent|^mostCommunity/.test(name) ? usual - 1 : usual;
  const sizes = usual < 1 ? [0.99 * usual, 1.01 * usual] : [below, below + 1];
  return makers.flatMap((make, index) => sizes.map((size) => ({ name, size, index, make })));
});

/** No run here gets more work than this, which is about a second. */
const MOST_WORK = 1_000_000_000;

/** Throws if anything is wrong. The result need not be a proof, since the work is limited. */
export async function thresholdCase({ size, make }: (typeof THRESHOLD_CASES)[number], seed: number): Promise<Result> {
  const dice = new Dice(seed);
  const { graph: plain, complement, optimum, options: own, isWatched, budgets } = make(dice, size);
  const graph = shuffled(plain, dice.seed());
  const ask = async (more: SolveOptions, mostWork: number, resume?: Checkpoint) => {
    const options = { complement, seed: dice.seed(), threads: dice.between(1, 2), ...own, ...more };
    const asked = { graph, options, optimum, units: graph.weights, unitsPerOne: 1, ties: 1 };
    let [work, checkpoint] = [0, resume];
    const host = steppingHost({
      ...simulatedThreads(seed),
      resume,
      isWatched,
      tuning: { ...DEFAULT_TUNING, ...budgets },
      knownOptimum: knownOptimumOf(asked),
      isCancelled: () => work >= mostWork,
      onWork: (done) => {
        work += done;
      },
      onCheckpoint: (latest) => {
        checkpoint = latest;
      },
    });
    const result = await solve(graph, options, host);
    return { result, checkpoint, worth: checkResult(asked, result) };
  };
  const stopped = await ask({}, dice.ofAnyMagnitude(1e6, 1e8));
  const { result, worth } = await ask({}, MOST_WORK, stopped.checkpoint);
  if (stopped.checkpoint?.problem) assert.ok(worth >= stopped.worth, 'the run has lost the set of its checkpoint');
  if (!own?.all) await ask({ atLeast: optimum + dice.between(0, 1) }, MOST_WORK);
  return result;
}
