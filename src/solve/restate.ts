// The first stage of every run. It restates the question as a search for the best set of one graph, or takes that from a
// checkpoint, and gives it quick bounds.
import { InputError } from '../base/inputError';
import type { Cores } from '../graph/cores';
import type { Steps } from '../graph/steps';
import { restoreRun } from './checkpoint/state';
import { complemented, complementedIfSmall, reduces, renumberedIfLarge, restated, unreducedProblem } from './problem';
import type { Run } from './run';
import { boundByCliqueCover, boundByColouring, boundRoughly } from './stages/firstBounds';
import { View } from './view';

/** A view that seeks a clique, with the core decomposition of its graph. */
export interface Peeled {
  readonly view: View;
  readonly cores: Cores;
}

/** There are no cores if the view seeks an independent set. */
export type Restated = Peeled | { readonly view: View; readonly cores?: undefined };

/** A `start` is a good set of the input, and says that no rule of reduction applies to it. */
export function* restate(run: Run, start?: readonly number[]): Steps<Restated> {
  const { environment, given } = run;
  environment.enter('reduce');
  const restored = given && (yield* restoreRun(run, given));
  const view = restored ?? (yield* restateAfresh(run, start !== undefined));
  if (start) run.inputView.offer(start, 'local');
  if (view.seeks === 'clique') return { view, cores: yield* boundByColouring(view, environment) };
  yield* boundByCliqueCover(view);
  return { view };
}

function* restateAfresh(run: Run, isIrreducible: boolean): Steps<View> {
  const { options, ledger, plain } = run;
  const { tuning } = run.environment;
  const unreduced = unreducedProblem(plain, ledger.question);
  if (isIrreducible) return run.search(yield* complementedIfSmall(unreduced, options, tuning));
  const problem = yield* renumberedIfLarge(unreduced, tuning);
  const isHuge = problem.graph.vertexCount + problem.graph.edgeCount > tuning.earlyAnswerEntries;
  // Reducing a huge graph takes seconds, so the graph as it stands first gives a set and a bound.
  if (problem.isUncomplemented && isHuge && reduces(options)) yield* boundByCliqueCover(new View(ledger, problem));
  return run.search(yield* restated(problem, options, tuning));
}

/** Goes on with the complement of a graph that was left uncomplemented. Its vertices keep their numbers. */
export function* complementLate(run: Run): Steps<Peeled> {
  const { environment, searched } = run;
  if (!searched) throw new Error('The question has not been restated.');
  const { vertexCount } = searched.graph;
  const { mostComplemented } = environment.tuning;
  if (vertexCount > mostComplemented) {
    throw new InputError(
      `method ${environment.method} needs the complement of ${vertexCount} vertices, and the limit is ` +
        `${mostComplemented}; method auto takes any number`,
    );
  }
  const view = run.search(yield* complemented(searched));
  return { view, cores: yield* boundByColouring(view, environment) };
}

/** Gives a set and a bound to a run that was stopped before it had them. */
export function boundIfUnbounded({ ledger, plain, searched }: Run): void {
  if (!ledger.ground) boundRoughly(new View(ledger, searched ?? unreducedProblem(plain, ledger.question)));
}
