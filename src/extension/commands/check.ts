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

type Outcome = Omit<Checked, 'verification'> & {
  readonly verification: Checked['verification'] | CertificateVerification;
};

interface KnownReading {
  readonly reading: ReadOptions;
  readonly description?: string;
}

/** Each takes another reading of the graph. */
const MOST_READINGS = 8;

/** On an export, checks it against its graph. On a graph, checks the selection or else such a file. */
export async function check(
  services: Services,
  { uri, editor, options }: Invocation,
): Promise<Outcome['verification'] | undefined> {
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
  const complement = options.complement ?? isIndependentSetFile(graph);
  const checkAs = async ({ reading }: KnownReading): Promise<Outcome> => {
    const content = await contentOf(file);
    if (!/\.cert$/i.test(file.path)) return inspector.askAs(graph, reading, 'checkFile', { content, complement });
    const input = { content: await graphContentOf(graph, reading), reading, certificate: content };
    const verification = await withWorker('Checking the certificate', (thread, report) =>
      thread.call('checkCertificate', input, report),
    );
    return { verification, text: `${verification.description}.` };
  };
  const subjectOf = ({ line }: Outcome): string => `${placeOf(nameOf(file), line)} in ${nameOf(graph)}`;
  const [present, ...earlier] = await readingsOf(services, graph, file);
  const first = checkAs(present);
  const isValid = (checking: Promise<Outcome>): Promise<boolean> =>
    checking.then(
      ({ verification }) => verification.valid,
      () => false,
    );
  // The file may have been exported before the user changed the threshold or the weights.
  for (const other of (await isValid(first)) ? [] : earlier) {
    const checking = checkAs(other);
    if (!(await isValid(checking))) continue;
    const checked = await checking;
    const text = `${checked.text} That is for an earlier reading, not the present one. ${other.description ?? ''}`;
    return report(subjectOf(checked), { ...checked, text });
  }
  return report(subjectOf(await first), await first);
}

function report(subject: string, { verification, text }: Outcome): Outcome['verification'] {
  (verification.valid ? inform : warn)(`${subject}: ${text}`);
  return verification;
}

async function isExport(uri: vscode.Uri): Promise<boolean> {
  if (/\.(sol|cert)$/i.test(uri.path)) return true;
  return !isGraphName(nameOf(uri), false) && callOnce('isExport', { content: await contentOf(uri) });
}

/** First the reading of the panel that such an export comes from, and then those of the file's other answers. */
async function readingsOf({ fileStates }: Services, graph: vscode.Uri, file: vscode.Uri): Promise<KnownReading[]> {
  const known = await fileStates.recall(graph);
  const inquiry = known?.find(/(?<!\.chosen)\.[ct]sv$/i.test(file.path) ? 'partition' : 'solve');
  const readings: KnownReading[] = [
    { reading: inquiry?.answer ? inquiry.run.reading : fileStates.readingOf(graph) },
    ...(known?.store.all.toReversed() ?? []).map(({ run, result }) => ({
      reading: run.reading,
      description: result.reading?.description,
    })),
  ];
  const keys = readings.map(({ reading }) => JSON.stringify(reading));
  return readings.filter((_, index) => keys.indexOf(keys[index]) === index).slice(0, MOST_READINGS);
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
