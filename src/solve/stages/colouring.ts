// The last stage, which shows the colours behind a proof. It explains a result, and never changes its clique or bound.
import { complementOf } from '../../graph/subgraph';
import { colourFromClique } from '../../search/colourFromClique';
import { wholeColouringReason } from '../reason';
import type { Result } from '../result';
import type { Run } from '../run';

/** A cover by cliques needs the complement, which is quadratic. */
const MOST_COVERED_VERTICES = 2000;

/** In a watched run, tries briefly to colour the whole graph. Hands the host whichever colouring is the reason. */
export async function runColouringStage(run: Run, result: Result): Promise<Result> {
  const { host, input, options, problem, ground } = run;
  const colours = host.isWatched ? await colourWholeGraph(run, result) : undefined;
  if (colours) {
    host.onColouring?.({ colours, count: result.size, isOptimal: true });
    return { ...result, reason: wholeColouringReason(run, result.size) };
  }
  const count = result.reason?.kind === 'colouring' ? result.reason.count : undefined;
  // Reductions merge vertices, so the colours of what they leave are not colours of the input.
  if (host.onColouring && count !== undefined && ground.colourOf && !problem.isReduced) {
    const partial = new Uint32Array(input.vertexCount);
    for (const [vertex, colour] of ground.colourOf.entries()) partial[problem.origin(vertex)] = colour;
    if (options.containing !== undefined) partial[problem.lift([])[0]] = count;
    host.onColouring({ colours: partial, count, isOptimal: false });
  }
  return result;
}

async function colourWholeGraph(run: Run, { status, clique }: Result): Promise<Uint32Array | undefined> {
  const { input, options } = run;
  if (status !== 'optimal' || clique.length === 0 || options.weighted || options.containing !== undefined)
    return undefined;
  if (options.complement && input.vertexCount > MOST_COVERED_VERTICES) return undefined;
  const members = run.finder.problem.lift(run.finder.clique).sort((a, b) => a - b);
  const steps = colourFromClique(options.complement ? complementOf(input) : input, members, run.seed);
  return run.follow(steps);
}
