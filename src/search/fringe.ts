// Most vertices of a large network have too few neighbours to be in a good clique. Dropping them first, straight from
// the input, spares every later pass most of the graph and most of its memory.
import { type Adjacency, degree, worth } from '../graph/graph';
import { cliqueAmongHubs } from '../graph/greedy';
import { type Reduction, unreduced } from '../graph/reduction';
import { inRanges, type Steps } from '../graph/steps';
import { SubgraphCutter } from '../graph/subgraph';
import type { Tuning } from './tuning';

/** Sweeps go on for as long as each drops this share of the vertices, and one that drops less is not worth a copy. */
const LEAST_GAIN = 0.25;
/** With decimal weights, a sum must fall short by more than rounding can explain. */
const MARGIN = 1 - 1e-9;
const WORK_PER_VERTEX = 300;

/** Keeps every best clique, ties included. */
export function* withoutFringe(graph: Adjacency, { leastFringeEdges }: Tuning): Steps<Reduction> {
  const origins = graph.edgeCount >= leastFringeEdges && (yield* innerVertices(graph));
  if (!origins) return unreduced(graph);
  return { ...unreduced(yield* new SubgraphCutter(graph).amongInSteps(origins)), origins };
}

/** The vertices that can be in a clique as good as a greedy one, ascending; or nothing if that is most of them. */
function* innerVertices(graph: Adjacency): Steps<Uint32Array | undefined> {
  const { vertexCount, offsets, neighbours, weights } = graph;
  const needed = MARGIN * worth(graph, cliqueAmongHubs(graph));
  const heaviest = weights?.reduce((a, b) => Math.max(a, b), 0) ?? 1;
  const isKept = new Uint8Array(vertexCount);
  let kept = new Uint32Array(vertexCount);
  let count = 0;
  for (let v = 0; v < vertexCount; v++) {
    if ((degree(graph, v) + 1) * heaviest < needed) continue;
    isKept[v] = 1;
    kept[count++] = v;
  }
  // Without weights that was a whole sweep already, and on a mesh it drops next to nothing.
  if (!weights && count >= (1 - LEAST_GAIN) * vertexCount) return undefined;
  const canReach = (v: number): boolean => {
    let reach = weights ? weights[v] : 1;
    for (let at = offsets[v], end = offsets[v + 1]; at < end && reach < needed; at++) {
      reach += isKept[neighbours[at]] * (weights ? weights[neighbours[at]] : 1);
    }
    return reach >= needed;
  };
  do {
    [kept, count] = [kept.subarray(0, count), 0];
    yield* inRanges(kept.length, WORK_PER_VERTEX * kept.length, (from, to) => {
      for (let i = from; i < to; i++) {
        if (canReach(kept[i])) kept[count++] = kept[i];
        else isKept[kept[i]] = 0;
      }
    });
  } while (count < (1 - LEAST_GAIN) * kept.length);
  return count < (1 - LEAST_GAIN) * vertexCount ? kept.slice(0, count) : undefined;
}
