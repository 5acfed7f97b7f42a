// Asks the SAT solver whether a number of colours is enough for a graph, or for the part of it around a clique.
import type { Adjacency } from '../graph/graph';
import type { Steps } from '../graph/steps';
import { SubgraphCutter } from '../graph/subgraph';
import { clausesFor, colourByClauses, orderFrom } from '../search/colouring/formula';
import type { PartitionGround } from '../search/colouring/messages';
import { type Rules, reduceForColours } from '../search/colouring/reduce';
import { someClique } from '../search/colouring/someClique';
import { Budgets, isOn, type Tuning } from '../search/tuning';
import { groundAmong } from './ledger';
import type { OnColours } from './techniques/technique';

export const CLAUSE_BUDGETS = new Budgets({
  mostClauses: [8_000_000, 'No formula for a colouring has more clauses, which take about 20 bytes each.'],
});

export interface Attempt extends Pick<OnColours, 'environment' | 'seed' | 'onRefutation'> {
  readonly count: number;
  /** Only this many vertices take part. A colouring of them decides nothing. */
  readonly mostVertices?: number;
  readonly isCentral?: boolean;
}

export type Decision =
  | { readonly colours: Uint32Array }
  | { readonly refutedBy: PartitionGround; readonly bound: number }
  | 'undecided'
  | 'too-large';

export function rulesOf(tuning: Tuning): Rules {
  return { lowDegree: isOn(tuning, 'lowDegree'), dominatedVertices: isOn(tuning, 'dominatedVertices') };
}

export function* decide(graph: Adjacency, attempt: Attempt): Steps<Decision> {
  const { count, environment, seed, isCentral, mostVertices = Infinity, onRefutation } = attempt;
  const { tuning } = environment;
  const core = yield* reduceForColours(graph, count, rulesOf(tuning));
  const clique = yield* someClique(core.graph, { seed, tuning, isCentral, enough: count + (isCentral ? 1 : 0) });
  if (clique.length > count)
    return { refutedBy: groundAmong(core.vertices, { kind: 'clique', vertices: clique }), bound: clique.length };

  const isWhole = core.graph.vertexCount <= mostVertices;
  const chosen = isWhole ? undefined : Uint32Array.from(yield* orderFrom(core.graph, clique, mostVertices));
  const part = chosen ? yield* new SubgraphCutter(core.graph).amongInSteps(chosen) : core.graph;
  if (clausesFor(part, count, clique.length) > CLAUSE_BUDGETS.of(environment).mostClauses) return 'too-large';
  const log = onRefutation && { given: [], learnt: [] };
  const first = chosen ? [...clique.keys()].slice(0, mostVertices) : clique;
  const colours = yield* colourByClauses(part, count, first, { log, seeksFullCliques: isOn(tuning, 'fullCliques') });
  if (colours) return isWhole ? { colours: core.lift(colours) } : 'undecided';
  if (log) onRefutation(log);
  return {
    refutedBy: groundAmong(core.vertices, { kind: 'search', vertices: chosen && [...chosen] }),
    bound: count + 1,
  };
}
