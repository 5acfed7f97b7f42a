import * as vscode from 'vscode';
import { statOf } from '../fileAccess';
import type { Services } from '../services';

const EXAMPLES = [
  { label: 'planted.col', detail: 'A clique hidden in a random graph, where a greedy search misses it' },
  { label: 'stations.csv', detail: 'A small network whose vertices have names' },
  { label: 'correlations.csv', detail: 'A table of correlations, in which a threshold decides the edges' },
  { label: 'enrolments.csv', detail: 'Who sits which exam: read it as groups, and colour it for a timetable' },
  { label: 'sites.csv', detail: 'Places with a value: read them as points, and keep the chosen ones apart' },
  { label: 'measurements.csv', detail: 'Observations, from which the correlations of their columns follow' },
  { label: 'queen.col', detail: 'The squares of a chessboard, joined by the moves of a queen' },
  { label: 'weighted.clq', detail: 'The heaviest clique is not the largest' },
  { label: 'counterexample-trap.col', detail: "The paper's algorithm stops short here: try Compare Methods" },
];

/** Opens a copy, so that experiments cannot spoil the original. Resolves to it, unless the user declines. */
export async function openExample({ extensionUri, globalStorageUri }: Services): Promise<vscode.Uri | undefined> {
  // The walkthrough takes the focus as it ticks its step off, which would close the list.
  const chosen = await vscode.window.showQuickPick(EXAMPLES, { title: 'Open an Example', ignoreFocusOut: true });
  if (!chosen) return undefined;
  const { fs } = vscode.workspace;
  const [original, copy] = [extensionUri, globalStorageUri].map((home) =>
    vscode.Uri.joinPath(home, 'examples', chosen.label),
  );
  // A copy that is there already may hold the user's own changes.
  if (!(await statOf(copy))) await fs.writeFile(copy, await fs.readFile(original));
  // The example opens beside the walkthrough, whose next step acts on it.
  const isEmpty = vscode.window.tabGroups.activeTabGroup.tabs.length === 0;
  await vscode.window.showTextDocument(copy, {
    viewColumn: isEmpty ? vscode.ViewColumn.Active : vscode.ViewColumn.Beside,
    preview: false,
  });
  return copy;
}
