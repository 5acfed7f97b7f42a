// The variants of Solve that first ask the user for a size, a vertex or a format, and Compare Methods.
import * as vscode from 'vscode';
import type { ComparedRun, Method } from '../../protocol';
import { METHODS } from '../../solve/options';
import { RunContent } from '../panel/runContent';
import { comparedOptions, compareMethods, SECONDS_EACH } from '../runs/comparison';
import type { Services } from '../services';
import { isAllowed } from '../settings';
import { chooseReading } from './chooseReading';
import type { Invocation } from './invocation';
import { present, solve, solveOne } from './solve';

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
  return atLeast === undefined ? undefined : solve(services, invocation, { atLeast });
}

export async function solveContaining(services: Services, invocation: Invocation): Promise<unknown> {
  const containing =
    invocation.options.containing ??
    (await vertexAtCursor(services, invocation)) ??
    (await vscode.window.showInputBox({
      title: 'Largest clique containing a vertex',
      prompt: "The vertex's id or name",
    }));
  return containing ? solve(services, invocation, { containing }) : undefined;
}

/** Asks how to read a file, and asks its last question again. */
export async function solveAs(services: Services, invocation: Invocation): Promise<unknown> {
  const { uri } = invocation;
  const { options = {}, result } = (await services.fileStates.recall(uri))?.run ?? {};
  const reading = await chooseReading(uri, result?.reading ?? services.fileStates.readingOf(uri));
  const { complement, weighted, all, atLeast, containing } = options;
  const question = { complement, weighted, all, atLeast, containing, ...invocation.options };
  const { weights, weightColumn, mutual } = services.fileStates.readingOf(uri);
  const kept = Object.entries({ weights, weightColumn, mutual }).filter(([, value]) => value !== undefined);
  return reading && solve(services, invocation, { ...Object.fromEntries(kept), ...question, ...reading });
}

/** Compares on the question last asked of the file, solving it first if it has no result that is current. */
export async function compare(services: Services, { uri, options }: Invocation): Promise<readonly ComparedRun[]> {
  const earlier = services.fileStates.find(uri);
  if (!earlier?.run.result || earlier.isStale || Object.keys(options).length > 0) {
    const { stoppedBy } = await solveOne(services, uri, { timeLimit: SECONDS_EACH, ...options });
    if (stoppedBy === 'cancelled') return [];
  }
  const fileState = services.fileStates.open(uri);
  await present(services, new RunContent(services, fileState));
  const canAnswer = (method: Method): boolean => isAllowed(comparedOptions(fileState.run.options, method));
  const methods = METHODS.filter((method) => method !== 'auto' && canAnswer(method));
  return compareMethods(fileState, methods);
}

async function vertexAtCursor({ inspector }: Services, { uri, editor }: Invocation): Promise<string | undefined> {
  if (!editor) return undefined;
  const { line, character } = editor.selection.active;
  return (await inspector.ask(uri, 'vertexAt', { place: { line, character }, clique: [] })).facts?.label;
}
