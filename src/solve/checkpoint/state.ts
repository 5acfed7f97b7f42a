// Writes a run down as a checkpoint, and restores a run from one.
import { InputError } from '../../base/inputError';
import { labelOf } from '../../graph/labels';
import { requiredVertices } from '../../graph/required';
import type { Steps } from '../../graph/steps';
import { reductionOfVersion } from '../../legacy/index';
import { findFault } from '../../verify/cliqueCheck';
import { complemented, narrowed, type Problem, plainGraph } from '../problem';
import type { Run } from '../run';
import { type Checkpoint, checkIdentity, checkVertices, type Identity, identityOf, type Progress } from './format';
import { rebuildProblem, storeProblem } from './storedProblem';

/** What never changes from one checkpoint of a run to the next, and takes a while to work out for a large graph. */
const headings = new WeakMap<Problem, Identity & Pick<Checkpoint, 'reduction'>>();

/** `progress` is where the search stands, unless it has not moved since the run was resumed. */
export function checkpointOf(run: Run, progress: Progress | undefined): Checkpoint {
  const { options, problem, resumed, clique, foundBy, upperBound, ground, branches } = run;
  const input = plainGraph(run.input, options);
  const work = { ...run.work };
  // After such a checkpoint, the next run knows to see the reductions through.
  if (!run.isRestated) return resumed ?? { ...identityOf(input, options), clique: [], foundBy, upperBound, work };
  const heading = headings.get(problem) ?? {
    ...identityOf(input, options, run.graph),
    reduction: storeProblem(input, problem),
  };
  headings.set(problem, heading);
  const { plan, cases, cliques, lists, remaining } = resumed ?? {};
  const search = { work, isPart: resumed?.isPart, ...(progress ?? { plan, cases, cliques, lists, remaining }) };
  const { colourOf: _, ...storedGround } = ground;
  return { ...heading, ...search, clique, foundBy, upperBound, ground: storedGround, branches };
}

/** Refuses a checkpoint of another graph or question. If it has come as far as a problem, the run takes that up. */
export function* restoreRun(run: Run, saved: Checkpoint): Steps<void> {
  const input = plainGraph(run.input, run.options);
  checkIdentity(saved, identityOf(input, run.options));
  if (!saved.problem) return;
  const problem = saved.reduction
    ? yield* rebuildProblem(input, saved.reduction, saved.question.complement)
    : yield* problemOfOldVersion(run.problem, saved);
  checkIdentity(saved, identityOf(input, run.options, problem.graph));
  checkRequired(run, problem);
  run.restate(problem);
  // The lists of `all` are numbered without any reduction, so their stage checks them.
  checkVertices(saved.cliques ? { clique: saved.clique } : saved, run.graph.vertexCount);
  if (!isValidSet(run, saved.clique)) throw new InputError('the checkpoint is damaged: its best set fails the check');
  run.tighten(saved.upperBound, saved.ground ?? { kind: 'checkpoint' });
  run.offer(saved.clique, saved.foundBy);
  run.branches = saved.branches;
  Object.assign(run.work, saved.work);
}

/** A checkpoint knows its graph by the edges alone, so a label of the question may have moved to another vertex. */
function checkRequired({ input, options }: Run, { lifting }: Problem): void {
  const required = requiredVertices(input, options);
  // The first records of a lifting are those that take the required vertices.
  const taken = required.map((_, index) => (lifting[2 * index + 1] === 0 ? lifting[2 * index] : undefined));
  const moved = required.find((vertex) => !taken.includes(vertex));
  if (moved === undefined) return;
  const label = JSON.stringify(labelOf(input, moved));
  throw new InputError(`the checkpoint is for another question: ${label} now names another vertex`);
}

/** Whether a set from outside the run answers its problem. */
export function isValidSet({ graph, problem }: Run, clique: readonly number[]): boolean {
  return findFault(graph, clique, problem.isUncomplemented) === undefined;
}

function* problemOfOldVersion(unreduced: Problem, { version, question }: Checkpoint): Steps<Problem> {
  const { reduction, isComplemented } = yield* reductionOfVersion(version, unreduced.graph, question);
  const problem = narrowed(unreduced, reduction);
  return isComplemented ? yield* complemented(problem) : problem;
}
