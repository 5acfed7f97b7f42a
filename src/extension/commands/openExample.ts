import * as vscode from 'vscode';
import type { Services } from '../services';

const EXAMPLES = [
  { label: 'planted.col', detail: 'A clique hidden in a random graph, where a greedy search misses it' },
  { label: 'stations.csv', detail: 'A small network whose vertices have names' },
  { label: 'queen.col', detail: 'The squares of a chessboard, joined by the moves of a queen' },
  { label: 'weighted.clq', detail: 'The heaviest clique is not the largest' },
  { label: 'counterexample-trap.col', detail: "The paper's algorithm stops short here: try Compare Methods" },
];

/** Opens a copy, so that experiments cannot spoil the original. */
export async function openExample({ extensionUri }: Services): Promise<void> {
  // The walkthrough takes the focus as it ticks its step off, which would close the list.
  const chosen = await vscode.window.showQuickPick(EXAMPLES, { title: 'Open an Example', ignoreFocusOut: true });
  if (!chosen) return;
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'examples', chosen.label));
  const language = chosen.label.endsWith('.csv') ? 'graph-data' : 'dimacs';
  const document = await vscode.workspace.openTextDocument({ content: new TextDecoder().decode(bytes), language });
  // The example opens beside the walkthrough, whose next step acts on it.
  const isEmpty = vscode.window.tabGroups.activeTabGroup.tabs.length === 0;
  await vscode.window.showTextDocument(document, isEmpty ? vscode.ViewColumn.Active : vscode.ViewColumn.Beside);
}
