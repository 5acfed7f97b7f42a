import * as vscode from 'vscode';
import { nameOf } from './fileAccess';
import { plain } from './notify';
import type { FileState } from './runs/fileState';
import type { FileStateRegistry } from './runs/registry';
import { describeRun, isUnfinished } from './runs/storedRun';

/** Shows one item in the status bar for as long as something is being solved. */
export function showStatus(fileStates: FileStateRegistry): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('ariadne.status', vscode.StatusBarAlignment.Left);
  item.name = 'Ariadne';
  const listener = fileStates.onDidChange(() => {
    const busy = fileStates.all.filter((fileState) => fileState.isBusy);
    const latest = busy.at(-1);
    if (!latest) return item.hide();
    item.text = `$(sync~spin) ${plain(busy.length === 1 ? progressOf(latest) : `Solving ${busy.length} graphs`)}`;
    item.tooltip = `Ariadne is solving ${busy.map(({ uri }) => nameOf(uri)).join(', ')}. Click to watch or stop it.`;
    item.command = { command: 'ariadne.showResult', title: 'Show Result', arguments: [latest.uri] };
    item.show();
  });
  return vscode.Disposable.from(item, listener);
}

function progressOf({ uri, run, exploration }: FileState): string {
  const other = exploration?.curve?.isRunning ? 'Trying thresholds' : 'Comparing methods';
  return `${nameOf(uri)} · ${isUnfinished(run) ? describeRun(run).headline : other}`;
}
