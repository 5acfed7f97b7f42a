// A MaxSAT search, of the kind that the literature calls core-guided. Given a clique cover, it asks a SAT solver for an
// independent set with a vertex in every clique. A refusal names some demands that cannot all be met. That lowers the
// bound by one, and those demands are replaced by others which allow one of them to fail (Narodytska and Bacchus, 2014).
// The first set that is found is a largest one. It suits formulas and schedules in disguise, whose clique cover is nearly
// tight.
import { type Adjacency, neighboursOf } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { type Literal, not, SatSolver } from './satSolver';

const WORK_PER_CLAUSE = 500;

/** Returns a largest independent set. `start` flags a good one, near which the search begins. */
export function* searchByMaxSat(
  graph: Adjacency,
  cliques: readonly (readonly number[])[],
  start: Uint8Array,
  onBound: (bound: number) => void,
): Steps<number[]> {
  const solver = new SatSolver();
  try {
    return yield* relaxDemands(solver, graph, cliques, start, onBound);
  } finally {
    solver.close();
  }
}

function* relaxDemands(
  solver: SatSolver,
  graph: Adjacency,
  cliques: readonly (readonly number[])[],
  start: Uint8Array,
  onBound: (bound: number) => void,
): Steps<number[]> {
  const literals = Array.from(start, (flag) => solver.addVariable(flag !== 0));
  const isPlaced = new Uint8Array(graph.vertexCount);
  let demands: Literal[] = [];
  for (const clique of cliques) {
    // Conflicts within a clique need no clause, since only one of its chosen vertices is kept.
    const pairs = clique.flatMap((v) => Array.from(neighboursOf(graph, v), (u) => [u, v]).filter(([u]) => isPlaced[u]));
    for (const pair of pairs) solver.addClause(pair.map((v) => not(literals[v])));
    for (const v of clique) isPlaced[v] = 1;
    demands.push(
      demandingOneOf(
        solver,
        clique.map((v) => literals[v]),
      ),
    );
    yield WORK_PER_CLAUSE * (1 + pairs.length);
  }
  for (let bound = cliques.length; ; ) {
    // Refusals that share no demand are found first, which is far easier than any search among their replacements.
    const refusals: Literal[][] = [];
    for (let refusal = yield* solver.solve(demands); refusal; refusal = yield* solver.solve(demands)) {
      const members = new Set(yield* trimmed(solver, refusal));
      onBound(--bound);
      demands = demands.filter((demand) => !members.has(demand));
      refusals.push([...members]);
    }
    if (refusals.length === 0) return cliques.flatMap((clique) => clique.find((v) => solver.isTrue(literals[v])) ?? []);
    for (const refusal of refusals) demands = demands.concat(allButOne(solver, refusal));
  }
}

function demandingOneOf(solver: SatSolver, literals: readonly Literal[]): Literal {
  const demand = solver.addVariable();
  solver.addClause([...literals, not(demand)]);
  return demand;
}

/** Asking about a refusal alone often gives a smaller one. */
function* trimmed(solver: SatSolver, refusal: Literal[]): Steps<Literal[]> {
  const smaller = (yield* solver.solve(refusal)) as Literal[];
  return smaller.length < refusal.length ? yield* trimmed(solver, smaller) : refusal;
}

/** The demands that each member of a refusal holds unless it is the first to fail. Of k failures they count k - 1. */
function allButOne(solver: SatSolver, [first, ...rest]: readonly Literal[]): Literal[] {
  let allSoFar = first;
  return rest.map((member) => {
    const demand = demandingOneOf(solver, [member, allSoFar]);
    const allWithMember = solver.addVariable();
    solver.addClause([not(allWithMember), allSoFar]);
    solver.addClause([not(allWithMember), member]);
    allSoFar = allWithMember;
    return demand;
  });
}
