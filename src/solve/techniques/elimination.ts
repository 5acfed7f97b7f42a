// Proves the best set by elimination, if the conflicts have a narrow tree decomposition. Graphical models and grids often
// do, and their odd cycles leave every bound loose. On other graphs it soon ends with nothing. It suits a graph whichever
// search is going on, so it runs beside all of them instead of taking a share of each pass.
import { worth } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import { findOrder } from '../../search/elimination/order';
import { bestSetByTables, layOut } from '../../search/elimination/tables';
import { Budgets, isOn } from '../../search/tuning';
import type { Environment } from '../environment';
import { BY_ELIMINATION } from '../ground';
import { beside, type Turns } from '../scheduler';
import { StepStage } from '../stage';
import type { View } from '../view';
import { isForHighs } from './branchAndCut';
import type { OnConflicts, Technique } from './technique';

const budgets = new Budgets({
  workBeforeElimination: [
    100_000_000,
    'Elimination waits for this much work, within which most graphs end without it.',
  ],
  eliminationWaitPerEntry: [
    10_000,
    'Elimination also waits this much for each vertex and edge, so that failing costs little.',
  ],
  eliminationShare: [2, 'After its wait, elimination gets this much for each unit of work of the other stages.'],
  mostEliminated: [20_000, 'Elimination is not tried on more vertices, where even a failed order costs too much.'],
  mostEliminatedDegree: [
    20,
    'Elimination is not tried above this mean degree, where some table would surely be too large.',
  ],
  mostTableEntries: [2 ** 29, "Elimination's tables have at most this many entries in all, which take a few seconds."],
  mostTableBytes: [2 ** 28, "Elimination's tables take at most this many bytes."],
});

export const elimination: Technique<OnConflicts> = {
  name: 'elimination',
  summary: 'Fill a table for each vertex, if the conflicts have a narrow tree decomposition.',
  budgets,
  // Elimination is sure to end within seconds, and HiGHS is not.
  lastTurn: (situation) => (isForHighs(situation) ? Number.POSITIVE_INFINITY : 0),
  start: ({ view, environment }) => eliminate(view, environment),
};

/** Lets elimination run beside the turns that follow, once they have shown that the graph is not easy. */
export function* eliminateBeside(conflicts: View, environment: Environment): Turns<StepStage> {
  const { workBeforeElimination, eliminationWaitPerEntry, eliminationShare } = budgets.of(environment);
  const { vertexCount, edgeCount } = conflicts.graph;
  const stage = new StepStage(eliminate(conflicts, environment));
  const wait = Math.max(workBeforeElimination, eliminationWaitPerEntry * (vertexCount + edgeCount));
  yield beside(stage, eliminationShare, wait);
  return stage;
}

function* eliminate(view: View, environment: Environment): Steps<void> {
  const { mostEliminated, mostEliminatedDegree, mostTableEntries, mostTableBytes } = budgets.of(environment);
  const { graph } = view;
  const { vertexCount, edgeCount } = graph;
  if (!isOn(environment.tuning, elimination.name) || environment.method !== 'auto') return;
  if (vertexCount > mostEliminated || 2 * edgeCount > mostEliminatedDegree * vertexCount) return;
  const order = yield* findOrder(graph, mostTableEntries, seededRandom(environment.seed));
  const layout = order && (yield* layOut(order));
  const set = layout && layout.bytes <= mostTableBytes && (yield* bestSetByTables(graph, layout));
  if (!set) return;
  view.offer(set, 'exact');
  view.bound(worth(graph, set), BY_ELIMINATION);
}
