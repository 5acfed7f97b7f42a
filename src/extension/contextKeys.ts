// Tells the editor's menus which commands have something to act on.
import * as vscode from 'vscode';
import { canKeepGoing } from './runs/shown';
import type { Services } from './services';

/** Each key is set while some file is in that state. */
const KEYS: Record<string, (services: Services) => boolean> = {
  'ariadne.isSolving': ({ fileStates }) => fileStates.all.some(({ isBusy }) => isBusy),
  'ariadne.hasResult': ({ fileStates }) => fileStates.inquiries.some(({ answer }) => answer),
  'ariadne.canKeepGoing': ({ fileStates }) => fileStates.inquiries.some(canKeepGoing),
  'ariadne.hasTints': ({ fileStates }) => fileStates.all.some(({ marked }) => marked?.kind === 'partition'),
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
  return services.fileStates.onDidChange(refresh);
}
