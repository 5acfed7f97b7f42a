// Commands on a result that is already there.
import * as vscode from 'vscode';
import { InputError } from '../../graph/inputError';
import type { Result } from '../../protocol';
import { nameOf } from '../fileAccess';
import { inform, warn } from '../notify';
import { recallRun } from '../panel/restore';
import { TraceContent } from '../panel/traceContent';
import type { Services } from '../services';
import { exportRun, exportsOf } from './exports';
import { type Call, fileInFront } from './invocation';
import { present, resultOf } from './solve';

export async function showResult(services: Services, { uri }: Call): Promise<void> {
  const content = await recallRun(services, uri);
  if (!content) throw notSolved(uri);
  await present(services, content);
}

export async function keepGoing(services: Services, call: Call): Promise<Result | undefined> {
  await showResult(services, call);
  const session = services.sessions.open(call.uri);
  const ending = session.keepGoing();
  if (ending) return resultOf(call.uri, await ending);
  if (session.isStale) inform(`${nameOf(call.uri)} has changed since it was solved. Solve it again.`);
  else if (!session.isBusy) inform(`There is nothing left to search in ${nameOf(call.uri)}.`);
  return undefined;
}

/** Stops the run of the file that is named, or else every run. */
export function stop({ sessions, panels }: Services, uri: unknown): void {
  if (uri instanceof vscode.Uri) {
    sessions.find(uri)?.stop();
    return;
  }
  panels.stopAll();
  for (const session of sessions.all) session.stop();
}

/** Clears those of the file in front or, if it has none, of every file. */
export function clearHighlights(services: Services, uri: unknown): void {
  const file = uri instanceof vscode.Uri ? uri : fileInFront(services);
  const chosen = file && services.sessions.find(file);
  for (const session of chosen ? [chosen] : services.sessions.all) {
    session.showsHighlights = false;
    session.announce();
  }
}

export async function exportResult(services: Services, { uri }: Call): Promise<void> {
  const session = await services.sessions.recall(uri);
  if (!session?.record.result) throw notSolved(uri);
  const chosen = await vscode.window.showQuickPick(exportsOf(session), { title: 'Export' });
  if (chosen) await exportRun(services, session, chosen.what);
}

export async function openTrace(services: Services, { uri }: Call): Promise<void> {
  const content = await TraceContent.read(services, uri);
  services.panels.show(content);
  const { warnings } = content.trace;
  if (warnings.length > 0) warn(warnings.map(({ line, message }) => `${nameOf(uri)}:${line}: ${message}.`).join(' '));
}

function notSolved(uri: vscode.Uri): InputError {
  return new InputError('it has no result yet; run Find Maximum Clique first', { file: nameOf(uri) });
}
