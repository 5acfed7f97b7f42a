// The first stage restates the question, and gives it quick bounds, which settle many sparse graphs at once.
import { colourAndBound } from '../../graph/colouring';
import { type Cores, coresInSteps } from '../../graph/cores';
import type { Adjacency } from '../../graph/graph';
import { cliqueAmongHubs, greedyClique, greedyIndependentSet } from '../../graph/greedy';
import { InputError } from '../../graph/inputError';
import type { Steps } from '../../graph/steps';
import { MOST_COMPLEMENTED } from '../../graph/subgraph';
import type { Subproblem } from '../../search/exact/subproblem';
import { cliqueCoverBound } from '../../search/independent/cliqueCover';
import { restoreRun } from '../checkpoint/state';
import { restate } from '../problem';
import type { Ground, Run } from '../run';

/** Returns the cores of the restated graph, unless it is left uncomplemented. */
export function* reduce(run: Run): Steps<Cores | undefined> {
  run.enter('reduce');
  if (run.resumed) yield* restoreRun(run, run.resumed);
  if (!run.isRestated) run.restate(yield* restate(run.problem, run.options, run.tuning));
  if (!run.problem.isUncomplemented) return yield* boundByCores(run);
  boundRoughly(run);
  const bound = yield* cliqueCoverBound(run.graph);
  run.tighten(bound, { kind: 'colouring', colours: run.graph.weights ? undefined : bound });
  return undefined;
}

/** Throws for a method that needs the complement. For the others, returns a note that says what they could not do. */
export function refuseUncomplemented({ method, graph: { vertexCount } }: Run): string {
  if (method === 'auto' || method === 'local') {
    return (
      `${vertexCount} vertices are left after reduction. The exact search takes at most ${MOST_COMPLEMENTED} ` +
      'for an independent set, so only local search ran.'
    );
  }
  throw new InputError(
    `method ${method} needs the complement of ${vertexCount} vertices, and the limit is ${MOST_COMPLEMENTED}; ` +
      'method auto finds one large set, with a bound',
  );
}

/** A greedy set and a trivial bound, which a run has even if it is stopped at once. */
export function boundRoughly(run: Run): void {
  const { graph, problem } = run;
  run.tighten(graph.weights?.reduce((sum, weight) => sum + weight, 0) ?? graph.vertexCount);
  run.offer(problem.isUncomplemented ? greedyIndependentSet(graph) : cliqueAmongHubs(graph), 'reduce');
}

/** Bounds the run from above by a colouring and, in `auto`, from below by a greedy clique. */
function* boundByCores(run: Run): Steps<Cores> {
  const { graph } = run;
  const cores = yield* coresInSteps(graph);
  const greedy = run.method === 'auto' ? greedyClique(graph, cores) : [];
  const known = Math.max(run.best, graph.weights ? 0 : greedy.length);
  const vertices = usefulVertices(graph, cores, known);
  const { bound, colours, colour } = yield* colourAndBound(graph, vertices);
  const ground: Ground =
    colours === 0 ? { kind: 'reduction' } : { kind: 'colouring', colours, colourOf: colour.slice() };
  run.tighten(Math.max(known, bound), ground);
  run.offer(greedy, 'reduce');
  return cores;
}

export function rootOf({ graph, floor }: Run, cores: Cores): Subproblem {
  return rootSubproblem(graph, cores, floor);
}

/** The whole search for a clique above `floor`: the vertices whose core is deep enough, the densest first. */
export function rootSubproblem(graph: Adjacency, cores: Cores, floor: number): Subproblem {
  const useful = usefulVertices(graph, cores, floor);
  // A plain loop is many times faster than Array.from, which shows on a large mesh, where nearly all are useful.
  const candidates = new Array<number>(useful.length);
  for (let i = 0; i < useful.length; i++) candidates[i] = useful[useful.length - 1 - i];
  return { chosen: [], candidates };
}

/** Each member of a clique of more than `floor` vertices has core number `floor` or more. Weights allow no such cut. */
function usefulVertices(graph: Adjacency, { order, coreNumber }: Cores, floor: number): Uint32Array {
  if (graph.weights) return order;
  let first = order.length;
  while (first > 0 && coreNumber[order[first - 1]] >= floor) first--;
  return order.subarray(first);
}
