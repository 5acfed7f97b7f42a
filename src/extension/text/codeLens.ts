// The CodeLenses above a graph's header line.
import * as vscode from 'vscode';
import { isIndependentSetFile } from '../graphFiles';
import { plain } from '../notify';
import type { FileState } from '../runs/fileState';
import { canKeepGoing, describeRun, doubtsOf } from '../runs/storedRun';
import type { Services } from '../services';
import { isGraphDocument } from './graphDocuments';

type Lens = readonly [title: string, command: string];

/** Offers to solve the graph and, once there is a run, shows its verdict. */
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
    if (recalled) await staleWatcher.check(recalled);
    const lenses = lensesOf(uri, fileStates.find(uri));
    return lenses.map(([title, command]) => new vscode.CodeLens(range, { title, command, arguments: [uri] }));
  };
  const provider = { provideCodeLenses, onDidChangeCodeLenses: changes.event };
  return vscode.Disposable.from(changes, listener, vscode.languages.registerCodeLensProvider('*', provider));
}

function lensesOf(uri: vscode.Uri, fileState: FileState | undefined): Lens[] {
  const offers: Lens[] = [['Find Maximum Clique', 'ariadne.solve']];
  if (isIndependentSetFile(uri)) offers.unshift(['Find Maximum Independent Set', 'ariadne.solveIndependent']);
  if (!fileState || fileState.run.failure) return offers;
  const { headline, text } = describeRun(fileState.run);
  const showing = (title: string): Lens => [plain(title), 'ariadne.showResult'];
  if (fileState.isBusy) return [showing(text), ['Stop', 'ariadne.stop']];
  if (fileState.isStale) return [...offers, showing(`Stale, the file has changed (${headline})`)];
  const isDoubted = doubtsOf(fileState.run).length > 0;
  const verdict: Lens = isDoubted
    ? [`$(warning) ${plain(headline)}, but this may not be the graph that you meant`, 'ariadne.showResult']
    : showing(text);
  return canKeepGoing(fileState.run) ? [verdict, ['Keep Going', 'ariadne.keepGoing']] : [verdict];
}
