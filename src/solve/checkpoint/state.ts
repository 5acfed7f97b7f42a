// Writes a run down as a checkpoint, and restores a run from one.
import { InputError } from '../../base/inputError';
import { VERSION } from '../../base/version';
import { labelOf } from '../../graph/labels';
import type { Steps } from '../../graph/steps';
import { reductionOfVersion } from '../../legacy/index';
import { findFault } from '../../verify/cliqueCheck';
import { BY_ELIMINATION, BY_HIGHS, BY_PRICES, bySum, type Ground } from '../ground';
import { complemented, narrowed, type Problem, unreducedProblem } from '../problem';
import type { Run } from '../run';
import { View } from '../view';
import { type Checkpoint, checkIdentity, checkVertices, type Identity, identityOf, type Progress } from './format';
import { rebuildProblem, storeProblem } from './storedProblem';
import { releasesOf, suspicionNote } from './trust';

/** What never changes from one checkpoint of a run to the next, and takes a while to work out for a large graph. */
const headings = new WeakMap<Problem, Identity & Pick<Checkpoint, 'reduction'>>();

/** `progress` is where the search stands, unless it has not moved since the run was resumed. */
export function checkpointOf(run: Run, progress: Progress | undefined): Checkpoint {
  const { options, plain, ledger, environment, searched, given, resumed } = run;
  if (given && !run.isRestored) return given;
  const own = searched && ledger.bestFindIn(searched);
  const found = {
    releases: [...new Set([...(resumed ? releasesOf(resumed) : []), VERSION])],
    ...(ledger.question.excluded.length > 0 && { excluded: ledger.question.excluded }),
    work: { ...environment.work },
    clique: own?.set ?? [],
    foundBy: own?.foundBy ?? run.foundBy,
    // The search has pruned with the best set, so that is kept even if it has no place in the searched graph.
    ...(ledger.find !== own && { inputSet: { members: ledger.bestSet.members, foundBy: run.foundBy } }),
  };
  // After such a checkpoint, the next run knows to see the reductions through.
  if (!searched) return { ...identityOf(plain, options), ...found, upperBound: Number.POSITIVE_INFINITY };
  const heading = headings.get(searched) ?? {
    ...identityOf(plain, options, searched.graph),
    reduction: storeProblem(plain, searched),
  };
  headings.set(searched, heading);
  const { plan, cases, cliques, lists, remaining } = resumed ?? {};
  const search = { isPart: resumed?.isPart, ...(progress ?? { plan, cases, cliques, lists, remaining }) };
  const { upperBound } = new View(ledger, searched);
  const { technique, kind = 'checkpoint', clause, colours, isNumerical } = ledger.ground ?? {};
  const ground = { technique, kind, clause, colours, isNumerical } as const;
  return { ...heading, ...search, ...found, upperBound, ground, branches: environment.branches };
}

/**
 * Refuses a checkpoint of another graph or question. Returns the view on which its search goes on, unless it has not
 * come so far or is not trusted.
 */
export function* restoreRun(run: Run, saved: Checkpoint): Steps<View | undefined> {
  checkIdentity(saved, identityOf(run.plain, run.options));
  const problem = yield* problemOf(run, saved);
  run.isRestored = true;
  if (!run.resumed) {
    salvageSet(run, problem, saved);
    run.environment.note(suspicionNote('The saved search', releasesOf(saved)[0]));
    return undefined;
  }
  // The lists of `all` are numbered without any reduction, so their stage checks them.
  if (problem) checkVertices(saved.cliques ? { clique: saved.clique } : saved, problem.graph.vertexCount);
  takeSets(run, problem, saved);
  if (!problem) return undefined;
  const whole = new View(run.ledger, problem);
  if (whole.refutes(saved.upperBound)) throw damaged('its bound is below its own best set');
  // JSON has no infinity, so the largest number stands for it.
  if (saved.upperBound < Number.MAX_VALUE) whole.bound(saved.upperBound, groundOf(saved));
  run.environment.branches = saved.branches;
  return run.search(problem);
}

/** The problem that a checkpoint has searched, if it has come as far as one. */
export function* problemOf(run: Run, saved: Checkpoint): Steps<Problem | undefined> {
  checkExcluded(run, saved);
  if (!saved.problem) return undefined;
  const problem = saved.reduction
    ? yield* rebuildProblem(run.plain, saved.reduction, saved.question.complement)
    : yield* problemOfOldVersion(run, saved);
  checkIdentity(saved, identityOf(run.plain, run.options, problem.graph));
  checkRequired(run, problem);
  return problem;
}

/** Offers the sets of a checkpoint, and refuses one whose sets are no answers. */
export function takeSets(run: Run, problem: Problem | undefined, { clique, foundBy, inputSet }: Checkpoint): void {
  const take = (view: View, set: readonly number[], stage: Checkpoint['foundBy']): void => {
    if (!isValidSet(view, set)) throw damaged('its best set fails the check');
    view.offer(set, stage);
  };
  // This goes first, since it was the answer and must win a tie.
  if (inputSet) {
    checkContains(run, (vertex) => inputSet.members.includes(vertex));
    take(run.inputView, inputSet.members, inputSet.foundBy);
  }
  if (problem) take(new View(run.ledger, problem), clique, foundBy);
}

/** Offers the set of a checkpoint that is not trusted. 0.2.0 may have left it in the numbering before the reductions. */
export function salvageSet(run: Run, problem: Problem | undefined, { clique, foundBy }: Checkpoint): void {
  for (const each of problem ? [problem, unreducedProblem(run.plain, run.ledger.question)] : []) {
    const view = new View(run.ledger, each);
    if (isValidSet(view, clique)) view.offer(clique, foundBy);
  }
}

/** Whether a set from outside the run is one that the view may be offered. */
export function isValidSet({ graph, seeks }: View, set: readonly number[]): boolean {
  return set.every((v) => v < graph.vertexCount) && findFault(graph, set, seeks === 'independent-set') === undefined;
}

function damaged(cause: string): InputError {
  return new InputError(`the checkpoint is damaged: ${cause}`);
}

/** The first records of a lifting are those that take the required vertices. */
function checkRequired(run: Run, { lifting }: Problem): void {
  const { required } = run.ledger.question;
  checkContains(run, (vertex) => required.some((_, i) => lifting[2 * i] === vertex && lifting[2 * i + 1] === 0));
}

function checkContains(run: Run, contains: (vertex: number) => boolean): void {
  refuseMoved(
    run,
    run.ledger.question.required.find((vertex) => !contains(vertex)),
  );
}

function checkExcluded(run: Run, { excluded: saved = [] }: Checkpoint): void {
  const [{ excluded }, known] = [run.ledger.question, new Set(saved)];
  refuseMoved(
    run,
    excluded.find((vertex) => !known.has(vertex)),
  );
  if (saved.length !== excluded.length)
    throw new InputError('the checkpoint is for another question: it excludes other vertices');
}

/** A checkpoint knows its graph by the edges alone, so a label of the question may have moved to another vertex. */
function refuseMoved({ input }: Run, moved: number | undefined): void {
  if (moved === undefined) return;
  const label = JSON.stringify(labelOf(input, moved));
  throw new InputError(`the checkpoint is for another question: ${label} now names another vertex`);
}

/** Before version 4 a ground had flags in place of its words, and in version 1 there was none. */
function groundOf({ ground }: Pick<Checkpoint, 'ground'>): Ground {
  if (!ground || ground.kind === 'checkpoint')
    return { technique: 'the checkpoint', kind: 'bound', clause: 'the bound saved in the checkpoint rules one out' };
  const { technique, kind, clause, colours, isNumerical, isEliminated, isPriced } = ground;
  if (technique !== undefined) return { technique, kind, clause, colours, isNumerical };
  if (kind !== 'bound') return { technique: 'the checkpoint', kind, colours };
  return isNumerical ? BY_HIGHS : isEliminated ? BY_ELIMINATION : isPriced ? BY_PRICES : bySum('the checkpoint');
}

function* problemOfOldVersion({ plain, ledger }: Run, { version, question }: Checkpoint): Steps<Problem> {
  const unreduced = unreducedProblem(plain, ledger.question);
  const { reduction, isComplemented } = yield* reductionOfVersion(version, unreduced.graph, question);
  const problem = narrowed(unreduced, reduction);
  return isComplemented ? yield* complemented(problem) : problem;
}
