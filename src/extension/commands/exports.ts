// Saves a run's solution, result, trace, vertex cover or chart to a file, and copies its members.
import * as vscode from 'vscode';
import { formatSolution } from '../../formats/solutionWriter';
import { InputError } from '../../graph/inputError';
import type { ExportKind, Result, SolveOptions } from '../../protocol';
import { nameOf, stemOf } from '../fileAccess';
import { mention } from '../notify';
import { quoteIfNeeded } from '../quoting';
import type { FileState } from '../runs/fileState';
import { shownClique } from '../runs/storedRun';
import type { Services } from '../services';
import { callOnce } from '../workerThread';
import { saveAs } from './saveAs';

const EXPORTS: Record<ExportKind, { kind: string; ending: string }> = {
  solution: { kind: 'Solution', ending: '.sol' },
  result: { kind: 'Result', ending: '.result.json' },
  trace: { kind: 'Trace', ending: '.trace.jsonl' },
  cover: { kind: 'Vertex Cover', ending: '.cover.txt' },
};

export function exportsOf({ run }: FileState): (vscode.QuickPickItem & { what: ExportKind })[] {
  const all = Object.keys(EXPORTS) as ExportKind[];
  const offered = all.filter((what) => what !== 'cover' || run.options.complement);
  return offered.map((what) => ({ what, label: EXPORTS[what].kind, description: EXPORTS[what].ending }));
}

/** Exports the run as it stands now, whatever happens to it while the user chooses a place. */
export async function exportRun(
  { inspector }: Services,
  { uri, run }: FileState,
  what: ExportKind,
  graphName = nameOf(uri),
): Promise<void> {
  const { result, options, recording } = run;
  if (!result) throw new InputError('there is no result to export', { file: graphName });
  const clique = shownClique(run);
  const cover = async (): Promise<string> => {
    const { text, digest } = await inspector.ask(uri, 'cover', clique);
    if (digest === run.digest) return text;
    throw new InputError('it has changed since it was solved, so its vertex cover is unknown', { file: graphName });
  };
  const header = { graph: { name: graphName, ...result.graph }, options };
  const writers: Record<ExportKind, () => string | Promise<string>> = {
    solution: () => solutionText({ ...result, clique }, options),
    result: () => `${JSON.stringify(result, null, 2)}\n`,
    trace: () => callOnce('writeTrace', { header, recording, result }),
    cover,
  };
  const { kind, ending } = EXPORTS[what];
  await saveAs({ beside: uri, name: `${stemOf(uri)}${ending}`, kind }, writers[what]);
}

export function exportImage(beside: vscode.Uri, { name, png }: { name: string; png: string }): Promise<void> {
  const file = `${stemOf(beside)}-${name.replace(/[^\w-]/g, '')}.png`;
  return saveAs({ beside, name: file, kind: 'Image' }, () => Buffer.from(png, 'base64'));
}

export async function copyMembers(members: readonly string[]): Promise<void> {
  await vscode.env.clipboard.writeText(members.map(quoteIfNeeded).join(' '));
  mention(`Copied ${members.length} ${members.length === 1 ? 'vertex' : 'vertices'}`);
}

function solutionText(
  { clique, weight, status, upperBound }: Result,
  { complement, containing }: SolveOptions,
): string {
  // A proof or a bound for the cliques through one vertex says nothing of the whole graph.
  const claims = containing === undefined ? { proved: status === 'optimal', upperBound } : { proved: false };
  return formatSolution({ clique, weight, complement, ...claims });
}
