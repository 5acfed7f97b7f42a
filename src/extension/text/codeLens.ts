import * as vscode from 'vscode';
import { isIndependentSetFile } from '../graphFiles';
import { plain } from '../notify';
import type { Session } from '../runs/fileState';
import { canKeepGoing, describeRun } from '../runs/storedRun';
import type { Services } from '../services';
import { isGraphDocument } from './graphDocuments';

type Lens = readonly [title: string, command: string];

/** On the header line: the way to solve the graph, and then the verdict. */
export function provideCodeLenses({ sessions, inspector, freshness }: Services): vscode.Disposable {
  const changes = new vscode.EventEmitter<void>();
  const shown = new WeakMap<Session, string>();
  const listener = sessions.onDidChange((session) => {
    const lenses = JSON.stringify(lensesOf(session.uri, session));
    if (shown.get(session) !== lenses) changes.fire();
    shown.set(session, lenses);
  });
  const provideCodeLenses = async (document: vscode.TextDocument): Promise<vscode.CodeLens[]> => {
    if (!isGraphDocument(document, sessions)) return [];
    const { uri } = document;
    // A fault in the file is for Problems to report.
    const outline = await inspector.ask(uri, 'outline').catch(() => undefined);
    const line = (outline?.headerLine ?? 1) - 1;
    const range = new vscode.Range(line, 0, line, 0);
    const recalled = document.isUntitled || sessions.find(uri) ? undefined : await sessions.recall(uri);
    if (recalled) await freshness.check(recalled);
    const lenses = lensesOf(uri, sessions.find(uri));
    return lenses.map(([title, command]) => new vscode.CodeLens(range, { title, command, arguments: [uri] }));
  };
  const provider = { provideCodeLenses, onDidChangeCodeLenses: changes.event };
  return vscode.Disposable.from(changes, listener, vscode.languages.registerCodeLensProvider('*', provider));
}

function lensesOf(uri: vscode.Uri, session: Session | undefined): Lens[] {
  const offers: Lens[] = [['Find Maximum Clique', 'ariadne.solve']];
  if (isIndependentSetFile(uri)) offers.unshift(['Find Maximum Independent Set', 'ariadne.solveIndependent']);
  if (!session || session.record.failure) return offers;
  const { headline, text } = describeRun(session.record);
  const showing = (title: string): Lens => [plain(title), 'ariadne.showResult'];
  if (session.isBusy) return [showing(text), ['Stop', 'ariadne.stop']];
  if (session.isStale) return [...offers, showing(`Stale, the file has changed (${headline})`)];
  return canKeepGoing(session.record) ? [showing(text), ['Keep Going', 'ariadne.keepGoing']] : [showing(text)];
}
