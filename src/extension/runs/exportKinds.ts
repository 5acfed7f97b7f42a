// What can be saved of an answer, for the Export command and the panel's menu alike.
import type { ExportKind, RunView } from '../../protocol';
import { asSolve } from '../../questions/index';
import type { Subject } from './records';
import type { Shown } from './shown';

/** The description is what follows the graph's name in that of the export. */
const OF_A_SOLVE: Record<Exclude<ExportKind, 'table'>, { readonly label: string; readonly description: string }> = {
  solution: { label: 'Solution', description: '.sol' },
  certificate: { label: 'Certificate', description: '.cert' },
  vertices: { label: 'Table of Vertices', description: '.chosen.csv' },
  colouring: { label: 'Colouring', description: '.colouring.txt' },
  cover: { label: 'Vertex Cover', description: '.cover.txt' },
  result: { label: 'Result', description: '.result.json' },
  trace: { label: 'Trace', description: '.trace.jsonl' },
};

/** The endings of the names that exports are offered. */
export const EXPORT_ENDING =
  /(\.(sol|cert|chosen\.[ct]sv|colouring\.txt|cover\.txt|result\.json|trace\.jsonl)|-(colouring|partition|counts)\.[ct]sv)$/i;

/** A count or a partition is saved as a table. This word names that, and its panel. */
export function nounOf({ kind, options }: Pick<Subject, 'kind' | 'options'>): string | undefined {
  return { solve: undefined, count: 'counts', partition: options.complement ? 'colouring' : 'partition' }[kind];
}

/**
 * A run that comes from a trace has no graph, and so only its own result to give. While a partition tints the text, the
 * colouring behind a proof is not offered, since it would be taken for that one.
 */
export function exportsOf({ run, answer }: Shown, { fromTrace = false, isTinted = false } = {}): RunView['exports'] {
  const [result, noun] = [asSolve(answer?.result), nounOf(run)];
  if (answer && noun)
    return [{ what: 'table', label: noun[0].toUpperCase() + noun.slice(1), description: `-${noun}.csv` }];
  if (!result) return [];
  const isOffered: Record<keyof typeof OF_A_SOLVE, boolean> = {
    solution: result.size > 0 || result.status === 'optimal',
    vertices: !fromTrace,
    certificate: !fromTrace && (result.status === 'optimal' || result.stoppedBy === 'proof'),
    colouring: answer?.colouring !== undefined && !isTinted,
    cover: !fromTrace && run.options.complement === true && run.options.excluding === undefined,
    result: true,
    trace: !fromTrace && run.result !== undefined,
  };
  const kinds = Object.keys(OF_A_SOLVE) as (keyof typeof OF_A_SOLVE)[];
  return kinds.filter((what) => isOffered[what]).map((what) => ({ what, ...OF_A_SOLVE[what] }));
}
