// Says why a proved result cannot be bettered, from the argument that gave the run its last upper bound.
import { plural } from '../formats/draft/warnings';
import { requiredVertices } from '../graph/required';
import type { SolveOptions } from './options';
import type { Reason } from './result';
import type { Run } from './run';

/** Call only for a run with a proof. */
export function reasonOf(run: Run): Reason {
  const { ground, options, problem } = run;
  const because = (kind: Reason['kind'], clause: string, count?: number): Reason => ({
    kind,
    ...(count !== undefined && { count }),
    description: `${denialOf(run)}: ${clause}.`,
  });
  const after = problem.isReduced ? 'after reductions, ' : '';
  if (ground.kind === 'reduction') {
    if (problem.isReduced) return because('reduction', 'reductions leave no vertex to search');
    return because(
      'reduction',
      `dropping the vertices with too few ${options.complement ? 'non-' : ''}neighbours leaves none`,
    );
  }
  if (ground.kind === 'colouring') {
    // Each vertex that every clique must contain has a colour of its own.
    const own = problem.isReduced ? 0 : requiredVertices(run.input, options).length;
    const count = ground.colours === undefined ? undefined : ground.colours + own;
    if (count === undefined) return because('colouring', `${after}a cover by cliques leaves no room for one`);
    const weighing = options.weighted ? ', and the heaviest of each add up to too little' : '';
    return because(
      'colouring',
      `${after}${enough(count, options)} every vertex that could be in one${weighing}`,
      count,
    );
  }
  if (ground.kind === 'checkpoint') return because('bound', 'the bound saved in the checkpoint rules one out');
  if (ground.isNumerical) return because('bound', `${after}HiGHS's branch and cut rules one out, in floating point`);
  if (ground.isEliminated) return because('bound', `${after}tables along a tree decomposition rule one out`);
  if (ground.isPriced)
    return because('bound', `${after}a weighted cover by cliques or odd cycles leaves no room for one`);
  const { branches } = run;
  if (ground.kind === 'bound') return because('bound', `${after}bounds on groups of vertices add up to too little`);
  if (branches === 0) return because('bound', 'reductions and bounds rule one out before any branch');
  const ruledOut = branches === undefined ? 'one out' : `out ${plural(branches, 'branch', 'branches')}`;
  return because('search', `${after}a complete search ruled ${ruledOut}`, branches);
}

/** The reason when the whole graph has as many colours as the clique has vertices. */
export function wholeColouringReason(run: Run, count: number): Reason {
  const also = run.options.complement ? 'is also a smallest cover by cliques' : 'also colours the graph optimally';
  const description = `${denialOf(run)}: ${enough(count, run.options)} every vertex. This ${also}.`;
  return { kind: 'colouring', count, description };
}

function denialOf({ answer, options }: Run): string {
  const better = options.weighted ? 'heavier' : 'larger';
  return `No ${answer === 'no' ? 'such' : better} ${options.complement ? 'independent set' : 'clique'}`;
}

function enough(count: number, { complement }: SolveOptions): string {
  return complement
    ? plural(count, 'clique covers', 'cliques cover')
    : `${plural(count, 'colour is', 'colours are')} enough for`;
}
