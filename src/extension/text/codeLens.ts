// The CodeLenses above a graph's header line.
import * as vscode from 'vscode';
import { plural } from '../../formats/draft/warnings';
import { KINDS } from '../../questions/index';
import { isIndependentSetFile } from '../graphFiles';
import { plain } from '../notify';
import type { FileState } from '../runs/fileState';
import type { Inquiry } from '../runs/inquiry';
import { canKeepGoing, describe, doubtsOf } from '../runs/shown';
import type { Services } from '../services';
import { isGraphDocument } from './graphDocuments';

type Lens = readonly [title: string, command: string, wanted?: string];

/** Offers to solve the graph and, once there are answers, shows their verdicts. */
export function provideCodeLenses({ fileStates, inspector, staleWatcher }: Services): vscode.Disposable {
  const changes = new vscode.EventEmitter<void>();
  const shown = new WeakMap<FileState, string>();
  const listener = fileStates.onDidChange((fileState) => {
    const lenses = JSON.stringify(lensesOf(fileState.uri, fileState));
    if (shown.get(fileState) !== lenses) changes.fire();
    shown.set(fileState, lenses);
  });
  const provideCodeLenses = async (document: vscode.TextDocument): Promise<vscode.CodeLens[]> => {
    if (!isGraphDocument(document, fileStates)) return [];
    const { uri } = document;
    // A fault in the file is ignored here, because the Problems view reports it.
    const outline = await inspector.ask(uri, 'outline').catch(() => undefined);
    const line = (outline?.headerLine ?? 1) - 1;
    const range = new vscode.Range(line, 0, line, 0);
    const recalled = document.isUntitled || fileStates.find(uri) ? undefined : await fileStates.recall(uri);
    await Promise.all(recalled?.inquiries.map((inquiry) => staleWatcher.check(inquiry)) ?? []);
    const lenses = lensesOf(uri, fileStates.find(uri));
    return lenses.map(
      ([title, command, ...rest]) => new vscode.CodeLens(range, { title, command, arguments: [uri, ...rest] }),
    );
  };
  const provider = { provideCodeLenses, onDidChangeCodeLenses: changes.event };
  return vscode.Disposable.from(changes, listener, vscode.languages.registerCodeLensProvider('*', provider));
}

function lensesOf(uri: vscode.Uri, fileState: FileState | undefined): Lens[] {
  const offers: Lens[] = [['Find Maximum Clique', 'ariadne.solve']];
  if (isIndependentSetFile(uri)) offers.unshift(['Find Maximum Independent Set', 'ariadne.solveIndependent']);
  const { inquiries = [], store } = fileState ?? {};
  const shown = KINDS.flatMap((kind) => inquiries.filter((each) => each.kind === kind && (each.isBusy || each.answer)));
  const isSolved = shown[0]?.kind === 'solve' && (shown[0].isBusy || !shown[0].isStale);
  const lenses = shown.filter((each) => each.kind === 'solve' || each.isBusy || !each.isStale).flatMap(lensesOfInquiry);
  const count = store?.all.length ?? 0;
  const hasOthers = count > shown.filter(({ answer }) => answer).length;
  const others: Lens[] = hasOthers ? [[plural(count, 'answer'), 'ariadne.showResult', 'any']] : [];
  return [...(isSolved ? [] : offers), ...lenses, ...others];
}

/** The line has room for the whole verdict of the solve, and for the headlines of the others. */
function lensesOfInquiry(inquiry: Inquiry): Lens[] {
  const { kind, isBusy, isStale } = inquiry;
  const { headline, text } = describe(inquiry);
  const showing = (title: string): Lens => [title, 'ariadne.showResult', kind];
  const verdict = showing(plain(kind === 'solve' ? text : headline));
  if (isBusy) return [verdict, ['Stop', 'ariadne.stop']];
  if (isStale) return [showing(plain(`Stale, the file has changed (${headline})`))];
  const doubted = showing(`$(warning) ${plain(headline)}, but this may not be the graph that you meant`);
  const more: Lens[] =
    kind === 'solve' && canKeepGoing(inquiry) && !isProved(inquiry) ? [['Keep Going', 'ariadne.keepGoing']] : [];
  return [doubtsOf(inquiry).length > 0 ? doubted : verdict, ...more];
}

function isProved({ answer }: Inquiry): boolean {
  return answer?.result.stoppedBy === 'proof';
}
