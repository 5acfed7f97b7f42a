// The command that checks a selection, or a file such as a solution, a certificate or a colouring, against its graph.

import * as vscode from 'vscode';
import type { ReadOptions } from '../../formats/names';
import type { CertificateVerification } from '../../verify/certificate/verification';
import { contentOf, folderOf, graphContentOf, nameOf, stemOf } from '../fileAccess';
import { isGraphName, isIndependentSetFile } from '../graphFiles';
import { inform, warn } from '../notify';
import { EXPORT_ENDING } from '../runs/exportKinds';
import type { Services } from '../services';
import type { Checked } from '../worker/checks';
import { placeOf } from '../worker/messages';
import type { Place } from '../worker/spans';
import { callOnce } from '../workerThread';
import type { Invocation } from './invocation';
import { withWorker } from './progress';

const FILTERS = {
  'Solution, certificate, colouring or other export': ['sol', 'cert', 'csv', 'tsv', 'txt', 'json', 'jsonl'],
};

/** On an export, checks it against its graph. On a graph, checks the selection or else such a file. */
export async function check(
  services: Services,
  { uri, editor, options }: Invocation,
): Promise<Checked['verification'] | CertificateVerification | undefined> {
  const { inspector, fileStates } = services;
  const isOnExport = await isExport(uri);
  if (!isOnExport && editor?.selections.some(({ isEmpty }) => !isEmpty)) {
    const complement = options.complement ?? fileStates.find(uri)?.find('solve')?.run.options.complement;
    const clique = await selectedLabels(services, editor);
    return report('The selection', await inspector.ask(uri, 'checkSet', { clique, complement }));
  }
  const graph = isOnExport ? await graphOf(services, uri) : uri;
  const file = graph && (isOnExport ? uri : await choose(uri, 'Choose the File to Check', FILTERS));
  if (!graph || !file) return undefined;
  const [content, reading] = [await contentOf(file), await readingOf(services, graph, file)];
  if (/\.cert$/i.test(file.path)) {
    const input = { content: await graphContentOf(graph, reading), reading, certificate: content };
    const verification = await withWorker('Checking the certificate', (thread, report) =>
      thread.call('checkCertificate', input, report),
    );
    (verification.valid ? inform : warn)(`${nameOf(file)} in ${nameOf(graph)}: ${verification.description}.`);
    return verification;
  }
  const complement = options.complement ?? isIndependentSetFile(graph);
  const checked = await inspector.askAs(graph, reading, 'checkFile', { content, complement });
  return report(`${placeOf(nameOf(file), checked.line)} in ${nameOf(graph)}`, checked);
}

function report(subject: string, { verification, text }: Checked): Checked['verification'] {
  (verification.valid ? inform : warn)(`${subject}: ${text}`);
  return verification;
}

async function isExport(uri: vscode.Uri): Promise<boolean> {
  if (/\.(sol|cert)$/i.test(uri.path)) return true;
  return !isGraphName(nameOf(uri), false) && callOnce('isExport', { content: await contentOf(uri) });
}

/** An export is checked against the graph as the panel that it comes from has read it. */
async function readingOf({ fileStates }: Services, graph: vscode.Uri, file: vscode.Uri): Promise<ReadOptions> {
  const inquiry = (await fileStates.recall(graph))?.find(/\.[ct]sv$/i.test(file.path) ? 'partition' : 'solve');
  return inquiry?.answer ? inquiry.run.reading : fileStates.readingOf(graph);
}

/** The labels of the selected vertices. If there are none, as in a comment, the selected words are used as labels. */
async function selectedLabels({ inspector }: Services, { document, selections }: vscode.TextEditor): Promise<string[]> {
  const place = ({ line, character }: vscode.Position): Place => ({ line, character });
  const ranges = selections.map(({ start, end }) => [place(start), place(end)] as const);
  const { labels } = await inspector.ask(document.uri, 'labelsWithin', ranges);
  if (labels.length > 0) return labels;
  return [...new Set(selections.flatMap((selection) => document.getText(selection).match(/[^\s,;]+/g) ?? []))];
}

/** The one graph that an export is named after, beside it or among those that have answers. Otherwise the user chooses. */
async function graphOf({ fileStates }: Services, file: vscode.Uri): Promise<vscode.Uri | undefined> {
  const folder = folderOf(file);
  const stem = nameOf(file).replace(EXPORT_ENDING, '');
  const isNamesake = (graph: vscode.Uri): boolean =>
    nameOf(graph) !== nameOf(file) && [stemOf(graph), nameOf(graph)].includes(stem);
  const entries = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => []);
  const beside = entries.filter(([name]) => isGraphName(name, true)).map(([name]) => vscode.Uri.joinPath(folder, name));
  const namesakes = [beside, fileStates.all.map(({ uri }) => uri)].map((graphs) => graphs.filter(isNamesake));
  const nearest = namesakes.find(({ length }) => length > 0);
  return nearest?.length === 1 ? nearest[0] : choose(file, `Choose the Graph of ${nameOf(file)}`);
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
