// The last stage, which shows the colours behind a proof. It explains a result, and never changes its clique or bound.
import { isRestricted } from '../graph/required';
import type { Steps } from '../graph/steps';
import { complementOf } from '../graph/subgraph';
import { colourFromClique } from '../search/colouring/fromClique';
import { wholeColouringReason } from './reason';
import type { Result } from './result';
import type { Run } from './run';

/** A clique cover needs the complement, which is quadratic. */
const MOST_CLIQUE_COVER_VERTICES = 2000;

/** Hands the host whichever colouring is the reason. */
export function withColouring(run: Run, result: Result): Result {
  const { host, ledger, wholeColouring } = run;
  if (wholeColouring) {
    host.onColouring?.({ colours: wholeColouring, count: result.size, isOptimal: true });
    return { ...result, reason: wholeColouringReason(run, result.size) };
  }
  const count = result.reason?.kind === 'colouring' ? result.reason.count : undefined;
  const colourOfInput = ledger.ground?.colourOfInput;
  if (count !== undefined && colourOfInput) host.onColouring?.({ colours: colourOfInput(), count, isOptimal: false });
  return result;
}

/** Tries briefly to colour the whole graph with as many colours as its maximum clique has vertices. */
export function* colourWholeGraph(run: Run): Steps<void> {
  const { input, options, ledger } = run;
  if (!ledger.conclusion.isOptimal || input.vertexCount === 0) return;
  if (options.weighted || isRestricted(options)) return;
  if (options.complement && input.vertexCount > MOST_CLIQUE_COVER_VERTICES) return;
  const graph = options.complement ? complementOf(input) : input;
  run.wholeColouring = yield* colourFromClique(graph, ledger.bestSet.members, run.environment.seed);
}
