import * as vscode from 'vscode';
import { nameOf } from './fileAccess';
import { plain } from './notify';
import type { Inquiry } from './runs/inquiry';
import type { FileStateRegistry } from './runs/registry';
import { describe, isUnfinished } from './runs/shown';

/** Shows one item in the status bar for as long as something is being solved. */
export function showStatus(fileStates: FileStateRegistry): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('ariadne.status', vscode.StatusBarAlignment.Left);
  item.name = 'Ariadne';
  const listener = fileStates.onDidChange(() => {
    const busy = fileStates.inquiries.filter(({ isBusy }) => isBusy);
    const latest = busy.at(-1);
    if (!latest) return item.hide();
    item.text = `$(sync~spin) ${plain(busy.length === 1 ? progressOf(latest) : `Working on ${busy.length} questions`)}`;
    item.tooltip = `Ariadne is solving ${busy.map(({ uri }) => nameOf(uri)).join(', ')}. Click to watch or stop it.`;
    item.command = { command: 'ariadne.showResult', title: 'Show Result', arguments: [latest.uri, latest.kind] };
    item.show();
  });
  return vscode.Disposable.from(item, listener);
}

function progressOf(inquiry: Inquiry): string {
  const { uri, run, exploration } = inquiry;
  const other = exploration.curve?.value.isRunning ? 'Trying thresholds' : 'Comparing methods';
  return `${nameOf(uri)} · ${isUnfinished(run) ? describe(inquiry).headline : other}`;
}
