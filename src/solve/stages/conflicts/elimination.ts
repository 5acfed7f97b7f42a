// The stage that proves the best set by elimination, if the conflicts have a narrow tree decomposition. Graphical models
// and grids often do, and their odd cycles leave every bound loose. On other graphs it soon ends with nothing.
import { seededRandom } from '../../../graph/random';
import type { Steps } from '../../../graph/steps';
import { findOrder } from '../../../search/elimination/order';
import { bestSetByTables, layOut } from '../../../search/elimination/tables';
import type { Run } from '../../run';
import { type Conflicts, inRunsTerms } from './conflicts';

/** With more edges than this for each vertex, some bag would almost surely be too wide. */
const MOST_EDGES_PER_VERTEX = 10;

export function* eliminate(run: Run, conflicts: Conflicts): Steps<void> {
  const { tuning } = run;
  const { graph } = conflicts;
  const { vertexCount, edgeCount } = graph;
  if (!tuning.elimination || run.method !== 'auto') return;
  if (vertexCount > tuning.mostEliminated || edgeCount > MOST_EDGES_PER_VERTEX * vertexCount) return;
  const order = yield* findOrder(graph, tuning.mostTableEntries, seededRandom(run.seed));
  const layout = order && (yield* layOut(order));
  const set = layout && layout.bytes <= tuning.mostTableBytes && (yield* bestSetByTables(graph, layout));
  if (!set) return;
  run.offer(inRunsTerms(conflicts, set), 'exact');
  // A set that uses a vertex which was left out cannot beat the floor.
  run.tighten(conflicts.vertices ? run.floor : run.best, { kind: 'bound', isEliminated: true });
}
