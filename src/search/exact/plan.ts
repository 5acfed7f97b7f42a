// Chooses how to search a subproblem that did not give in to a short first try. Each step is taken only if the
// best way found so far looks to need several times what the step costs.
import { type Adjacency, density, worth } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { complementOf, inducedSubgraph } from '../../graph/subgraph';
import { type Classes, colourings } from './colourOrder';
import { OrderChooser } from './orderChooser';
import type { Searcher } from './searcher';
import { isTooSparse } from './sparseBranches';
import { cutAt, type Subproblem } from './subproblem';
import { splitBySymmetry } from './symmetry';

export interface Plan {
  readonly open: readonly Subproblem[];
  /** Whether large nodes sort their candidates by degree again. If not, they keep a colour order. */
  readonly resorts: boolean;
  /** Some cliques are left out, because a symmetry maps each of them to one that is kept. */
  readonly usesSymmetry: boolean;
}

export interface PlanRequest {
  /** Only cliques worth more than this are sought. */
  readonly floor: number;
  readonly keepsTies: boolean;
  /** The `colourings` of the root's candidates in ascending order, if they are known. */
  readonly colourings?: readonly Classes[];
  /** Takes a bound on every clique of the root that planning has come across. */
  onBound?(bound: number): void;
}

/** Other orders pay only on dense graphs. They need the complement, which for a sparse graph would be large. */
export const LEAST_DENSITY = 0.45;
/** With weights, a colour order of smaller classes than this, as on MANN and C250.9, is many times slower. */
const LEAST_WEIGHTED_CLASS = 6;

export function plainPlan(open: readonly Subproblem[]): Plan {
  return { open, resorts: true, usesSymmetry: false };
}

/** `whole` has its candidates in degree order. The searcher's work in hand is lost. See `Kernel.counting`. */
export function* choosePlan(searcher: Searcher, whole: Subproblem, request: PlanRequest): Steps<Plan> {
  const { graph, tuning } = searcher;
  if (isTooSparse(searcher, whole.candidates) || whole.candidates.length > tuning.mostPlannedVertices)
    return plainPlan([whole]);
  const chooser = new OrderChooser(searcher, request);
  const vertices = Uint32Array.from(whole.candidates).sort();
  const subgraph = inducedSubgraph(graph, vertices);
  yield 3 * vertices.length ** 2;
  if (density(subgraph) < LEAST_DENSITY) chooser.add(whole, { resorts: true });
  else yield* addOrders(chooser, whole, request, { vertices, complement: complementOf(subgraph) });
  const { root, resorts } = yield* chooser.choose();
  const parts = request.keepsTies || !tuning.symmetry ? undefined : yield* splitBySymmetry(searcher, root);
  return { open: parts ?? cheapThenLastFirst(searcher, root), resorts, usesSymmetry: parts !== undefined };
}

/** The complement among some vertices, in which vertex i stands for vertices[i]. */
interface NonEdges {
  readonly vertices: Uint32Array;
  readonly complement: Adjacency;
}

function* addOrders(
  chooser: OrderChooser,
  whole: Subproblem,
  request: PlanRequest,
  { vertices, complement }: NonEdges,
): Steps<void> {
  const { kernel, graph, tuning } = chooser.searcher;
  const named = (group: ArrayLike<number>): number[] => Array.from(group, (index) => vertices[index]);
  for (const classes of request.colourings ?? (yield* colourings(complement, tuning))) {
    const candidates = named(classes.flat());
    request.onBound?.(worth(graph, whole.chosen) + kernel.bound(candidates));
    yield 0;
    if (tuning.colourOrder && (!graph.weights || candidates.length >= LEAST_WEIGHTED_CLASS * classes.length))
      chooser.add({ chosen: whole.chosen, candidates }, { resorts: false });
  }
  chooser.add(whole, { resorts: true });
}

/**
 * The first half of the branches costs little and lowers the upper bound most. After that the last come first:
 * they are the vertices of low degree, where a clique can hide from local search, as in the frb family.
 */
function cheapThenLastFirst(searcher: Searcher, root: Subproblem): Subproblem[] {
  const expanded = searcher.expand(root);
  if (!expanded || expanded.branches.length < 4) return [root];
  let [cheap, rest] = cutAt(expanded, expanded.branches.length >> 1);
  const pieces: Subproblem[] = [cheap];
  for (let size = 1; size < rest.branches.length; size *= 2) {
    const [earlier, last] = cutAt(rest, rest.branches.length - size);
    pieces.push(last);
    rest = earlier;
  }
  return [...pieces, rest];
}
