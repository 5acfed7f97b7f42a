// The commands that act on an answer that exists, such as Show Result, Keep Going, Stop and Export.
import * as vscode from 'vscode';
import { platform } from '#platform';
import { InputError } from '../../base/inputError';
import { type AnyResult, KINDS, type Kind, questionOf } from '../../questions/index';
import { isSame, nameOf } from '../fileAccess';
import { inform, plain, warn } from '../notify';
import { present } from '../panel/present';
import { TraceContent } from '../panel/traceContent';
import { exportsOf } from '../runs/exportKinds';
import type { FileState } from '../runs/fileState';
import type { Inquiry } from '../runs/inquiry';
import { describe } from '../runs/shown';
import type { Services } from '../services';
import { withSettings } from '../settings';
import { resultOf } from './ask';
import { exportAnswer } from './exports';
import { fileInFront, type Invocation } from './invocation';

/** A person chooses among the file's answers. A program or a CodeLens that names the file gets its latest. */
export async function showResult(services: Services, invocation: Invocation): Promise<void> {
  const { file, inquiry } = await inquiryOf(services, invocation);
  const { isNamed, isListed, wanted } = invocation;
  const isChoice = (!isNamed || isListed || wanted === 'any') && file.store.all.length > 1;
  const chosen = isChoice ? await chooseAnswer(services, file) : inquiry;
  if (!chosen) return;
  await services.staleWatcher.check(chosen);
  chosen.bringForward();
  await present(services, chosen);
}

export async function keepGoing(services: Services, invocation: Invocation): Promise<AnyResult | undefined> {
  const { uri } = invocation;
  const { inquiry } = await inquiryOf(services, invocation);
  await services.staleWatcher.check(inquiry);
  const ending = inquiry.keepGoing(withSettings(uri, {}).timeLimit);
  await present(services, inquiry);
  if (ending) return resultOf(uri, await ending);
  if (inquiry.isStale) inform(`${nameOf(uri)} has changed since it was solved. Solve it again.`);
  else if (!inquiry.isBusy) inform(`There is nothing left to search in ${nameOf(uri)}.`);
  return undefined;
}

/** Stops the runs of the file that is named, or else every run. */
export function stop({ fileStates, panels }: Services, uri: unknown): void {
  if (!(uri instanceof vscode.Uri)) panels.stopAll();
  for (const inquiry of fileStates.inquiries)
    if (!(uri instanceof vscode.Uri) || isSame(inquiry.uri, uri)) inquiry.stop();
}

/** Clears the highlights and tints of the named or active file or, if that file has no answer, of every file. */
export function clearHighlights(services: Services, uri: unknown): void {
  const file = uri instanceof vscode.Uri ? uri : fileInFront(services);
  const own = file && services.fileStates.find(file);
  for (const each of own ? [own] : services.fileStates.all) {
    each.markedKind = undefined;
    each.notify();
  }
}

/** Offers what each of the file's panels would, beginning with the one that was last in front. */
export async function exportResult(services: Services, invocation: Invocation): Promise<void> {
  const { file } = await inquiryOf(services, invocation);
  const isTinted = file.marked?.kind === 'partition';
  const choices = file.inquiries
    .toReversed()
    .flatMap((inquiry) =>
      exportsOf(inquiry, { isTinted }).map((kind) => ({ ...kind, inquiry, detail: plain(describe(inquiry).headline) })),
    );
  if (choices.length === 0) throw notSolved(file.uri);
  // Only a panel can tell whether the browser has a dialog for saving, and can hand it a download if not.
  if (!platform.files) await present(services, choices[0].inquiry);
  const isMixed = choices.some(({ inquiry }) => inquiry !== choices[0].inquiry);
  const items = choices.map(({ detail, ...choice }) => ({ ...choice, ...(isMixed && { detail }) }));
  const chosen = await vscode.window.showQuickPick(items, { title: 'Export' });
  if (chosen) await exportAnswer(services, chosen.inquiry, chosen.what);
}

export async function openTrace(services: Services, { uri }: Invocation): Promise<void> {
  const content = await TraceContent.read(services, uri);
  services.panels.show(content);
  const { warnings } = content.trace;
  if (warnings.length > 0) warn(warnings.map(({ line, message }) => `${nameOf(uri)}:${line}: ${message}.`).join(' '));
}

/** The inquiry that a CodeLens names, or that of the active panel, or else the file's solve. */
async function inquiryOf(
  { fileStates, panels }: Services,
  { uri, isNamed, wanted }: Invocation,
): Promise<{ file: FileState; inquiry: Inquiry }> {
  const file = await fileStates.recall(uri);
  const kind = KINDS.includes(wanted as Kind) ? (wanted as Kind) : 'solve';
  const inquiry = (isNamed ? undefined : panels.active?.inquiry) ?? file?.find(kind) ?? file?.inquiries.at(-1);
  if (!file || !inquiry) throw notSolved(uri);
  return { file, inquiry };
}

async function chooseAnswer({ inspector }: Services, file: FileState): Promise<Inquiry | undefined> {
  const tables = new Set(file.store.all.map(({ run }) => run.reading.weights));
  const now = await Promise.all(
    [...tables].map((weights) => inspector.digestOf(file.uri, { weights }).catch(() => '')),
  );
  const choices = file.store.all.toReversed().map((answer) => {
    const { run, result } = answer;
    const question = questionOf(run.kind);
    const isCurrent = now.some((digest) => digest === run.digest);
    const detail = `${isCurrent ? '' : 'For an earlier version of the file. '}${result.reading?.description ?? ''}`;
    const [label, description] = [question.title(run.options), question.describe(result, run.options).headline];
    return { answer, isCurrent, label: plain(label), description: plain(description), detail: plain(detail) };
  });
  const chosen = await vscode.window.showQuickPick(
    choices.sort((a, b) => Number(b.isCurrent) - Number(a.isCurrent)),
    { title: plain(`Answers for ${nameOf(file.uri)}`), matchOnDescription: true, matchOnDetail: true },
  );
  const inquiry = chosen && file.open(chosen.answer.run.kind);
  if (chosen) inquiry?.show(file.store.find(chosen.answer.run) ?? chosen.answer);
  return inquiry;
}

function notSolved(uri: vscode.Uri): InputError {
  return new InputError('it has no result yet; run Find Maximum Clique first', { file: nameOf(uri) });
}
