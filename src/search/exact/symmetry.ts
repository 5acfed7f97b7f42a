// Orbital branching (Ostrowski, Linderoth, Rossi and Smriglio, 2011). If symmetries map a vertex to each of the others
// in its orbit, then every clique that meets the orbit has an image through that one vertex. So one branch stands for
// the whole orbit.
import { type Adjacency, density, hasEdge } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { complementOf, inducedSubgraph } from '../../graph/subgraph';
import { findOrbits } from './orbits';
import type { Branched, Subproblem } from './subproblem';

/** What a split needs to know of the search. */
export interface WorkEstimator {
  readonly graph: Adjacency;
  estimate(subproblem: Subproblem, budget: number): number;
  expand(subproblem: Subproblem): Branched | undefined;
}

const ESTIMATE_WORK = 500_000;
/** Roughly what finding the orbits costs, for each pair of candidates and for each candidate. */
const WORK_PER_PAIR = 10;
const WORK_PER_VERTEX = 5000;
const MOST_ORBIT_WORK = 2_000_000_000;
const MOST_SPLITS = 48;

/** Smaller subproblems with the same optimum, if there is symmetry and it looks worth its cost. See `Kernel.counting`. */
export function* splitBySymmetry(estimator: WorkEstimator, whole: Subproblem): Steps<Subproblem[] | undefined> {
  const size = whole.candidates.length;
  const cost = (WORK_PER_PAIR * size + WORK_PER_VERTEX) * size;
  const plainWork = estimator.estimate(whole, ESTIMATE_WORK + cost / 5);
  // The estimate is more often far too low than too high. A part of a symmetric graph, such as a Latin square's, is
  // likely to be symmetric again, so there the search for symmetry starts sooner.
  if (plainWork < (whole.symmetric ? 1 : 4) * cost) return undefined;
  const branches = estimator.expand(whole)?.branches;
  if (!branches) return undefined;
  const orbits = yield* orbitsAmong(
    estimator.graph,
    whole.candidates,
    Math.min(MOST_ORBIT_WORK, 4 * cost + plainWork / 8),
  );
  const parts = splitByOrbits(estimator.graph, whole, orbits, new Set(branches));
  if (parts.length === 1) return undefined;
  let splitWork = 0;
  for (const part of parts) {
    splitWork += estimator.estimate(part, ESTIMATE_WORK / parts.length);
    yield WORK_PER_PAIR * size;
  }
  return splitWork < plainWork ? parts : undefined;
}

/** The orbits of two or more vertices, in the subgraph of `candidates`. */
export function* orbitsAmong(graph: Adjacency, candidates: readonly number[], budget: number): Steps<number[][]> {
  const vertices = Uint32Array.from(candidates).sort();
  const subgraph = inducedSubgraph(graph, vertices);
  yield vertices.length ** 2 * 3;
  const representatives = yield* findOrbits(density(subgraph) > 0.5 ? complementOf(subgraph) : subgraph, budget);
  const orbits: number[][] = Array.from(vertices, () => []);
  for (const [index, representative] of representatives.entries()) orbits[representative].push(vertices[index]);
  return orbits.filter((orbit) => orbit.length > 1);
}

/**
 * Makes one subproblem for each orbit that holds several of the branches, beginning with those that hold most, and a
 * last one for the cliques that avoid all those orbits.
 */
export function splitByOrbits(
  graph: Adjacency,
  whole: Subproblem,
  orbits: readonly number[][],
  branches: ReadonlySet<number>,
): Subproblem[] {
  const ranked = orbits
    .map((orbit) => ({ orbit, saved: orbit.filter((vertex) => branches.has(vertex)).length }))
    .filter(({ saved }) => saved > 1)
    .sort((a, b) => b.saved - a.saved);
  const parts: Subproblem[] = [];
  let rest = whole.candidates;
  for (const { orbit } of ranked.slice(0, MOST_SPLITS)) {
    const representative = orbit[0];
    const candidates = rest.filter((vertex) => hasEdge(graph, representative, vertex));
    parts.push({ chosen: [...whole.chosen, representative], candidates, symmetric: true });
    const isDone = new Set(orbit);
    rest = rest.filter((vertex) => !isDone.has(vertex));
  }
  return [...parts, { chosen: whole.chosen, candidates: rest }];
}
