// Chooses how to search a subproblem that did not give in to a short first try.
import { componentsOf } from '../../graph/components';
import { type Adjacency, density, worth } from '../../graph/graph';
import { complementOf, inducedSubgraph } from '../../graph/subgraph';
import { communitiesOf, solveApart } from './clusters';
import { independentPartition, withFewerClasses } from './colourOrder';
import type { Searcher } from './searcher';
import { isTooSparse } from './sparseWalk';
import { cutAt, type Steps, type Subproblem } from './subproblem';
import { splitBySymmetry } from './symmetry';

export interface Plan {
  readonly open: readonly Subproblem[];
  /** See `Strategy`. */
  readonly resorts: boolean;
  /** Symmetry has left some cliques out in favour of their twins. */
  readonly usesSymmetry: boolean;
}

export interface Goal {
  /** Only cliques worth more than this are sought. */
  readonly floor: number;
  readonly keepsTies: boolean;
  /** Takes a bound on every clique of the root that planning has come across. */
  onBound?(bound: number): void;
}

interface Contender {
  readonly root: Subproblem;
  readonly resorts: boolean;
  total: number;
}

const SAMPLE_WORK = 1_000_000;
/** Choosing may take this share of the work that the best contender looks to need. */
const CHOOSING_SHARE = 0.03;
const MOST_SAMPLES = 100;
/** Other orders only pay on dense graphs, and need the complement. */
const LEAST_DENSITY = 0.45;
const MOST_VERTICES = 5000;
const COMMUNITY_TRIES = 3;

export function plainPlan(open: readonly Subproblem[]): Plan {
  return { open, resorts: true, usesSymmetry: false };
}

/** `root` has its candidates in degree order. The searcher's work in hand is lost. */
export function* choosePlan(searcher: Searcher, whole: Subproblem, goal: Goal): Steps<Plan> {
  if (isTooSparse(searcher.graph, whole.candidates) || whole.candidates.length > MOST_VERTICES)
    return plainPlan([whole]);
  const { keepsTies } = goal;
  searcher.restart({ resorts: true, keepsTies });
  const contenders = yield* contendersFor(searcher, whole, goal);
  searcher.setFloor(goal.floor);
  const { root, resorts } = yield* fastest(searcher, contenders, keepsTies);
  searcher.restart({ resorts, keepsTies });
  const parts = keepsTies ? undefined : yield* splitBySymmetry(searcher, root);
  return { open: parts ?? cheapThenLastFirst(searcher, root), resorts, usesSymmetry: parts !== undefined };
}

function* contendersFor(searcher: Searcher, whole: Subproblem, goal: Goal): Steps<Contender[]> {
  const vertices = Uint32Array.from(whole.candidates).sort();
  const subgraph = inducedSubgraph(searcher.graph, vertices);
  if (density(subgraph) < LEAST_DENSITY) return [{ root: whole, resorts: true, total: 0 }];
  yield;
  const complement = complementOf(subgraph);
  const named = (group: ArrayLike<number>): number[] => Array.from(group, (index) => vertices[index]);
  const base = worth(searcher.graph, whole.chosen);

  const root = goal.keepsTies
    ? whole
    : yield* withoutSolvedComponents(searcher, whole, componentsOf(complement).map(named));
  for (let seed = 1; seed <= COMMUNITY_TRIES && hasCommunities(complement); seed++) {
    const parts = yield* solveApart(searcher.kernel, (yield* communitiesOf(complement, seed)).map(named));
    goal.onBound?.(parts.reduce((sum, { bound }) => sum + bound, base));
  }

  const indexOf = new Map(Array.from(vertices, (vertex, index) => [vertex, index]));
  const classes = yield* independentPartition(
    complement,
    root.candidates.map((vertex) => indexOf.get(vertex) ?? 0),
  );
  const contenders: Contender[] = [{ root, resorts: true, total: 0 }];
  for (const partition of new Set([classes, yield* withFewerClasses(complement, classes)])) {
    const candidates = named(partition.flat());
    goal.onBound?.(worth(searcher.graph, root.chosen) + searcher.kernel.bound(candidates));
    contenders.push({ root: { chosen: root.chosen, candidates }, resorts: false, total: 0 });
  }
  return contenders;
}

function hasCommunities(complement: Adjacency): boolean {
  return density(complement) < 0.25 && complement.edgeCount < 50_000;
}

/** Components of the complement are joined to each other in full, so the best clique of each can simply be chosen. */
function* withoutSolvedComponents(searcher: Searcher, whole: Subproblem, components: number[][]): Steps<Subproblem> {
  if (components.length === 1) return whole;
  const solved = (yield* solveApart(searcher.kernel, components)).filter(({ isProved }) => isProved);
  const isDone = new Set(solved.flatMap(({ vertices }) => vertices));
  return {
    chosen: [...whole.chosen, ...solved.flatMap(({ clique }) => clique)],
    candidates: whole.candidates.filter((vertex) => !isDone.has(vertex)),
  };
}

/** Samples the contenders' trees in turn, for as long as the choice is close and worth the sampling. */
function* fastest(searcher: Searcher, contenders: Contender[], keepsTies: boolean): Steps<Contender> {
  let field = contenders;
  for (let round = 1; field.length > 1; round++) {
    for (const contender of field) {
      searcher.restart({ resorts: contender.resorts, keepsTies });
      contender.total += searcher.estimate(contender.root, SAMPLE_WORK);
      yield;
    }
    field = field.toSorted((a, b) => a.total - b.total);
    const least = field[0].total;
    if (round >= MOST_SAMPLES || (round >= 2 && round * SAMPLE_WORK * field.length > (CHOOSING_SHARE * least) / round))
      break;
    // Estimates have heavy tails, so early ones need a wide lead to count.
    field = field.filter(({ total }) => total <= least * (2 + 1000 / round ** 2));
  }
  return field[0];
}

/**
 * The first half of the branches costs little and lowers the upper bound most. After that the last come first:
 * they are the vertices of low degree, where a clique can hide from local search.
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
