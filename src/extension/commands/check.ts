// The command that checks whether a selection or a solution file is a clique of its graph, or a certificate or partition is valid.

import * as vscode from 'vscode';
import type { CertificateVerification } from '../../verify/certificate/verification';
import type { PartitionVerification } from '../../verify/partition';
import type { Verification } from '../../verify/set';
import { describeVerification } from '../../verify/set';
import { contentOf, folderOf, graphContentOf, nameOf, stemOf } from '../fileAccess';
import { isGraphName, isIndependentSetFile } from '../graphFiles';
import { inform, warn } from '../notify';
import type { Services } from '../services';
import type { CheckedSet } from '../worker/graphQueries';
import { placeOf } from '../worker/messages';
import type { Place } from '../worker/spans';
import type { Invocation } from './invocation';
import { withWorker } from './progress';

/** On a .sol or .cert file, checks it against its graph. On a graph, checks the selection or else such a file. */
export async function check(
  services: Services,
  { uri, editor, options }: Invocation,
): Promise<Verification | CertificateVerification | PartitionVerification | undefined> {
  const { inspector, fileStates } = services;
  const isSolution = /\.(sol|cert)$/i.test(uri.path);
  const graph = isSolution ? await graphOf(uri) : uri;
  if (!graph) return undefined;
  if (!isSolution && editor?.selections.some(({ isEmpty }) => !isEmpty)) {
    const complement = options.complement ?? fileStates.find(graph)?.run.options.complement;
    const clique = await selectedLabels(services, editor);
    return showVerification('The selection', await inspector.ask(graph, 'checkSet', { clique, complement }));
  }
  const solution = isSolution
    ? uri
    : await choose(uri, 'Choose the File to Check', {
        'Solution, certificate or partition': ['sol', 'cert', 'csv', 'tsv'],
      });
  if (!solution) return undefined;
  if (/\.cert$/i.test(solution.path)) {
    const input = {
      content: await graphContentOf(graph, fileStates.readingOf(graph)),
      reading: fileStates.readingOf(graph),
      certificate: await contentOf(solution),
    };
    const verification = await withWorker('Checking the certificate', (thread, report) =>
      thread.call('checkCertificate', input, report),
    );
    (verification.valid ? inform : warn)(`${nameOf(solution)} in ${nameOf(graph)}: ${verification.description}.`);
    return verification;
  }
  if (/\.[ct]sv$/i.test(solution.path)) {
    const verification = await inspector.ask(graph, 'checkPartition', { content: await contentOf(solution) });
    const place = placeOf(nameOf(solution), verification.line);
    (verification.valid ? inform : warn)(`${place} in ${nameOf(graph)}: ${verification.description}.`);
    return verification;
  }
  const file = { content: await contentOf(solution), complement: options.complement ?? isIndependentSetFile(graph) };
  return showVerification(`${nameOf(solution)} in ${nameOf(graph)}`, await inspector.ask(graph, 'checkSolution', file));
}

function showVerification(subject: string, { verification, complement, warnings }: CheckedSet): Verification {
  const notes = warnings.map(({ message }) => ` Note: ${message}.`).join('');
  (verification.valid ? inform : warn)(`${subject}: ${describeVerification(verification, { complement })}.${notes}`);
  return verification;
}

/** The labels of the selected vertices. If there are none, as in a comment, the selected words are used as labels. */
async function selectedLabels({ inspector }: Services, { document, selections }: vscode.TextEditor): Promise<string[]> {
  const place = ({ line, character }: vscode.Position): Place => ({ line, character });
  const ranges = selections.map(({ start, end }) => [place(start), place(end)] as const);
  const { labels } = await inspector.ask(document.uri, 'labelsWithin', ranges);
  if (labels.length > 0) return labels;
  return [...new Set(selections.flatMap((selection) => document.getText(selection).match(/[^\s,;]+/g) ?? []))];
}

/** The one graph file beside a solution that shares its name, or else the one that the user chooses. */
async function graphOf(solution: vscode.Uri): Promise<vscode.Uri | undefined> {
  const folder = folderOf(solution);
  const entries = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => []);
  const namesakes = entries
    .filter(([name]) => isGraphName(name, true))
    .map(([name]) => vscode.Uri.joinPath(folder, name))
    .filter((file) => [stemOf(file), nameOf(file)].includes(stemOf(solution)));
  return namesakes.length === 1 ? namesakes[0] : choose(solution, `Choose the Graph of ${nameOf(solution)}`);
}

async function choose(
  beside: vscode.Uri,
  title: string,
  filters?: Record<string, string[]>,
): Promise<vscode.Uri | undefined> {
  const defaultUri = beside.scheme === 'untitled' ? undefined : folderOf(beside);
  // macOS shows no title, so the button says it too.
  return (await vscode.window.showOpenDialog({ title, openLabel: title, defaultUri, filters }))?.[0];
}
