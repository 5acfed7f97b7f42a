// Finds cliques with game dynamics. One unit of mass X is spread over the vertices, and each vertex earns a payoff that
// grows with the mass on its neighbours. The local maxima of the mean payoff, the potential P, are the uniform
// distributions on maximal cliques, so a map that moves mass to the vertices that earn more (Hedge, or the replicator
// dynamic) climbs towards a clique. To aim at a clique of k vertices, a "level" uses barrier functions to keep the best
// payoff in a narrow band around the potential of such a clique. This is a local search: it proves nothing, although
// the paper claims that it is exact (see docs/the-papers-claim.md).
//
// The source is I. Avramopoulos, "Poising on Ariadne's thread: An algorithm for computing a maximum clique in
// polynomial time" (arXiv 2008.06167). Section, algorithm and equation numbers in this folder are the paper's, and
// docs/algorithm.md says how we read its unclear parts. anneal.ts, practical.ts, converge.ts and plain.ts are ours.
//
// Read game.ts, state.ts and maps.ts for the arithmetic, move.ts for what the caller sees, and plain.ts for the
// simplest whole method. The paper's algorithm is then band.ts, barrier.ts, trajectory.ts, level.ts and paper.ts, with
// its settings in profile.ts. `--method ariadne` is practical.ts, anneal.ts and converge.ts. Leave the paper's own stop
// rule (literalRule.ts, multipliers.ts, averages.ts) for last. It is not exported here, because it loads ml-matrix and
// so is imported only when needed. theory/ is the library's game theory, and has its own entry file.
export { describeMove, massOf } from './diagnostics';
export { Game } from './game';
export type { Iteration, Level } from './iteration';
export type { Attempt, Ending, Move, Restarts } from './move';
export {
  endsAlgorithm,
  MOST_VERTICES_FOR_ALL_LEVELS,
  paperLevels,
  type RuleMaker,
  SMALLEST_K,
  smallClique,
} from './paper';
export { PlainRestarts } from './plain';
export { type Depth, PracticalRestarts } from './practical';
export { heaviestClique } from './rounding';
