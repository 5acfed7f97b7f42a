// Tells the editor's menus which commands have something to act on.
import * as vscode from 'vscode';
import type { FileState } from './runs/fileState';
import type { FileStateRegistry } from './runs/registry';
import { canKeepGoing } from './runs/storedRun';

/** Each key is set while some file is in that state. */
const KEYS: Record<string, (fileState: FileState) => boolean> = {
  'ariadne.isSolving': ({ isBusy }) => isBusy,
  'ariadne.hasResult': ({ run }) => run.result !== undefined,
  'ariadne.canKeepGoing': ({ run, isStale }) => !isStale && canKeepGoing(run),
};

export function keepContextKeys(fileStates: FileStateRegistry): vscode.Disposable {
  const set = new Map<string, boolean>();
  return fileStates.onDidChange(() => {
    for (const [key, holds] of Object.entries(KEYS)) {
      const value = fileStates.all.some(holds);
      if (value !== (set.get(key) ?? false)) void vscode.commands.executeCommand('setContext', key, value);
      set.set(key, value);
    }
  });
}
