// After a proof by search, looks for fewer vertices that need as many colours, so that a person can see why. It first tries
// ever more of the vertices around a clique, and then leaves out one run of vertices after another.
import type { Adjacency } from '../graph/graph';
import { neighboursOf } from '../graph/graph';
import type { Steps } from '../graph/steps';
import { complementOf, SubgraphCutter } from '../graph/subgraph';
import { Budgets } from '../search/tuning';
import { decide } from './decide';
import { groundAmong, type PartitionLedger } from './ledger';
import type { Setting } from './schedule';
import { whileWanted } from './techniques/technique';

export const SHRINK_BUDGETS = new Budgets({
  shrinkingWork: [200_000_000, 'After a proof, this much goes into finding fewer vertices that need as many colours.'],
  mostShrunkVertices: [2000, 'A proof about more vertices than this is left as it is.'],
});
/** No one try gets more than this share of the work. */
const MOST_PER_TRY = 0.1;

export function* shrink(ledger: PartitionLedger, setting: Setting): Steps<void> {
  const { shrinkingWork, mostShrunkVertices } = SHRINK_BUDGETS.of(setting.environment);
  const held = (): readonly number[] => ledger.ground.vertices ?? [...Array(ledger.graph.vertexCount).keys()];
  if (ledger.ground.kind !== 'search' || held().length > mostShrunkVertices) return;
  const cutter = new SubgraphCutter(ledger.graph);
  const count = ledger.lowerBound - 1;

  function* isEnough(vertices: readonly number[], mostVertices?: number): Steps<boolean> {
    const among = yield* cutter.amongInSteps(Uint32Array.from(vertices));
    const graph: Adjacency = ledger.areCliques ? complementOf(among) : among;
    const steps = decide(graph, { ...setting, count, mostVertices });
    const { outcome } = (yield* whileWanted(steps, (work) => work < MOST_PER_TRY * shrinkingWork)) ?? {};
    yield 20_000;
    if (typeof outcome !== 'object' || !('bound' in outcome)) return false;
    ledger.bound(outcome.bound, groundAmong(vertices, outcome.refutedBy));
    return true;
  }

  function* tries(): Steps<void> {
    for (let size = count + 2; size < held().length; size = Math.ceil(1.5 * size))
      if (yield* isEnough(held(), size)) break;
    for (let run = held().length >> 2 || 1; run > 0; run >>= 1) {
      const members = new Set(held());
      const conflicts = (v: number): number =>
        (ledger.areCliques ? -1 : 1) * neighboursOf(ledger.graph, v).filter((u) => members.has(u)).length;
      const order = [...members].map((v) => [v, conflicts(v)]).sort((a, b) => a[1] - b[1]);
      for (let at = 0; at < order.length; at += run) {
        const left = new Set(order.slice(at, at + run).map(([v]) => v));
        const rest = held().filter((v) => !left.has(v));
        if (rest.length < held().length) yield* isEnough(rest);
      }
    }
  }

  yield* whileWanted(tries(), (work) => work < shrinkingWork);
}
