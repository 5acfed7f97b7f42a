// Saves an answer, its proof, its trace or a chart to a file, and copies its members.

import * as vscode from 'vscode';
import { platform } from '#platform';
import { InputError } from '../../base/inputError';
import { csvText } from '../../formats/solutions/csv';
import { formatPartition } from '../../formats/solutions/partitionTable';
import { formatSolution } from '../../formats/solutions/solutionWriter';
import { CUT_LIST } from '../../formats/solutions/vertexTable';
import { isRestricted } from '../../graph/required';
import { type ExportKind, knownBound, type Result, type SolveOptions } from '../../protocol';
import { type AnyOptions, type AnyResult, asSolve } from '../../questions/index';
import { withoutBound } from '../../questions/mergeResults';
import { evidenceOf } from '../../questions/partition';
import { graphContentOf, nameOf, pathOf, stemOf } from '../fileAccess';
import { mention, warn } from '../notify';
import { quoteIfNeeded } from '../quoting';
import { exportsOf } from '../runs/exportKinds';
import type { Inquiry } from '../runs/inquiry';
import { type Shown, shownClique } from '../runs/shown';
import type { Services } from '../services';
import { callOnce } from '../workerThread';
import { withWorker } from './progress';
import { type Contents, saveAs } from './saveAs';

/** These are made from the graph, which must therefore be the one that was solved. */
const OF_THE_GRAPH: readonly ExportKind[] = ['certificate', 'colouring', 'cover', 'vertices'];
const CHANGED = 'it has changed since it was solved; solve it again';

export async function exportAnswer(services: Services, inquiry: Inquiry, what: ExportKind): Promise<void> {
  await services.staleWatcher.check(inquiry);
  const { uri, run } = inquiry;
  const hasChanged = async (): Promise<boolean> =>
    (await services.inspector.digestOf(uri, run.reading).catch(() => '')) !== run.digest;
  await exportShown(services, uri, inquiry, what, hasChanged);
}

/** Exports the answer as it stands now, whatever happens to it while the user chooses a place. */
export async function exportShown(
  services: Services,
  uri: vscode.Uri,
  shown: Shown,
  what: ExportKind,
  hasChanged?: () => Promise<boolean>,
): Promise<void> {
  const { run, answer } = shown;
  let { isStale } = shown;
  const { options, reading, digest, recording } = run;
  const file = nameOf(uri);
  const kind = exportsOf(shown).find((each) => each.what === what);
  if (!answer || !kind) throw new InputError('there is no such result to export', { file });
  if (isStale && OF_THE_GRAPH.includes(what)) throw new InputError(CHANGED, { file });
  const clique = shownClique(answer);
  // Only a table is offered for the other kinds of result.
  const best = answer.result as Result;
  const claimed = (result: Result): Result =>
    isStale ? unproved(withoutBound(options, result, `${file} has changed since this was found.`)) : result;
  const ofSameGraph = async (query: Promise<{ text: string; digest: string }>): Promise<string> => {
    const made = await query;
    if (made.digest === digest) return made.text;
    throw new InputError(CHANGED, { file });
  };
  const { inspector } = services;
  const writers: Record<ExportKind, (target: vscode.Uri) => Contents | Promise<Contents>> = {
    solution: () => solutionText({ ...best, clique }, options, isStale),
    certificate: async (target) => {
      // A certificate speaks of one clique, also if the question was for all of them.
      const proof = { options: { ...options, all: undefined }, reading, digest, result: { ...best, clique } };
      const input = { ...proof, content: await graphContentOf(uri, reading), path: pathOf(target) };
      return withWorker('Writing the certificate', (thread, report) => thread.call('writeCertificate', input, report));
    },
    colouring: () =>
      ofSameGraph(inspector.askAs(uri, reading, 'colouring', { ...options, colouring: answer.colouring })),
    cover: () => ofSameGraph(inspector.askAs(uri, reading, 'cover', clique)),
    vertices: ({ path }) =>
      ofSameGraph(inspector.askAs(uri, reading, 'vertexTable', { clique, cliques: best.cliques, path })),
    result: () =>
      `${JSON.stringify(claimed(clique === best.clique ? best : { ...best, clique, names: best.cliqueNames?.[best.cliques?.indexOf(clique) ?? -1] }), null, 2)}\n`,
    trace: () => {
      const header = { graph: { name: file, ...best.graph }, options };
      return callOnce('writeTrace', { header, recording, result: claimed(asSolve(run.result) ?? best) });
    },
    table: ({ path }) => tableText(answer.result, options, path),
  };
  const proposal = { beside: uri, name: `${stemOf(uri)}${kind.description}`, kind: kind.label };
  const saved = await saveAs(services, proposal, async (target) => {
    // The file can be edited while the dialog is open.
    isStale ||= await hasChanged?.();
    return writers[what](target);
  });
  if (saved && what === 'vertices' && best.truncated) warn(`In ${saved}, ${CUT_LIST}.`);
  if (saved && isStale)
    warn(`${file} has changed since it was solved, so ${saved} may not hold for it, and claims no proof.`);
}

export async function exportImage(
  services: Services,
  beside: vscode.Uri,
  { name, png }: { name: string; png: string },
): Promise<void> {
  const file = `${stemOf(beside)}-${name.replace(/[^\w-]/g, '')}.png`;
  await saveAs(services, { beside, name: file, kind: 'Image' }, () => platform.fromBase64(png));
}

export async function copyMembers(members: readonly string[]): Promise<void> {
  await vscode.env.clipboard.writeText(members.map(quoteIfNeeded).join(' '));
  mention(`Copied ${members.length} ${members.length === 1 ? 'vertex' : 'vertices'}`);
}

/** Even a set that holds every vertex, or that is large enough for a yes, may be no clique of the file as it is now. */
function unproved({ reason: _reason, ...result }: Result): Result {
  return { ...result, status: 'best-found', stoppedBy: 'cancelled', ...(result.answer && { answer: 'unknown' }) };
}

function solutionText({ clique, weight, status, upperBound }: Result, options: SolveOptions, isStale = false): string {
  // A proof or a bound for the cliques with or without some vertices says nothing of the whole graph.
  const isBounded = !isStale && !isRestricted(options) && knownBound({ upperBound }) !== undefined;
  const claims = isBounded ? { proved: status === 'optimal', upperBound } : { proved: false };
  return formatSolution({ clique, weight, complement: options.complement, ...claims });
}

function tableText(result: AnyResult, options: AnyOptions, fileName: string): string {
  if ('parts' in result) return formatPartition(result, options.complement, fileName, evidenceOf(result, options));
  const counts = 'counts' in result ? Object.entries(result.counts) : [];
  return csvText([['size', result.stoppedBy === 'complete' ? 'count' : 'at least'], ...counts]);
}
