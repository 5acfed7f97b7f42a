// A checkpoint numbers the vertices that the reductions have left. Since version 3 it stores how they did so, but one
// of version 1 or 2 does not, and its reductions must be done again exactly as they were then. This folder is all that
// knows of those versions. The first save of a resumed run has the present version.
import type { Adjacency } from '../graph/graph';
import { chained, type Reduction, unreduced } from '../graph/reduction';
import type { Steps } from '../graph/steps';
import { withoutFringe } from '../search/fringe';
import { solveSmallComponents } from '../search/independent/smallComponents';
import { DEFAULT_TUNING } from '../search/tuning';
import { RULES, reduceIndependentSet } from './reduce';

const MOST_COMPLEMENTED = 6000;
const TUNING = { ...DEFAULT_TUNING, leastFringeEdges: 1_000_000, mostSmallVertices: 64 };
const FIRST_RULES = RULES.filter((rule) => rule !== 'twin' && rule !== 'funnel');

/** What a run of that `version` made of `graph`, and whether it went on to complement that. */
export function* reductionOfVersion(
  version: number,
  graph: Adjacency,
  question: { readonly complement: boolean; readonly all: boolean },
): Steps<{ reduction: Reduction; isComplemented: boolean }> {
  if (!question.complement) {
    return { reduction: version === 1 ? unreduced(graph) : yield* withoutFringe(graph, TUNING), isComplemented: false };
  }
  let [reduction, fallsApart] = [unreduced(graph), false];
  if (version > 1 || !question.all) {
    reduction = yield* reduceIndependentSet(graph, version === 1 ? FIRST_RULES : RULES);
    const rest = yield* solveSmallComponents(reduction.reduced, TUNING);
    reduction = chained(reduction, rest);
    fallsApart = version > 1 && !rest.isConnected;
  }
  return { reduction, isComplemented: !fallsApart && reduction.reduced.vertexCount <= MOST_COMPLEMENTED };
}
