// The last stage, which shows the colours behind a proof. It explains a result, and never changes its clique or bound.
import { lift, originOf } from '../../graph/reduction';
import type { Steps } from '../../graph/steps';
import { complementOf } from '../../graph/subgraph';
import { colourFromClique } from '../../search/colouring/fromClique';
import { wholeColouringReason } from '../reason';
import type { Result } from '../result';
import type { Run } from '../run';

/** A cover by cliques needs the complement, which is quadratic. */
const MOST_COVERED_VERTICES = 2000;

/** Hands the host whichever colouring is the reason. */
export function withColouring(run: Run, result: Result): Result {
  const { host, input, problem, ground, wholeColouring: colours } = run;
  if (colours) {
    host.onColouring?.({ colours, count: result.size, isOptimal: true });
    return { ...result, reason: wholeColouringReason(run, result.size) };
  }
  const count = result.reason?.kind === 'colouring' ? result.reason.count : undefined;
  // Reductions merge vertices, so the colours of what they leave are not colours of the input.
  if (host.onColouring && count !== undefined && ground.colourOf && !problem.isReduced) {
    const partial = new Uint32Array(input.vertexCount);
    for (const [vertex, colour] of ground.colourOf.entries()) partial[originOf(problem, vertex)] = colour;
    for (const [index, vertex] of lift(problem, [], input.vertexCount).entries()) partial[vertex] = count - index;
    host.onColouring({ colours: partial, count, isOptimal: false });
  }
  return result;
}

/** Tries briefly to colour the whole graph with as many colours as its maximum clique has vertices. */
export function* colourWholeGraph(run: Run): Steps<void> {
  const { input, options } = run;
  if (!run.isOptimal || input.vertexCount === 0 || options.weighted || options.containing !== undefined) return;
  if (options.complement && input.vertexCount > MOST_COVERED_VERTICES) return;
  const graph = options.complement ? complementOf(input) : input;
  run.wholeColouring = yield* colourFromClique(graph, run.finder.members, run.seed);
}
