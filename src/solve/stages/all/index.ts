// The stage for `--all`, which lists every maximum clique once the optimum is proved. Reductions and symmetry keep only
// one of several equal cliques, so it goes back to the unreduced graph. tieSearch.ts lists a graph by one search, and
// byComponents.ts lists the components of a graph apart and combines their lists.
import { type Adjacency, density } from '../../../graph/graph';
import { MOST_COMPLEMENTED } from '../../../graph/subgraph';
import { LEAST_DENSITY } from '../../../search/exact/plan';
import { byComponents } from '../../../search/independent/decomposition';
import type { Checkpointer } from '../../checkpoint/checkpointer';
import { DEFAULT_MAX_RESULTS } from '../../options';
import { conflictsAmong, type Problem, unreducedProblem } from '../../problem';
import type { Run } from '../../run';
import type { Solver } from '../../subRun';
import { ComponentLister } from './byComponents';
import { TieSearch } from './tieSearch';

/** All cliques together may have this many members, which take about a gigabyte as labels. */
const MOST_MEMBERS = 20_000_000;
/** After a stop, what has been found is still checked and named for this long. */
const GRACE_MS = 100;
const MEMBERS_BETWEEN_PAUSES = 2000;

export interface AllOptima {
  readonly cliques: readonly (readonly string[])[];
  readonly isCapped: boolean;
  readonly isInterrupted: boolean;
}

export async function listAllOptima(run: Run, checkpointer: Checkpointer, solve: Solver): Promise<AllOptima> {
  const problem = run.options.complement ? unreducedProblem(run.input, run.options) : run.problem;
  const members = new Set(run.finder.problem.lift(run.finder.clique));
  const known = [...Array(problem.graph.vertexCount).keys()].filter((v) => members.has(problem.origin(v)));
  const asked = run.options.maxResults ?? DEFAULT_MAX_RESULTS;
  const most = Math.max(1, Math.min(asked, Math.floor(MOST_MEMBERS / members.size)));
  const ties = new TieSearch(run, checkpointer);
  const conflicts = conflictsToList(run, problem);
  const lister = conflicts && new ComponentLister(run, conflicts, ties, solve);
  // Finding one clique more than was wanted is what shows that the list is cut short.
  const found = await (lister ? lister.list(known, most + 1) : ties.list(run.graph, known, most + 1));
  const isCapped = found.length > most;
  if (isCapped && most < asked) run.notes.push(`Only ${most} are listed, because each is so large.`);

  const cliques: { members: number[]; labels: string[] }[] = [];
  let [end, unpaused] = [Number.POSITIVE_INFINITY, 0];
  for (const set of found.slice(0, most)) {
    const members = problem.lift(set).sort((a, b) => a - b);
    cliques.push({ members, labels: run.checkedMembers(members) });
    unpaused += members.length;
    if (unpaused < MEMBERS_BETWEEN_PAUSES) continue;
    unpaused = 0;
    if (!(await checkpointer.mayPrepare())) end = Math.min(end, run.host.now() + GRACE_MS);
    if (run.host.now() > end) break;
  }
  const isWhole = cliques.length === Math.min(most, found.length);
  return {
    cliques: cliques.sort((a, b) => lexicographically(a.members, b.members)).map(({ labels }) => labels),
    isCapped,
    isInterrupted: !isWhole || (!isCapped && (ties.isInterrupted || (lister?.isInterrupted ?? false))),
  };
}

/** The graph whose independent sets are the answers, unless one search of the run's own graph suits better. */
function conflictsToList({ host }: Run, problem: Problem): Adjacency | undefined {
  const { graph } = problem;
  if (host.resume?.version === 1) return undefined;
  if (problem.isUncomplemented) return graph;
  if (graph.vertexCount > MOST_COMPLEMENTED || density(graph) < LEAST_DENSITY) return undefined;
  const conflicts = conflictsAmong(
    problem,
    Uint32Array.from({ length: graph.vertexCount }, (_, v) => v),
  );
  return byComponents(conflicts) && conflicts;
}

function lexicographically(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((vertex, i) => vertex !== b[i]);
  return at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at];
}
