// What can be saved of a run, for the Export command and the panel's menu alike.
import type { ExportKind, RunView } from '../../protocol';
import type { StoredRun } from './storedRun';

export const EXPORTS: Record<ExportKind, { readonly label: string; readonly description: string }> = {
  solution: { label: 'Solution', description: '.sol' },
  certificate: { label: 'Certificate', description: '.cert' },
  colouring: { label: 'Colouring', description: '.colouring.txt' },
  cover: { label: 'Vertex Cover', description: '.cover.txt' },
  result: { label: 'Result', description: '.result.json' },
  trace: { label: 'Trace', description: '.trace.jsonl' },
};

/** A run that comes from a trace has no graph, and so only its own result to give. */
export function exportsOf({ result, options, colouring }: StoredRun, fromTrace = false): RunView['exports'] {
  const isOffered: Record<ExportKind, boolean> = {
    solution: true,
    certificate: !fromTrace && (result?.status === 'optimal' || result?.stoppedBy === 'proof'),
    colouring: colouring !== undefined,
    cover: !fromTrace && options.complement === true,
    result: true,
    trace: !fromTrace,
  };
  const kinds = result ? (Object.keys(EXPORTS) as ExportKind[]) : [];
  return kinds.filter((what) => isOffered[what]).map((what) => ({ what, ...EXPORTS[what] }));
}
