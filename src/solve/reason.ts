// Says why a proved result cannot be bettered, from the argument that gave the run its last upper bound.
import { plural } from '../formats/draft/warnings';
import type { SolveOptions } from './options';
import type { Reason } from './result';
import type { Run } from './run';
import { denialOf } from './verdict';

/** Call only for a run with a proof. */
export function reasonOf(run: Run): Reason {
  const { options, ledger } = run;
  const { kind, clause, colours, isAfterReductions } = ledger.ground ?? {};
  const because = (kind: Reason['kind'], clause: string, count?: number): Reason => ({
    kind,
    ...(count !== undefined && { count }),
    description: `${denialOf(run.options, run.ledger.conclusion.answer)}: ${clause}.`,
  });
  const after = isAfterReductions ? 'after reductions, ' : '';
  if (kind === 'reduction') {
    if (isAfterReductions) return because(kind, 'reductions leave no vertex to search');
    return because(
      kind,
      `dropping the vertices with too few ${options.complement ? 'non-' : ''}neighbours leaves none`,
    );
  }
  if (kind === 'colouring') {
    if (colours === undefined) return because(kind, `${after}a cover by cliques leaves no room for one`);
    // Each vertex that every clique must contain has a colour of its own.
    const count = colours + (isAfterReductions ? 0 : ledger.question.required.length);
    const weighing = options.weighted ? ', and the heaviest of each add up to too little' : '';
    return because(kind, `${after}${enough(count, options)} every vertex that could be in one${weighing}`, count);
  }
  if (kind === 'bound') return because(kind, `${after}${clause}`);
  const { branches } = run.environment;
  if (branches === 0) return because('bound', 'reductions and bounds rule one out before any branch');
  const ruledOut = branches === undefined ? 'one out' : `out ${plural(branches, 'branch', 'branches')}`;
  return because('search', `${after}a complete search ruled ${ruledOut}`, branches);
}

/** The reason when the whole graph has as many colours as the clique has vertices. */
export function wholeColouringReason(run: Run, count: number): Reason {
  const also = run.options.complement ? 'is also a smallest cover by cliques' : 'also colours the graph optimally';
  const description = `${denialOf(run.options, run.ledger.conclusion.answer)}: ${enough(count, run.options)} every vertex. This ${also}.`;
  return { kind: 'colouring', count, description };
}

function enough(count: number, { complement }: SolveOptions): string {
  return complement
    ? plural(count, 'clique covers', 'cliques cover')
    : `${plural(count, 'colour is', 'colours are')} enough for`;
}
