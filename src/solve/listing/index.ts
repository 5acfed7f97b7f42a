// The stage for `--all`, which lists every maximum clique once the optimum is proved. Reductions and symmetry keep only
// one of several equal cliques, so it goes back to the unreduced graph. tieSearch.ts lists a graph by one search, and
// byComponents.ts lists the components of a graph apart and combines their lists.

import { type Adjacency, density } from '../../graph/graph';
import { originOf } from '../../graph/reduction';
import { LEAST_DENSITY } from '../../search/exact/plan';
import { byComponents } from '../../search/independent/decomposition';
import type { Tuning } from '../../search/tuning';
import type { Progress } from '../checkpoint/format';
import { DEFAULT_MAX_RESULTS } from '../options';
import { conflictsAmong, type Problem, unreducedProblem } from '../problem';
import type { Listing, Run } from '../run';
import type { Turns } from '../scheduler';
import { type StageSteps, WindingDownStage } from '../stage';
import { ComponentLister } from './byComponents';
import { TieSearch } from './tieSearch';

/** All cliques together may have this many members, which take about a gigabyte as labels. */
const MOST_MEMBERS = 20_000_000;
/** What checking and naming costs. */
const WORK_PER_MEMBER = 500;

export class ListingStage extends WindingDownStage {
  private readonly ties: TieSearch;

  constructor(run: Run, schedule: (run: Run) => Turns) {
    const ties = new TieSearch(run);
    super(listAll(run, ties, schedule));
    this.ties = ties;
  }

  progress(): Progress {
    return this.ties.progress();
  }
}

/** Fills `run.listing` as it goes, so that it holds whatever has been checked when the stage is closed. */
function* listAll(run: Run, ties: TieSearch, schedule: (run: Run) => Turns): StageSteps {
  const { ledger, environment, searched } = run;
  // Dropping the fringe is the only reduction for a clique, and it keeps every tie.
  // A checkpoint that has a list of the whole graph has had no other either.
  const keepsTies = !run.options.complement || run.resumed?.cliques !== undefined;
  const problem = searched && keepsTies ? searched : unreducedProblem(run.plain, ledger.question);
  const members = new Set(ledger.bestSet.members);
  const known = [...Array(problem.graph.vertexCount).keys()].filter((v) => members.has(originOf(problem, v)));
  const asked = run.options.maxResults ?? DEFAULT_MAX_RESULTS;
  const most = Math.max(1, Math.min(asked, Math.floor(MOST_MEMBERS / members.size)));
  // A checkpoint that has a list of the whole graph goes on with it.
  const conflicts = run.resumed?.cliques ? undefined : conflictsToList(problem, environment.tuning);
  const lister = conflicts && new ComponentLister(run, conflicts, ties, schedule);
  // Finding one clique more than was wanted is what shows that the list is cut short.
  const found = yield* lister ? lister.list(known, most + 1) : ties.list(problem.graph, known, most + 1);
  const isCapped = found.length > most;
  if (isCapped && most < asked) environment.note(`Only ${most} are listed, because each is so large.`);

  const listing: Listing = { cliques: [], isCapped, isInterrupted: true };
  run.listing = listing;
  for (const set of found.slice(0, most)) {
    // Each must be worth as much as the best set.
    const checked = ledger.check({ reduction: problem, set, worth: ledger.best - problem.offset });
    listing.cliques.push(checked);
    yield WORK_PER_MEMBER * checked.members.length;
  }
  listing.isInterrupted = !isCapped && (ties.isInterrupted || (lister?.isInterrupted ?? false));
}

/** The graph whose independent sets are the answers, unless one search of the run's own graph suits better. */
function conflictsToList(problem: Problem, tuning: Tuning): Adjacency | undefined {
  const { graph } = problem;
  if (problem.isUncomplemented) return graph;
  if (graph.vertexCount > tuning.mostComplemented || density(graph) < LEAST_DENSITY) return undefined;
  const conflicts = conflictsAmong(
    problem,
    Uint32Array.from({ length: graph.vertexCount }, (_, v) => v),
  );
  return byComponents(conflicts, tuning) && conflicts;
}
