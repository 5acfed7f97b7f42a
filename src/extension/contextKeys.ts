// Tells the editor's menus which commands have something to act on.
import * as vscode from 'vscode';
import { canKeepGoing } from './runs/storedRun';
import type { Services } from './services';

/** Each key is set while some file is in that state. */
const KEYS: Record<string, (services: Services) => boolean> = {
  'ariadne.isSolving': ({ fileStates, analyses }) => [...fileStates.all, ...analyses.all].some(({ isBusy }) => isBusy),
  'ariadne.hasResult': ({ fileStates }) => fileStates.all.some(({ run }) => run.result),
  'ariadne.canKeepGoing': ({ fileStates }) => fileStates.all.some(({ run, isStale }) => !isStale && canKeepGoing(run)),
  'ariadne.hasTints': ({ analyses }) => analyses.all.some(({ run, showsHighlights }) => showsHighlights && run.partOf),
};

export function keepContextKeys(services: Services): vscode.Disposable {
  const set = new Map<string, boolean>();
  const refresh = (): void => {
    for (const [key, holds] of Object.entries(KEYS)) {
      const value = holds(services);
      if (value !== (set.get(key) ?? false)) void vscode.commands.executeCommand('setContext', key, value);
      set.set(key, value);
    }
  };
  return vscode.Disposable.from(services.fileStates.onDidChange(refresh), services.analyses.onDidChange(refresh));
}
