// The commands that act on an existing run, such as Show Result, Keep Going, Stop and Export.
import * as vscode from 'vscode';
import { InputError } from '../../base/inputError';
import type { Result } from '../../protocol';
import { isSame, nameOf } from '../fileAccess';
import { inform, warn } from '../notify';
import { recallRun } from '../panel/restore';
import { TraceContent } from '../panel/traceContent';
import { exportsOf } from '../runs/exportKinds';
import type { Services } from '../services';
import { exportRun } from './exports';
import { fileInFront, type Invocation } from './invocation';
import { present, resultOf } from './solve';

export async function showResult(services: Services, { uri }: Invocation): Promise<void> {
  const content = await recallRun(services, uri);
  if (!content) throw notSolved(uri);
  await present(services, content);
}

export async function keepGoing(services: Services, invocation: Invocation): Promise<Result | undefined> {
  await showResult(services, invocation);
  const fileState = services.fileStates.open(invocation.uri);
  const ending = fileState.keepGoing();
  if (ending) return resultOf(invocation.uri, await ending);
  if (fileState.isStale) inform(`${nameOf(invocation.uri)} has changed since it was solved. Solve it again.`);
  else if (!fileState.isBusy) inform(`There is nothing left to search in ${nameOf(invocation.uri)}.`);
  return undefined;
}

/** Stops the run of the file that is named, or else every run. */
export function stop({ fileStates, analyses, panels }: Services, uri: unknown): void {
  if (uri instanceof vscode.Uri) {
    for (const each of [...fileStates.all, ...analyses.all]) if (isSame(each.uri, uri)) each.stop();
    return;
  }
  panels.stopAll();
  for (const fileState of fileStates.all) fileState.stop();
}

/** Clears the highlights and tints of the named or active file or, if that file has no run, of every file. */
export function clearHighlights(services: Services, uri: unknown): void {
  const file = uri instanceof vscode.Uri ? uri : fileInFront(services);
  const all = [...services.fileStates.all, ...services.analyses.all];
  const chosen = all.filter((each) => file && isSame(each.uri, file));
  for (const each of chosen.length > 0 ? chosen : all) {
    each.showsHighlights = false;
    each.notify();
  }
}

export async function exportResult(services: Services, { uri }: Invocation): Promise<void> {
  const fileState = await services.fileStates.recall(uri);
  if (!fileState?.run.result) throw notSolved(uri);
  const chosen = await vscode.window.showQuickPick(exportsOf(fileState.run), { title: 'Export' });
  if (chosen) await exportRun(services, fileState, chosen.what);
}

export async function openTrace(services: Services, { uri }: Invocation): Promise<void> {
  const content = await TraceContent.read(services, uri);
  services.panels.show(content);
  const { warnings } = content.trace;
  if (warnings.length > 0) warn(warnings.map(({ line, message }) => `${nameOf(uri)}:${line}: ${message}.`).join(' '));
}

function notSolved(uri: vscode.Uri): InputError {
  return new InputError('it has no result yet; run Find Maximum Clique first', { file: nameOf(uri) });
}
