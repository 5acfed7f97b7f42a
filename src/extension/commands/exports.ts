// Saves a run's solution, certificate, colouring, vertex cover, trace or chart to a file, and copies its members.

import * as vscode from 'vscode';
import { platform } from '#platform';
import { InputError } from '../../base/inputError';
import { formatSolution } from '../../formats/solutions/solutionWriter';
import { type ExportKind, knownBound, type Result, type SolveOptions } from '../../protocol';
import { graphContentOf, nameOf, pathOf, stemOf } from '../fileAccess';
import { mention } from '../notify';
import { quoteIfNeeded } from '../quoting';
import { EXPORTS } from '../runs/exportKinds';
import type { FileState } from '../runs/fileState';
import { shownClique } from '../runs/storedRun';
import type { Services } from '../services';
import { callOnce } from '../workerThread';
import { withWorker } from './progress';
import { type Contents, saveAs } from './saveAs';

/** Exports the run as it stands now, whatever happens to it while the user chooses a place. */
export async function exportRun(
  { inspector }: Services,
  { uri, run }: FileState,
  what: ExportKind,
  graphName = nameOf(uri),
): Promise<void> {
  const { result, options, recording, colouring } = run;
  if (!result) throw new InputError('there is no result to export', { file: graphName });
  const clique = shownClique(run);
  const ofSameGraph = async (query: Promise<{ text: string; digest: string }>): Promise<string> => {
    const { text, digest } = await query;
    if (digest === run.digest) return text;
    throw new InputError('it has changed since it was solved; solve it again', { file: graphName });
  };
  const header = { graph: { name: graphName, ...result.graph }, options };
  // A certificate speaks of one clique, also if the question was for all of them.
  const proof = {
    options: { ...options, all: undefined },
    reading: run.reading,
    digest: run.digest,
    result: { ...result, clique },
  };
  const writers: Record<ExportKind, (target: vscode.Uri) => Contents | Promise<Contents>> = {
    solution: () => solutionText({ ...result, clique }, options),
    certificate: async (target) => {
      const input = {
        ...proof,
        content: await graphContentOf(uri, proof.reading),
        path: pathOf(target),
      };
      return withWorker('Writing the certificate', (thread, report) => thread.call('writeCertificate', input, report));
    },
    colouring: () => ofSameGraph(inspector.ask(uri, 'colouring', { colouring, complement: options.complement })),
    cover: () => ofSameGraph(inspector.ask(uri, 'cover', clique)),
    result: () => `${JSON.stringify(result, null, 2)}\n`,
    trace: () => callOnce('writeTrace', { header, recording, result }),
  };
  const { label, description } = EXPORTS[what];
  await saveAs({ beside: uri, name: `${stemOf(uri)}${description}`, kind: label }, writers[what]);
}

export function exportImage(beside: vscode.Uri, { name, png }: { name: string; png: string }): Promise<void> {
  const file = `${stemOf(beside)}-${name.replace(/[^\w-]/g, '')}.png`;
  return saveAs({ beside, name: file, kind: 'Image' }, () => platform.fromBase64(png));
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
  const isBounded = containing === undefined && knownBound({ upperBound }) !== undefined;
  const claims = isBounded ? { proved: status === 'optimal', upperBound } : { proved: false };
  return formatSolution({ clique, weight, complement, ...claims });
}
