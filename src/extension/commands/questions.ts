// The commands that need something more from the user before they can ask their question.
import * as vscode from 'vscode';
import { askedAbout } from '../../graph/required';
import type { ComparedRun, Method } from '../../protocol';
import { METHODS } from '../../solve/options';
import { graphFilesIn, isFolder } from '../graphFiles';
import { present } from '../panel/present';
import { comparedOptions, compareMethods, SECONDS_EACH } from '../runs/comparison';
import { readingFor } from '../runs/knownFile';
import { doubtsOf } from '../runs/shown';
import type { Services } from '../services';
import { includesGeneralFiles, isAllowed } from '../settings';
import type { VertexRequest } from '../text/hover';
import { ask, askOne, resultOf } from './ask';
import { changeReading, chooseReading } from './changeReading';
import { askForVertex, changeQuestion } from './changes';
import { chooseWeights } from './chooseWeights';
import { type Invocation, type Options, toldReading } from './invocation';

export async function askForSize(
  title: string,
  value?: string,
  prompt = 'The least number of vertices',
): Promise<number | undefined> {
  const validateInput = (text: string): string =>
    /^\s*\d{1,9}\s*$/.test(text) && Number(text) > 0 ? '' : 'Enter a whole number, 1 or more.';
  const answer = await vscode.window.showInputBox({ title, value, prompt, validateInput });
  return answer === undefined ? undefined : Number(answer);
}

export async function solveAtLeast(services: Services, invocation: Invocation): Promise<unknown> {
  const atLeast = invocation.options.atLeast ?? (await askForSize('Is there a clique of this size?'));
  return atLeast === undefined ? undefined : ask(services, invocation, 'solve', { atLeast });
}

/** A click on a vertex in the text names it. From the palette, the cursor may be anywhere, so it is only a suggestion. */
export async function solveContaining(services: Services, invocation: Invocation): Promise<unknown> {
  const { uri, options, isNamed } = invocation;
  if (options.containing !== undefined) return ask(services, invocation, 'solve');
  const reading = toldReading(options) ?? readingFor((await services.fileStates.open(uri)).reading, options);
  const atCursor = await vertexAtCursor(services, invocation);
  const containing =
    (isNamed ? atCursor : undefined) ??
    (await askForVertex(services.inspector, uri, reading, options, { value: atCursor }));
  return containing ? ask(services, invocation, 'solve', { containing }) : undefined;
}

/** Asks the question that is marked in a file again, with a vertex or without it. */
export async function askAbout(services: Services, { uri, label, isWanted }: VertexRequest): Promise<void> {
  const inquiry = (await services.fileStates.open(vscode.Uri.parse(uri))).open('solve');
  await Promise.all([
    changeQuestion(inquiry, askedAbout(inquiry.run.options, label, isWanted)),
    present(services, inquiry),
  ]);
}

/** If the graph's own file does not settle where its vertex weights are, this asks. */
export async function solveWeighted(services: Services, invocation: Invocation, more: Options = {}): Promise<unknown> {
  const { uri, uris, isByProgram } = invocation;
  const question = { ...more, weighted: true };
  if (isByProgram || uris.length > 1 || (await isFolder(uri))) return ask(services, invocation, 'solve', question);
  const file = await services.fileStates.open(uri);
  const latest = file.find('solve');
  const chosen = await chooseWeights(file, latest && doubtsOf(latest).some(({ code }) => code === 'missing-weights'));
  const reading = { format: undefined, ...readingFor(file.reading), ...chosen };
  return chosen && ask(services, invocation, 'solve', { ...reading, ...question });
}

/** Asks how to read a file, and asks its last question again. Of several files, the form shows the first. */
export async function solveAs(services: Services, invocation: Invocation): Promise<unknown> {
  const { uri, uris, options } = invocation;
  const { files, tables } = await graphFilesIn(uris, includesGeneralFiles());
  const [first] = [...files, ...tables];
  if (!first) return ask(services, invocation, 'solve');
  const inquiry = (await services.fileStates.open(first)).open('solve');
  if (uris.length === 1 && !(await isFolder(uri))) {
    const [ending] = await Promise.all([changeReading(inquiry, options), present(services, inquiry)]);
    return ending && resultOf(uri, ending);
  }
  const [reading] = await Promise.all([chooseReading(inquiry), present(services, inquiry)]);
  return reading && ask(services, invocation, 'solve', { format: undefined, ...options, ...reading });
}

/** Compares on the question last asked of the file, solving it first if it has no answer that is current. */
export async function compare(services: Services, { uri, options }: Invocation): Promise<readonly ComparedRun[]> {
  const inquiry = (await services.fileStates.open(uri)).open('solve');
  await services.staleWatcher.check(inquiry);
  if (!inquiry.answer || inquiry.isStale || Object.keys(options).length > 0) {
    const { stoppedBy } = await askOne(services, uri, 'solve', { timeLimit: SECONDS_EACH, ...options });
    if (stoppedBy === 'cancelled') return [];
  }
  inquiry.bringForward();
  await present(services, inquiry);
  const canAnswer = (method: Method): boolean => isAllowed(comparedOptions(inquiry.run.options, method));
  const methods = METHODS.filter((method) => method !== 'auto' && canAnswer(method));
  return compareMethods(inquiry, methods);
}

async function vertexAtCursor({ inspector }: Services, { uri, editor }: Invocation): Promise<string | undefined> {
  if (!editor) return undefined;
  const { line, character } = editor.selection.active;
  return (await inspector.ask(uri, 'vertexAt', { place: { line, character }, clique: [] })).facts?.label;
}
