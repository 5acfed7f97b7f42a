// A short first try at a dense graph, before any time goes into planning. Most graphs need no more.
import { density } from '../../../graph/graph';
import { MOST_COMPLEMENTED } from '../../../graph/subgraph';
import { colourClasses } from '../../../search/exact/colourOrder';
import { choosePlan, LEAST_DENSITY, type Plan, plainPlan } from '../../../search/exact/plan';
import type { Searcher } from '../../../search/exact/searcher';
import type { Subproblem } from '../../../search/exact/subproblem';
import { byComponents, bySeparator, type Case } from '../../../search/independent/decomposition';
import type { Checkpointer } from '../../checkpoint/checkpointer';
import { conflictsAmong } from '../../problem';
import type { Run } from '../../run';
import type { LocalTurns } from './localTurns';

/**
 * The work of the turns. The first local turn finds planted cliques, as in gen and san, before any branching. The
 * second finds the harder ones of frb and MANN before a plan is made for too low a floor.
 */
const FIRST_LOCAL_WORK = 2_000_000;
const EXACT_WORK = 3_000_000;
const SECOND_LOCAL_WORK = 8_000_000;
/** Planning a large graph such as MANN_a45 takes a while, so the second turn gets this much for each triple. */
const LOCAL_WORK_PER_TRIPLE = 0.025;
const MOST_LOCAL_WORK = 500_000_000;
/** If a colouring nearly meets the best clique, as in frb, a clique that does meet it would spare all planning. */
const TRANSVERSAL_WORK = 100_000_000;
const SLICE_WORK = 1_000_000;
/**
 * With less work left than this, and this much for each pair of candidates, no other plan can save what choosing it
 * costs. Small and middling random graphs end sooner without one.
 */
const WORTH_PLANNING = 60_000_000;
const WORTH_PLANNING_PER_PAIR = 400;

export interface FirstTry {
  readonly run: Run;
  readonly checkpointer: Checkpointer;
  readonly searcher: Searcher;
  readonly local?: LocalTurns;
  /** The whole search, as the best clique so far has narrowed it. */
  root(): Subproblem;
}

/**
 * Tries a dense graph briefly in plain degree order. Returns the plan for the rest, which may be a better one that
 * starts afresh; or the cases into which the graph falls apart; or nothing, if the run is answered or interrupted.
 */
export async function tryBriefly({
  run,
  checkpointer,
  searcher,
  local,
  root,
}: FirstTry): Promise<Plan | Case[] | undefined> {
  const goesOn = async (): Promise<boolean> => !run.isAnswered && (await checkpointer.mayPrepare());
  const searchLocally = async (work: number): Promise<boolean> => {
    for (let spent = 0; local && spent < work; ) {
      spent += local.advance();
      if (!(await goesOn())) return false;
    }
    return true;
  };
  const searchExactly = async (work: number): Promise<boolean> => {
    run.enter('exact');
    // Opening the root of a large graph must not use up the turn.
    for (let end = Number.POSITIVE_INFINITY; searcher.work < end; end = Math.min(end, searcher.work + work)) {
      searcher.setFloor(run.floor);
      run.offer(searcher.run(SLICE_WORK) ?? [], 'exact');
      if (searcher.isIdle) run.tighten(run.floor, { kind: 'search' });
      if (!(await goesOn())) return false;
    }
    return true;
  };
  const remaining = (budget: number): number => {
    searcher.setFloor(run.floor);
    return searcher.estimateRemaining(budget);
  };

  if (!(await searchLocally(FIRST_LOCAL_WORK))) return undefined;
  searcher.restart({ resorts: true, keepsTies: false }, [root()]);
  if (!(await run.complete(searcher.load()))) return undefined;
  if (!(await searchExactly(EXACT_WORK))) return undefined;
  const vertices = Uint32Array.from(root().candidates).sort();
  const conflicts = mayFallApart(run, vertices) ? conflictsAmong(run.problem, vertices) : undefined;
  const components = conflicts && byComponents(conflicts);
  if (components) return renamed(components, vertices);
  const second = Math.max(SECOND_LOCAL_WORK, Math.min(MOST_LOCAL_WORK, LOCAL_WORK_PER_TRIPLE * vertices.length ** 3));
  if (!(await searchLocally(Math.min(second, remaining(SLICE_WORK / 2) / 10)))) return undefined;
  const whole = root();
  const worthPlanning = WORTH_PLANNING + WORTH_PLANNING_PER_PAIR * whole.candidates.length ** 2;
  let left = remaining(worthPlanning / 200);
  if (left < worthPlanning) {
    // An early estimate can be far too low, as on lattices. So the search goes on for a while and is estimated again.
    if (!(await searchExactly(WORTH_PLANNING))) return undefined;
    left = remaining(worthPlanning / 30);
  }
  if (left < worthPlanning) return plainPlan(searcher.describe());
  const classes = conflicts && !run.graph.weights ? await run.follow(colourClasses(conflicts), goesOn) : undefined;
  const isNear = conflicts && classes && local?.aimAt({ vertices, conflicts, classes });
  if (isNear && !(await searchLocally(Math.min(TRANSVERSAL_WORK, left / 10)))) return undefined;
  const cases = conflicts && (await run.follow(bySeparator(conflicts, left), goesOn));
  if (cases) return renamed(cases, vertices);
  const isSame = whole.candidates.length === vertices.length;
  const onBound = (bound: number): void => run.tighten(Math.max(bound, run.floor));
  const request = { floor: run.floor, keepsTies: false, onBound, classes: isSame ? classes : undefined };
  return run.follow(choosePlan(searcher, whole, request), goesOn);
}

/** Only a dense graph can be a join of others. A run that goes on from a checkpoint of version 1 cannot record one. */
function mayFallApart({ graph, host }: Run, vertices: Uint32Array): boolean {
  const isDense = vertices.length < graph.vertexCount || density(graph) >= LEAST_DENSITY;
  return isDense && vertices.length <= MOST_COMPLEMENTED && host.resume?.version !== 1;
}

function renamed(cases: readonly Case[], vertices: Uint32Array): Case[] {
  return cases.map(({ chosen, groups }) => ({
    chosen: chosen.map((index) => vertices[index]),
    groups: groups.map((group) => group.map((index) => vertices[index])),
  }));
}
